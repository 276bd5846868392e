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
	jumps     jumpMap
}

func compile(program *ir.Program, opts Options) (executable, error) {
	c := compiler{counts: opts.CountOperations, traces: opts.Trace != nil}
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

// survey gives the variables their slots, and notes how procedures use those of others.
// It returns about how many instructions the program will need.
func (c *compiler) survey(program *ir.Program) int {
	c.procedures = make(map[*ir.Proc]*procedure, len(program.Procs))
	for _, p := range program.Procs {
		c.declare(p)
	}
	size := 1
	for _, c.proc = range c.procs {
		for _, block := range c.proc.Blocks {
			size += len(block.Instrs)
			for i := range block.Instrs {
				c.surveyOperands(&block.Instrs[i])
			}
		}
	}
	return size
}

func (c *compiler) declare(p *ir.Proc) {
	proc := &procedure{Proc: p, variables: make([]variable, len(p.Vars)), frameSize: firstParamSlot, depth: mainDepth}
	if p.Within != nil {
		proc.depth = c.procedures[p.Within].depth + 1
	}
	for i, v := range p.Vars {
		if v.Kind != ir.Temp || c.traces { // a trace may show any temporary, so each needs a slot of its own
			proc.variables[i].slot = proc.newSlot()
		}
	}
	c.procedures[p], c.procs = proc, append(c.procs, proc)
}

func (p *procedure) newSlot() int32 {
	p.frameSize++
	return p.frameSize - 1
}

func (c *compiler) surveyOperands(in *ir.Instr) {
	for i, arg := range in.Args {
		isPassed := isPassedByRef(in, i)
		switch root := rootOf(arg).(type) {
		case *ir.Var:
			v := &c.proc.variables[root.Index]
			v.isPassed = v.isPassed || isPassed && root == arg
		case *ir.Outer:
			owner := c.procedures[root.Proc]
			owner.isShared = owner.depth > mainDepth
			v := &owner.variables[root.Var.Index]
			v.isReached = true
			v.isPassed = v.isPassed || isPassed && root == arg
			v.isSetByInner = v.isSetByInner || in.Op == ir.OpStore && root == arg
		}
	}
}

// rootOf returns the variable that a place is part of. Any other operand is its own root.
func rootOf(operand ir.Operand) ir.Operand {
	switch place := operand.(type) {
	case *ir.Element:
		return rootOf(place.Of)
	case *ir.Field:
		return rootOf(place.Of)
	}
	return operand
}

// calleeOf returns the procedure that an operation calls, or nil, and the index of the first argument.
func calleeOf(in *ir.Instr) (callee *ir.Proc, first int) {
	switch in.Op {
	case ir.OpCall:
		return in.Args[0].(*ir.Proc), 1
	case ir.OpCallFn:
		return in.Args[1].(*ir.Proc), 2
	}
	return nil, 0
}

func isPassedByRef(in *ir.Instr, i int) bool {
	callee, first := calleeOf(in)
	return callee != nil && i >= first && isPointer(callee.Vars[i-first])
}

// isPointer reports whether v holds a pointer. A ref to a vector or struct needs none, as those are objects already.
func isPointer(v *ir.Var) bool { return v.Kind == ir.Ref && !ir.IsWhole(v.Type) }
