package interp

import (
	"pcat/diag"
	"pcat/sexpr/ast"
)

// A location is an l-value whose array, index or record has been evaluated, but not yet checked.
type location struct {
	kind    locationKind
	class   class
	b, c, d int32 // the operands of every instruction that uses it
	cache   int32 // the slot of a copy that must be kept the same, or 0
	span    diag.Span
}

type locationKind uint8

const (
	localLocation locationKind = iota
	globalLocation
	outerLocation
	componentLocation
	elementLocation
)

var (
	getOps = [...]opcode{localLocation: opMove, globalLocation: opGetGlobal, outerLocation: opGetOuter, componentLocation: opGetField}
	setOps = [...]opcode{globalLocation: opSetGlobal, outerLocation: opSetOuter, componentLocation: opSetField}

	getElementOps = [classCount]opcode{booleanClass: opGet8, integerClass: opGet32, refClass: opGet32, realClass: opGet64}
	setElementOps = [classCount]opcode{booleanClass: opSet8, integerClass: opSet32, refClass: opSet32, realClass: opSet64}
	setConstOps   = [...]opcode{booleanClass: opSet8K, integerClass: opSet32K, refClass: opSet32K}
)

func (l location) access(op opcode, a int32) instr {
	return instr{op: op, a: a, b: l.b, c: l.c, d: l.d}
}

// locate evaluates the parts of l, so that it stays the same location while code with the given effect runs.
func (c *compiler) locate(l ast.Lvalue, later effect) location {
	var found location
	switch l := l.(type) {
	case *ast.Var:
		found = c.locateVariable(variableOf(l.Notes))
	case *ast.ArrayDeref:
		index, offset := splitOffset(l.Index)
		found.kind, found.d = elementLocation, offset
		found.b = c.contents(l.Array, max(later, effectOf(index)))
		found.c = c.operand(index, later)
	case *ast.RecordDeref:
		record := c.types[ast.NotesOf(l.Record).Type]
		found.kind, found.c, found.d = componentLocation, 1+record.positions[l.Name], int32(len(c.derefs))
		c.derefs = append(c.derefs, l)
		found.b = c.contents(l.Record, later)
	}
	found.class, found.span = classOfType(ast.NotesOf(l).Type), l.Pos()
	return found
}

func (c *compiler) locateVariable(v variable) location {
	held := c.slotOf(v)
	l := location{class: held.typ.class, b: held.slot, cache: held.cache}
	switch v.depth {
	case c.proc.depth:
		l.kind = localLocation
	case mainDepth:
		l.kind = globalLocation
	default:
		l.kind, l.c = outerLocation, v.depth
		c.enclosing[v.depth].isShared = true
	}
	return l
}

// splitOffset takes the constant out of an index such as i + 1, as instructions can add one for free.
func splitOffset(index ast.Expr) (rest ast.Expr, offset int32) {
	if sum, ok := index.(*ast.BinOpExp); ok {
		switch other, k, isOnRight := splitConstant(sum); {
		case other != nil && sum.Op == ast.Plus:
			return other, k.int()
		case isOnRight && sum.Op == ast.Minus:
			return other, -k.int()
		}
	}
	return index, 0
}

// steadySlot returns the slot of l, if it is a variable in this frame, or cached there, that code with the given effect cannot change.
func (c *compiler) steadySlot(l ast.Lvalue, later effect) (slot int32, ok bool) {
	name, ok := l.(*ast.Var)
	if !ok || name.Notes.Scope == builtInDepth {
		return 0, false
	}
	v := variableOf(name.Notes)
	if slot = c.slotOf(v).cache; v.depth == c.proc.depth {
		slot = c.slotOf(v).slot
	}
	return slot, slot != 0 && (later < mayCall || later == mayCall && !c.changedInner[v])
}

// contents is like operand, for an l-value.
func (c *compiler) contents(l ast.Lvalue, later effect) int32 {
	if slot, ok := c.steadySlot(l, later); ok {
		return slot
	}
	slot := c.newTemp()
	saved := c.temps
	source := c.locate(l, noEffect)
	c.load(slot, source)
	c.release(saved)
	c.filled(slot, source.class)
	return slot
}

// check emits the bounds or NIL check that load and store would make.
func (c *compiler) check(l location) {
	switch l.kind {
	case elementLocation:
		c.emitAt(l.span, l.access(opCheckIndex, 0))
	case componentLocation:
		c.emitAt(l.span, l.access(opCheckNil, 0))
	}
}

func (c *compiler) load(dst int32, l location) {
	if l.kind == elementLocation {
		c.emitAt(l.span, l.access(getElementOps[l.class], dst))
	} else {
		c.emitAt(l.span, l.access(getOps[l.kind], dst))
	}
}

func (c *compiler) store(l location, src int32) {
	if l.cache != 0 && l.cache != src {
		c.emit(instr{op: opMove, a: l.cache, b: src})
	}
	switch l.kind {
	case localLocation:
		c.emit(instr{op: opMove, a: l.b, b: src})
	case elementLocation:
		c.emitAt(l.span, l.access(setElementOps[l.class], src))
	default:
		c.emitAt(l.span, l.access(setOps[l.kind], src))
	}
}

// assign evaluates value and stores it.
func (c *compiler) assign(l location, value ast.Expr) {
	switch k, isConstant := constantOf(value); {
	case l.kind == localLocation:
		c.exprInto(l.b, value)
	case l.cache != 0:
		c.exprInto(l.cache, value)
		c.store(l, l.cache)
	case isConstant && l.kind == elementLocation && l.class != realClass:
		c.emitAt(l.span, l.access(setConstOps[l.class], k.int()))
	default:
		c.store(l, c.operand(value, noEffect))
	}
}
