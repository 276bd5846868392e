// Package c translates IR to C: one file that holds the program and its run-time system.
// The program keeps every run-time check, collects its garbage, and has no undefined behaviour.
//
// Each procedure becomes a function, each block a label and each operation a statement (procs.go,
// instrs.go, places.go). The C compiler does the optimising, so the work here is to keep out of its way:
//
//   - callgraph.go finds which procedures need to count calls or to keep roots. The others do neither.
//   - inlining.go keeps the compiler from making one huge function of many.
//   - storage.go decides where each variable lives. Most are plain local variables.
//   - tracking.go and roots.go find the references that the collector must be told about at each operation.
//
// The run-time system is in runtime/, and starts at runtime.c.
package c

import (
	"cmp"
	"io"

	"pcat/internal/limit"
	"pcat/internal/printable"
	"pcat/sexpr/ir"
)

// Options names the source, and sets the limits of the built program. Every field may be left zero.
type Options struct {
	SourceName string // the source file, for run-time errors and debuggers; "<source>" if empty
	Source     []byte // its text, to be quoted in comments

	MaxDepth  int64 // procedure calls active at once; 2,000,000 by default
	MaxMemory int64 // bytes of live data and stack; 1 GiB by default, and at most 16 GiB
}

// Emit verifies the program, and writes it as C11 for gcc or clang on a 64-bit POSIX system.
// The error is a [pcat/diag.List] if the program is malformed. Any other error is from w.
func Emit(w io.Writer, program *ir.Program, opts Options) error {
	if err := ir.Verify(program); err != nil {
		return err
	}
	opts.SourceName = cmp.Or(opts.SourceName, "<source>")
	opts.MaxDepth, opts.MaxMemory = limit.Depth(opts.MaxDepth), limit.Memory(opts.MaxMemory)

	e := &emitter{
		writer:    newWriter(w, opts.SourceName, printable.LinesOf(opts.Source)),
		opts:      opts,
		lowerCase: program.LowerCase,
		names:     newScope(nil),
		types:     map[*ir.Aggregate]*layout{},
		homes:     map[*ir.Var]*home{},
	}
	e.graph = newCallGraph(program, opts.MaxDepth)
	e.layOut(program.Types)
	e.assignHomes()
	e.stacks = measureStacks(e.graph, opts)

	e.runtime(program.Types)
	e.declareTypes(program.Types)
	e.declareProcs()
	e.describeProgram(program.Types)
	for _, p := range e.graph.procs {
		e.define(p)
	}
	return e.flush()
}

// An emitter holds what is known about the whole program.
type emitter struct {
	*writer
	opts      Options
	lowerCase bool // as in the IR
	graph     *callGraph
	stacks    stacks
	names     *scope // of the file
	types     map[*ir.Aggregate]*layout
	homes     map[*ir.Var]*home
	shapes    int // how many have been numbered
}
