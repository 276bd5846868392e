package interp

import "pcat/sexpr/ast"

var (
	integerOps = [...]opcode{ast.Plus: opAdd, ast.Minus: opSub, ast.Times: opMul, ast.Div: opDiv, ast.Mod: opMod}
	realOps    = [...]opcode{ast.Plus: opAddReal, ast.Minus: opSubReal, ast.Times: opMulReal, ast.Slash: opDivReal}
)

// operands evaluates both sides of e, left first.
func (c *compiler) operands(e *ast.BinOpExp) (left, right int32) {
	left = c.operand(e.Left, effectOf(e.Right))
	return left, c.operand(e.Right, noEffect)
}

// splitConstant returns the other operand of e, if one is a constant. A constant has
// no effect, so it does not matter which side it was on, except to the operator.
func splitConstant(e *ast.BinOpExp) (other ast.Expr, k word, isOnRight bool) {
	if k, ok := constantOf(e.Right); ok {
		return e.Left, k, true
	}
	if k, ok := constantOf(e.Left); ok {
		return e.Right, k, false
	}
	return nil, 0, false
}

func (c *compiler) integerOp(dst int32, e *ast.BinOpExp) {
	other, k, isOnRight := splitConstant(e)
	in := instr{a: dst, c: k.int()}
	switch {
	case other == nil:
	case e.Op == ast.Plus:
		in.op = opAddK
	case e.Op == ast.Times:
		in.op = opMulK
	case e.Op == ast.Minus && isOnRight:
		in.op, in.c = opAddK, -k.int()
	case e.Op == ast.Minus:
		in.op = opSubFromK
	case !isOnRight || k.int() <= 0:
		other = nil
	case e.Op == ast.Div:
		in.op = opDivK
	default:
		in.op = opModK
	}
	c.finishOp(e, in, other, integerOps[e.Op])
}

func (c *compiler) realOp(dst int32, e *ast.BinOpExp) {
	other, k, isOnRight := splitConstant(e)
	in := instr{a: dst}.withConstant(k)
	switch {
	case other == nil:
	case e.Op == ast.Plus:
		in.op = opAddRealK
	case e.Op == ast.Times:
		in.op = opMulRealK
	case e.Op == ast.Minus && isOnRight:
		in = instr{op: opAddRealK, a: dst}.withConstant(realWord(-k.real()))
	case e.Op == ast.Minus:
		in.op = opSubFromRealK
	case !isOnRight || k.real() == 0:
		other = nil
	default:
		in.op = opDivRealK
	}
	c.finishOp(e, in, other, realOps[e.Op])
}

// finishOp emits an instruction that has its constant but needs the other operand;
// or, if other is nil, the general instruction on both of e's operands.
func (c *compiler) finishOp(e *ast.BinOpExp, in instr, other ast.Expr, general opcode) {
	if other != nil {
		in.b = c.operand(other, noEffect)
	} else {
		in.op = general
		in.b, in.c = c.operands(e)
	}
	c.emitAt(e.Span, in)
}
