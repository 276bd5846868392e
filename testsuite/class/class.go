// Package class grades a class's submissions, as a course platform hands them over, and writes
// gradebooks that the platform imports. It keeps each result, so that grading can be resumed,
// or split into shards that [Merge] joins. docs/class.md describes the files.
package class

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"time"

	"pcat/internal/printable"
	"pcat/testsuite"
	"pcat/testsuite/class/internal/download"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
	"pcat/testsuite/internal/submission"
)

// A Class is one assignment's submissions, and how to grade them.
type Class struct {
	Submissions string // a platform's download, as a zip or a folder; or a folder of folders and archives
	Results     string // the folder to write to
	Roster      Roster
	Shard       Shard
	Cases       []testsuite.Case
	Config      grade.Config
	Shared      []string // files and folders that submissions may reach by ../, besides those that commands name
	Report      report.Options
	Description string    // of the settings; results under another description are out of date
	KeepSeed    bool      // whether to use the class's own seed for generated cases, and not Config's
	Again       bool      // whether to ignore earlier results
	Log         io.Writer // for progress and remarks; may be nil

	// Grade, if not nil, stands in for [grade.Run] on Cases. It is the place to end any daemon
	// that a submission has left, which could otherwise tell the next of hidden cases.
	Grade func(ctx context.Context, name string, config grade.Config) (*grade.Report, error)
}

// Run grades each submission of the shard that has no up-to-date result, and writes the gradebooks
// and overview. If ctx ends, they cover the submissions that are finished.
func (c Class) Run(ctx context.Context) (*Gradebook, error) {
	if c.Log == nil {
		c.Log = io.Discard
	}
	found, err := download.Open(c.Submissions, c.Results, submission.Commands(c.Config))
	if err != nil {
		return nil, err
	}
	defer found.Close()
	tell(c.Log, found.Skipped)
	book := &Gradebook{shard: c.Shard}
	if book.plan, err = c.plan(found.Submissions); err != nil {
		return nil, err
	}
	if err := book.readRoster(c.Roster, c.Results, c.Log); err != nil {
		return nil, err
	}
	if book.plan.Seed != nil {
		c.Config.Fuzz.Seed = *book.plan.Seed
	}
	if box := c.Config.Sandbox; box != nil {
		c.Config.Sandbox = new(*box)
		c.Config.Sandbox.Hide = slices.Concat([]string{c.Submissions, c.Results}, c.Roster.files(), box.Hide)
	}
	store, err := createStore(c.Results, c.Config.User != "")
	if err != nil {
		return nil, err
	}
	defer store.close()
	if err := c.rehearse(ctx); err != nil {
		return nil, err
	}
	pending := c.recall(book, store)
	if _, err := book.saveShared(store); err != nil { // if this run is killed, an earlier gradebook must not pass for its own
		return nil, err
	}
	c.gradeAll(ctx, found.Submissions, pending, book, store)
	remarks, err := book.saveShared(store)
	if c.Shard.Count <= 1 {
		tell(c.Log, remarks)
	}
	return book, err
}

func tell(log io.Writer, remarks []string) {
	for _, remark := range remarks {
		fmt.Fprintln(log, printable.Line(remark))
	}
}

// rehearse grades a tool that does nothing, so that a fault of the settings or of
// the machine is reported once, and not as every student's.
func (c Class) rehearse(ctx context.Context) error {
	config := c.Config
	config.Build, config.Compile, config.FailFast, config.Fuzz.ShrinkTime = "", "", true, 0
	config.Commands = maps.Clone(config.Commands)
	for phase, line := range config.Commands {
		if line != "" {
			config.Commands[phase] = "exit 1"
		}
	}
	_, _, err := submission.Work{Name: "rehearsal"}.Grade(ctx, config, nil, c.gradePlainly)
	return err
}

func (c Class) gradePlainly(ctx context.Context, config grade.Config) (*grade.Report, error) {
	return grade.Run(ctx, c.Cases, config)
}

// recall fills the gradebook with the results that still hold, and counts the shard's others.
func (c Class) recall(book *Gradebook, store *store) (pending int) {
	outdated := 0
	for i, m := range book.plan.Members {
		if c.Shard.has(i) {
			store.putBack(m)
		}
		e, state := store.load(book.plan, m)
		if !c.Shard.has(i) {
			book.entries = append(book.entries, e)
			continue
		}
		if state == stale {
			outdated++
		}
		// A failed build or a missing program may be the fault of the machine, which may have been mended.
		if c.Again || !e.Graded || e.Unbuilt || e.lacksProgram() {
			e = waiting(m)
			store.setAside(m)
			pending++
		}
		book.entries = append(book.entries, e)
	}
	if outdated > 0 {
		fmt.Fprintf(c.Log, "Saved results that came from other files, settings or another pcat-grade, and so are made again: %d\n", outdated)
	}
	return pending
}

func (c Class) gradeAll(ctx context.Context, submissions []download.Submission, pending int, book *Gradebook, store *store) {
	clock := estimate{pending: pending}
	for i, s := range submissions {
		if !c.Shard.has(i) {
			continue
		}
		place := fmt.Sprintf("[%d/%d] %s", i+1, len(submissions), printable.Line(s.Work.Name))
		if book.entries[i].Graded {
			fmt.Fprintf(c.Log, "%s: %s (graded earlier; --again regrades)\n", place, book.entries[i].news())
			continue
		}
		started := time.Now()
		results, remark, err := c.gradeOne(ctx, s)
		if ctx.Err() != nil {
			return
		}
		m := book.plan.Members[i]
		var e entry
		if err == nil {
			e = entryOf(m.name(), results, remark)
		} else {
			e = ungraded(m, err)
		}
		if err := store.save(m, e, results, c.Report); err != nil {
			e = ungraded(m, err)
		}
		book.entries[i] = e
		fmt.Fprintf(c.Log, "%s: %s\n", place, e.news())
		fmt.Fprint(c.Log, clock.after(time.Since(started), e.Graded))
	}
}

func (c Class) gradeOne(ctx context.Context, s download.Submission) (results *grade.Report, remark string, err error) {
	if s.Problem != "" {
		return nil, "", errors.New(s.Problem)
	}
	run := c.gradePlainly
	if c.Grade != nil {
		run = func(ctx context.Context, config grade.Config) (*grade.Report, error) {
			return c.Grade(ctx, s.Work.Name, config)
		}
	}
	results, remark, err = s.Work.Grade(ctx, c.Config, c.Shared, run)
	if err == nil && !results.IsGrade() {
		return nil, "", errors.New("the grading stopped early")
	}
	return results, remark, err
}
