package mips

import (
	"fmt"
	"slices"

	"pcat/sexpr/ir"
)

// An address is a number of bytes from where a register points.
type address struct {
	base   register
	offset int64
}

func (a address) String() string       { return fmt.Sprintf("%d(%s)", int32(a.offset), a.base) }
func (a address) plus(n int64) address { return address{a.base, a.offset + n} }

// isSmall reports whether a number fits in the 16 bits that an instruction has for it.
func isSmall(n int64) bool { return n == int64(int16(n)) }

// smallConstant returns an operand that is a constant, if it and the numbers next to it are small.
func smallConstant(operand ir.Operand) (n int64, ok bool) {
	n, ok = wordOf(operand)
	return n, ok && isSmall(n-1) && isSmall(n+1)
}

// scratchFor returns the scratch register for a value of the type: t8 or t9 itself, or its counterpart for reals.
func scratchFor(t ir.Type, scratch register) register {
	if t == ir.Real && !scratch.isReal() {
		return f16 + 2*(scratch-t8)
	}
	return scratch
}

// heldIn returns the register that holds an operand already, if there is one.
func (p *procedure) heldIn(operand ir.Operand) (r register, ok bool) {
	switch o := operand.(type) {
	case *ir.Var:
		r = p.variables[o.Index].register
	case ir.Nil:
		r = gp
	default:
		key := keyOf(o)
		if key == (constantKey{}) {
			return zero, true
		}
		if v := p.constants[key]; v != nil && v.isReadBy(p.step) {
			r = v.register
		}
	}
	return r, r != none
}

// isReadBy reports whether the value is mentioned in a step. A constant's register may hold something else at the others.
func (v *value) isReadBy(step point) bool {
	_, found := slices.BinarySearchFunc(v.mentions, step, func(m mention, step point) int { return int(m.at/pointsPerStep - step) })
	return found
}

// use returns a register that holds the operand: its own, or else the scratch register, once it is loaded.
func (p *procedure) use(operand ir.Operand, scratch register) register {
	if r, ok := p.heldIn(operand); ok {
		return r
	}
	scratch = scratchFor(ir.TypeOf(operand), scratch)
	if v, ok := operand.(*ir.Var); ok {
		return p.useValue(p.variables[v.Index], scratch)
	}
	p.loadConstant(scratch, operand)
	return scratch
}

func (p *procedure) useValue(v *value, scratch register) register {
	if v.register != none {
		return v.register
	}
	p.load(scratch, v.typ, p.home(v))
	return scratch
}

// useIn puts the operand in that very register.
func (p *procedure) useIn(r register, operand ir.Operand) { p.move(r, p.use(operand, r)) }

// target returns the register in which to work out the result of the current operation. Call setResult after that.
// It may be the register of an operand, so it must be set last.
func (p *procedure) target() register {
	v := p.targetOf(p.instr)
	if v.register != none {
		return v.register
	}
	return scratchFor(v.typ, t8)
}

// setResult takes the result of the current operation from a register to its home.
func (p *procedure) setResult(from register) {
	if v := p.targetOf(p.instr); v.register != none {
		p.move(v.register, from)
	} else {
		p.store(from, v.typ, p.home(v))
	}
}

func (p *procedure) loadConstant(r register, constant ir.Operand) {
	switch c := constant.(type) {
	case ir.Nil:
		p.move(r, gp)
	case ir.RealConst:
		p.emit("l.d %s, %s", r, p.data.real(c))
	default:
		n, _ := wordOf(c)
		p.emit("li %s, %d", r, n)
	}
}

func (p *procedure) move(to, from register) {
	switch {
	case to == from:
	case from == zero:
		p.emit("li %s, 0", to)
	case to.isReal():
		p.emit("mov.d %s, %s", to, from)
	default:
		p.emit("move %s, %s", to, from)
	}
}

// addConstant uses addiu and addu, which wrap around where add would trap.
func (p *procedure) addConstant(to, from register, n int64) {
	switch {
	case n == 0:
		p.move(to, from)
	case isSmall(n):
		p.emit("addiu %s, %s, %d", to, from, n)
	default:
		p.emit("addu %s, %s, %d", to, from, int32(n))
	}
}

func (p *procedure) loadAddress(r register, a address) { p.addConstant(r, a.base, a.offset) }

// The instructions that load and store, by size.
var (
	loads  = [...]string{1: "lbu", wordSize: "lw", doubleSize: "l.d"}
	stores = [...]string{1: "sb", wordSize: "sw", doubleSize: "s.d"}
)

func (p *procedure) load(r register, t ir.Type, from address) {
	p.access(loads[p.layouts.sizeOf(t)], r, from)
}

func (p *procedure) store(r register, t ir.Type, to address) {
	p.access(stores[p.layouts.sizeOf(t)], r, to)
}

// access splits a large offset itself, as SPIM takes one from 32768 to 65535 for a negative number.
func (p *procedure) access(mnemonic string, r register, a address) {
	if isSmall(a.offset) {
		p.emit("%s %s, %s", mnemonic, r, a)
		return
	}
	low := int16(a.offset)
	p.emit(".set noat")
	p.emit("lui $at, %d", uint16((a.offset-int64(low))>>16))
	p.emit("addu $at, $at, %s", a.base)
	p.emit("%s %s, %d($at)", mnemonic, r, low)
	p.emit(".set at")
}

type move struct{ to, from register }

// moveAll makes the moves as if all at once. One goes only when no other still needs the register that it sets.
// If there is no such move, the rest go round in circles, and a scratch register breaks one of them.
func (p *procedure) moveAll(moves []move) {
	moves = slices.DeleteFunc(moves, func(m move) bool { return m.to == m.from })
	isReady := func(m move) bool {
		return !slices.ContainsFunc(moves, func(other move) bool { return other.from == m.to })
	}
	for len(moves) > 0 {
		if i := slices.IndexFunc(moves, isReady); i >= 0 {
			p.move(moves[i].to, moves[i].from)
			moves = slices.Delete(moves, i, i+1)
		} else {
			scratch := scratchFor(typeIn(moves[0].from), t8)
			p.move(scratch, moves[0].from)
			moves[0].from = scratch
		}
	}
}

// A binding is an operand that must be in a certain register, as for a call.
type binding struct {
	register register
	operand  ir.Operand
}

// bindAll moves the operands that are in registers, and only then loads the others, which would overwrite them.
func (p *procedure) bindAll(bindings ...binding) {
	var moves []move
	var rest []binding
	for _, b := range bindings {
		if from, ok := p.heldIn(b.operand); ok {
			moves = append(moves, move{b.register, from})
		} else {
			rest = append(rest, b)
		}
	}
	p.moveAll(moves)
	for _, b := range rest {
		p.useIn(b.register, b.operand)
	}
}
