// Package sample chooses a few cases to stand for many.
//
// A tool that lacks a construct fails every case that uses it. So a fair sample has each
// construct, and each mix of them, about as often as the whole has. Cases picked at random miss
// that by too much. Instead, each next case is the one that is most like the whole and least
// like those chosen so far. That is known as kernel herding.
package sample

import (
	"path"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"pcat/testsuite"
	"pcat/testsuite/grade/internal/trait"
	"pcat/testsuite/internal/subject"
)

// Of returns the indexes of n of the cases. The same cases always give the same sample.
func Of(s subject.Subject, cases []testsuite.Case, n int) []int {
	likeness := likenesses(s, cases)
	typical := make([]float64, len(cases)) // each case's mean likeness to all
	for i, row := range likeness {
		for _, x := range row {
			typical[i] += float64(x) / float64(len(cases))
		}
	}
	// A later choice may make an earlier one a poor one, so each is made several times over.
	const rounds = 4
	chosen, isChosen := make([]int, 0, n), make([]bool, len(cases))
	covered := make([]float64, len(cases)) // each case's total likeness to those chosen
	count := func(i int, sign float64) {
		isChosen[i] = sign > 0
		for j, x := range likeness[i] {
			covered[j] += sign * float64(x)
		}
	}
	for turn := range rounds * n {
		if turn >= n {
			count(chosen[0], -1)
			chosen = chosen[1:]
		}
		gain := func(i int) float64 { return float64(len(chosen)+1)*typical[i] - covered[i] }
		best := slices.Index(isChosen, false)
		for i := range cases {
			if !isChosen[i] && gain(i) > gain(best)+1e-9 { // the margin keeps processors' rounding out of it
				best = i
			}
		}
		count(best, 1)
		chosen = append(chosen, best)
	}
	return chosen
}

// likenesses gives a number from 0 to 1 for each pair of cases.
func likenesses(s subject.Subject, cases []testsuite.Case) [][]float32 {
	constructs, details := numbering{}, numbering{}
	coarse, fine, topics := make([]bitset.BitSet, len(cases)), make([]bitset.BitSet, len(cases)), make([]string, len(cases))
	for i, c := range cases {
		source := c.Source
		if !c.Reaches(testsuite.Type) && c.Fault.Twin != nil {
			source = c.Fault.Twin.Source
		}
		for t := range trait.Of(s, source) {
			if t.Grain == trait.Construct {
				coarse[i].Set(constructs.of(t))
			} else if t.Grain != trait.Spelling {
				fine[i].Set(details.of(t))
			}
		}
		topics[i] = path.Dir(c.Name)
	}
	likeness := make([][]float32, len(cases))
	for i := range cases {
		likeness[i] = make([]float32, len(cases))
		for j := range i + 1 {
			x := 0.6*overlap(&coarse[i], &coarse[j]) + 0.3*overlap(&fine[i], &fine[j])
			if topics[i] == topics[j] {
				x += 0.1
			}
			likeness[i][j], likeness[j][i] = float32(x), float32(x)
		}
	}
	return likeness
}

// A numbering gives each trait a small number, for a set of bits.
type numbering map[trait.Trait]uint

func (n numbering) of(t trait.Trait) uint {
	if _, known := n[t]; !known {
		n[t] = uint(len(n))
	}
	return n[t]
}

// overlap is the part of all their members that two sets have in common.
func overlap(a, b *bitset.BitSet) float64 {
	return float64(1+a.IntersectionCardinality(b)) / float64(1+a.UnionCardinality(b))
}
