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
	"runtime/debug"
	"strings"
	"time"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/frontend"
	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/internal/launch"
	"pcat/internal/size"
	"pcat/interp"
	"pcat/lang"
	"pcat/sexpr/ir"
)

// Flags connects and limits a run.
type Flags struct {
	Input string `placeholder:"FILE" help:"Take the program's input from FILE."`
	cli.EditionFlag
	cli.OutputFlag
	Stats     bool       `help:"Report the steps taken and the operations executed, on standard error."`
	Trace     bool       `help:"Show each operation of the IR with its values, on standard error."`
	MaxSteps  uint64     `placeholder:"N" help:"Stop after N calls and loop passes (default 0, no limit)."`
	MaxOutput size.Bytes `placeholder:"SIZE" help:"Stop after so much output (default 0, no limit)."`
	cli.LimitFlags
}

// Vet refuses flags that make no sense, or would overwrite the program at path or its input.
func (f *Flags) Vet(path string) error {
	if err := f.VetLimits(); err != nil {
		return err
	}
	return errors.Join(fileio.KeepInput(path, f.Output), fileio.KeepInput(f.Input, f.Output))
}

// AsksOfOurs reports whether --stats or a limit is given, which only our own interpreter can honour.
func (f *Flags) AsksOfOurs() bool {
	return f.Stats || f.MaxSteps != 0 || f.MaxOutput != 0 || f.MaxDepth != nil || f.MaxMemory != nil
}

// OpenInput returns the file that --input names, or else the fallback.
func (f *Flags) OpenInput(fallback io.Reader) (io.Reader, error) {
	if fileio.IsStandard(f.Input) {
		return fallback, nil
	}
	file, _, err := fileio.Open(f.Input)
	return file, err
}

func (f *Flags) options() interp.Options {
	opts := interp.Options{CountOperations: f.Stats, MaxSteps: int64(min(f.MaxSteps, math.MaxInt64)), MaxOutput: int64(f.MaxOutput)}
	if f.Trace {
		opts.Trace = os.Stderr
	}
	opts.MaxDepth, opts.MaxMemory = f.Limits()
	return opts
}

// untilInterrupted returns a context that ends at the first Ctrl-C; a second ends the process.
// Watching costs a thread, so it starts only once the run has lasted long enough to be interrupted.
func untilInterrupted() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	time.AfterFunc(5*time.Millisecond, func() {
		interrupts := make(chan os.Signal, 1)
		signal.Notify(interrupts, os.Interrupt)
		<-interrupts
		signal.Stop(interrupts)
		cancel()
	})
	return ctx
}

// ExecuteChecked runs a legal program, by its language's own evaluator if there is one, and otherwise as IR.
func (f *Flags) ExecuteChecked(language lang.Language, program lang.Checked, input io.Reader, reporter *cli.Reporter) error {
	if _, hasEvaluator := program.(lang.Runnable); !hasEvaluator {
		code, err := frontend.LowerChecked(language, program)
		if err != nil {
			return reporter.Report(err)
		}
		return f.Execute(code, input, reporter)
	}
	if f.Trace {
		return fmt.Errorf("--trace shows the operations of the IR, and %s has no IR", language.About().Title)
	}
	debug.SetGCPercent(100) // such an evaluator makes garbage all the time, unlike the phases
	return f.execute(input, reporter, func(ctx context.Context, opts interp.Options) (stats, error) {
		steps, err := launch.Checked(ctx, language, program, opts)
		return stats{{"steps", steps}}, err
	})
}

// Execute runs IR.
func (f *Flags) Execute(program *ir.Program, input io.Reader, reporter *cli.Reporter) error {
	return f.execute(input, reporter, func(ctx context.Context, opts interp.Options) (stats, error) {
		counted, err := interp.RunIR(ctx, program, opts)
		return stats{{"steps", counted.Steps}, {"operations", counted.Operations}}, err
	})
}

// execute runs a program until it ends or Ctrl-C is pressed, and reports how it went.
// The output of a run that fails part way is kept, as the clue to why.
func (f *Flags) execute(input io.Reader, reporter *cli.Reporter, run func(context.Context, interp.Options) (stats, error)) error {
	ctx := untilInterrupted()
	opts := f.options()
	var counts stats
	var failure error
	err := fileio.Write(f.Output, func(output io.Writer) (err error) {
		opts.Input, opts.Output = &interruptible{ctx: ctx, input: input}, output
		counts, err = run(ctx, opts)
		if list, ok := errors.AsType[diag.List](err); ok && list.Class() != diag.Malformed {
			failure, err = err, nil
		}
		return err
	})
	if err != nil {
		return reporter.Report(err)
	}
	err = reporter.Report(failure)
	if f.Stats {
		fmt.Fprintln(os.Stderr, counts.spell(reporter.Diagnostics == "json"))
	}
	return err
}

// stats is what --stats reports.
type stats []struct {
	name  string
	count int64
}

func (s stats) spell(asJSON bool) string {
	var lines, members []string
	for _, stat := range s {
		lines = append(lines, fmt.Sprintf("%s: %d", stat.name, stat.count))
		members = append(members, fmt.Sprintf("%q:%d", stat.name, stat.count))
	}
	if asJSON {
		return "{" + strings.Join(members, ",") + "}"
	}
	return strings.Join(lines, "\n")
}
