package oracle

import (
	"math"

	"pcat/sexpr/ast"
)

func (m *machine) unary(op ast.Op, v value) value {
	switch op {
	case ast.UPlus:
		return v
	case ast.Not:
		return !v.(boolean)
	}
	if n, ok := v.(integer); ok {
		return m.wrap(-int64(n))
	}
	return m.rounded(-m.toFloat(v))
}

func (m *machine) binary(e *ast.BinOpExp, s *scope) value {
	switch e.Op {
	case ast.And:
		return boolean(m.holds(e.Left, s) && m.holds(e.Right, s))
	case ast.Or:
		return boolean(m.holds(e.Left, s) || m.holds(e.Right, s))
	}
	left := m.evaluate(e.Left, s)
	right := m.evaluate(e.Right, s)
	switch left.(type) {
	case boolean, *array, *record:
		m.relyOn("NIL = NIL", isNil(e.Left) && isNil(e.Right))
		return boolean((left == right) == (e.Op == ast.EQ))
	}
	a, leftWhole := left.(integer)
	b, rightWhole := right.(integer)
	if leftWhole && rightWhole && e.Op != ast.Slash {
		return m.onIntegers(e, int64(a), int64(b))
	}
	return m.onReals(e, m.toFloat(left), m.toFloat(right))
}

func isNil(e ast.Expr) bool {
	if l, ok := e.(*ast.LvalExp); ok {
		v, ok := l.Lvalue.(*ast.Var)
		return ok && v.Name == "NIL"
	}
	return false
}

func (m *machine) onIntegers(e *ast.BinOpExp, a, b int64) value {
	switch e.Op {
	case ast.Plus:
		return m.wrap(a + b)
	case ast.Minus:
		return m.wrap(a - b)
	case ast.Times:
		return m.wrap(a * b)
	case ast.Div, ast.Mod:
		if b == 0 {
			fail("division-by-zero", e)
		}
		m.relyOn("DIV or MOD of a negative number", a < 0 || b < 0)
		if e.Op == ast.Div {
			return m.wrap(a / b)
		}
		return m.wrap(a % b)
	}
	return relate(e.Op, a, b)
}

func (m *machine) onReals(e *ast.BinOpExp, a, b float) value {
	switch e.Op {
	case ast.Plus:
		return m.rounded(a + b)
	case ast.Minus:
		return m.rounded(a - b)
	case ast.Times:
		return m.rounded(float(a * b)) // the conversion forbids a fused multiply-add
	case ast.Slash:
		if m.relyOn("/ by zero", b == 0); b == 0 {
			fail("division-by-zero", e)
		}
		return m.rounded(a / b)
	}
	return relate(e.Op, a, b)
}

func relate[T int64 | float](op ast.Op, a, b T) boolean {
	return map[ast.Op]boolean{
		ast.LT: a < b, ast.LE: a <= b, ast.GT: a > b, ast.GE: a >= b, ast.EQ: a == b, ast.NE: a != b,
	}[op]
}

func (m *machine) wrap(n int64) integer {
	m.relyOn("integer overflow", n != int64(int32(n)))
	return integer(n)
}

func (m *machine) rounded(x float) float {
	f := float64(x)
	m.relyOn("-0.0, an infinity or NaN", f == 0 && math.Signbit(f) || math.IsInf(f, 0) || math.IsNaN(f))
	return x
}
