package interp

import (
	"strconv"

	"pcat/sexpr/ast"
)

// This file answers questions about checked expressions. It emits nothing.

func classOfType(t ast.TypeName) class {
	switch t {
	case ast.TypeName{Name: "INTEGER"}:
		return integerClass
	case ast.TypeName{Name: "REAL"}:
		return realClass
	case ast.TypeName{Name: "BOOLEAN"}:
		return booleanClass
	}
	return refClass
}

func isCoerced(e ast.Expr) bool {
	notes := ast.NotesOf(e)
	return notes != nil && notes.Coerce
}

// classOf returns the class of e's value, after any coercion.
func classOf(e ast.Expr) class {
	if isCoerced(e) {
		return realClass
	}
	if value, ok := e.(*ast.LvalExp); ok {
		return classOfType(ast.NotesOf(value.Lvalue).Type)
	}
	return classOfType(ast.NotesOf(e).Type)
}

// constantOf returns e's value, after any coercion, if it is a literal, a negated one, TRUE, FALSE or NIL.
func constantOf(e ast.Expr) (word, bool) {
	literal, sign := e, int32(1)
	if unary, ok := e.(*ast.UnOpExp); ok && unary.Op == ast.UMinus {
		literal, sign = unary.Operand, -1
	}
	switch literal := literal.(type) {
	case *ast.IntConst:
		if isCoerced(e) {
			return realWord(float64(sign * literal.Value)), true
		}
		return intWord(sign * literal.Value), true
	case *ast.RealConst:
		x, _ := strconv.ParseFloat(literal.Text, 64) // no literal is long enough to overflow
		return realWord(float64(sign) * x), true
	case *ast.LvalExp:
		if v, ok := literal.Lvalue.(*ast.Var); ok && v.Notes.Scope == builtInDepth {
			if v.Name == "TRUE" {
				return 1, true
			}
			return 0, true
		}
	}
	return 0, false
}

// An effect is the most that some code may do besides giving a value. Each includes those before it.
type effect uint8

const (
	noEffect  effect = iota
	mayFail          // it may end the run
	mayCall          // it may write, and change any variable that an inner procedure assigns
	mayAssign        // it may change any variable
)

// effectOf looks at only the first few nodes, to keep compiling linear, and assumes the worst of the rest.
func effectOf(list ...ast.Expr) effect {
	budget := probe(24)
	return budget.exprs(list...)
}

// A probe is how many more nodes may be looked at.
type probe int

func (p *probe) exprs(list ...ast.Expr) effect {
	worst := noEffect
	for i := 0; i < len(list) && worst < mayCall; i++ {
		worst = max(worst, p.expr(list[i]))
	}
	return worst
}

func (p *probe) expr(e ast.Expr) effect {
	if *p--; *p < 0 {
		return mayCall
	}
	switch e := e.(type) {
	case *ast.IntConst, *ast.RealConst, *ast.StringConst:
		return noEffect
	case *ast.LvalExp:
		return p.lvalue(e.Lvalue)
	case *ast.UnOpExp:
		return p.expr(e.Operand)
	case *ast.BinOpExp:
		if (e.Op == ast.Div || e.Op == ast.Mod || e.Op == ast.Slash) && !isPositiveLiteral(e.Right) {
			return max(mayFail, p.exprs(e.Left, e.Right))
		}
		return p.exprs(e.Left, e.Right)
	}
	return mayCall
}

func (p *probe) lvalue(l ast.Lvalue) effect {
	if *p--; *p < 0 {
		return mayCall
	}
	switch l := l.(type) {
	case *ast.ArrayDeref:
		return max(mayFail, p.lvalue(l.Array), p.expr(l.Index))
	case *ast.RecordDeref:
		return max(mayFail, p.lvalue(l.Record))
	}
	return noEffect
}

func isPositiveLiteral(e ast.Expr) bool {
	literal, ok := e.(*ast.IntConst)
	return ok && literal.Value > 0
}
