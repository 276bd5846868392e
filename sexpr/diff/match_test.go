package diff

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// costOf checks that the partners are equal and in order, and returns the cost of the edits between them.
func costOf(t *testing.T, a, b []uint64, partner []int) (cost int) {
	t.Helper()
	lastI, lastJ := -1, -1
	for i, j := range append(partner, len(b)) {
		if j == none {
			continue
		}
		if j <= lastJ || i < len(a) && a[i] != b[j] {
			t.Fatalf("%v and %v cannot have the partners %v", a, b, partner)
		}
		n, m := i-lastI-1, j-lastJ-1
		cost += 2*max(n, m) + min(n, m)
		lastI, lastJ = i, j
	}
	return cost
}

// leastCost is the textbook's quadratic edit distance.
func leastCost(a, b []uint64) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = 2 * j
	}
	for i := range a {
		next := []int{row[0] + 2}
		for j := range b {
			replacement := 3
			if a[i] == b[j] {
				replacement = 0
			}
			next = append(next, min(row[j]+replacement, row[j+1]+2, next[j]+2))
		}
		row = next
	}
	return row[len(b)]
}

func TestShortListsGetTheCheapestEdits(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	keys := func() []uint64 {
		list := make([]uint64, r.IntN(14))
		for i := range list {
			list[i] = r.Uint64N(4)
		}
		return list
	}
	for range 5000 {
		a, b := keys(), keys()
		if got, want := costOf(t, a, b, match(a, b)), leastCost(a, b); got != want {
			t.Fatalf("%v and %v: cost %d, want %d", a, b, got, want)
		}
	}
}

func TestLongListsWithManyEditsStillAlign(t *testing.T) {
	var a []uint64
	for key := range uint64(30_000) {
		a = append(a, key)
	}
	b := slices.DeleteFunc(slices.Clone(a), func(key uint64) bool { return key%10 == 5 })
	if got := costOf(t, a, b, match(a, b)); got != 2*3000 {
		t.Errorf("cost %d for 3000 deletions", got)
	}
}
