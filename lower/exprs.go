package lower

import (
	"strconv"

	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

var binaryOps = [...]ir.Op{
	ast.Plus: ir.OpAdd, ast.Minus: ir.OpSub, ast.Times: ir.OpMul, ast.Slash: ir.OpDiv, ast.Div: ir.OpDiv, ast.Mod: ir.OpMod,
	ast.EQ: ir.OpEq, ast.NE: ir.OpNe, ast.LT: ir.OpLt, ast.LE: ir.OpLe, ast.GT: ir.OpGt, ast.GE: ir.OpGe,
}

// value evaluates e, and returns an operand that keeps its value while code with the later effect runs.
func (l *lowerer) value(e ast.Expr, later effect) ir.Operand {
	if constant := l.constant(e); constant != nil {
		return constant
	}
	if !l.info.IsCoerced(e) {
		return l.uncoerced(e, later)
	}
	integer, result := l.uncoerced(e, noEffect), l.NewTemp(ir.Real)
	l.Emit(e.Pos(), ir.OpToReal, result, integer)
	return result
}

func (l *lowerer) uncoerced(e ast.Expr, later effect) *ir.Var {
	if contents, ok := e.(*ast.LvalExp); ok {
		return l.contents(contents.Lvalue, later)
	}
	return l.compute(nil, e)
}

// values evaluates a list from left to right, and returns the operands after those given.
func (l *lowerer) values(list []ast.Expr, first ...ir.Operand) []ir.Operand {
	operands := append(make([]ir.Operand, 0, len(first)+len(list)), first...)
	for i, e := range list {
		operands = append(operands, l.value(e, effectOf(list[i+1:]...)))
	}
	return operands
}

// setVariable assigns e to a variable of the source. That changes only at the very end, as e may use it.
func (l *lowerer) setVariable(variable *ir.Var, e ast.Expr) {
	if binary, ok := e.(*ast.BinOpExp); ok && isLogical(binary.Op) {
		l.Emit(e.Pos(), ir.OpCopy, variable, l.value(e, noEffect))
	} else {
		l.evaluate(variable, e)
	}
}

// evaluate puts the value of e in result.
func (l *lowerer) evaluate(result *ir.Var, e ast.Expr) {
	if constant := l.constant(e); constant != nil {
		l.Emit(e.Pos(), ir.OpCopy, result, constant)
	} else if l.info.IsCoerced(e) {
		l.Emit(e.Pos(), ir.OpToReal, result, l.uncoerced(e, noEffect))
	} else {
		l.compute(result, e)
	}
}

// compute evaluates what is not a constant, leaving out any coercion. If result is nil, it makes a temporary.
func (l *lowerer) compute(result *ir.Var, e ast.Expr) *ir.Var {
	if binary, ok := e.(*ast.BinOpExp); ok && isLogical(binary.Op) {
		if result == nil {
			result = l.NewTemp(ir.Bool)
		}
		l.logical(result, binary)
		return result
	}
	op, args := l.operation(e)
	if result == nil { // made last, so that temporaries are numbered in the order that they are set
		result = l.NewTemp(l.typeOf(l.info.TypeOf(e)))
	}
	args[0] = result
	l.Emit(e.Pos(), op, args...)
	return result
}

// operation evaluates the operands of e, and returns the operation that finishes it, with room for the result.
func (l *lowerer) operation(e ast.Expr) (ir.Op, []ir.Operand) {
	switch e := e.(type) {
	case *ast.BinOpExp:
		return binaryOps[e.Op], []ir.Operand{nil, l.value(e.Left, effectOf(e.Right)), l.value(e.Right, noEffect)}
	case *ast.UnOpExp:
		return unaryOp(e.Op), []ir.Operand{nil, l.value(e.Operand, noEffect)}
	case *ast.CallExp:
		return ir.OpCallFn, l.values(e.Args, nil, l.procs[l.info.SymbolOf(e)])
	case *ast.RecordExp:
		return ir.OpNewRecord, l.components(e)
	case *ast.ArrayExp:
		return ir.OpNewArray, l.elements(e)
	}
	place := l.place(e.(*ast.LvalExp).Lvalue, noEffect)
	return fetchOp(place), []ir.Operand{nil, place}
}

func unaryOp(op ast.Op) ir.Op {
	switch op {
	case ast.UMinus:
		return ir.OpNeg
	case ast.Not:
		return ir.OpNot
	}
	return ir.OpCopy
}

// components evaluates a record's components in the order given, and returns them in the order declared.
func (l *lowerer) components(e *ast.RecordExp) []ir.Operand {
	given := make([]ast.Expr, len(e.Inits))
	for i, init := range e.Inits {
		given[i] = init.Value
	}
	record, args := l.info.TypeOf(e), make([]ir.Operand, 1+len(given))
	for i, value := range l.values(given) {
		args[1+record.Position(e.Inits[i].Name)] = value
	}
	return args
}

// elements evaluates each count and then its value, once each.
func (l *lowerer) elements(e *ast.ArrayExp) []ir.Operand {
	given := make([]ast.Expr, 0, 2*len(e.Inits))
	for _, init := range e.Inits {
		given = append(given, init.Count, init.Value)
	}
	return l.values(given, nil)
}

// constant returns e, after any coercion, if it is a literal, a negated one, TRUE, FALSE or NIL; and otherwise nil.
func (l *lowerer) constant(e ast.Expr) ir.Operand {
	literal, sign := e, int32(1)
	if unary, ok := e.(*ast.UnOpExp); ok && unary.Op == ast.UMinus {
		literal, sign = unary.Operand, -1
	}
	switch literal := literal.(type) {
	case *ast.IntConst:
		if l.info.IsCoerced(e) {
			return ir.RealConst(sign * literal.Value)
		}
		return ir.IntConst(sign * literal.Value)
	case *ast.RealConst:
		x, _ := strconv.ParseFloat(literal.Text, 64) // no literal is long enough to overflow
		return ir.RealConst(float64(sign) * x)
	case *ast.StringConst:
		return ir.Text(literal.Text)
	case *ast.LvalExp:
		if v, ok := literal.Lvalue.(*ast.Var); ok && l.info.SymbolOf(v).Declaration() == nil {
			return builtIn(v.Name)
		}
	}
	return nil
}

func builtIn(name string) ir.Operand {
	if name == "NIL" {
		return ir.Nil{}
	}
	return ir.BoolConst(name == "TRUE")
}
