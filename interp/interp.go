// Package interp runs IR, with every run-time check.
//
// It compiles the IR to code for a register machine (compile*.go, code.go) and runs that
// (execute.go, machine.go). Types are known beforehand, so values have no tags.
// The call stack and the heap are slices of words that belong to one run (region.go), which is
// what makes deep recursion, exact limits and the post-mortem dump simple.
package interp

import (
	"cmp"
	"context"
	"io"
	"strings"

	"pcat/internal/limit"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// The limits that hold unless [Options] gives others.
const (
	DefaultMaxDepth  = limit.DefaultDepth
	DefaultMaxMemory = limit.DefaultMemory
)

// Options connects a run to the world, and limits it. Every field may be left zero.
type Options struct {
	Edition ast.Edition // for Run alone: whose static rules the program is checked by

	Input  io.Reader // for READ, in any encoding that source may have; by default there is none
	Output io.Writer // for WRITE; by default it is discarded

	MaxDepth  int64 // procedure calls active at once
	MaxMemory int64 // bytes of live data and stack; more than 16 GiB counts as that
	MaxSteps  int64 // procedure calls and passes through loop bodies; no limit by default
	MaxOutput int64 // bytes written; no limit by default

	Trace           io.Writer // gets a line for each operation of the IR, with its values; by default there is no trace
	CountOperations bool      // whether to fill in Stats.Operations, which slows the run a little

	// PauseAt interrupts the run just before the nth source line that it runs, counting from 1, and counting
	// every repeat. The error then has the line and the active procedures. By default the run goes on.
	PauseAt int64
}

// Stats describes a run, whether or not it ended well.
type Stats struct {
	Steps      int64 // procedure calls and passes through loop bodies; the same on every machine
	Operations int64 // of the IR, if Options.CountOperations was set; one that fails counts
}

// RunIR verifies the program and runs it, until it ends or ctx is cancelled. It only
// reads the program, so several runs may share one.
//
// The error is a [pcat/diag.List] if the program is malformed, fails, reaches a limit, is refused
// memory by the system, or is cancelled. Any other error is from Input, Output or Trace.
// Before RunIR returns, all output is written and the program's memory is given back.
func RunIR(ctx context.Context, program *ir.Program, opts Options) (Stats, error) {
	if err := ir.Verify(program); err != nil {
		return Stats{}, err
	}
	compiled, err := compile(program, opts)
	if err != nil {
		return Stats{}, err
	}
	m := newMachine(compiled, opts.withDefaults())
	defer m.release()
	err = m.run(ctx)
	err = cmp.Or(err, m.tracer.finishLine(""), m.flush())
	return Stats{Steps: m.steps(), Operations: m.operations - int64(m.sites[m.pc].ahead)}, err
}

func (o Options) withDefaults() Options {
	if o.Input == nil {
		o.Input = strings.NewReader("")
	}
	if o.Output == nil {
		o.Output = io.Discard
	}
	o.MaxDepth, o.MaxMemory = limit.Depth(o.MaxDepth), limit.Memory(o.MaxMemory)
	o.MaxSteps = limit.Count(o.MaxSteps)
	o.MaxOutput = limit.Count(o.MaxOutput)
	return o
}
