package mips

import "pcat/sexpr/ir"

// The first four arguments that are not reals go in $a0 to $a3, and the first two reals in $f12 and $f14.
// The rest go at the bottom of the caller's frame, in order. The static link goes in $v1.
const linkRegister = v1

// A slot is where an argument is passed.
type slot struct {
	register    register
	offset, end int64 // from the caller's $sp, if it has no register
}

func slotsOf(callee *ir.Proc) []slot {
	words, reals := []register{a0, a1, a2, a3}, []register{f12, f14}
	var slots []slot
	var end int64
	for _, param := range callee.Params() {
		free, size := &words, int64(wordSize)
		if param.Type == ir.Real && !isPassedByAddress(param) {
			free, size = &reals, doubleSize
		}
		if len(*free) > 0 {
			slots, *free = append(slots, slot{register: (*free)[0]}), (*free)[1:]
		} else {
			end = roundUp(end, size) + size
			slots = append(slots, slot{offset: end - size, end: end})
		}
	}
	return slots
}

// isPassedByAddress is true for a vector or struct too, which the callee copies.
func isPassedByAddress(param *ir.Var) bool { return param.Kind == ir.Ref || ir.IsWhole(param.Type) }

func resultRegister(t ir.Type) register {
	if t == ir.Real {
		return f0
	}
	return v0
}

func (p *procedure) call(callee *ir.Proc, args []ir.Operand) {
	var bindings []binding
	for i, slot := range slotsOf(callee) {
		param, onStack := callee.Vars[i], address{sp, slot.offset}
		switch {
		case isPassedByAddress(param) && slot.register != none:
			p.loadAddress(slot.register, p.addressOf(args[i]))
		case isPassedByAddress(param):
			p.loadAddress(t9, p.addressOf(args[i]))
			p.store(t9, ir.Int, onStack)
		case slot.register != none:
			bindings = append(bindings, binding{slot.register, args[i]})
		default:
			p.store(p.use(args[i], t9), param.Type, onStack)
		}
	}
	if p.procs[callee].hasLink() {
		p.move(linkRegister, p.frameOf(callee.Within))
	}
	p.bindAll(bindings...)
	p.emit("jal %s", p.procs[callee].label)
	if p.instr.Op == ir.OpCallFn {
		p.setResult(resultRegister(callee.Result))
	}
}
