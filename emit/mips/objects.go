package mips

import (
	"math"
	"slices"

	"pcat/sexpr/ir"
)

// Arrays and records come from the syscall sbrk, which gives cleared memory. They are never freed.

func (p *procedure) newRecord(t *ir.Aggregate, fields []ir.Operand) {
	layout := p.layouts[t]
	p.emit("li $a0, %d", roundUp(max(layout.size, 1), doubleSize)) // even an empty record needs an address of its own
	p.syscall(sbrk)
	p.checkHeap()
	for i, field := range fields {
		p.store(p.use(field, t9), t.Fields[i].Type, address{v0, layout.offsets[i]})
	}
	p.setResult(v0)
}

// newArray makes an array from pairs of a count and a value.
func (p *procedure) newArray(t *ir.Aggregate, pairs []ir.Operand) {
	size := p.layouts.sizeOf(t.Elem)
	p.addUpCounts(pairs)
	p.emit("li $a1, %d", log2(size))
	p.emit("li $a3, %d", p.line())
	p.emit("jal %s", p.runtime.routine("rt.new_array"))
	if n := len(pairs); n > 0 && isZero(pairs[n-1]) {
		pairs = pairs[:n-2]
	}
	next := address{v0, p.layouts.firstElement(t)}
	for pair := range slices.Chunk(pairs, 2) {
		count, element := pair[0], pair[1]
		if count == ir.IntConst(1) {
			p.store(p.use(element, t9), t.Elem, next)
			next = next.plus(size)
		} else {
			p.loadAddress(a0, next)
			p.fill(t.Elem, count, element)
			next = address{a0, 0}
		}
	}
	p.setResult(v0)
}

// isZero reports whether an operand is a constant with no bit set.
func isZero(operand ir.Operand) bool {
	switch operand.(type) {
	case *ir.Var, ir.Nil:
		return false
	}
	return keyOf(operand).bits == 0
}

// addUpCounts puts the length of a new array in $a0. If that overflows, it leaves $a0 negative.
func (p *procedure) addUpCounts(pairs []ir.Operand) {
	var known int64
	var others []ir.Operand
	for pair := range slices.Chunk(pairs, 2) {
		if n, isConstant := wordOf(pair[0]); isConstant {
			known += max(n, 0)
		} else {
			others = append(others, pair[0])
		}
	}
	p.emit("li $a0, %d", min(known, math.MaxInt32))
	for i, count := range others {
		r, skip := p.use(count, t8), p.newLabel()
		p.branchTo(skip, when("blez", r))
		if i > 0 {
			p.branchTo(skip, when("bltz", a0))
		}
		p.emit("addu $a0, $a0, %s", r)
		p.place(skip)
	}
}

// fill stores so many copies of an element from $a0 on, and leaves $a0 after them.
func (p *procedure) fill(t ir.Type, count, element ir.Operand) {
	size, loop, done := p.layouts.sizeOf(t), p.newLabel(), p.newLabel()
	n := p.use(count, t8)
	if known, _ := wordOf(count); known <= 0 {
		p.branchTo(done, when("blez", n))
	}
	p.emit("addu $a1, $a0, %s", p.scale(a1, n, size))
	r := p.use(element, t9)
	p.place(loop)
	p.store(r, t, address{a0, 0})
	p.addConstant(a0, a0, size)
	p.branchTo(loop, when("bne", a0, a1))
	p.place(done)
}

func (p *procedure) assign(to, from ir.Operand) {
	p.loadAddress(a0, p.addressOf(to))
	p.loadAddress(a1, p.addressOf(from))
	p.copyWhole(ir.TypeOf(to))
}

// copyWhole copies a vector or struct from $a1 to $a0.
func (p *procedure) copyWhole(t ir.Type) {
	p.emit("li $a2, %d", p.layouts.sizeOf(t))
	p.emit("jal %s", p.runtime.routine("rt.copy"))
}
