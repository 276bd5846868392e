// Package class grades a folder of submissions, and keeps the results so that it can resume.
package class

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"pcat/internal/cli"
	"pcat/internal/printable"
	"pcat/testsuite"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

// A Class is one assignment's submissions, and how to grade them.
type Class struct {
	Submissions string // a folder of folders
	Results     string // the folder to write to
	Cases       []testsuite.Case
	Config      grade.Config
	Report      report.Options
	Description string // of the settings; results under another description are out of date
	KeepSeed    bool   // whether to prefer the seed of an earlier run to Config's
	Again       bool   // whether to ignore earlier results
	Log         io.Writer

	// Grade grades one submission on Cases.
	Grade func(ctx context.Context, name string, config grade.Config) (*grade.Report, error)
}

// Run grades each submission that has no up-to-date result, and writes the gradebook
// and overview. If ctx ends, they cover the submissions that are finished.
func (c Class) Run(ctx context.Context) (*Gradebook, error) {
	names, err := c.submissions()
	if err != nil {
		return nil, err
	}
	if err := c.rehearse(ctx); err != nil {
		return nil, err
	}
	store, err := c.openStore()
	if err != nil {
		return nil, err
	}
	book := &Gradebook{points: c.Report.Points, cases: c.Cases}
	for _, phase := range grade.Phases() {
		if c.Config.Commands[phase] != "" {
			book.phases = append(book.phases, phase)
		}
	}
	for i, name := range names {
		entry, news := c.entryFor(ctx, name, store)
		book.entries = append(book.entries, entry)
		if ctx.Err() == nil || entry.Graded {
			fmt.Fprintf(c.Log, "[%d/%d] %s: %s\n", i+1, len(names), printable.Line(name), news)
		}
	}
	return book, book.save(c.Results)
}

// submissions lists the folders to grade, in order.
func (c Class) submissions() (names []string, err error) {
	entries, err := os.ReadDir(c.Submissions)
	if err != nil {
		return nil, cli.FileError("read", c.Submissions, err)
	}
	results, _ := os.Stat(c.Results) // there are none yet, perhaps
	for _, entry := range entries {
		info, err := os.Stat(filepath.Join(c.Submissions, entry.Name()))
		switch {
		case strings.HasPrefix(entry.Name(), ".") || entry.Name() == "__MACOSX":
		case err != nil || !info.IsDir():
			fmt.Fprintf(c.Log, "%s is not a folder, so it is not graded\n", printable.Line(entry.Name()))
		case !os.SameFile(info, results):
			names = append(names, entry.Name())
		}
	}
	if len(names) == 0 {
		return nil, fmt.Errorf("%s holds no submissions; each needs a folder of its own", c.Submissions)
	}
	return names, nil
}

// rehearse grades a tool that does nothing, so that a fault of the settings or of
// the machine is reported once, and not as every student's.
func (c Class) rehearse(ctx context.Context) error {
	dir, err := os.MkdirTemp("", "pcat-")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(dir) }() // it is empty
	config := c.Config
	config.Dir, config.Build, config.Compile, config.FailFast, config.Fuzz.ShrinkTime = dir, "", "", true, 0
	config.Commands = maps.Clone(config.Commands)
	for phase, line := range config.Commands {
		if line != "" {
			config.Commands[phase] = "exit 1"
		}
	}
	_, err = grade.Run(ctx, c.Cases, config)
	return err
}

// entryFor finds or makes a submission's result, and says how it went.
func (c Class) entryFor(ctx context.Context, name string, store store) (e entry, news string) {
	dir := filepath.Join(c.Submissions, name)
	// A failed build or a missing program may be the fault of the machine, which may have been mended.
	if e, ok := store.load(name, dir); ok && !c.Again && !e.Unbuilt && !e.lacksProgram() {
		return e, e.news() + " (graded earlier; --again regrades)"
	}
	config := c.Config
	config.Dir, config.Fuzz.Seed = dir, store.seed
	if config.Sandbox != nil {
		config.Sandbox = &grade.Sandbox{Expose: config.Sandbox.Expose, Hide: append([]string{c.Submissions, c.Results}, config.Sandbox.Hide...)}
	}
	var results *grade.Report
	err := ctx.Err()
	if err == nil {
		results, err = c.Grade(ctx, name, config)
	}
	if ctx.Err() != nil {
		return entry{Name: name, Note: "not graded yet"}, ""
	}
	if err == nil {
		e = entryOf(name, results)
		err = c.writeReports(name, results)
	}
	if err == nil {
		err = store.save(e, dir)
	}
	if err != nil {
		e = entry{Name: name, Note: "not graded: " + err.Error()}
	}
	return e, e.news()
}

// writeReports writes a student's report, as a page and in the chosen format.
func (c Class) writeReports(name string, results *grade.Report) error {
	for format := range map[report.Format]bool{report.HTML: true, c.Report.Format: true} {
		opts := c.Report
		opts.Format, opts.Title = format, name
		path := filepath.Join(c.Results, reportsFolder, name+format.Extension())
		if err := cli.WriteFile(path, func(w io.Writer) error { return report.Write(w, results, opts) }); err != nil {
			return err
		}
	}
	return nil
}
