// Package runflags is the part of the command line that pcat-interp and pcat-run share.
// It is apart from package cli so that the other tools do not link the interpreter.
package runflags

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"

	"pcat/diag"
	"pcat/internal/cli"
	"pcat/internal/size"
	"pcat/interp"
	"pcat/sexpr/ast"
)

// Flags connects and limits a run.
type Flags struct {
	Input string `placeholder:"FILE" help:"Take READ's input from FILE."`
	cli.OutputFlag
	Stats     bool       `help:"Report the steps taken, on standard error."`
	MaxSteps  uint64     `placeholder:"N" help:"Stop after N calls and loop passes (default 0, no limit)."`
	MaxOutput size.Bytes `placeholder:"SIZE" help:"Stop after so much output (default 0, no limit)."`
	MaxDepth  uint64     `placeholder:"N" default:"2000000" help:"Allow N active calls (default 2000000)."`
	MaxMemory size.Bytes `placeholder:"SIZE" default:"1GiB" help:"Allow so much live data and stack (default 1GiB)."`
}

// Check refuses flags that make no sense, or would overwrite the program at path or its input.
func (f *Flags) Check(path string) error {
	switch {
	case f.MaxDepth == 0:
		return errors.New("--max-depth must be at least 1")
	case f.MaxMemory == 0:
		return errors.New("--max-memory must be more than 0")
	}
	return errors.Join(cli.KeepInput(path, f.Output), cli.KeepInput(f.Input, f.Output))
}

// OpenInput returns the file that --input names, or else the fallback.
func (f *Flags) OpenInput(fallback io.Reader) (io.Reader, error) {
	if cli.IsStandard(f.Input) {
		return fallback, nil
	}
	file, _, err := cli.Open(f.Input)
	return file, err
}

// Execute runs the program until it ends or Ctrl-C is pressed, and reports how it went.
// The output of a run that fails part way is kept, as the clue to why.
func (f *Flags) Execute(program *ast.BodyDef, input io.Reader, reporter *cli.Reporter) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once

	var stats interp.Stats
	var failure error
	err := cli.WriteFile(f.Output, func(output io.Writer) (err error) {
		stats, err = interp.Run(ctx, program, interp.Options{
			Input: &interruptible{ctx: ctx, input: input}, Output: output,
			MaxSteps: int64(min(f.MaxSteps, math.MaxInt64)), MaxOutput: int64(f.MaxOutput),
			MaxDepth: int64(min(f.MaxDepth, math.MaxInt64)), MaxMemory: int64(f.MaxMemory),
		})
		if list, ok := errors.AsType[diag.List](err); ok && list.Class() != diag.Invalid && list.Class() != diag.Malformed {
			failure, err = err, nil
		}
		return err
	})
	if err != nil {
		return reporter.Report(err)
	}
	err = reporter.Report(failure)
	if f.Stats && reporter.Diagnostics == "json" {
		fmt.Fprintf(os.Stderr, "{\"steps\":%d}\n", stats.Steps)
	} else if f.Stats {
		fmt.Fprintf(os.Stderr, "steps: %d\n", stats.Steps)
	}
	return err
}
