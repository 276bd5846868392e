package mips

import (
	"cmp"

	"pcat/sexpr/ir"
)

// A run-time check is a branch that is normally not taken. It leads to a few instructions after the
// procedure's end, which put the facts in $a0 to $a2 and the line in $a3, and jump to a routine of runtime.s.

// failIf makes a check. The instructions that prepare makes run only if it fails.
func (p *procedure) failIf(c condition, routine string, prepare func()) {
	label := p.newLabel()
	p.branchTo(label, c)
	p.code = &p.failures
	p.place(label)
	prepare()
	p.emit("li $a3, %d", p.line())
	p.emit("j %s", p.runtime.routine(routine))
	p.code = &p.body
}

// line returns the source line of the current operation, or in the prologue that of the procedure.
func (p *procedure) line() int32 {
	if p.instr == nil {
		return p.Span.Line
	}
	return p.instr.Span.Line
}

// checkElement checks an element of an array, and returns the registers of the array and, unless it is fixed, the index.
// One unsigned comparison is enough: to it a negative index is huge, and nil has the length 0.
func (p *procedure) checkElement(e *ir.Element) (array, index register) {
	array = p.use(e.Of, t8)
	if !isFixed(e) {
		index = p.use(e.Index, t9)
	}
	if p.needsNoCheck[p.instr] {
		return array, index
	}
	p.load(v1, ir.Int, address{array, 0})
	isOutside := when("bgeu", index, v1)
	if isFixed(e) {
		isOutside = when("blt", v1, e.Index.(ir.IntConst)+1)
	}
	p.failIf(isOutside, "rt.bad_element", func() {
		p.bindAll(binding{a0, e.Index}, binding{a1, e.Of})
		p.emit("la $a2, %s", p.data.text(e.Of.(*ir.Var).SourceName()))
	})
	return array, index
}

// checkVectorIndex checks an element of a vector. Unless the index is fixed, it returns a register that counts it from 0.
func (p *procedure) checkVectorIndex(e *ir.Element) register {
	if isFixed(e) {
		return none
	}
	t, index := ir.TypeOf(e.Of).(*ir.Aggregate), p.use(e.Index, t9)
	if t.Low != 0 {
		p.addConstant(t9, index, -int64(t.Low))
		index = t9
	}
	routine := [...]string{ir.Int: "rt.bad_index", ir.Bool: "rt.bad_bool_index", ir.Char: "rt.bad_char_index"}[t.Index]
	p.failIf(when("bgeu", index, ir.IntConst(vectorLength(t))), routine, func() {
		p.bindAll(binding{a0, e.Index}, binding{a1, ir.IntConst(t.Low)}, binding{a2, ir.IntConst(t.High)})
	})
	return index
}

// checkRecord checks that the record of a field is not nil, and returns its register.
func (p *procedure) checkRecord(f *ir.Field) register {
	record := p.use(f.Of, t8)
	if !p.needsNoCheck[p.instr] {
		p.failIf(when("beq", record, gp), "rt.nil_record", func() {
			p.emit("la $a0, %s", p.data.text(cmp.Or(f.Source, f.Of.(*ir.Var).SourceName())))
			p.emit("la $a1, %s", p.data.text(f.Name()))
		})
	}
	return record
}

func (p *procedure) checkChar(code ir.Operand) register {
	r := p.use(code, t8)
	p.failIf(when("bgeu", r, ir.IntConst(256)), "rt.bad_char", func() { p.move(a0, r) })
	return r
}

func (p *procedure) checkDivisor(op ir.Op, dividend, divisor register) {
	p.failIf(when("beqz", divisor), "rt."+op.String()+"_by_zero", func() { p.move(a0, dividend) })
}

// checkRealDivisor returns the register of the divisor.
func (p *procedure) checkRealDivisor(dividend, divisor ir.Operand) register {
	r := p.use(divisor, t9)
	if x, isConstant := divisor.(ir.RealConst); (!isConstant || x == 0) && !p.needsNoCheck[p.instr] {
		p.emit("c.eq.d %s, %s", r, p.use(ir.RealConst(0), t8))
		p.failIf(when("bc1t"), "rt.real_by_zero", func() { p.useIn(f12, dividend) })
	}
	return r
}

// checkNotNegative returns the register of a real whose square root is wanted.
func (p *procedure) checkNotNegative(x ir.Operand) register {
	r := p.use(x, t9)
	p.emit("c.olt.d %s, %s", r, p.use(ir.RealConst(0), t8))
	p.failIf(when("bc1t"), "rt.bad_sqrt", func() { p.move(f12, r) })
	return r
}

// checkStack stops a run whose stack is over 64 MiB. It starts just below 0x80000000, so bit 26 of $sp is set until then.
// A small frame that makes no call cannot take it much further.
func (p *procedure) checkStack() {
	const small = 1 << 16
	if !p.isMain() && (p.makesCalls || p.size > small) {
		p.remark = "is the stack full?"
		p.emit("sll $t8, $sp, 5")
		p.failIf(when("bgez", t8), "rt.stack_full", func() {})
	}
}

// checkHeap stops a run whose data is over 256 MiB. It starts at 0x10000000, so bit 29 of the address in $v0 is clear until then.
func (p *procedure) checkHeap() {
	p.emit("sll $t8, $v0, 2")
	p.failIf(when("bltz", t8), "rt.heap_full", func() {})
}
