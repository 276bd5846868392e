package asttest

import (
	"math/rand/v2"

	"pcat/sexpr/tree"
)

// Parts is the places in a tree, of any language, that a test can change.
type Parts struct {
	Slots []tree.Slot // each has a child
	Lists []tree.List
}

// PartsOf finds them all.
func PartsOf(root tree.Node) Parts {
	var finder partFinder
	tree.Inspect(root, func(n tree.Node) bool {
		n.Fields(&finder)
		return true
	})
	return finder.found
}

// CopyAbout puts n subtrees in the places of others, which gives the odd trees that a student's parser may write.
func (p Parts) CopyAbout(r *rand.Rand, n int) {
	pick := func() tree.Slot { return p.Slots[r.IntN(len(p.Slots))] }
	for n > 0 {
		if pick().Set(tree.Clone(pick().Get())) {
			n--
		}
	}
}

type partFinder struct {
	tree.SkipFields
	found Parts
}

func (f *partFinder) Child(_ string, child tree.Slot) {
	if child.Get() != nil {
		f.found.Slots = append(f.found.Slots, child)
	}
}

func (f *partFinder) Children(_ string, children tree.List) {
	for i := range children.Len() {
		f.found.Slots = append(f.found.Slots, children.At(i))
	}
	f.found.Lists = append(f.found.Lists, children)
}
