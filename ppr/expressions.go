package ppr

import (
	"slices"
	"strconv"

	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// A precedence says how tightly an operator binds. Only 2004 has the first three.
type precedence uint8

const (
	disjunction precedence = iota
	conjunction
	negation
	relation
	sum
	product
	unary
	primary
)

func (p *printer) precedenceOf(e ast.Expr) precedence {
	var op ast.Op
	switch e := e.(type) {
	case *ast.BinOpExp:
		op = e.Op
	case *ast.UnOpExp:
		op = e.Op
	default:
		return primary
	}
	if p.edition == ast.Edition2004 {
		switch op {
		case ast.Or:
			return disjunction
		case ast.And:
			return conjunction
		case ast.Not:
			return negation
		}
	}
	switch {
	case op.IsRelation():
		return relation
	case op.IsUnary():
		return unary
	case op == ast.Plus, op == ast.Minus, op == ast.Or:
		return sum
	}
	return product
}

func (p *printer) expression(e ast.Expr) {
	switch e := e.(type) {
	case *ast.LvalExp:
		p.lvalue(e.Lvalue)
	case *ast.IntConst:
		p.Text(strconv.Itoa(int(e.Value)))
	case *ast.RealConst:
		p.Text(e.Text)
	case *ast.StringConst:
		p.Text(`"` + e.Text + `"`)
	default:
		if p.Enter() {
			p.compound(e)
			p.Leave()
		}
	}
}

func (p *printer) compound(e ast.Expr) {
	switch e := e.(type) {
	case *ast.BinOpExp:
		p.Open(wrap.Fill)
		p.chain(e)
		p.Close()
	case *ast.UnOpExp:
		p.prefixed(e)
	case *ast.CallExp:
		p.call(e.Name, e.Args)
	case *ast.RecordExp:
		p.constructor(e.Name, " {", " }", len(e.Inits), func() {
			p.List(wrap.Stack, "; ", len(e.Inits), func(i int) { p.recordInit(e.Inits[i]) })
		})
	case *ast.ArrayExp:
		p.array(e)
	}
}

// chain writes a run of left-associative operators of one precedence as the parts of one group.
func (p *printer) chain(e *ast.BinOpExp) {
	level := p.precedenceOf(e)
	if left, ok := e.Left.(*ast.BinOpExp); ok && !p.IsExcerpt() && level != relation && p.precedenceOf(left) == level {
		p.chain(left)
	} else {
		p.operand(e.Left, level+1)
	}
	p.Text(" ")
	p.Break()
	p.Text(e.Op.Symbol())
	p.Text(" ")
	p.operand(e.Right, level+1)
}

func (p *printer) prefixed(e *ast.UnOpExp) {
	level := p.precedenceOf(e)
	p.Text(e.Op.Symbol())
	_, twoSigns := e.Operand.(*ast.UnOpExp)
	if e.Op == ast.Not || twoSigns && !p.needsParentheses(e.Operand, level) {
		p.Text(" ")
	}
	p.operand(e.Operand, level)
}

// operand writes e where nothing looser than the given precedence may stand bare.
func (p *printer) operand(e ast.Expr, loosest precedence) {
	if !p.needsParentheses(e, loosest) {
		p.expression(e)
		return
	}
	p.Text("(")
	p.expression(e)
	p.Text(")")
}

func (p *printer) needsParentheses(e ast.Expr, loosest precedence) bool {
	if p.IsExcerpt() {
		loosest = primary
	}
	return p.precedenceOf(e) < loosest
}

func (p *printer) call(name string, args []ast.Expr) {
	p.Text(name)
	p.Text("(")
	p.List(wrap.Fill, ", ", len(args), func(i int) { p.expression(args[i]) })
	p.Text(")")
}

func (p *printer) array(e *ast.ArrayExp) {
	opener, closer := " [<", " >]"
	if p.edition == ast.Edition2004 {
		opener, closer = " {", " }"
	}
	style := wrap.Fill
	if slices.ContainsFunc(e.Inits[:min(len(e.Inits), p.Items)], holdsConstructor) {
		style = wrap.Stack // the rows of a table
	}
	p.constructor(e.Name, opener, closer, len(e.Inits), func() {
		p.List(style, ", ", len(e.Inits), func(i int) { p.arrayInit(e.Inits[i]) })
	})
}

func holdsConstructor(init *ast.ArrayInit) bool {
	switch init.Value.(type) {
	case *ast.ArrayExp, *ast.RecordExp:
		return true
	}
	return false
}

// constructor writes a type's name and its brackets, with a space inside each unless there are no initialisers.
func (p *printer) constructor(name, opener, closer string, count int, initialisers func()) {
	p.Text(name)
	p.Text(opener)
	if count == 0 {
		p.Text(closer[1:])
		return
	}
	p.Text(" ")
	initialisers()
	p.Text(closer)
}

func (p *printer) recordInit(init *ast.RecordInit) {
	p.Text(init.Name)
	p.Text(" := ")
	p.expression(init.Value)
}

func (p *printer) arrayInit(init *ast.ArrayInit) {
	if !isOne(init.Count) {
		p.expression(init.Count)
		p.Text(" OF ")
	}
	p.expression(init.Value)
}

// isOne reports whether e is what the parser supplies for a missing step or count.
func isOne(e ast.Expr) bool {
	constant, ok := e.(*ast.IntConst)
	return ok && constant.Value == 1
}

// assigned writes the ":= value" of a statement or declaration.
func (p *printer) assigned(value ast.Expr) {
	p.Text(" := ")
	p.LastResort()
	p.expression(value)
}

func (p *printer) lvalue(l ast.Lvalue) {
	if variable, ok := l.(*ast.Var); ok {
		p.Text(variable.Name)
		return
	}
	if !p.Enter() {
		return
	}
	defer p.Leave()
	switch l := l.(type) {
	case *ast.ArrayDeref:
		p.lvalue(l.Array)
		p.Text("[")
		p.expression(l.Index)
		p.Text("]")
	case *ast.RecordDeref:
		p.lvalue(l.Record)
		p.Text("." + l.Name)
	}
}
