package interp

import (
	"math"

	"pcat/sexpr/ir"
)

// A compiler turns verified IR into an executable, a procedure at a time. Each pass has a file:
//
//	translate   the IR to drafts: instructions on any number of registers, with labels
//	cache       outer variables in registers while a loop runs
//	tidyJumps   so that control runs straight on where it can
//	fold        constants, comparisons and products into the instructions that use them
//	allocate    a slot for each register, and tell the collector which hold references
//	link        jumps to their labels, and fuse common pairs of instructions
//
// Only translate, allocate and link are needed. The rest are for speed.
type compiler struct {
	executable
	counts, traces bool // whether to emit opCount and opTrace

	procedures map[*ir.Proc]*procedure
	layouts    map[*ir.Aggregate]*layout

	// The rest is about the procedure being compiled, and its memory is used again for the next.
	proc      *procedure
	drafts    []draft
	registers []register
	rows      []row
	members   []int32         // of all the rows
	outers    []outerVariable // that drafts name, by their operand d
	labels    int32           // how many there are; the first are those of the blocks
	site      site            // of the drafts being added
	known     []knownWhole    // that registers hold at that draft
	jumps     jumpMap
}

func compile(program *ir.Program, opts Options) (executable, error) {
	c := compiler{counts: opts.CountOperations, traces: opts.watches()}
	c.lowerCase, c.dumpsAll, c.helps = program.LowerCase, program.DumpsAll, program.Helps
	c.layOut(program.Types)
	operations := c.survey(program)
	c.code, c.sites = make([]instr, 1, operations), make([]site, 1, operations) // growing them would leave much garbage
	c.code[0].op = opHalt                                                       // never run, but a jump goes to the instruction before its target

	for _, c.proc = range c.procs {
		c.translate()
		c.cache()
		c.tidyJumps()
		c.fold()
		c.link(c.allocate())
		c.maxFrame, c.maxNesting = max(c.maxFrame, c.proc.frameSize), max(c.maxNesting, c.proc.depth)
	}
	if len(c.code) > math.MaxInt32/instrSize {
		return executable{}, programTooLarge(program.Procs[0].Span)
	}
	c.linkCalls()
	if !c.traces { // a trace comes between any two instructions
		c.fusePairs()
	}
	return c.executable, nil
}
