package interp

import "pcat/sexpr/ir"

// A vector is held as an array is, and a struct as a record, so the same instructions serve both.

var (
	getElementOps = [classCount]opcode{byteClass: opGet8, integerClass: opGet32, refClass: opGet32, realClass: opGet64}
	setElementOps = [classCount]opcode{byteClass: opSet8, integerClass: opSet32, refClass: opSet32, realClass: opSet64}
)

// An access is the instructions that work on one place, but for their operand a.
type access struct {
	operands        instr
	get, set, check opcode
	typ             ir.Type
}

func (a access) with(op opcode, register int32) instr {
	a.operands.op, a.operands.a = op, register
	return a.operands
}

// access drafts whatever is needed to reach a place.
func (c *compiler) access(place ir.Operand) access {
	if container, _ := splitPlace(place); container != nil {
		object, t := c.contents(container)
		return c.accessPart(place, object, t.(*ir.Aggregate))
	}
	variable, holder := c.holder(place)
	if isPointer(variable) {
		return access{instr{b: c.fetch(holder)}, opGetVia, opSetVia, opNone, variable.Type}
	}
	return holder
}

// splitPlace returns what an element or field is part of, and its index there. For any other place, both are nil.
func splitPlace(place ir.Operand) (container, index ir.Operand) {
	switch place := place.(type) {
	case *ir.Element:
		return place.Of, place.Index
	case *ir.Field:
		return place.Of, ir.IntConst(place.Index)
	}
	return nil, nil
}

// accessPart is access for an element or field of the object in a register.
func (c *compiler) accessPart(place ir.Operand, object int32, of *ir.Aggregate) access {
	if element, ok := place.(*ir.Element); ok {
		operands, class := instr{b: object, c: c.value(element.Index), d: -firstIndex(of)}, classOf(of.Elem)
		return access{operands, getElementOps[class], setElementOps[class], opCheckIndex, of.Elem}
	}
	field := access{instr{b: object, c: 1 + int32(place.(*ir.Field).Index)}, opGetField, opSetField, opCheckNil, ir.TypeOf(place)}
	if of.Form == ir.Struct {
		field.check = opNone
	}
	return field
}

// holder returns the variable that a name stands for, and the access to its slot.
func (c *compiler) holder(name ir.Operand) (*ir.Var, access) {
	outer, isOuter := name.(*ir.Outer)
	if !isOuter {
		own := name.(*ir.Var)
		return own, access{instr{b: own.Index}, opMove, opMove, opNone, own.Type}
	}
	owner := c.procedures[outer.Proc]
	v := &owner.variables[outer.Var.Index]
	operands := instr{b: v.slot, c: owner.depth, d: int32(len(c.outers))}
	c.outers = append(c.outers, outerVariable{v, holdsRef(outer.Var)})
	if owner.depth == mainDepth {
		return outer.Var, access{operands, opGetGlobal, opSetGlobal, opNone, outer.Var.Type}
	}
	return outer.Var, access{operands, opGetOuter, opSetOuter, opNone, outer.Var.Type}
}

func holdsRef(v *ir.Var) bool { return classOf(v.Type) == refClass || isPointer(v) }

func firstIndex(t *ir.Aggregate) int32 {
	if t.Form == ir.Vector {
		return t.Low
	}
	return 0
}

// fetch returns a register that holds the object or pointer that an access gets.
func (c *compiler) fetch(a access) int32 {
	if a.get == opMove {
		return a.operands.b
	}
	temp := c.newRegister(true)
	c.add(a.with(a.get, temp))
	return temp
}

// fetchFrom is fetch, for a place that is only one of those in its operation.
func (c *compiler) fetchFrom(place ir.Operand, a access) int32 {
	object := c.fetch(a)
	if a.check != opNone {
		c.blame(place)
	}
	return object
}

// contents returns a register with the object that a place holds, and its type.
func (c *compiler) contents(place ir.Operand) (int32, ir.Type) {
	switch place := place.(type) {
	case *ir.Var:
		return place.Index, place.Type
	case *ir.Outer:
		return c.whole(place, wholeName{outer: place.Var}, func() access { return c.access(place) }), place.Var.Type
	}
	container, index := splitPlace(place)
	object, t := c.contents(container)
	of := t.(*ir.Aggregate)
	if t = of.Elem; !of.HasElements() {
		t = ir.TypeOf(place)
	}
	return c.whole(place, wholeName{container: object, part: index}, func() access { return c.accessPart(place, object, of) }), t
}

func (c *compiler) object(place ir.Operand) int32 {
	object, _ := c.contents(place)
	return object
}

// blame makes a fault of the last draft name the place.
func (c *compiler) blame(place ir.Operand) {
	c.drafts[len(c.drafts)-1].origin = &ir.Instr{Op: ir.OpCheck, Help: c.site.origin.Help, Span: c.site.origin.Span, Args: []ir.Operand{place}}
}

func (c *compiler) load(result int32, place ir.Operand) {
	a := c.access(place)
	c.add(a.with(a.get, result))
}

func (c *compiler) store(place, value ir.Operand) {
	if a := c.access(place); a.set == opMove {
		c.add(instr{op: opMove, a: a.operands.b, b: c.value(value)})
	} else {
		c.add(a.with(a.set, c.value(value)))
	}
}

func (c *compiler) check(place ir.Operand) {
	if a := c.access(place); a.check != opNone {
		c.add(a.with(a.check, 0))
	}
}

// pointerTo returns a register with a pointer to a place, for a ref parameter.
func (c *compiler) pointerTo(place ir.Operand) int32 {
	a, pointer := c.access(place), c.newRegister(true)
	if a.check != opNone {
		c.add(a.with(a.check, 0))
		c.blame(place)
	}
	switch a.get {
	case opGetVia:
		return a.operands.b
	case opMove:
		c.add(a.with(opPointToSlot, pointer))
	case opGetGlobal, opGetOuter:
		c.add(a.with(opPointToOuter, pointer))
	case opGetField:
		c.add(instr{op: opPointToPart, a: pointer, b: a.operands.b, c: c.value(ir.IntConst(a.operands.c - 1))})
	default:
		c.add(a.with(opPointToPart, pointer))
	}
	return pointer
}
