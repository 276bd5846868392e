package mips

// Register allocation
//
// Two values can share a register if there is no point at which both are live. To give out registers is
// therefore to colour a graph, whose nodes are the values and whose edges join those that are live together.
// This allocator colours by priority, after Chow and Hennessy, and never builds the graph.
//
// It keeps a table of the registers that are busy at each point of the procedure. It takes the values one
// at a time, heaviest first, where a mention in a loop weighs 8 times as much as one outside it. For each value,
// it gathers the registers that are busy anywhere in its life, picks another, and marks that one busy there.
// If none is left, the value is spilled: it lives in the frame, and each operation that mentions it goes through
// a scratch register. As the scratch registers are set aside, spilling makes no new values, and one pass is enough.
//
// Calls need no special case. Before the first value is taken, the registers that a call may change are marked busy
// at the call. So a value that lives across a call can get only a callee-saved register. Others prefer the
// caller-saved ones, which cost nothing to use.
//
// Moves are avoided by hints. A value first tries the register that it arrives in or must leave in, and those of
// the values that it is copied from or to. A copy of a global may even use the global's own register,
// if the global does not change while the copy is live.
//
// The time is the sum of the lengths of all lives, which liveness.go keeps in proportion to the procedure's size.
// The price of being simple is that no life is split: a value has one home for the whole procedure.

import (
	"slices"

	"pcat/sexpr/ir"
)

// saveCost is the weight up to which a value is better left in the frame than given a register that must be saved and restored.
const saveCost = 2

type allocator struct {
	*procedure
	busy  []registerSet // by point; a global's register is marked where the global may change
	hints map[*value][]hint
}

// A hint is a register, or another value, that it would save a move to share.
type hint struct {
	register register
	partner  *value
}

func (p *procedure) allocate() {
	a := allocator{p, make([]registerSet, p.blockStarts[len(p.Blocks)]), map[*value][]hint{}}
	a.markChanges()
	a.findHints()
	for _, v := range p.all {
		if v.spans == nil || v.isFused {
			continue
		}
		var taken registerSet
		for _, s := range v.spans {
			for _, busy := range a.busy[s.first : s.last+1] {
				taken |= busy
			}
		}
		if v.register = a.borrowGlobal(v, taken); v.register != none {
			continue
		}
		if v.register = a.choose(v, p.registers&^taken); v.register != none {
			a.occupy(v)
		}
	}
}

func (a *allocator) occupy(v *value) {
	for _, s := range v.spans {
		for at := s.first; at <= s.last; at++ {
			a.busy[at].add(v.register)
		}
	}
	if calleeSaved.has(v.register) && !a.isMain() {
		a.saved.add(v.register)
	}
}

// choose returns the best of the free registers for a value, or none.
func (a *allocator) choose(v *value, free registerSet) register {
	for _, h := range a.hints[v] {
		if h.partner != nil {
			h.register = h.partner.register
		}
		if free.has(h.register) {
			return h.register
		}
	}
	choices := []registerSet{callerSaved, a.saved}
	if v.weight > saveCost || a.isMain() {
		choices = append(choices, calleeSaved)
	}
	for _, choice := range choices {
		for _, r := range registersFor(v.typ == ir.Real) {
			if (free & choice).has(r) {
				return r
			}
		}
	}
	return none
}

// borrowGlobal returns the register of a global that can stand for the value, or none.
func (a *allocator) borrowGlobal(v *value, taken registerSet) register {
	first, rest := v.mentions[0], v.mentions[1:]
	if v.isLiveAtEntry || !first.isWrite() || slices.ContainsFunc(rest, mention.isWrite) {
		return none
	}
	if in := a.instrAt(first.at); isMove(in) { // it is only ever a copy of the global
		if r := a.globalRegister(in.Args[1]); r != none && !taken.has(r) {
			return r
		}
	}
	if len(rest) == 1 && rest[0].at == first.at+1 {
		if in := a.instrAt(rest[0].at); isMove(in) && a.ownValue(in.Args[1]) == v { // it goes straight to the global
			return a.globalRegister(in.Args[0])
		}
	}
	return none
}

func isMove(in *ir.Instr) bool {
	return in.Op == ir.OpCopy || in.Op == ir.OpLoad || in.Op == ir.OpStore
}

// markChanges marks the registers that operations change, apart from their results.
func (a *allocator) markChanges() {
	if slices.ContainsFunc(a.variables, func(v *value) bool { return ir.IsWhole(v.typ) }) {
		a.busy[entry] = argumentRegisters // for the routines that clear and copy them
	}
	for i, in := range a.steps[1:] {
		step := point(i+1) * pointsPerStep
		a.busy[step+working] = changedBy(in)
		if callee, _ := in.Callee(); callee != nil {
			a.busy[step+working] |= a.globalRegisters
		}
		if in.Result() != nil || in.Op == ir.OpStore {
			a.busy[step+writing].add(a.globalRegister(in.Args[0]))
		}
	}
}

func (a *allocator) findHints() {
	add := func(v *value, h hint) {
		if v != nil {
			a.hints[v] = append(a.hints[v], h)
		}
	}
	for i, slot := range slotsOf(a.Proc) {
		add(a.params[i], hint{register: slot.register})
	}
	for _, in := range a.steps[1:] {
		if callee, args := in.Callee(); callee != nil {
			for i, slot := range slotsOf(callee) {
				add(a.ownValue(args[i]), hint{register: slot.register})
			}
		}
		switch {
		case isMove(in):
			to, from := a.ownValue(in.Args[0]), a.ownValue(in.Args[1])
			add(to, hint{partner: from})
			add(from, hint{partner: to})
		case in.Op == ir.OpReturn && len(in.Args) > 0:
			add(a.ownValue(in.Args[0]), hint{register: resultRegister(a.Result)})
		case in.Result() != nil && changedBy(in) != 0:
			add(a.targetOf(in), hint{register: resultRegister(in.Result().Type)})
		}
	}
}
