package parse

import "pcat/sexpr/ast"

// Much of the time for a large program goes on getting memory. This file makes that cheaper.

// batches has a batch for each of the commonest kinds of node.
type batches struct {
	vars      batch[ast.Var]
	lvalExps  batch[ast.LvalExp]
	binOpExps batch[ast.BinOpExp]
	intConsts batch[ast.IntConst]
}

// A batch allocates nodes many at a time, which is faster than one by one, and packs them tighter.
type batch[T any] struct{ nodes []T }

// new returns a pointer to a copy of node.
func (b *batch[T]) new(node T) *T {
	const largest = 1024 // batches double, so a small tree wastes little
	if len(b.nodes) == cap(b.nodes) {
		b.nodes = make([]T, 0, min(max(2*cap(b.nodes), 8), largest))
	}
	b.nodes = append(b.nodes, node)
	return &b.nodes[len(b.nodes)-1]
}

// push is append for a list that may grow very long. It doubles a full one, which leaves less garbage.
func push[T any](list []T, item T) []T {
	if len(list) == cap(list) {
		list = append(make([]T, 0, max(2*len(list), 1)), list...)
	}
	return append(list, item)
}
