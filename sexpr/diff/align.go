package diff

import (
	"slices"

	"pcat/sexpr/tree"
)

// An alignment says which item of an actual list stands for each item of an expected one.
type alignment struct {
	expected, actual []tree.Node
	hashes           [2][]uint64 // of the expected items, and of the actual ones

	partner []int       // for each expected item, the index of the actual one or none; these increase
	movedTo map[int]int // for an expected item with no partner, an equal actual one that has none
	arrived map[int]bool
}

// align matches equal items that are in order, then equal items that are not, and
// then takes what is left between the same neighbours to have been changed.
func (c *comparer) align(expected, actual []tree.Node) *alignment {
	a := &alignment{expected: expected, actual: actual, hashes: [2][]uint64{c.hashes(expected), c.hashes(actual)}}
	a.partner = match(a.hashes[0], a.hashes[1])
	a.findMoves()
	for gap := range gaps(a.partner, stretch{0, len(expected), 0, len(actual)}) {
		c.pairChanged(a,
			indexes(gap.i, gap.iEnd, func(i int) bool { _, moved := a.movedTo[i]; return moved }),
			indexes(gap.j, gap.jEnd, func(j int) bool { return a.arrived[j] }))
	}
	return a
}

func indexes(from, to int, except func(int) bool) []int {
	list := make([]int, 0, to-from)
	for i := from; i < to; i++ {
		if !except(i) {
			list = append(list, i)
		}
	}
	return list
}

func (a *alignment) findMoves() {
	taken := make([]bool, len(a.actual))
	for _, j := range a.partner {
		if j != none {
			taken[j] = true
		}
	}
	spare := indexes(0, len(taken), func(j int) bool { return taken[j] })
	first, next := make(map[uint64]int, len(spare)), make([]int, len(a.actual)) // spare items, chained by hash
	for _, j := range slices.Backward(spare) {
		next[j], first[a.hashes[1][j]] = first[a.hashes[1][j]], j+1
	}
	for i, hash := range a.hashes[0] {
		if j := first[hash] - 1; a.partner[i] == none && j != none {
			if a.movedTo == nil {
				a.movedTo, a.arrived = map[int]int{}, map[int]bool{}
			}
			a.movedTo[i], a.arrived[j], first[hash] = j, true, next[j]
		}
	}
}

// pairChanged makes partners of the items at the indexes is and js, as many as it can, in order.
func (c *comparer) pairChanged(a *alignment, is, js []int) {
	if len(is)*len(js) <= workPerItem*(len(is)+len(js)) {
		c.pairMostAlike(a, is, js)
		return
	}
	// Too many to weigh each against each: go by kind and name, and between those by place.
	partner := match(c.labelHashes(a.expected, is), c.labelHashes(a.actual, js))
	for gap := range gaps(partner, stretch{0, len(is), 0, len(js)}) {
		for k := range min(gap.lengths()) {
			partner[gap.i+k] = gap.j + k
		}
	}
	for i, j := range partner {
		if j != none {
			a.partner[is[i]] = js[j]
		}
	}
}

func (c *comparer) labelHashes(items []tree.Node, indexes []int) []uint64 {
	hashes := make([]uint64, len(indexes))
	for k, i := range indexes {
		mark := c.viewer.mark()
		hashes[k] = c.viewer.view(items[i]).hash()
		c.viewer.release(mark)
	}
	return hashes
}

// pairMostAlike finds the pairs with the greatest total likeness.
func (c *comparer) pairMostAlike(a *alignment, is, js []int) {
	if len(is) == 0 || len(js) == 0 {
		return
	}
	if len(is) == 1 && len(js) == 1 {
		a.partner[is[0]] = js[0]
		return
	}
	expected, actual := c.traitsOf(a.expected, is), c.traitsOf(a.actual, js)
	width := len(js) + 1
	best := make([]uint16, (len(is)+1)*width) // at i*width+j, the best total for the items from i and j on
	for i := len(is) - 1; i >= 0; i-- {
		for j := len(js) - 1; j >= 0; j-- {
			at := i*width + j
			best[at] = max(best[at+1], best[at+width], best[at+width+1]+expected[i].likeness(&actual[j]))
		}
	}
	for i, j := 0, 0; i < len(is) && j < len(js); {
		switch at := i*width + j; best[at] {
		case best[at+width+1] + expected[i].likeness(&actual[j]):
			a.partner[is[i]] = js[j]
			i, j = i+1, j+1
		case best[at+width]:
			i++
		default:
			j++
		}
	}
}

// The traits of a node are hashes of its kind, its label and each of its first fields; 0 where it has nothing.
type traits [6]uint64

func (c *comparer) traitsOf(items []tree.Node, indexes []int) []traits {
	all := make([]traits, len(indexes))
	for k, i := range indexes {
		mark := c.viewer.mark()
		v := c.viewer.view(items[i])
		if all[k][0] = hashText(v.kind); v.word != "" {
			all[k][1] = v.hash()
		}
		for place, f := range v.fields[:min(len(v.fields), len(traits{})-2)] {
			all[k][2+place] = c.fieldHash(f)
		}
		c.viewer.release(mark)
	}
	return all
}

func (t *traits) likeness(other *traits) uint16 {
	weights := [len(t)]uint16{2, 8, 3, 3, 3, 3} // a name says most about which item is meant
	score := uint16(1)                          // one replacement reads better than a loss and an addition
	for k, trait := range t {
		if t[0] == other[0] && trait != 0 && trait == other[k] {
			score += weights[k]
		}
	}
	return score
}
