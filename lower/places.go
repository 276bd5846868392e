package lower

import (
	"pcat/check"
	"pcat/diag"
	"pcat/ppr"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// place evaluates the parts of an l-value from left to right, but does not check the last of them.
// It stays the same place while code with the later effect runs.
func (l *lowerer) place(lvalue ast.Lvalue, later effect) ir.Operand {
	switch lvalue := lvalue.(type) {
	case *ast.ArrayDeref:
		array := l.contents(lvalue.Array, max(later, effectOf(lvalue.Index)))
		return &ir.Element{Of: array, Index: l.value(lvalue.Index, later)}
	case *ast.RecordDeref:
		return l.field(l.contents(lvalue.Record, later), lvalue)
	}
	return l.variable(l.info.SymbolOf(lvalue))
}

func (l *lowerer) field(record *ir.Var, lvalue *ast.RecordDeref) *ir.Field {
	const width = 40
	t := l.info.TypeOf(lvalue.Record)
	field := &ir.Field{Of: record, Type: l.types[t], Index: t.Position(lvalue.Name)}
	if record.Kind == ir.Temp { // "%3 is NIL" would tell the programmer nothing
		field.Source = ppr.Excerpt(lvalue.Record, ppr.Options{Edition: l.info.Edition()}, width)
	}
	return field
}

// variable returns the place of a variable: itself in its own procedure, and an outer place in one inside that.
func (l *lowerer) variable(symbol check.Symbol) ir.Operand {
	owner := l.enclosing[symbol.Depth()-1]
	variable := owner.Vars[symbol.Index()]
	if owner == l.Proc {
		return variable
	}
	return &ir.Outer{Proc: owner, Var: variable}
}

// contents returns a variable that has the value of an l-value, and keeps it while code with the later effect runs.
// In x + f(), that cannot be x itself if f may change x.
func (l *lowerer) contents(lvalue ast.Lvalue, later effect) *ir.Var {
	place := l.place(lvalue, noEffect)
	variable, isOwn := place.(*ir.Var)
	if isOwn && (later < mayCall || later == mayCall && !l.info.SymbolOf(lvalue).IsSetByInner()) {
		return variable
	}
	return l.snapshot(lvalue.Pos(), place)
}

// fetch returns a variable with what is now in a place, for use at once.
func (l *lowerer) fetch(span diag.Span, place ir.Operand) *ir.Var {
	if variable, isOwn := place.(*ir.Var); isOwn {
		return variable
	}
	return l.snapshot(span, place)
}

func (l *lowerer) snapshot(span diag.Span, place ir.Operand) *ir.Var {
	temp := l.NewTemp(ir.TypeOf(place))
	l.Emit(span, fetchOp(place), temp, place)
	return temp
}

func fetchOp(place ir.Operand) ir.Op {
	if _, isOwn := place.(*ir.Var); isOwn {
		return ir.OpCopy
	}
	return ir.OpLoad
}

// check makes the bounds or NIL check of a place now, rather than when it is stored into.
func (l *lowerer) check(lvalue ast.Lvalue, place ir.Operand) {
	if _, isVariable := lvalue.(*ast.Var); !isVariable {
		l.Emit(lvalue.Pos(), ir.OpCheck, place)
	}
}
