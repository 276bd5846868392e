package interp

import (
	"math"

	"pcat/sexpr/ast"
)

var (
	// mirrored gives the relation that holds with the operands swapped; negated, its opposite.
	mirrored = [...]ast.Op{ast.EQ: ast.EQ, ast.NE: ast.NE, ast.LT: ast.GT, ast.LE: ast.GE, ast.GT: ast.LT, ast.GE: ast.LE}
	negated  = [...]ast.Op{ast.EQ: ast.NE, ast.NE: ast.EQ, ast.LT: ast.GE, ast.LE: ast.GT, ast.GT: ast.LE, ast.GE: ast.LT}

	slotJumps     = [...]opcode{ast.EQ: opJumpEQ, ast.NE: opJumpNE, ast.LT: opJumpLT, ast.LE: opJumpLE}
	realJumps     = [...]opcode{ast.EQ: opJumpEQReal, ast.LT: opJumpLTReal, ast.LE: opJumpLEReal}
	constantJumps = [...]opcode{
		ast.EQ: opJumpEQK, ast.NE: opJumpNEK, ast.LT: opJumpLTK, ast.LE: opJumpLEK, ast.GT: opJumpGTK, ast.GE: opJumpGEK,
	}
)

// branch emits code that jumps to target if e's value is when, and otherwise goes on.
func (c *compiler) branch(e ast.Expr, when bool, target *label) {
	defer c.release(c.temps)
	if value, ok := constantOf(e); ok {
		if (value != 0) == when {
			c.jumpTo(target, instr{op: opJump})
		}
		return
	}
	switch e := e.(type) {
	case *ast.UnOpExp:
		c.branch(e.Operand, !when, target)
		return
	case *ast.BinOpExp:
		c.branchOnBinary(e, when, target)
		return
	case *ast.LvalExp:
		if _, isElement := e.Lvalue.(*ast.ArrayDeref); isElement {
			l := c.locate(e.Lvalue, noEffect)
			in := l.access(opJumpElem, 0)
			in.when = when
			c.jumpAt(l.span, target, in)
			return
		}
	}
	in := instr{op: opJumpEQK, b: c.operand(e, noEffect)}
	if when {
		in.op = opJumpNEK
	}
	c.jumpTo(target, in)
}

func (c *compiler) branchOnBinary(e *ast.BinOpExp, when bool, target *label) {
	switch settlesWhen := e.Op == ast.Or; {
	case e.Op.IsRelation() && classOf(e.Left) == realClass:
		c.jumpTo(target, c.compareReals(e, when))
	case e.Op.IsRelation():
		c.jumpTo(target, c.compare(e, when))
	case when == settlesWhen: // either operand alone is reason to jump
		c.branch(e.Left, when, target)
		c.branch(e.Right, when, target)
	default:
		var settled label
		c.branch(e.Left, settlesWhen, &settled)
		c.branch(e.Right, when, target)
		c.place(&settled)
	}
}

// compare evaluates the operands of a relation on anything but reals, and returns the jump on it.
func (c *compiler) compare(e *ast.BinOpExp, when bool) instr {
	op := e.Op
	if !when {
		op = negated[op]
	}
	if other, k, isOnRight := splitConstant(e); other != nil {
		if !isOnRight {
			op = mirrored[op]
		}
		return instr{op: constantJumps[op], b: c.operand(other, noEffect), c: k.int()}
	}
	left, right := c.operands(e)
	if op == ast.GT || op == ast.GE {
		op, left, right = mirrored[op], right, left
	}
	return instr{op: slotJumps[op], b: left, c: right}
}

func (c *compiler) compareReals(e *ast.BinOpExp, when bool) instr {
	op := e.Op
	if other, k, isOnRight := splitConstant(e); other != nil && op != ast.EQ && op != ast.NE {
		if !isOnRight {
			op = mirrored[op]
		}
		in, outward := instr{op: opJumpLTRealK, when: when, b: c.operand(other, noEffect)}, math.Inf(1)
		if op == ast.GT || op == ast.GE {
			in.op, outward = opJumpGTRealK, math.Inf(-1)
		}
		if op == ast.LE || op == ast.GE { // x <= k is x < the next real after k
			k = realWord(math.Nextafter(k.real(), outward))
		}
		return in.withConstant(k)
	}
	left, right := c.operands(e)
	switch op {
	case ast.GT, ast.GE:
		op, left, right = mirrored[op], right, left
	case ast.NE:
		op, when = ast.EQ, !when
	}
	return instr{op: realJumps[op], when: when, b: left, c: right}
}

// truthInto turns the branches of a relation, AND or OR into a value.
func (c *compiler) truthInto(dst int32, e *ast.BinOpExp) {
	var isFalse, done label
	c.branch(e, false, &isFalse)
	c.emit(instr{op: opConst, a: dst, c: 1})
	c.jumpTo(&done, instr{op: opJump})
	c.place(&isFalse)
	c.emit(instr{op: opConst, a: dst})
	c.place(&done)
}
