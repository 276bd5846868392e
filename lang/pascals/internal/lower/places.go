package lower

import (
	"strconv"

	"pcat/diag"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/ir"
)

// place evaluates the indexes of an l-value from left to right. The result stays the same place while
// code with the later effect runs. If that code could be noticed, a bad index fails before it.
func (l *lowerer) place(lvalue ast.Lvalue, later effect) ir.Operand {
	place := l.uncheckedPlace(lvalue, later)
	l.checkBefore(later, lvalue, place)
	return place
}

func (l *lowerer) uncheckedPlace(lvalue ast.Lvalue, later effect) ir.Operand {
	switch lvalue := lvalue.(type) {
	case *ast.ArrayDeref:
		ofIndex := l.effectOf(lvalue.Index)
		array := l.uncheckedPlace(lvalue.Array, max(later, ofIndex))
		l.checkBefore(ofIndex, lvalue.Array, array)
		return &ir.Element{Of: array, Index: l.ordinal(lvalue.Span, l.value(lvalue.Index, later))}
	case *ast.RecordDeref:
		record := l.info.TypeOf(lvalue.Record)
		return &ir.Field{Of: l.uncheckedPlace(lvalue.Record, later), Type: l.types[record], Index: record.Position(lvalue.Name)}
	}
	return l.variable(l.info.SymbolOf(lvalue))
}

func (l *lowerer) checkBefore(next effect, lvalue ast.Lvalue, place ir.Operand) {
	if next >= mayFail && l.effectOf(lvalue) >= mayFail && ir.RootOf(place) != place {
		l.Emit(lvalue.Pos(), ir.OpCheck, place)
	}
}

// variable returns the place of a variable, or of the current function's result.
func (l *lowerer) variable(s *check.Symbol) ir.Operand {
	if owner := l.procs[s.Scope.Routine]; owner != l.Proc && s.Kind != check.Function {
		return &ir.Outer{Proc: owner, Var: l.variables[s]}
	}
	return l.variables[s]
}

// asValue returns a place that operations can use as it stands, or nil if it needs a load or a store.
func asValue(place ir.Operand) *ir.Var {
	if variable, isOwn := place.(*ir.Var); isOwn && variable.Kind != ir.Ref {
		return variable
	}
	return nil
}

// fetch returns a variable with what is now in a place, for use at once.
func (l *lowerer) fetch(span diag.Span, place ir.Operand) *ir.Var {
	if variable := asValue(place); variable != nil {
		return variable
	}
	return l.compute(nil, span, ir.OpLoad, ir.TypeOf(place), place)
}

// put stores a value in a place.
func (l *lowerer) put(span diag.Span, place, value ir.Operand) {
	switch variable := asValue(place); {
	case variable == nil:
		l.Emit(span, ir.OpStore, place, value)
	case variable != value:
		l.Emit(span, ir.OpCopy, variable, value)
	}
}

// whole returns a place that has the value of an array or record, and keeps it while code with the later effect runs.
func (l *lowerer) whole(e ast.Expr, later effect) ir.Operand {
	e = withoutParentheses(e)
	lvalue := e.(*ast.LvalExp).Lvalue
	if later < mayCall {
		return l.place(lvalue, later)
	}
	original := l.place(lvalue, noEffect)
	name := ir.Named{Name: "%argument" + strconv.Itoa(len(l.Proc.Vars))}
	kept := l.Proc.AddVar(&ir.Var{Named: name, Type: ir.TypeOf(original), Kind: ir.Local}) // no temporary can hold a whole
	l.Emit(e.Pos(), ir.OpAssign, kept, original)
	return kept
}
