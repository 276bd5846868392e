package lower

import (
	"strings"

	"pcat/diag"
	"pcat/internal/irbuild"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// AND and OR evaluate their right operand only if the left does not settle the answer, so both become jumps.

func isLogical(op ast.Op) bool { return op == ast.And || op == ast.Or }

// branch ends the block with a jump to one of two labels, as e is true or false.
func (l *lowerer) branch(e ast.Expr, span diag.Span, ifTrue, ifFalse *irbuild.Label) {
	if not, ok := e.(*ast.UnOpExp); ok {
		l.branch(not.Operand, span, ifFalse, ifTrue)
		return
	}
	logical, ok := e.(*ast.BinOpExp)
	if !ok || !isLogical(logical.Op) {
		l.Leave(span, ir.OpBranch, l.value(e, noEffect), ifTrue.Use(), ifFalse.Use())
		return
	}
	right := l.NewConstruct(strings.ToLower(logical.Op.Symbol())).Label("right")
	if logical.Op == ast.And {
		l.branch(logical.Left, span, right, ifFalse)
	} else {
		l.branch(logical.Left, span, ifTrue, right)
	}
	l.Start(right)
	l.branch(logical.Right, span, ifTrue, ifFalse)
}

// logical puts the value of an AND or OR in a temporary, which holds that of the left operand on the way.
func (l *lowerer) logical(result *ir.Var, e *ast.BinOpExp) {
	l.evaluate(result, e.Left)
	name := l.NewConstruct(strings.ToLower(e.Op.Symbol()))
	right, end := name.Label("right"), name.Label("end")
	if e.Op == ast.And {
		l.Leave(e.Span, ir.OpBranch, result, right.Use(), end.Use())
	} else {
		l.Leave(e.Span, ir.OpBranch, result, end.Use(), right.Use())
	}
	l.Start(right)
	l.evaluate(result, e.Right)
	l.Start(end)
}
