// Pcat-reduce shrinks a PCAT program for as long as it still shows a bug.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"pcat/cmd/internal/bugtest"
	"pcat/cmd/internal/cli"
	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/internal/process"
	"pcat/sexpr/ast"
	"pcat/testsuite/reduce"
)

var tool = cli.Tool{
	Name: "pcat-reduce",
	Summary: "Shrink a PCAT program for as long as a test command exits with status 0 on it.\n\n" +
		"A valid program stays valid, one that ended still ends, and one with an error keeps that error. " +
		"Ctrl-C stops early, and writes the best so far.",
	Examples: []string{
		"pcat-reduce --test '! ./myparser < {}' prog.pcat",
		"pcat-reduce --test ./differs.sh --input prog.in -o small.pcat prog.pcat",
	},
}

type command struct {
	File    string        `arg:"" optional:"" help:"The source file, which is never changed; standard input if - or absent."`
	Test    string        `required:"" placeholder:"CMD" help:"Exits 0 if a candidate still shows the bug. The candidate's path replaces {}, or is the last argument."`
	Input   string        `placeholder:"FILE" help:"What the program reads. CMD gets it on standard input."`
	Timeout time.Duration `default:"10s" placeholder:"TIME" help:"End a run of CMD after this long, and count it as a no (default 10s)."`
	cli.PCATOnlyFlag
	cli.EditionFlag
	cli.OutputFlag
}

func main() { cli.Main(tool, &command{}) }

// Validate is called by kong, so that its errors are reported as wrong usage.
func (c *command) Validate() error {
	switch {
	case c.Timeout <= 0:
		return errors.New("--timeout must be more than zero")
	case c.Input == "-" && fileio.IsStandard(c.File):
		return errors.New("the program and --input cannot both come from standard input")
	}
	return nil
}

func (c *command) Run() error {
	if err := errors.Join(c.RefuseOthers(c.File), fileio.KeepInput(c.File, c.Output), fileio.KeepInput(c.Input, c.Output)); err != nil {
		return err
	}
	source, err := cli.ReadSource(c.File)
	if err != nil {
		return err
	}
	if _, err := ast.Read(bytes.NewReader(source)); err == nil {
		return fmt.Errorf("%s is an AST, not source; put it through pcat-ppr first, and start the test with pcat-parse", fileio.InputName(c.File))
	}
	line, err := process.Parse(c.Test, "")
	if err != nil {
		return fmt.Errorf("--test: %w", err)
	}
	var input []byte
	if c.Input != "" {
		if input, err = cli.ReadSource(c.Input); err != nil {
			return err
		}
	}
	test, err := bugtest.New(line, input, c.Timeout, tool.Log())
	if err != nil {
		return err
	}
	defer test.Close()
	defer process.AdoptOrphans()()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	return c.shrink(ctx, source, input, test)
}

func (c *command) shrink(ctx context.Context, source, input []byte, test *bugtest.Tester) error {
	meter := newMeter(source)
	best, err := reduce.Shrink(ctx, source, reduce.Options{
		Edition: c.Edition, Input: input,
		Interesting: func(ctx context.Context, candidate []byte) (bool, error) {
			interesting, err := test.Holds(ctx, candidate)
			if interesting && meter.Tests == 0 {
				if err := test.VetCommands(ctx); err != nil {
					return false, err
				}
			}
			if interesting && c.writesToFile() { // so that even a kill loses nothing
				err = c.write(candidate)
			}
			return interesting, err
		},
		Keeping: func(d diag.Diagnostic) {
			meter.erase()
			c.explainKept(d)
		},
		Progress: meter.update,
	})
	meter.erase()
	switch {
	case errors.Is(err, reduce.ErrNotInteresting):
		return test.ExplainRefusal(c.File)
	case err != nil && meter.Tests == 0:
		return err
	}
	if writeErr := c.write(best); err != nil || writeErr != nil {
		return errors.Join(err, writeErr)
	}
	if err := test.WarnIfAlwaysTrue(ctx); err != nil && ctx.Err() == nil {
		return err
	}
	if ctx.Err() != nil {
		fmt.Fprintf(os.Stderr, "%s: interrupted; the best so far is kept: %v\n", tool.Name, meter)
		return cli.Interrupted
	}
	fmt.Fprintf(os.Stderr, "%s: %v\n", tool.Name, meter)
	return nil
}

// explainKept says what error will be preserved, as it may be only the sign of a forgotten flag.
func (c *command) explainKept(d diag.Diagnostic) {
	fmt.Fprintf(os.Stderr, "%s: the program has an error, which every candidate will keep: %v\n", tool.Name, diag.List{d})
	switch {
	case d.Code == "input-missing" && c.Input == "":
		fmt.Fprintln(os.Stderr, "  help: --input gives the program something to read")
	case d.Code == "wrong-edition":
		fmt.Fprintln(os.Stderr, "  help:", d.Help)
	}
}

// writesToFile reports whether the output can be written over and over, as a pipe or a device cannot.
func (c *command) writesToFile() bool {
	info, err := os.Stat(c.Output)
	return !fileio.IsStandard(c.Output) && (err != nil || info.Mode().IsRegular())
}

func (c *command) write(source []byte) error {
	return fileio.Write(c.Output, func(w io.Writer) error {
		_, err := w.Write(source)
		return err
	})
}
