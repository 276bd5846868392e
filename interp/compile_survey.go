package interp

import "pcat/sexpr/ir"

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
		switch root := ir.RootOf(arg).(type) {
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

func isPassedByRef(in *ir.Instr, i int) bool {
	callee, args := in.Callee()
	first := len(in.Args) - len(args)
	return i >= first && isPointer(callee.Vars[i-first])
}

// isPointer reports whether v holds a pointer. A ref to a vector or struct needs none, as those are objects already.
func isPointer(v *ir.Var) bool { return v.Kind == ir.Ref && !ir.IsWhole(v.Type) }
