package lower

import (
	"pcat/diag"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

var binaryOps = [...]ir.Op{
	tree.Plus: ir.OpAdd, tree.Minus: ir.OpSub, tree.Times: ir.OpMul, tree.Slash: ir.OpDiv, tree.Div: ir.OpDiv, tree.Mod: ir.OpMod,
	tree.EQ: ir.OpEq, tree.NE: ir.OpNe, tree.LT: ir.OpLt, tree.LE: ir.OpLe, tree.GT: ir.OpGt, tree.GE: ir.OpGe,
	tree.And: ir.OpAnd, tree.Or: ir.OpOr,
}

// value evaluates e, and returns an operand that keeps its value while code with the later effect runs.
func (l *lowerer) value(e ast.Expr, later effect) ir.Operand { return l.evaluate(nil, e, later) }

// evaluate is value with a suggestion: if the last step is one operation, that sets into, unless it is nil.
func (l *lowerer) evaluate(into *ir.Var, e ast.Expr, later effect) ir.Operand {
	if !l.info.IsCoerced(e) {
		return l.uncoerced(into, e, later)
	}
	integer := l.uncoerced(nil, e, noEffect)
	if constant, ok := integer.(ir.IntConst); ok {
		return ir.RealConst(constant)
	}
	return l.compute(into, e.Pos(), ir.OpToReal, ir.Real, integer)
}

func (l *lowerer) uncoerced(into *ir.Var, e ast.Expr, later effect) ir.Operand {
	if constant := l.info.ValueOf(e); constant.Type != nil {
		return operandOf(constant)
	}
	switch e := e.(type) {
	case *ast.ParenExp:
		return l.evaluate(into, e.Inner, later)
	case *ast.UnOpExp:
		return l.unary(into, e, later)
	case *ast.BinOpExp:
		return l.binary(into, e)
	case *ast.CallExp:
		return l.functionCall(into, e, e.Args, later)
	}
	return l.contents(into, e.(*ast.LvalExp).Lvalue, later)
}

func withoutParentheses(e ast.Expr) ast.Expr {
	if inParentheses, ok := e.(*ast.ParenExp); ok {
		return withoutParentheses(inParentheses.Inner)
	}
	return e
}

func operandOf(constant check.Value) ir.Operand {
	switch constant.Type {
	case check.Real:
		return ir.RealConst(constant.Real)
	case check.Boolean:
		return ir.BoolConst(constant.Ordinal != 0)
	case check.Char:
		return ir.CharConst(constant.Ordinal)
	}
	return ir.IntConst(constant.Ordinal)
}

// compute emits an operation whose result is of type t. That goes to into or, if it is nil, to a new temporary.
func (l *lowerer) compute(into *ir.Var, span diag.Span, op ir.Op, t ir.Type, operands ...ir.Operand) *ir.Var {
	if into == nil {
		into = l.NewTemp(t)
	}
	l.Emit(span, op, append([]ir.Operand{into}, operands...)...)
	if l.isUnguarded && canFail(op, operands) {
		l.Explain(l.program.AddHelp(bothSides))
	}
	return into
}

func (l *lowerer) contents(into *ir.Var, lvalue ast.Lvalue, later effect) ir.Operand {
	s := l.info.SymbolOf(lvalue)
	if s != nil && s.Kind == check.Function {
		return l.functionCall(into, lvalue, nil, later)
	}
	place := l.place(lvalue, noEffect)
	switch variable := asValue(place); {
	case variable == nil:
		return l.compute(into, lvalue.Pos(), ir.OpLoad, ir.TypeOf(place), place)
	case later == mayAssign || later == mayCall && s.IsShared:
		return l.compute(into, lvalue.Pos(), ir.OpCopy, variable.Type, variable)
	default:
		return variable
	}
}

func (l *lowerer) unary(into *ir.Var, e *ast.UnOpExp, later effect) ir.Operand {
	if e.Op == tree.UPlus {
		return l.evaluate(into, e.Operand, later)
	}
	switch operand := l.value(e.Operand, noEffect); {
	case e.Op == tree.UMinus:
		return l.compute(into, e.Span, ir.OpNeg, ir.TypeOf(operand), operand)
	case ir.TypeOf(operand) == ir.Int: // in two's complement, this flips every bit
		return l.compute(into, e.Span, ir.OpSub, ir.Int, ir.IntConst(-1), operand)
	default:
		return l.compute(into, e.Span, ir.OpNot, ir.Bool, operand)
	}
}

func (l *lowerer) binary(into *ir.Var, e *ast.BinOpExp) ir.Operand {
	if l.stopsEarly(e) {
		return l.logical(e)
	}
	left := l.value(e.Left, l.effectOf(e.Right))
	outer := l.isUnguarded
	l.isUnguarded = outer || isLogical(e.Op)
	right := l.value(e.Right, noEffect)
	l.isUnguarded = outer
	if e.Op.IsRelation() {
		return l.compare(into, e.Span, binaryOps[e.Op], left, right)
	}
	return l.compute(into, e.Span, binaryOps[e.Op], ir.TypeOf(left), left, right)
}

// compare also puts booleans in order, which the IR does not.
func (l *lowerer) compare(into *ir.Var, span diag.Span, op ir.Op, left, right ir.Operand) *ir.Var {
	if ir.TypeOf(left) == ir.Bool && op != ir.OpEq && op != ir.OpNe {
		left, right = l.ordinal(span, left), l.ordinal(span, right)
	}
	return l.compute(into, span, op, ir.Bool, left, right)
}

// ordinal returns the number of an integer, char or boolean.
func (l *lowerer) ordinal(span diag.Span, value ir.Operand) ir.Operand {
	if constant, ok := value.(ir.CharConst); ok {
		return ir.IntConst(constant)
	}
	if ir.TypeOf(value) == ir.Int {
		return value
	}
	return l.compute(nil, span, ir.OpToInt, ir.Int, value)
}
