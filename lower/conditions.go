package lower

import (
	"strings"

	"pcat/diag"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// AND and OR evaluate their right operand only if the left does not settle the answer, so both become jumps.

func isLogical(op ast.Op) bool { return op == ast.And || op == ast.Or }

// branch ends the block with a jump to one of two labels, as e is true or false.
func (l *lowerer) branch(e ast.Expr, span diag.Span, ifTrue, ifFalse *label) {
	if not, ok := e.(*ast.UnOpExp); ok {
		l.branch(not.Operand, span, ifFalse, ifTrue)
		return
	}
	logical, ok := e.(*ast.BinOpExp)
	if !ok || !isLogical(logical.Op) {
		l.leave(span, ir.OpBranch, l.value(e, noEffect), ifTrue.use(), ifFalse.use())
		return
	}
	right := l.newConstruct(strings.ToLower(logical.Op.Symbol())).label("right")
	if logical.Op == ast.And {
		l.branch(logical.Left, span, right, ifFalse)
	} else {
		l.branch(logical.Left, span, ifTrue, right)
	}
	l.start(right)
	l.branch(logical.Right, span, ifTrue, ifFalse)
}

// logical puts the value of an AND or OR in a temporary, which holds that of the left operand on the way.
func (l *lowerer) logical(result *ir.Var, e *ast.BinOpExp) {
	l.evaluate(result, e.Left)
	name := l.newConstruct(strings.ToLower(e.Op.Symbol()))
	right, end := name.label("right"), name.label("end")
	if e.Op == ast.And {
		l.leave(e.Span, ir.OpBranch, result, right.use(), end.use())
	} else {
		l.leave(e.Span, ir.OpBranch, result, end.use(), right.use())
	}
	l.start(right)
	l.evaluate(result, e.Right)
	l.start(end)
}
