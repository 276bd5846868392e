package interp

import (
	"pcat/diag"
	"pcat/sexpr/ast"
)

// Every loop has its test at the bottom, and its body is only ever entered by a jump.
// That jump counts the step, so counting needs no instruction of its own.

// A loop is the labels of a WHILE, LOOP or FOR.
type loop struct{ body, exit label }

func newLoop() *loop { return &loop{body: label{startsPass: true}} }

func (c *compiler) loopBody(l *loop, span diag.Span, body ast.Stmt) {
	c.place(&l.body)
	c.loops[l.body.at] = span
	outer := c.exit
	c.exit = &l.exit
	c.stmt(body)
	c.exit = outer
}

func (c *compiler) whileSt(s *ast.WhileSt) {
	l := newLoop()
	var test label
	c.jumpTo(&test, instr{op: opJump})
	c.loopBody(l, s.Span, s.Body)
	c.place(&test)
	c.branch(s.Cond, true, &l.body)
	c.place(&l.exit)
}

func (c *compiler) loopSt(s *ast.LoopSt) {
	l := newLoop()
	c.jumpTo(&l.body, instr{op: opJump})
	c.loopBody(l, s.Span, s.Body)
	c.jumpTo(&l.body, instr{op: opJump})
	c.place(&l.exit)
}

func (c *compiler) forSt(s *ast.ForSt) {
	counter := c.locateChanged(c.variables[scopedName{s.Name, s.Notes.Scope}])
	value, limit := c.temp(s.From), c.temp(s.To)
	next := instr{op: opForK, b: value, c: limit}
	if step, ok := constantOf(s.By); ok {
		next.d = step.int()
	} else {
		next.op, next.d = opFor, c.temp(s.By)
	}
	c.store(counter, value)

	l := newLoop()
	c.jumpTo(&l.body, instr{op: opJumpLE, b: value, c: limit})
	c.jumpTo(&l.exit, instr{op: opJump})
	c.loopBody(l, s.Span, s.Body)
	if counter.kind == localLocation {
		next.b = counter.b
		c.jumpTo(&l.body, next)
	} else {
		add := instr{op: opAddK, a: value, b: value, c: next.d}
		if next.op == opFor {
			add.op = opAdd
		}
		c.load(value, counter)
		c.emit(add)
		c.store(counter, value)
		c.jumpTo(&l.body, instr{op: opJumpLE, b: value, c: limit})
	}
	c.place(&l.exit)
}
