package interp

import "pcat/sexpr/ast"

// Every loop is tested once before its body and then at the bottom, and its body is only
// ever entered by a jump. That jump counts the step, so counting needs no instruction of its own.

// A loop is a WHILE, LOOP or FOR that is being compiled.
type loop struct {
	outer      *loop
	nesting    int
	body, exit label
	cached     []variable
}

func (c *compiler) openLoop(s ast.Stmt) *loop {
	l := &loop{outer: c.loop, body: label{startsPass: true}}
	if l.outer != nil {
		l.nesting = l.outer.nesting + 1
	}
	c.loop = l
	c.cacheOuterVariables(l, s)
	return l
}

// loopBody follows the first test, which has jumped to the body if there is to be a pass.
func (c *compiler) loopBody(l *loop, s, body ast.Stmt) {
	c.jumpTo(&l.exit, instr{op: opJump})
	c.place(&l.body)
	c.loops[l.body.at] = s.Pos()
	c.stmt(body)
}

func (c *compiler) closeLoop(l *loop) {
	c.place(&l.exit)
	for _, v := range l.cached {
		c.slotOf(v).cache = 0
	}
	c.loop = l.outer
}

func (c *compiler) whileSt(s *ast.WhileSt) {
	l := c.openLoop(s)
	c.branch(s.Cond, true, &l.body)
	c.loopBody(l, s, s.Body)
	c.branch(s.Cond, true, &l.body)
	c.closeLoop(l)
}

func (c *compiler) loopSt(s *ast.LoopSt) {
	l := c.openLoop(s)
	c.jumpTo(&l.body, instr{op: opJump})
	c.loopBody(l, s, s.Body)
	c.jumpTo(&l.body, instr{op: opJump})
	c.closeLoop(l)
}

func (c *compiler) forSt(s *ast.ForSt) {
	value, limit := c.temp(s.From), c.temp(s.To)
	next := instr{op: opForK, c: limit}
	if step, ok := constantOf(s.By); ok {
		next.d = step.int()
	} else {
		next.op, next.d = opFor, c.temp(s.By)
	}

	l := c.openLoop(s)
	counter := c.locateVariable(variableOf(s.Notes))
	c.store(counter, value)
	c.jumpTo(&l.body, instr{op: opJumpLE, b: value, c: limit})
	c.loopBody(l, s, s.Body)
	if counter.kind == localLocation {
		next.b = counter.b
		c.jumpTo(&l.body, next)
	} else {
		c.advanceOuter(counter, next, value)
	}
	c.closeLoop(l)
}

// advanceOuter does what the FOR instruction next would, for a counter that is not in this frame.
func (c *compiler) advanceOuter(counter location, next instr, scratch int32) {
	value := counter.cache
	if value == 0 {
		value = scratch
		c.load(value, counter)
	}
	add := instr{op: opAddK, a: value, b: value, c: next.d}
	if next.op == opFor {
		add.op = opAdd
	}
	c.emit(add)
	c.store(counter, value)
	c.jumpTo(&c.loop.body, instr{op: opJumpLE, b: value, c: next.c})
}
