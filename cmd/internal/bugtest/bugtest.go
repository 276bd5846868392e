// Package bugtest runs the command with which a user says whether a program shows a bug.
// It also notices a command that cannot be doing so.
package bugtest

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"time"

	"pcat/internal/fileio"
	"pcat/internal/process"
)

// maxTestOutput keeps a test that prints without end from filling memory.
const maxTestOutput = 64 << 20

// A Tester runs the user's command on candidates.
type Tester struct {
	line   process.Line
	input  []byte
	limits process.Limits
	path   string // of the candidate, in a folder of its own
	last   process.Result
	log    *log.Logger

	hasRefused bool // whether the command has said no to any program
}

// New returns a Tester that gives the command its input, and logs warnings about it. Close it when done.
func New(line process.Line, input []byte, timeout time.Duration, warnings *log.Logger) (*Tester, error) {
	t := &Tester{line: line, input: input, limits: process.Limits{Time: timeout, Output: maxTestOutput}, log: warnings}
	folder, err := os.MkdirTemp("", "pcat-reduce-")
	if err != nil {
		return nil, fileio.Error("write", os.TempDir(), err)
	}
	t.path = filepath.Join(folder, "candidate.pcat")
	return t, nil
}

// Close removes the candidate's folder.
func (t *Tester) Close() { _ = os.RemoveAll(filepath.Dir(t.path)) } // the result does not depend on it

// Holds reports whether the command says that the candidate shows the bug.
func (t *Tester) Holds(ctx context.Context, candidate []byte) (bool, error) {
	if err := os.WriteFile(t.path, candidate, 0o600); err != nil {
		return false, fileio.Error("write", t.path, err)
	}
	var err error
	t.last, err = process.Run(ctx, t.line.Command(t.path), t.input, t.limits)
	t.hasRefused = t.hasRefused || t.last.Ending == process.Exited && t.last.Status != 0
	return err == nil && t.last.Succeeded(), err
}

// ExplainRefusal says what the last run did, in place of accepting the original.
func (t *Tester) ExplainRefusal(file string) error {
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
func (t *Tester) lastWords() string {
	lines := bytes.Split(bytes.TrimSpace(t.last.Stderr), []byte("\n"))
	if len(lines[0]) == 0 {
		return ""
	}
	return fmt.Sprintf("\nIt said:\n  %.1000s", bytes.Join(lines[:min(len(lines), 5)], []byte("\n  ")))
}
