// Package mips turns IR into MIPS assembly for the simulator SPIM. docs/mips.md describes the output.
//
// It is written to be read. After one look at the whole program (globals.go), each procedure takes these steps:
//
//	values.go     list what needs a home, and where the code mentions it
//	liveness.go   find where each value is live
//	allocate.go   give out registers
//	frame.go      give the other values a place in the frame
//	proofs.go     find the run-time checks that cannot fail
//	select.go     choose instructions, with branches.go, places.go, calls.go, objects.go, io.go and checks.go
//	assembly.go   write them out
//
// The routines that the code calls, for input, output and run-time errors, are in runtime/, and start at runtime.s.
package mips

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"strings"

	"pcat/internal/printable"
	"pcat/sexpr/ir"
)

// Options says how to write the assembly. Every field may be left zero.
type Options struct {
	SourceName string // the source file, for the messages of run-time errors; by default "<source>"
	Source     []byte // its text, to quote in comments; without it they give each line's number

	// Registers is how many integer registers, and how many real ones, may hold values.
	// With 0, every value is kept in its frame. If it is nil, all registers are used.
	Registers *int
}

// spimFlags make SPIM's segments large enough for the limits in frame.go and checks.go.
const spimFlags = "-stext 4194304 -sdata 2097152 -ldata 536870912 -lstack 268435456"

// SpimArgs returns the arguments with which spim runs the assembly in a file, with room for a large program.
func SpimArgs(file string) []string { return append(strings.Fields(spimFlags), "-file", file) }

// A generator holds what the procedures of one program share.
type generator struct {
	source          printable.Lines
	registers       registerSet // those that the allocator may give out
	globalRegisters registerSet // those that hold one variable for the whole run
	layouts         layouts
	labels          labels
	data            data
	runtime         runtime
	sharing         map[*ir.Var]*sharing
	procs           map[*ir.Proc]*procedure
}

// A procedure is one of the program's, on its way to assembly.
type procedure struct {
	*generator
	*ir.Proc
	values
	frame

	label       string
	blockLabels []string
	hasInner    bool // whether any procedure is within it

	// The rest is the state of instruction selection.
	*code               // where instructions go: to body, or for a moment to failures
	body, failures code // failures is what runs only when a check fails
	block          *ir.Block
	instr          *ir.Instr
	step           point // the number of instr
	needsNoCheck   map[*ir.Instr]bool
}

// Emit verifies the program, and writes it to w as one file of assembly.
// The error is a [pcat/diag.List] if the program is malformed, or uses a function that SPIM lacks. Nothing is written then.
func Emit(w io.Writer, program *ir.Program, opts Options) error {
	limit := math.MaxInt
	if opts.Registers != nil {
		limit = *opts.Registers
	}
	if limit < 0 {
		return fmt.Errorf("the number of registers is %d, but must be 0 or more", limit)
	}
	if err := ir.Verify(program); err != nil {
		return err
	}
	if err := refuseWhatIsLacking(program); err != nil {
		return err
	}
	g := &generator{
		source:    printable.LinesOf(opts.Source),
		registers: firstRegisters(limit),
		layouts:   layOut(program.Types),
		labels:    labels{},
		runtime:   newRuntime(program),
	}
	g.declare(program.Procs)
	g.findSharing(program.Procs)
	g.allocateGlobals(program.Procs[0])

	out, name := bufio.NewWriter(w), printable.Line(cmp.Or(opts.SourceName, "<source>"))
	fmt.Fprintf(out, heading, asComment(name), spimFlags)
	for _, proc := range program.Procs {
		p := g.procs[proc]
		p.findValues()
		p.findLiveness()
		p.allocate()
		p.layOutFrame()
		p.selectInstructions()
		p.writeTo(out)
	}
	g.runtime.writeTo(out)
	g.writeData(out, name, g.procs[program.Procs[0]])
	return out.Flush()
}

const heading = `# %s, compiled for SPIM. Run it with "spim -file FILE", or if it needs more room with
#   spim %s -file FILE
# $t8, $t9, $v1, $f16 and $f18 are scratch registers.
# $gp points to the main program's variables. It is also NIL, as the word there is 0, like the length of an empty array.

	.text
	.globl	main
`

// declare gives each procedure its label, so that those above it can call it.
func (g *generator) declare(procs []*ir.Proc) {
	g.procs = make(map[*ir.Proc]*procedure, len(procs))
	for _, proc := range procs {
		p := &procedure{generator: g, Proc: proc}
		if p.isMain() {
			p.label = g.labels.unique("main")
		} else {
			p.label = g.labels.unique("_" + identifier(proc.Name))
			g.procs[proc.Within].hasInner = true
		}
		g.procs[proc] = p
	}
}

func (p *procedure) isMain() bool { return p.Within == nil }

// hasLink reports whether the procedure takes a static link. One in the main program has $gp instead.
func (p *procedure) hasLink() bool { return !p.isMain() && p.Within.Within != nil }
