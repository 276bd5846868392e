package diff

import (
	"math/bits"

	"pcat/sexpr/tree"
)

// worthKeeping is how many nodes a digest must have cost to be kept. Keeping these makes
// any digest cheap the second time, with a table that is small beside the tree.
const worthKeeping = 24

// A digest sums up a subtree, without its lines and annotations. Digests only guide
// which nodes are compared with which: two that collide cannot hide a difference.
type digest struct {
	hash  uint64
	terms int // for an expression, its operators and operands, not counting any in brackets
}

func (c *comparer) digest(n tree.Node) digest {
	d, _ := c.digestAndCost(n)
	return d
}

func (c *comparer) digestAndCost(n tree.Node) (d digest, cost int) {
	if !isSmall(n) {
		if kept, ok := c.digests[n]; ok {
			return kept, 1
		}
	}
	mark := c.viewer.mark()
	v := c.viewer.view(n)
	d, cost = digest{hash: v.hash(), terms: 1}, 1
	for _, f := range v.fields {
		d.hash = mix(d.hash, uint64(len(f.items)))
		for _, item := range f.items {
			child, childCost := c.digestAndCost(item)
			d.hash, cost = mix(d.hash, child.hash), cost+childCost
			if isOperation(n) {
				d.terms += child.terms
			}
		}
	}
	c.viewer.release(mark)
	if cost >= worthKeeping && !isSmall(n) {
		c.digests[n], cost = d, 1
	}
	return d, cost
}

// isSmall reports whether n is of a kind that is not worth looking up.
func isSmall(n tree.Node) bool {
	switch n.Kind() {
	case "Var", "LvalExp", "IntConst", "NamedTyp":
		return true
	}
	return false
}

// These kinds have the same job in every grammar that has them.
const binaryKind, unaryKind, sequenceKind, noTypeKind = "BinOpExp", "UnOpExp", "SeqSt", "NoTyp"

func isOperation(n tree.Node) bool { return n.Kind() == binaryKind || n.Kind() == unaryKind }

func is[T tree.Node](n tree.Node) bool {
	_, ok := n.(T)
	return ok
}

// hashes returns the hash of each item's digest.
func (c *comparer) hashes(items []tree.Node) []uint64 {
	hashes := make([]uint64, len(items))
	for i, item := range items {
		hashes[i] = c.digest(item).hash
	}
	return hashes
}

func (c *comparer) fieldHash(f field) (hash uint64) {
	for _, item := range f.items {
		hash = mix(hash, c.digest(item).hash)
	}
	return hash
}

func (l label) hash() uint64 { return mix(mix(hashText(l.kind), hashText(l.word)), l.number) }

// hashText is FNV-1a.
func hashText(text string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return hash
}

// mix is wyhash's step. Its constants are fixed, so a comparison always aligns the same way.
func mix(hash, value uint64) uint64 {
	high, low := bits.Mul64(hash^0xa0761d6478bd642f, value^0xe7037ed1a0b428db)
	return high ^ low
}
