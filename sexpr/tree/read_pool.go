package tree

// A pool makes nodes of one kind in batches, which is faster than one by one, and packs them tighter.
type pool struct {
	construct Constructor
	batch     []Node
	used      int
}

// newPools returns a pool for each kind, with a first batch of one.
func (g *Grammar) newPools() map[string]*pool {
	pools := make(map[string]*pool, 64)
	for _, rule := range g.Rules {
		for _, construct := range rule.Nodes {
			first := construct.one()
			pools[first.Kind()] = &pool{construct: construct, batch: []Node{first}}
		}
	}
	return pools
}

// newNode returns a blank node of the given kind, or nil if there is no such kind.
func (r *reader) newNode(kind []byte) Node {
	const largestBatch = 1024 // batches double, so a small tree wastes little
	p := r.pools[string(kind)]
	if p == nil {
		return nil
	}
	if p.used == len(p.batch) {
		if p.used < largestBatch {
			p.batch = make([]Node, 2*p.used)
		}
		p.construct(p.batch)
		p.used = 0
	}
	p.used++
	return p.batch[p.used-1]
}
