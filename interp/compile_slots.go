package interp

import (
	"slices"

	"pcat/sexpr/ir"
)

// An allocator gives each temporary a slot for just as long as it is live, so that frames stay small.
// Slots are held and freed like a stack, and a temporary that is bound for a row is put straight there.
type allocator struct {
	*compiler
	holds []hold // the first is the frame's fixed part
}

// A hold keeps a register or a row in use until a draft. It is freed only once those after it are.
type hold struct {
	until int32
	top   int32 // the first slot that is free while this is the last hold
	live  *liveSlot
}

const (
	never   = -1 // as the first draft of a register that is read before it is set, or that none mentions
	forEver = 1<<31 - 1
)

// allocate appends the procedure's instructions to the code, and returns the index of each label.
func (c *compiler) allocate() (labels []int32) {
	a := allocator{compiler: c}
	c.proc.entry, labels = len(c.code), make([]int32, c.labels)
	a.findRanges()
	a.prologue()
	for i := range c.drafts {
		if d := &c.drafts[i]; d.op == opLabel {
			labels[d.a] = int32(len(c.code))
			a.release(int32(i))
		} else {
			a.place(int32(i), d)
		}
	}
	return labels
}

// findRanges notes the first and last draft that mention each register.
func (a *allocator) findRanges() {
	for i := range a.registers {
		a.registers[i].first, a.registers[i].last, a.registers[i].row = never, never, noRow
	}
	for i := range a.drafts {
		d, at := &a.drafts[i], int32(i)
		a.eachUse(d, func(r int32) { a.registers[r].last = at })
		if d.hasRow() {
			a.rows[d.b].user = at
			for column, member := range a.membersOf(d.b) {
				a.registers[member].row, a.registers[member].column = d.b, int32(column)
			}
		}
		if result := d.result(); result != nil {
			r := &a.registers[*result]
			if r.last == never { // so nothing has read it yet
				r.first = at
			}
			r.last = at
		}
	}
}

// prologue sets to zero whatever might be read before it is set, and gives it a slot for the whole call.
func (a *allocator) prologue() {
	a.jumps.survey(a.drafts, a.labels)
	firstCall := int32(0)
	for int(firstCall) < len(a.drafts) && a.drafts[firstCall].op != opCall {
		firstCall++
	}
	var live *liveSlot
	params := len(a.proc.Params())
	for i := range a.registers {
		r := &a.registers[i]
		isUnused := r.slot == 0 && r.last == never
		if isUnused || !a.isSeenEarly(i, firstCall) && a.isSetFirst(r) {
			continue
		}
		if r.slot == 0 {
			r.slot = a.proc.newSlot()
		}
		if i >= params {
			a.emit(instr{op: opConst, a: r.slot}, a.drafts[0].site, nil)
		}
		if r.holdsRef {
			live = &liveSlot{live, r.slot}
		}
		r.isFromStart, r.row = true, noRow
	}
	a.holds = []hold{{until: forEver, top: a.proc.frameSize, live: live}}
}

// isSeenEarly reports whether a register needs a value before the draft that first sets it, though no draft says so.
func (a *allocator) isSeenEarly(register int, firstCall int32) bool {
	if register >= len(a.proc.Vars) {
		return false
	}
	mayBeReached := a.proc.variables[register].isReached && firstCall <= a.registers[register].first
	return a.proc.Vars[register].IsParam() || mayBeReached || a.traces || a.dumpsAll && a.isFirstSetInLoop(register)
}

// isFirstSetInLoop reports whether a variable may have a value above the draft that first sets it.
// For any other, a dump there knows that it is still zero.
func (a *allocator) isFirstSetInLoop(register int) bool {
	first := a.registers[register].first
	return a.proc.Vars[register].Kind == ir.Local && first != never && a.jumps.entryBefore[first] != noLabel
}

// isSetFirst reports whether the first draft to mention r sets it, and runs before all the others.
// It extends r's range as far as that needs. A dump may show a variable at any time, so its range runs to the end.
func (a *allocator) isSetFirst(r *register) (ok bool) {
	if r.first == never {
		return false
	}
	if r.slot != 0 {
		r.last = int32(len(a.drafts) - 1)
	}
	r.last, ok = a.jumps.enclose(r.first, r.last)
	return ok
}

func (a *allocator) emit(in instr, at site, live *liveSlot) {
	at.live = live
	a.code, a.sites = append(a.code, in), append(a.sites, at)
}

func (a *allocator) last() *hold { return &a.holds[len(a.holds)-1] }

// place gives the operands of draft i their slots, and emits it.
func (a *allocator) place(i int32, d *draft) {
	in := d.instr
	in.eachUsed(func(operand *int32) { *operand = a.registers[*operand].slot })
	if d.hasRow() {
		in.b = a.fillRow(d)
	}
	live := a.last().live
	a.release(i) // every instruction reads its operands before it sets its result, so they may share a slot
	if result := in.result(); result != nil {
		*result = a.slotFor(*result, i)
	}
	a.emit(in, d.site, live)
}

func (a *allocator) release(i int32) {
	for a.last().until <= i {
		a.holds = a.holds[:len(a.holds)-1]
	}
}

// slotFor returns the slot of a register that draft i sets. If that is the first to do so, it holds the slot.
func (a *allocator) slotFor(register, i int32) int32 {
	r := &a.registers[register]
	if r.first != i {
		return r.slot
	}
	if int(register) < len(a.proc.Vars) && !a.proc.Vars[register].IsParam() && (!a.dumpsAll || !r.isFromStart) {
		a.proc.variables[register].shownFrom = int32(len(a.code)) + 1
	}
	switch {
	case r.isFromStart:
	case r.slot != 0:
		a.keep(r, forEver)
	case r.row != noRow && a.rows[r.row].user == r.last:
		if a.rows[r.row].slot == 0 {
			a.holdRow(r.row)
		}
		r.slot = a.rows[r.row].slot + a.columnOffset(r.row) + r.column
		a.keep(r, r.last)
	default:
		r.slot = a.take(1, r.last)
		a.keep(r, r.last)
	}
	return r.slot
}

// take holds so many free slots until a draft, and returns the first.
func (a *allocator) take(count, until int32) int32 {
	first := a.last().top
	a.holds = append(a.holds, hold{until, first + count, a.last().live})
	a.proc.frameSize = max(a.proc.frameSize, first+count)
	return first
}

// keep tells the collector of a register until a draft, if it holds a reference.
func (a *allocator) keep(r *register, until int32) {
	if r.holdsRef {
		a.holds = append(a.holds, hold{until, a.last().top, &liveSlot{a.last().live, r.slot}})
	}
}

// columnOffset returns where a row's first member is. That of a call starts with the callee's link.
func (a *allocator) columnOffset(row int32) int32 {
	if a.drafts[a.rows[row].user].op == opCall {
		return firstParamSlot
	}
	return 0
}

func (a *allocator) holdRow(index int32) {
	row := &a.rows[index]
	row.hold = int32(len(a.holds))
	row.slot = a.take(a.columnOffset(index)+row.to-row.from, row.user)
}

// fillRow moves into a draft's row the members that are not there yet, and returns its first slot.
func (a *allocator) fillRow(d *draft) int32 {
	row := &a.rows[d.b]
	if row.slot == 0 || d.op == opCall && a.outlasts(a.holds[row.hold:], row.user) {
		a.holdRow(d.b) // a callee overwrites every slot after its row, so that must be the last thing held
	}
	for column, member := range a.membersOf(d.b) {
		r := a.registers[member]
		if slot := row.slot + a.columnOffset(d.b) + int32(column); r.slot != slot {
			a.emit(instr{op: opMove, a: slot, b: r.slot}, d.site, a.last().live)
			r.slot = slot
			a.keep(&r, row.user)
		}
	}
	return row.slot
}

func (a *allocator) outlasts(holds []hold, i int32) bool {
	for _, h := range slices.Backward(holds) { // those that this passes are about to be freed, so none is passed twice
		if h.until > i {
			return true
		}
	}
	return false
}
