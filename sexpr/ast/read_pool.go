package ast

// A pool makes nodes of one kind in batches, which is faster than one by one, and packs them tighter.
type pool struct {
	construct constructor
	batch     []Node
	used      int
}

// newNode returns a blank node of the given kind, or nil if there is no such kind.
func (r *reader) newNode(kind []byte) Node {
	const largestBatch = 1024 // batches double, so a small tree wastes little
	p := r.pools[string(kind)]
	if p == nil {
		if p = (&pool{construct: constructors[string(kind)]}); p.construct == nil {
			return nil
		}
		r.pools[string(kind)] = p
	}
	if p.used == len(p.batch) {
		if p.used < largestBatch {
			p.batch = make([]Node, max(2*p.used, 1))
		}
		p.construct(p.batch)
		p.used = 0
	}
	p.used++
	return p.batch[p.used-1]
}
