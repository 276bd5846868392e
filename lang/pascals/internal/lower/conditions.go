package lower

import (
	"strings"

	"pcat/diag"
	"pcat/internal/irbuild"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

func isLogical(op tree.Op) bool { return op == tree.And || op == tree.Or }

// stopsEarly reports whether e skips its right operand when the left settles the answer.
// Wirth's and and or are operations like any other.
func (l *lowerer) stopsEarly(e *ast.BinOpExp) bool {
	return l.isBUPT && isLogical(e.Op)
}

// mayStopEarly reports whether e is an and or or whose right operand could be skipped without anyone noticing.
func (l *lowerer) mayStopEarly(e *ast.BinOpExp) bool {
	return isLogical(e.Op) && l.effectOf(e.Right) == noEffect
}

// branch ends the block with a jump to one of two labels, as e is true or false.
func (l *lowerer) branch(e ast.Expr, span diag.Span, ifTrue, ifFalse *irbuild.Label) {
	e = withoutParentheses(e)
	if not, ok := e.(*ast.UnOpExp); ok {
		l.branch(not.Operand, span, ifFalse, ifTrue)
		return
	}
	logical, ok := e.(*ast.BinOpExp)
	if !ok || !l.stopsEarly(logical) && !l.mayStopEarly(logical) {
		l.Leave(span, ir.OpBranch, l.value(e, noEffect), ifTrue.Use(), ifFalse.Use())
		return
	}
	right := l.NewConstruct(strings.ToLower(logical.Op.Symbol())).Label("right")
	if logical.Op == tree.And {
		l.branch(logical.Left, span, right, ifFalse)
	} else {
		l.branch(logical.Left, span, ifTrue, right)
	}
	l.Start(right)
	l.branch(logical.Right, span, ifTrue, ifFalse)
}

// logical returns the value of an and or or that stops early.
func (l *lowerer) logical(e *ast.BinOpExp) *ir.Var {
	result := l.NewTemp(ir.Bool)
	l.either(e.Span, "test", func(yes, no *irbuild.Label) { l.branch(e, e.Span, yes, no) },
		func() { l.put(e.Span, result, ir.BoolConst(true)) },
		func() { l.put(e.Span, result, ir.BoolConst(false)) })
	return result
}

// either lowers a choice between two pieces of code. The second may be nil.
func (l *lowerer) either(span diag.Span, keyword string, choose func(yes, no *irbuild.Label), then, otherwise func()) {
	name := l.NewConstruct(keyword)
	yes, no, end := name.Label("then"), name.Label("else"), name.Label("end")
	if otherwise == nil {
		no = end
	}
	choose(yes, no)
	l.Start(yes)
	then()
	if otherwise != nil {
		l.Jump(span, end)
		l.Start(no)
		otherwise()
	}
	l.Start(end)
}

// on returns the way to choose by a boolean that has been computed.
func (l *lowerer) on(span diag.Span, condition ir.Operand) func(yes, no *irbuild.Label) {
	return func(yes, no *irbuild.Label) { l.Leave(span, ir.OpBranch, condition, yes.Use(), no.Use()) }
}

// bothSides explains the failure of a program that is written for an and or or that stops early.
const bothSides = "'and' and 'or' evaluate both sides, so the left cannot guard the right; use an if, or --dialect bupt"

func canFail(op ir.Op, operands []ir.Operand) bool {
	switch op {
	case ir.OpDiv, ir.OpMod, ir.OpToChar, ir.OpSqrt, ir.OpLn, ir.OpRound, ir.OpTrunc:
		return true
	}
	return op == ir.OpLoad && ir.RootOf(operands[0]) != operands[0]
}
