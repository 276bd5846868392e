package eval

import (
	"math"
	"strconv"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
)

func (c *compiler) expression(e ast.Expr) expr {
	defer c.nest()()
	switch e := e.(type) {
	case *ast.IntConst:
		return c.integer(e)
	case *ast.RealConst:
		x, _ := strconv.ParseFloat(e.Spelling, 64) // the reader has checked it
		return constant(realValue(x)).value
	case *ast.BoolConst:
		return constant(booleanValue(e.Value == ast.True)).value
	case *ast.CallExp:
		s := c.Symbols[e.Name]
		at, name, k, find, args := c.site(e), c.sourceName(s), kindOf(s.Is), c.closure(s), c.arguments(e.Args)
		return func(f *frame) value { return at.as(f, at.call(f, name, find(f), args, true), k) }
	case *ast.IfExp:
		cond, then, otherwise := c.expressionAs(e.Cond, booleanKind), c.expression(e.Then), c.expression(e.Else)
		return func(f *frame) value {
			if cond(f).n != 0 {
				return then(f)
			}
			return otherwise(f)
		}
	case *ast.UnOpExp:
		return c.unary(e)
	case *ast.BinOpExp:
		if e.Op.Level() < ast.RelationLevel {
			return c.logical(e)
		}
		return c.arithmetic(e)
	}
	read, _ := c.variable(e.(ast.LeftPart))
	return read
}

// integer compiles an unsigned integer, which may be a label too.
func (c *compiler) integer(e *ast.IntConst) expr {
	v := value{kind: integerKind, n: float64(e.Value)}
	s := c.Symbols[e]
	if s == nil {
		return constant(v).value
	}
	levels, l := c.levelsTo(s), c.labels[s]
	return func(f *frame) value { return value{kind: integerKind, n: v.n, to: &target{l, f.out(levels)}} }
}

// kindOf returns what an expression is sure to give, or noKind. What is sure needs no check at run time.
func (c *compiler) kindOf(e ast.Expr) kind {
	switch e := e.(type) {
	case *ast.IntConst:
		return integerKind
	case *ast.RealConst:
		return realKind
	case *ast.Ident:
		return kindOf(c.Symbols[e].Is)
	case *ast.Element:
		return c.kindOf(e.Name)
	case *ast.CallExp:
		return c.kindOf(e.Name)
	case *ast.BinOpExp:
		if e.Op.Level() <= ast.RelationLevel {
			return booleanKind
		}
		return numberKind
	}
	return noKind
}

// expressionAs compiles an expression whose value is converted to the kind.
func (c *compiler) expressionAs(e ast.Expr, k kind) expr {
	if c.kindOf(e) == k {
		return c.expression(e)
	}
	defer c.nest()()
	at, evaluate := c.site(e), c.expression(e)
	return func(f *frame) value { return at.as(f, evaluate(f), k) }
}

func (c *compiler) expressionsAs(list []ast.Expr, k kind) []expr {
	var compiled []expr
	for _, e := range list {
		compiled = append(compiled, c.expressionAs(e, k))
	}
	return compiled
}

// number compiles an expression that must give an integer or a real.
func (c *compiler) number(e ast.Expr) expr {
	if k := c.kindOf(e); k == integerKind || k == realKind || k == numberKind {
		return c.expression(e)
	}
	defer c.nest()()
	at, evaluate := c.site(e), c.expression(e)
	return func(f *frame) value {
		v := evaluate(f)
		if !v.isNumber() {
			at.convert(f, v, realKind)
		}
		return v
	}
}

func (c *compiler) unary(e *ast.UnOpExp) expr {
	if e.Op == ast.Not {
		operand := c.expressionAs(e.Operand, booleanKind)
		return func(f *frame) value { return booleanValue(operand(f).n == 0) }
	}
	at, operand, sign := c.site(e), c.number(e.Operand), value{kind: integerKind, n: 1}
	if e.Op == ast.UMinus {
		sign.n = -1
	}
	return func(f *frame) value { return at.product(f, sign, operand(f)) }
}

// logical evaluates both operands, whatever the first is.
func (c *compiler) logical(e *ast.BinOpExp) expr {
	left, right, op := c.expressionAs(e.Left, booleanKind), c.expressionAs(e.Right, booleanKind), e.Op
	holds := map[ast.Op]func(a, b bool) bool{
		ast.And:   func(a, b bool) bool { return a && b },
		ast.Or:    func(a, b bool) bool { return a || b },
		ast.Impl:  func(a, b bool) bool { return !a || b },
		ast.Equiv: func(a, b bool) bool { return a == b },
	}[op]
	return func(f *frame) value { return booleanValue(holds(left(f).n != 0, right(f).n != 0)) }
}

func (c *compiler) arithmetic(e *ast.BinOpExp) expr {
	at, a, b := c.site(e), c.number(e.Left), c.number(e.Right)
	switch e.Op {
	case ast.LT:
		return func(f *frame) value { return booleanValue(a(f).n < b(f).n) }
	case ast.LE:
		return func(f *frame) value { return booleanValue(a(f).n <= b(f).n) }
	case ast.EQ:
		return func(f *frame) value { return booleanValue(a(f).n == b(f).n) }
	case ast.GE:
		return func(f *frame) value { return booleanValue(a(f).n >= b(f).n) }
	case ast.GT:
		return func(f *frame) value { return booleanValue(a(f).n > b(f).n) }
	case ast.NE:
		return func(f *frame) value { return booleanValue(a(f).n != b(f).n) }
	case ast.Plus:
		return func(f *frame) value { return at.sum(f, a(f), b(f)) }
	case ast.Minus:
		return func(f *frame) value { return at.difference(f, a(f), b(f)) }
	case ast.Times:
		return func(f *frame) value { return at.product(f, a(f), b(f)) }
	case ast.Slash:
		return func(f *frame) value { return at.quotient(f, a(f), b(f)) }
	case ast.Div:
		return func(f *frame) value { return at.wholeQuotient(f, a(f), b(f)) }
	}
	return func(f *frame) value { return at.power(f, a(f), b(f)) }
}

func (at *site) sum(f *frame, a, b value) value        { return at.like(f, a, b, a.n+b.n) }
func (at *site) difference(f *frame, a, b value) value { return at.like(f, a, b, a.n-b.n) }
func (at *site) product(f *frame, a, b value) value    { return at.like(f, a, b, a.n*b.n) }

// like gives n as an integer if both operands are, and otherwise as a real.
func (at *site) like(f *frame, a, b value, n float64) value {
	if a.kind == integerKind && b.kind == integerKind {
		return at.integer(f, n)
	}
	return realValue(n)
}

func (at *site) quotient(f *frame, a, b value) value {
	if b.n == 0 {
		at.fail(f, codes.DivisionByZero, "division by zero: %s / 0", a)
	}
	return realValue(a.n / b.n)
}

func (at *site) wholeQuotient(f *frame, a, b value) value {
	switch {
	case a.kind != integerKind || b.kind != integerKind:
		at.fail(f, codes.UndefinedOperation, "%s div %s is undefined, as div needs two integers and one of these is a real", a, b)
	case b.n == 0:
		at.fail(f, codes.DivisionByZero, "division by zero: %s div 0", a)
	}
	return at.integer(f, math.Trunc(a.n/b.n))
}

// power follows the Revised Report, 3.3.4.3.
func (at *site) power(f *frame, a, b value) value {
	switch {
	case a.n == 0 && b.n <= 0:
		at.fail(f, codes.UndefinedOperation, "0 ^ %s is undefined", b)
	case a.n < 0 && b.kind == realKind:
		at.fail(f, codes.UndefinedOperation, "(%s) ^ %s is undefined, as the base is negative and the exponent is a real", a, b)
	case b.n < 0:
		return realValue(math.Pow(a.n, b.n))
	}
	return at.like(f, a, b, math.Pow(a.n, b.n))
}
