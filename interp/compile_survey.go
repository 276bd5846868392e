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
