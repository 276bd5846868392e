package lower

import "pcat/sexpr/ast"

// An effect is the most that some code may do besides giving a value. Each includes those before it.
type effect uint8

const (
	noEffect  effect = iota
	mayFail          // it may end the run
	mayCall          // it may write, and change any variable that an inner procedure assigns
	mayAssign        // it may change any variable
)

// effectOf looks at only the first few nodes, to keep lowering linear, and assumes the worst of the rest.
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
