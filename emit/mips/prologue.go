package mips

import "pcat/sexpr/ir"

// prologue makes the frame, and gives each value that needs one its first contents.
func (p *procedure) prologue() {
	if p.size > largestFrame || p.staticSize > largestFrame {
		p.emit("li %s, %d", a3, p.Span.Line)
		p.emit("j %s", p.runtime.routine("rt.frame_too_large"))
	}
	if p.isMain() {
		p.startRun()
	}
	p.addConstant(sp, sp, -p.size)
	p.checkStack()
	for _, s := range p.saves {
		p.store(s.register, typeIn(s.register), address{sp, s.offset})
	}
	p.receiveArguments()
	for i, v := range p.variables {
		if variable := p.Vars[i]; !variable.IsParam() && v.isLiveAtEntry {
			p.startAtZero(v)
		} else if variable.IsParam() && ir.IsWhole(v.typ) {
			p.load(a1, ir.Int, p.home(p.params[i]))
			p.loadAddress(a0, p.home(v))
			p.copyWhole(v.typ)
		}
	}
	for _, v := range p.all {
		if v.constant != nil && v.register != none && v.isLiveAtEntry {
			p.loadConstant(v.register, v.constant)
		}
	}
}

func (p *procedure) startRun() {
	if p.staticSize <= largestStatic {
		p.emit("la $gp, %s", staticLabel)
	} else {
		p.remark = "the variables are too large for static data"
		p.emit("li $a0, %d", int32(p.staticSize))
		p.syscall(sbrk)
		p.move(gp, v0)
	}
	p.remark = "align the stack for doubles"
	p.emit("and $sp, $sp, -8")
}

// receiveArguments takes the arguments and the static link from where the caller put them to their homes.
func (p *procedure) receiveArguments() {
	var moves []move
	receive := func(v *value, from register) {
		if v.isLiveAtEntry && v.register != none {
			moves = append(moves, move{v.register, from})
		} else if v.isLiveAtEntry {
			p.store(from, v.typ, p.home(v))
		}
	}
	slots := slotsOf(p.Proc)
	for i, v := range p.params {
		if slots[i].register != none {
			receive(v, slots[i].register)
		}
	}
	if p.link != nil {
		receive(p.link, linkRegister)
	}
	p.moveAll(moves)
	for i, v := range p.params {
		if slots[i].register == none && v.register != none && v.isLiveAtEntry {
			p.load(v.register, v.typ, p.home(v))
		}
	}
}

func (p *procedure) startAtZero(v *value) {
	var initial ir.Operand = ir.IntConst(0)
	switch {
	case ir.IsReference(v.typ):
		initial = ir.Nil{}
	case v.typ == ir.Real:
		initial = ir.RealConst(0)
	}
	switch {
	case v.register != none:
		p.loadConstant(v.register, initial)
	case v.isFused || p.isMain() && !ir.IsReference(v.typ): // static data is zero already
	case ir.IsWhole(v.typ):
		p.loadAddress(a0, p.home(v))
		p.emit("li $a2, %d", p.layouts.sizeOf(v.typ))
		p.emit("jal %s", p.runtime.routine("rt.clear"))
	default:
		p.store(p.use(initial, t8), v.typ, p.home(v))
	}
}

func (p *procedure) epilogue() {
	if p.isMain() {
		p.syscall(exit)
		return
	}
	for _, s := range p.saves {
		p.load(s.register, typeIn(s.register), address{sp, s.offset})
	}
	p.addConstant(sp, sp, p.size)
	p.emit("jr $ra")
}
