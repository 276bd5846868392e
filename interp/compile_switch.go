package interp

import (
	"cmp"
	"math"
	"slices"

	"pcat/sexpr/ir"
)

// An arm is some numbers side by side, for which a switch goes to one block.
type arm struct {
	first, last int32
	target      *ir.Block
}

// armsOf sorts the pairs of a constant and a label, and joins neighbours.
func armsOf(pairs []ir.Operand) []arm {
	var single, joined []arm
	for pair := range slices.Chunk(pairs, 2) {
		k := wordOf(pair[0]).int()
		single = append(single, arm{k, k, pair[1].(*ir.Block)})
	}
	slices.SortFunc(single, func(a, b arm) int { return cmp.Compare(a.first, b.first) })
	for _, next := range single {
		if n := len(joined) - 1; n >= 0 && joined[n].target == next.target && joined[n].last+1 == next.first {
			joined[n].last = next.last
		} else {
			joined = append(joined, next)
		}
	}
	return joined
}

// search drafts a binary search for the arm that has the subject.
func (c *compiler) search(subject int32, arms []arm, from, otherwise *ir.Block) {
	const fewEnough = 3 // to try one after another
	for len(arms) > fewEnough {
		lower, upper := arms[:len(arms)/2], arms[len(arms)/2:]
		toUpper := jumpIfIn(subject, upper[0].first, math.MaxInt32)
		toUpper.a = c.labels
		c.labels++
		c.add(toUpper)
		c.search(subject, lower, from, otherwise)
		c.add(instr{op: opLabel, a: toUpper.a})
		arms = upper
	}
	for _, a := range arms {
		c.jump(jumpIfIn(subject, a.first, a.last), from, a.target)
	}
	c.jump(instr{op: opJump}, from, otherwise)
}
