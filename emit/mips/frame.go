package mips

import (
	"cmp"
	"fmt"
	"slices"

	"pcat/sexpr/ir"
)

// A frame has a fixed size, so $sp alone finds everything in it. From high addresses to low, it holds:
//
//	$ra and the callee-saved registers that the procedure uses
//	vectors and structs
//	the other values that have no register
//	the arguments of its calls that do not fit in registers
//
// The main program runs only once, so its values are static data, which $gp points to.
type frame struct {
	size       int64
	staticSize int64 // of the main program's values
	saved      registerSet
	saves      []save
	makesCalls bool // whether it calls any of the program's procedures
}

type save struct {
	register register
	offset   int64
}

// largestFrame is a limit because SPIM takes an address far below the stack for a mistake, and will not grow the stack to it.
const largestFrame = 8 << 20

// largestStatic is half of the static data that SPIM has room for without flags.
const largestStatic = 32 << 10

// base returns the register that the procedure's values are found from.
func (p *procedure) base() register {
	if p.isMain() {
		return gp
	}
	return sp
}

func (p *procedure) home(v *value) address { return address{p.base(), v.offset} }

func (v *value) needsSlot() bool {
	return v.register == none && v.constant == nil && !v.isFused && (v.inMemory || len(v.mentions) > 0)
}

func (p *procedure) layOutFrame() {
	p.makeRoomForCalls()
	onStack := map[*value]int64{} // the arguments that the caller has put in its own frame
	for i, slot := range slotsOf(p.Proc) {
		if slot.register == none {
			onStack[p.params[i]] = slot.offset
		}
	}
	used := &p.size
	if p.isMain() {
		used, p.staticSize = &p.staticSize, wordSize // after the word that nil points to
	}
	reserve := func(t ir.Type) int64 {
		offset := roundUp(*used, p.layouts.alignOf(t))
		*used = offset + p.layouts.sizeOf(t)
		return offset
	}
	for _, wholes := range []bool{false, true} {
		for _, v := range p.all {
			if _, isOnStack := onStack[v]; v.needsSlot() && !isOnStack && ir.IsWhole(v.typ) == wholes {
				v.offset = reserve(v.typ)
			}
		}
	}
	for r := range register(64) {
		if p.saved.has(r) {
			p.saves = append(p.saves, save{r, reserve(typeIn(r))})
		}
	}
	p.size, p.staticSize = roundUp(p.size, doubleSize), roundUp(p.staticSize, doubleSize)
	for v, offset := range onStack {
		v.offset = p.size + offset
	}
}

func (p *procedure) makeRoomForCalls() {
	changesRA := slices.ContainsFunc(p.variables, func(v *value) bool { return ir.IsWhole(v.typ) })
	for _, in := range p.steps[1:] {
		changesRA = changesRA || callsRuntime(in)
		if callee, _ := in.Callee(); callee != nil {
			p.makesCalls = true
			for _, slot := range slotsOf(callee) {
				p.size = max(p.size, slot.end)
			}
		}
	}
	if (changesRA || p.makesCalls) && !p.isMain() {
		p.saved.add(ra)
	}
}

// typeIn returns a type that fills the register.
func typeIn(r register) ir.Type {
	if r.isReal() {
		return ir.Real
	}
	return ir.Int
}

// describeFrame writes, as comments, where everything is kept. It leaves out the temporaries that have registers.
func (p *procedure) describeFrame() {
	type row struct {
		at   address
		what string
	}
	var rows []row
	isTemp := map[*value]bool{}
	for i, v := range p.variables {
		isTemp[v] = p.Vars[i].Kind == ir.Temp
	}
	p.comment(fmt.Sprintf("Its frame has %d bytes.", p.size))
	for _, v := range p.all {
		if v.needsSlot() {
			rows = append(rows, row{p.home(v), v.name})
		} else if v.register != none && !isTemp[v] {
			p.comment(fmt.Sprintf("%10s  %s", v.register, v.name))
		}
	}
	for _, s := range p.saves {
		rows = append(rows, row{address{sp, s.offset}, "saved " + s.register.String()})
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.at.offset, a.at.offset) })
	for _, r := range rows {
		p.comment(fmt.Sprintf("%10s  %s", r.at, r.what))
	}
}
