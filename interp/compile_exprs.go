package interp

import (
	"pcat/diag"
	"pcat/sexpr/ast"
)

// operand evaluates e, and returns a slot that keeps the value while code with the given effect runs.
// That is a variable's own slot when it is safe, and otherwise a new temporary.
func (c *compiler) operand(e ast.Expr, later effect) int32 {
	if value, ok := e.(*ast.LvalExp); ok && !isCoerced(e) {
		if slot, ok := c.steadySlot(value.Lvalue, later); ok {
			return slot
		}
	}
	return c.temp(e)
}

// temp evaluates e into the next temporary.
func (c *compiler) temp(e ast.Expr) int32 {
	slot := c.newTemp()
	c.exprInto(slot, e)
	c.filled(slot, classOf(e))
	return slot
}

// exprInto evaluates e into dst, which changes only at the very end: e may use it, or may fail.
func (c *compiler) exprInto(dst int32, e ast.Expr) {
	defer c.release(c.temps)
	if value, ok := constantOf(e); ok {
		c.emit(instr{op: opConst, a: dst}.withConstant(value))
	} else if isCoerced(e) {
		c.emit(instr{op: opToReal, a: dst, b: c.uncoerced(e)})
	} else {
		c.compute(dst, e)
	}
}

// uncoerced returns a slot with the INTEGER value of e.
func (c *compiler) uncoerced(e ast.Expr) int32 {
	if value, ok := e.(*ast.LvalExp); ok {
		return c.contents(value.Lvalue, noEffect)
	}
	slot := c.newTemp()
	c.compute(slot, e)
	return slot
}

// compute is exprInto for what is not a constant, and leaves out any coercion.
func (c *compiler) compute(dst int32, e ast.Expr) {
	switch e := e.(type) {
	case *ast.LvalExp:
		c.load(dst, c.locate(e.Lvalue, noEffect))
	case *ast.CallExp:
		c.call(dst, e.Span, scopedName{e.Name, e.Notes.Scope}, e.Args)
	case *ast.RecordExp:
		c.newRecord(dst, e)
	case *ast.ArrayExp:
		c.newArray(dst, e)
	case *ast.UnOpExp:
		c.unary(dst, e)
	case *ast.BinOpExp:
		switch classOfType(e.Notes.Type) {
		case integerClass:
			c.integerOp(dst, e)
		case realClass:
			c.realOp(dst, e)
		default:
			c.truthInto(dst, e)
		}
	}
}

func (c *compiler) unary(dst int32, e *ast.UnOpExp) {
	switch {
	case e.Op == ast.Not:
		c.emit(instr{op: opSubFromK, a: dst, b: c.operand(e.Operand, noEffect), c: 1})
	case e.Op == ast.UPlus:
		c.exprInto(dst, e.Operand)
	case classOf(e.Operand) == realClass:
		c.emit(instr{op: opNegReal, a: dst, b: c.operand(e.Operand, noEffect)})
	default:
		c.emit(instr{op: opSubFromK, a: dst, b: c.operand(e.Operand, noEffect)})
	}
}

// call puts the arguments where the callee's frame will have its parameters.
func (c *compiler) call(dst int32, span diag.Span, name scopedName, args []ast.Expr) {
	frame := c.newTemp()
	for _, arg := range args {
		c.temp(arg)
	}
	c.calls[len(c.code)] = c.procedures[name]
	c.emitAt(span, instr{op: opCall, b: frame, c: dst})
}

// newRecord evaluates the components in the order given, into slots in the order declared.
func (c *compiler) newRecord(dst int32, e *ast.RecordExp) {
	record, first := c.types[e.Notes.Type], c.temps.next
	for range e.Inits {
		c.newTemp()
	}
	for _, init := range e.Inits {
		slot := first + record.positions[init.Name]
		c.exprInto(slot, init.Value)
		c.filled(slot, classOf(init.Value))
	}
	c.emitAt(e.Span, instr{op: opNewRecord, a: dst, b: first, c: int32(len(e.Inits)), d: int32(record.shape)})
}

func (c *compiler) newArray(dst int32, e *ast.ArrayExp) {
	first := c.temps.next
	for _, init := range e.Inits {
		c.temp(init.Count)
		c.temp(init.Value)
	}
	elem := c.types[e.Notes.Type].elem
	c.emitAt(e.Span, instr{op: opNewArray, a: dst, b: first, c: int32(len(e.Inits)), d: int32(elem.class)})
}
