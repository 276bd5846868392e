package lower

import (
	"pcat/diag"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

func (l *lowerer) callStatement(call *ast.CallSt) {
	switch routine := l.info.SymbolOf(call); routine.Standard {
	case check.NotStandard:
		l.Emit(call.Span, ir.OpCall, l.callee(routine, call.Args)...)
	case check.Read, check.Readln:
		l.read(call, routine.Standard == check.Readln)
	case check.Write, check.Writeln:
		l.write(call, routine.Standard == check.Writeln)
	case check.Break:
		l.Jump(call.Span, l.exit)
	default:
		l.functionCall(nil, call, call.Args, noEffect)
	}
}

func (l *lowerer) functionCall(into *ir.Var, call tree.Node, args []ast.Expr, later effect) ir.Operand {
	switch function, span := l.info.SymbolOf(call), call.Pos(); function.Standard {
	case check.NotStandard:
		return l.compute(into, span, ir.OpCallFn, l.typeOf(function.Type), l.callee(function, args)...)
	case check.EOF:
		return l.compute(into, span, ir.OpEOF, ir.Bool)
	case check.Eoln:
		return l.compute(into, span, ir.OpEoln, ir.Bool)
	case check.Ord:
		return l.ordinal(span, l.value(args[0], later))
	default:
		return l.standardFunction(into, span, function.Standard, l.value(args[0], noEffect))
	}
}

// callee evaluates a call's arguments, and returns them after the routine. In bupt the last is evaluated first.
func (l *lowerer) callee(routine *check.Symbol, args []ast.Expr) []ir.Operand {
	nth := func(turn int) int {
		if l.isBUPT {
			return len(args) - 1 - turn
		}
		return turn
	}
	later := make([]effect, len(args)) // at each turn, that of the arguments still to come
	for turn := len(args) - 1; turn > 0; turn-- {
		later[turn-1] = max(later[turn], l.effectOf(args[nth(turn)]))
	}
	operands := make([]ir.Operand, 1+len(args))
	operands[0] = l.procs[routine]
	for turn := range args {
		i := nth(turn)
		operands[1+i] = l.argument(routine.Params[i], args[i], later[turn])
	}
	return operands
}

func (l *lowerer) argument(param *check.Symbol, arg ast.Expr, later effect) ir.Operand {
	switch {
	case param.Kind == check.VarParameter:
		return l.place(arg.(*ast.LvalExp).Lvalue, later)
	case param.Type.IsWhole():
		return l.whole(arg, later)
	}
	return l.value(arg, later)
}

var realFunctions = [...]ir.Op{
	check.Sin: ir.OpSin, check.Cos: ir.OpCos, check.Exp: ir.OpExp, check.Ln: ir.OpLn, check.Sqrt: ir.OpSqrt, check.Arctan: ir.OpArctan,
}

func (l *lowerer) standardFunction(into *ir.Var, span diag.Span, function check.Standard, arg ir.Operand) *ir.Var {
	switch function {
	case check.Abs:
		return l.abs(span, arg)
	case check.Sqr:
		return l.compute(into, span, ir.OpMul, ir.TypeOf(arg), arg, arg)
	case check.Odd:
		return l.compute(into, span, ir.OpNe, ir.Bool, l.compute(nil, span, ir.OpMod, ir.Int, arg, ir.IntConst(2)), ir.IntConst(0))
	case check.Chr:
		return l.compute(into, span, ir.OpToChar, ir.Char, arg)
	case check.Succ:
		return l.neighbour(into, span, ir.OpAdd, arg)
	case check.Pred:
		return l.neighbour(into, span, ir.OpSub, arg)
	case check.Round:
		return l.compute(into, span, ir.OpRound, ir.Int, arg)
	case check.Trunc:
		return l.compute(into, span, ir.OpTrunc, ir.Int, arg)
	}
	return l.compute(into, span, realFunctions[function], ir.Real, arg)
}

// abs takes a number away from zero unless it is above zero. That turns -0.0 into 0.0 too.
func (l *lowerer) abs(span diag.Span, number ir.Operand) *ir.Var {
	zero := zeroOf(ir.TypeOf(number))
	result := l.compute(nil, span, ir.OpCopy, ir.TypeOf(number), number)
	l.either(span, "abs", l.on(span, l.compare(nil, span, ir.OpLe, result, zero)), func() { l.Emit(span, ir.OpSub, result, zero, result) }, nil)
	return result
}

func zeroOf(number ir.Type) ir.Operand {
	if number == ir.Real {
		return ir.RealConst(0)
	}
	return ir.IntConst(0)
}

// neighbour returns the value after or before an integer, char or boolean, as step is add or sub.
func (l *lowerer) neighbour(into *ir.Var, span diag.Span, step ir.Op, value ir.Operand) *ir.Var {
	switch ir.TypeOf(value) {
	case ir.Bool:
		return l.compute(into, span, ir.OpNot, ir.Bool, value)
	case ir.Char:
		return l.compute(into, span, ir.OpToChar, ir.Char, l.neighbour(nil, span, step, l.ordinal(span, value)))
	}
	return l.compute(into, span, step, ir.Int, value, ir.IntConst(1))
}
