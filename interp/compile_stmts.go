package interp

import (
	"pcat/sexpr/ast"
)

func (c *compiler) stmt(s ast.Stmt) {
	defer c.release(c.temps)
	switch s := s.(type) {
	case *ast.SeqSt:
		for _, inner := range s.List {
			c.stmt(inner)
		}
	case *ast.AssignSt:
		c.assignSt(s)
	case *ast.CallSt:
		unused := c.temps.next // the new frame's own first slot
		c.call(unused, s.Span, scopedName{s.Name, s.Notes.Scope}, s.Args)
	case *ast.ReadSt:
		c.readSt(s)
	case *ast.WriteSt:
		c.writeSt(s)
	case *ast.IfSt:
		c.ifSt(s)
	case *ast.WhileSt:
		c.whileSt(s)
	case *ast.LoopSt:
		c.loopSt(s)
	case *ast.ForSt:
		c.forSt(s)
	case *ast.ExitSt:
		c.jumpTo(&c.loop.exit, instr{op: opJump})
	case *ast.RetSt:
		if s.Value == nil {
			c.emitReturn(linkSlot)
		} else {
			c.emitReturn(c.operand(s.Value, noEffect))
		}
	}
}

// assignSt checks the target before the value is evaluated, unless nobody could tell the difference.
func (c *compiler) assignSt(s *ast.AssignSt) {
	later := effectOf(s.Value)
	target := c.locate(s.Target, later)
	if later > noEffect {
		c.check(target)
	}
	c.assign(target, s.Value)
}

// readSt finds every location before it reads into any.
func (c *compiler) readSt(s *ast.ReadSt) {
	targets := make([]location, len(s.Targets))
	for i, target := range s.Targets {
		targets[i] = c.locate(target, mayAssign)
		c.check(targets[i])
	}
	value := c.newTemp()
	for _, target := range targets {
		blamed := s.Span // bad input is reported at the READ's line, marking the target if that is on it
		if target.span.Line == s.Line {
			blamed = target.span
		}
		c.emitAt(blamed, instr{op: opRead, a: value, b: int32(target.class)})
		c.store(target, value)
	}
}

// writeSt evaluates every argument before it writes any.
func (c *compiler) writeSt(s *ast.WriteSt) {
	first := len(c.writes)
	for i, arg := range s.Args {
		if text, ok := arg.(*ast.StringConst); !ok {
			c.writes = append(c.writes, writeItem{slot: c.operand(arg, effectOf(s.Args[i+1:]...)), class: classOf(arg)})
		} else if text.Text != "" {
			c.writes = append(c.writes, writeItem{text: text.Text})
		}
	}
	c.emitAt(s.Span, instr{op: opWrite, b: int32(first), c: int32(len(c.writes) - first)})
}

func (c *compiler) ifSt(s *ast.IfSt) {
	var otherwise, done label
	c.branch(s.Cond, false, &otherwise)
	c.stmt(s.Then)
	if !isEmpty(s.Else) {
		c.jumpTo(&done, instr{op: opJump})
	}
	c.place(&otherwise)
	c.stmt(s.Else)
	c.place(&done)
}

func isEmpty(s ast.Stmt) bool {
	seq, ok := s.(*ast.SeqSt)
	return ok && len(seq.List) == 0
}

// emitReturn returns the value in a slot. A proper procedure may name any slot.
func (c *compiler) emitReturn(result int32) {
	if c.proc.isShared {
		c.emit(instr{op: opLeave, a: c.savedSlot, c: c.proc.depth})
	}
	c.emit(instr{op: opReturn, b: result})
}
