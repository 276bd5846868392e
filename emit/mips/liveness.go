package mips

import (
	"cmp"
	"slices"
)

// A value is live at a point if some path from there reads it before setting it.
//
// Textbooks find this for all values at once, with a set for each block, and repeat until no set changes.
// Here each value is traced on its own, backwards from each read until a write is met. The answer is
// the same, but the work is only the size of the answer, and most values never leave their block.
//
// The answer itself can be huge: think of 10,000 variables that are all live through 10,000 blocks.
// Few of those could have a register, so the heaviest values go first, and the work has a budget.
// A value that would overspend it stays in the frame.
const (
	budgetPerPoint   = 64  // for all values together; the registers can hold about half of that
	budgetPerMention = 200 // more for each value, so that short lives are traced even when the rest is spent
)

// A span is the points from first to last, both included.
type span struct{ first, last point }

type tracer struct {
	*procedure
	predecessors [][]int32
	budget       int

	// These say, for each block, which value last had the property. So nothing is cleared between values.
	liveIn, liveOut, writtenIn []*value
	lastWrite                  []point // of the value in writtenIn
}

// findLiveness sorts the values, heaviest first, and fills in their spans.
func (p *procedure) findLiveness() {
	slices.SortStableFunc(p.all, func(a, b *value) int { return cmp.Compare(b.weight, a.weight) })
	n := len(p.Blocks)
	t := tracer{
		procedure: p, predecessors: make([][]int32, n), budget: budgetPerPoint * int(p.blockStarts[n]),
		liveIn: make([]*value, n), liveOut: make([]*value, n), writtenIn: make([]*value, n), lastWrite: make([]point, n),
	}
	for _, block := range p.Blocks {
		for _, next := range block.Successors() {
			t.predecessors[next.Index] = append(t.predecessors[next.Index], block.Index)
		}
	}
	for _, v := range p.all {
		t.budget = max(t.budget, 0) + budgetPerMention*len(v.mentions)
		if v.inMemory || v.register != none || !t.trace(v) {
			v.spans, v.isLiveAtEntry = nil, true
		}
	}
}

// trace finds the spans of a value, and reports whether the budget was enough.
func (t *tracer) trace(v *value) bool {
	var entered []int32 // the blocks that v is live into, whose predecessors are still to be seen
	live := func(first, last point) {
		v.spans = append(v.spans, span{first, last})
		t.budget -= int(last-first) + 1
	}
	liveFromStart := func(block int32, last point) {
		live(t.blockStarts[block], last)
		if t.liveIn[block] != v {
			t.liveIn[block] = v
			entered = append(entered, block)
		}
	}

	for i, m := range v.mentions {
		switch {
		case m.isWrite():
			t.writtenIn[m.block], t.lastWrite[m.block] = v, m.at
			live(m.at, m.at)
		case i > 0 && v.mentions[i-1].block == m.block:
			live(v.mentions[i-1].at, m.at)
		default:
			liveFromStart(m.block, m.at)
		}
	}

	for ; len(entered) > 0; entered = entered[1:] {
		if t.budget -= len(t.predecessors[entered[0]]); t.budget < 0 {
			return false
		}
		for _, block := range t.predecessors[entered[0]] {
			switch end := t.blockStarts[block+1] - 1; {
			case t.liveOut[block] == v:
			case t.writtenIn[block] == v:
				live(t.lastWrite[block], end)
			default:
				liveFromStart(block, end)
			}
			t.liveOut[block] = v
		}
	}

	if v.isLiveAtEntry = t.liveIn[0] == v; v.isLiveAtEntry {
		live(entry, entry)
	}
	return t.budget >= 0
}
