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
	if c.scaledSum(dst, e) {
		return
	}
	other, k, isOnRight := splitConstant(e)
	in := instr{a: dst, c: k.int()}
	isPowerOfTwo := k.int() > 1 && k&(k-1) == 0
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
	case isPowerOfTwo && e.Op == ast.Div:
		in.op, in.c, in.d = opDivPower, k.int()-1, int32(1<<31/k)
	case isPowerOfTwo:
		in.op, in.c = opModPower, k.int()-1
	case e.Op == ast.Div:
		in.op = opDivK
	default:
		in.op = opModK
	}
	c.finishOp(e, in, other, integerOps[e.Op])
}

func (c *compiler) realOp(dst int32, e *ast.BinOpExp) {
	if c.productSum(dst, e) {
		return
	}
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

// asProduct returns e if it is a multiplication that needs no coercion afterwards, or else nil.
func asProduct(e ast.Expr) *ast.BinOpExp {
	if product, ok := e.(*ast.BinOpExp); ok && product.Op == ast.Times && !product.Notes.Coerce {
		return product
	}
	return nil
}

// scaledSum compiles an INTEGER x * k + y as one instruction, and reports whether e is one.
func (c *compiler) scaledSum(dst int32, e *ast.BinOpExp) bool {
	product := asProduct(e.Left)
	if e.Op != ast.Plus || product == nil {
		return false
	}
	x, k, _ := splitConstant(product)
	if x != nil {
		b := c.operand(x, effectOf(e.Right))
		c.emit(instr{op: opMulAddK, a: dst, b: b, c: k.int(), d: c.operand(e.Right, noEffect)})
	}
	return x != nil
}

// productSum compiles a REAL x * y + z, z + x * y or z - x * y as one instruction, and reports whether e is one.
func (c *compiler) productSum(dst int32, e *ast.BinOpExp) bool {
	in := instr{op: opMulAddReal, a: dst}
	switch left, right := asProduct(e.Left), asProduct(e.Right); {
	case right != nil && (e.Op == ast.Plus || e.Op == ast.Minus):
		if e.Op == ast.Minus {
			in.op = opMulSubReal
		}
		in.d = c.operand(e.Left, effectOf(right))
		in.b, in.c = c.operands(right)
	case left != nil && e.Op == ast.Plus:
		in.b = c.operand(left.Left, effectOf(left.Right, e.Right))
		in.c = c.operand(left.Right, effectOf(e.Right))
		in.d = c.operand(e.Right, noEffect)
	default:
		return false
	}
	c.emit(in)
	return true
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
