package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/internal/process"
)

// maxTestOutput keeps a test that prints without end from filling memory.
const maxTestOutput = 64 << 20

// A tester runs the user's command on candidates.
type tester struct {
	line   process.Line
	input  []byte
	limits process.Limits
	path   string // of the candidate, in a folder of its own
	last   process.Result

	hasRefused bool // whether the command has said no to any program
}

func (c *command) newTester() (*tester, error) {
	line, err := process.Parse(c.Test, "")
	if err != nil {
		return nil, fmt.Errorf("--test: %w", err)
	}
	t := &tester{line: line, limits: process.Limits{Time: c.Timeout, Output: maxTestOutput}}
	if c.Input != "" {
		if t.input, err = cli.ReadSource(c.Input); err != nil {
			return nil, err
		}
	}
	folder, err := os.MkdirTemp("", "pcat-reduce-")
	if err != nil {
		return nil, fileio.Error("write", os.TempDir(), err)
	}
	t.path = filepath.Join(folder, "candidate.pcat")
	return t, nil
}

func (t *tester) cleanUp() { _ = os.RemoveAll(filepath.Dir(t.path)) } // the result does not depend on it

func (t *tester) run(ctx context.Context, candidate []byte) (bool, error) {
	if err := os.WriteFile(t.path, candidate, 0o600); err != nil {
		return false, fileio.Error("write", t.path, err)
	}
	var err error
	t.last, err = process.Run(ctx, t.line.Command(t.path), t.input, t.limits)
	t.hasRefused = t.hasRefused || t.last.Ending == process.Exited && t.last.Status != 0
	return err == nil && t.last.Succeeded(), err
}

// explainRefusal says what the last run did, in place of accepting the original.
func (t *tester) explainRefusal(file string) error {
	outcome := map[process.Ending]string{
		process.Exited:      fmt.Sprintf("exited with status %d", t.last.Status),
		process.Signaled:    "was ended by a signal: " + t.last.Signal,
		process.OutOfTime:   fmt.Sprintf("was still running after %v (--timeout allows longer)", t.limits.Time),
		process.OutOfOutput: "printed too much",
	}[t.last.Ending]
	said := t.lastWords()
	if why, certain := t.missingCommand(); why != "" && !certain {
		said += "\nA command in the test cannot run:\n  " + why
	}
	repeat := ""
	if !fileio.IsStandard(file) {
		repeat = " To try it: " + t.line.Text(file)
	}
	return fmt.Errorf("%s is not interesting to begin with: the test %s\n"+
		"The test must exit with status 0 when the bug shows.%s%s", fileio.InputName(file), outcome, repeat, said)
}

// lastWords quotes the start of the last run's standard error, on lines of its own.
func (t *tester) lastWords() string {
	lines := bytes.Split(bytes.TrimSpace(t.last.Stderr), []byte("\n"))
	if len(lines[0]) == 0 {
		return ""
	}
	return fmt.Sprintf("\nIt said:\n  %.1000s", bytes.Join(lines[:min(len(lines), 5)], []byte("\n  ")))
}
