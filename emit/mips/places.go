package mips

import "pcat/sexpr/ir"

func (p *procedure) loadFrom(place ir.Operand) {
	if r := p.globalRegister(place); r != none {
		p.setResult(r)
	} else if p.ownValue(place) != nil {
		p.setResult(p.use(place, p.target()))
	} else {
		p.load(p.target(), ir.TypeOf(place), p.addressOf(place))
		p.setResult(p.target())
	}
}

func (p *procedure) storeTo(place, operand ir.Operand) {
	if r := p.globalRegister(place); r != none {
		p.useIn(r, operand)
	} else if p.ownValue(place) != nil {
		p.setResult(p.use(operand, p.target()))
	} else {
		to := p.addressOf(place)
		p.store(p.use(operand, t9), ir.TypeOf(place), to)
	}
}

// check makes the checks of a place, and finds no more of its address than they need.
func (p *procedure) check(place ir.Operand) {
	switch place := place.(type) {
	case *ir.Element:
		if ir.IsReference(ir.TypeOf(place.Of)) {
			p.checkElement(place)
			return
		}
		p.check(place.Of)
		p.checkVectorIndex(place)
	case *ir.Field:
		if ir.IsReference(place.Type) {
			p.checkRecord(place)
			return
		}
		p.check(place.Of)
	}
}

// addressOf checks a place that is in memory, and finds it. The address does not depend on $t9, which is free again.
func (p *procedure) addressOf(place ir.Operand) address {
	switch place := place.(type) {
	case *ir.Var:
		v := p.variables[place.Index]
		if place.Kind == ir.Ref {
			return address{p.useValue(v, v1), 0}
		}
		return p.home(v)
	case *ir.Outer:
		home := address{p.frameOf(place.Proc), p.procs[place.Proc].variables[place.Var.Index].offset}
		if place.Var.Kind == ir.Ref {
			p.load(v1, ir.Int, home)
			return address{v1, 0}
		}
		return home
	case *ir.Field:
		offset := p.layouts[place.Type].offsets[place.Index]
		if ir.IsReference(place.Type) {
			return address{p.checkRecord(place), offset}
		}
		return p.addressOf(place.Of).plus(offset)
	}
	return p.addressOfElement(place.(*ir.Element))
}

func (p *procedure) addressOfElement(e *ir.Element) address {
	t := ir.TypeOf(e.Of).(*ir.Aggregate)
	size := p.layouts.sizeOf(t.Elem)
	var first address
	var index register
	if t.Form == ir.Array {
		first.offset = p.layouts.firstElement(t)
		if first.base, index = p.checkElement(e); isFixed(e) {
			return first.plus(int64(e.Index.(ir.IntConst)) * size)
		}
	} else {
		first = p.addressOf(e.Of)
		if index = p.checkVectorIndex(e); isFixed(e) {
			return first.plus((int64(e.Index.(ir.IntConst)) - int64(t.Low)) * size)
		}
	}
	p.emit("addu $v1, %s, %s", first.base, p.scale(t9, index, size))
	return address{v1, first.offset}
}

// isFixed reports whether an element's index is a constant that can go into the offset of its address.
func isFixed(e *ir.Element) bool {
	n, isConstant := wordOf(e.Index)
	if t := ir.TypeOf(e.Of).(*ir.Aggregate); t.Form == ir.Vector {
		return isConstant && int64(t.Low) <= n && n <= int64(t.High)
	}
	return isConstant && n >= 0 && isSmall(n+1)
}

// scale returns a register that holds count times size.
func (p *procedure) scale(scratch, count register, size int64) register {
	switch {
	case size == 1:
		return count
	case isPowerOfTwo(size):
		p.emit("sll %s, %s, %d", scratch, count, log2(size))
	default:
		p.emit("mul %s, %s, %d", scratch, count, size)
	}
	return scratch
}

// frameOf returns a register that points to the frame of this procedure or one around it, by following static links.
func (p *procedure) frameOf(outer *ir.Proc) register {
	if outer == p.Proc || outer.Within == nil {
		return p.procs[outer].base()
	}
	r := p.useValue(p.link, v1)
	for proc := p.Within; proc != outer; proc = proc.Within {
		p.load(v1, ir.Int, address{r, p.procs[proc].link.offset})
		r = v1
	}
	return r
}
