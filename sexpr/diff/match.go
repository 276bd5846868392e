package diff

import (
	"iter"
	"slices"
	"sort"
)

// This file matches the equal keys of two sequences, in order and in near-linear time.

// none is the partner of an item that has none.
const none = -1

// A stretch is a part of each of two sequences: [i, iEnd) of the first, and [j, jEnd) of the second.
type stretch struct{ i, iEnd, j, jEnd int }

func (s stretch) lengths() (n, m int) { return s.iEnd - s.i, s.jEnd - s.j }

// A matcher gives each key of a the index of its partner in b.
type matcher struct {
	a, b    []uint64
	partner []int
}

// match returns for each key of a the index of an equal key of b, or none. The indexes increase.
func match(a, b []uint64) []int {
	m := matcher{a: a, b: b, partner: slices.Repeat([]int{none}, len(a))}
	if middle := m.trim(stretch{0, len(a), 0, len(b)}); !m.editScript(middle) {
		m.anchor(middle)
		for gap := range gaps(m.partner, middle) {
			m.editScript(m.trim(gap))
		}
	}
	return m.partner
}

// gaps yields the stretches within s that lie between partners, and are not empty on either side.
func gaps(partner []int, s stretch) iter.Seq[stretch] {
	return func(yield func(stretch) bool) {
		gap := s
		for i := s.i; i <= s.iEnd; i++ {
			if gap.iEnd, gap.jEnd = i, s.jEnd; i < s.iEnd {
				gap.jEnd = partner[i]
			}
			if gap.jEnd == none {
				continue
			}
			if n, m := gap.lengths(); n > 0 && m > 0 && !yield(gap) {
				return
			}
			gap.i, gap.j = i+1, gap.jEnd+1
		}
	}
}

// trim matches what both sides start and end with, and returns the rest.
func (m *matcher) trim(s stretch) stretch {
	for ; s.i < s.iEnd && s.j < s.jEnd && m.a[s.i] == m.b[s.j]; s.i, s.j = s.i+1, s.j+1 {
		m.partner[s.i] = s.j
	}
	for ; s.i < s.iEnd && s.j < s.jEnd && m.a[s.iEnd-1] == m.b[s.jEnd-1]; s.iEnd, s.jEnd = s.iEnd-1, s.jEnd-1 {
		m.partner[s.iEnd-1] = s.jEnd - 1
	}
	return s
}

// anchor matches the longest run, in order, of the keys that occur once on each side, as patience diff does.
func (m *matcher) anchor(s stretch) {
	inA, inB := places(m.a, s.i, s.iEnd), places(m.b, s.j, s.jEnd)
	var ends []int // ends[n] is the last item of the best run of n+1 anchors so far
	previous := make([]int, s.iEnd-s.i)
	for i := s.i; i < s.iEnd; i++ {
		j, shared := inB[m.a[i]]
		if !shared || j == none || inA[m.a[i]] == none {
			continue
		}
		n := sort.Search(len(ends), func(n int) bool { return inB[m.a[ends[n]]] > j })
		if n == len(ends) {
			ends = append(ends, i)
		}
		if ends[n], previous[i-s.i] = i, none; n > 0 {
			previous[i-s.i] = ends[n-1]
		}
	}
	if len(ends) > 0 {
		for i := ends[len(ends)-1]; i != none; i = previous[i-s.i] {
			m.partner[i] = inB[m.a[i]]
		}
	}
}

// places gives the index of each key in keys[from:to], or none if it occurs more than once.
func places(keys []uint64, from, to int) map[uint64]int {
	place := make(map[uint64]int, to-from)
	for i := from; i < to; i++ {
		if _, repeated := place[keys[i]]; repeated {
			place[keys[i]] = none
		} else {
			place[keys[i]] = i
		}
	}
	return place
}
