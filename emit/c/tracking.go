package c

import (
	"math/bits"

	"pcat/sexpr/ir"
)

// Liveness (roots.go) follows a procedure's local references as the bits of one word. That keeps both the
// work and the code linear in the procedure's size. Most references are temps that live within one block,
// and these take turns with a bit. A reference that gets no bit is shared, and so is always a root.

// A referenceSet has a bit for each tracked reference.
type referenceSet uint64

const (
	maxTracked = 64
	maxLasting = 48 // of them, for references that are not brief
)

func (s referenceSet) first() int { return bits.TrailingZeros64(uint64(s)) }

func (e *emitter) trackReferences(p *procedure) {
	if !p.collects {
		return
	}
	lastMentions := p.findBriefReferences()
	p.tracked = map[*ir.Var]referenceSet{}
	free := ^referenceSet(0)
	track := func(v *ir.Var, hasRoom bool) {
		if h := e.homes[v]; !hasRoom {
			h.isShared = true
		} else if !h.isShared && p.tracked[v] == 0 {
			p.tracked[v] = 1 << free.first()
			free &^= p.tracked[v]
		}
	}
	for _, v := range p.Vars {
		if holdsReference(v) && !p.isBrief[v] {
			track(v, len(p.tracked) < maxLasting)
		}
	}
	for in := range instrsOf(p.Proc) {
		if v := in.Result(); p.isBrief[v] && p.tracked[v] == 0 {
			track(v, free != 0)
		}
		for _, operand := range in.Args {
			if v, ok := ir.RootOf(operand).(*ir.Var); ok && p.isBrief[v] && lastMentions[v] == in {
				free |= p.tracked[v]
			}
		}
	}
}

// findBriefReferences finds those that only one block mentions, and that it sets before it uses them.
func (p *procedure) findBriefReferences() (lastMentions map[*ir.Var]*ir.Instr) {
	p.isBrief, lastMentions = map[*ir.Var]bool{}, map[*ir.Var]*ir.Instr{}
	firstBlocks := map[*ir.Var]*ir.Block{}
	for _, block := range p.Blocks {
		mention := func(operand ir.Operand, in *ir.Instr, isResult bool) {
			v, ok := ir.RootOf(operand).(*ir.Var)
			if !ok || v == nil || !holdsReference(v) {
				return
			}
			if firstBlocks[v] == nil {
				firstBlocks[v], p.isBrief[v] = block, isResult
			}
			p.isBrief[v], lastMentions[v] = p.isBrief[v] && firstBlocks[v] == block, in
		}
		for i := range block.Instrs {
			in := &block.Instrs[i]
			for _, operand := range inputsOf(in) {
				mention(operand, in, false)
			}
			mention(in.Result(), in, true)
		}
	}
	return lastMentions
}
