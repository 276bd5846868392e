package reduce

import (
	"iter"
	"slices"

	"pcat/sexpr/ast"
)

// children lists the slots and the lists among a node's fields, and the names.
type children struct {
	ast.SkipFields
	slots []ast.Slot // those within lists too
	lists []ast.List
	names []string
}

func childrenOf(n ast.Node) children {
	var c children
	n.Fields(&c)
	return c
}

func (c *children) Name(name *string) { c.names = append(c.names, *name) }

func (c *children) Child(_ string, slot ast.Slot) {
	if slot.Get() != nil {
		c.slots = append(c.slots, slot)
	}
}

func (c *children) Children(role string, list ast.List) {
	c.lists = append(c.lists, list)
	for i := range list.Len() {
		c.Child(role, list.At(i))
	}
}

// slots yields every slot below root that holds a T, parents first. It goes from the end of the
// program to its start, so that a name's uses come before its declaration.
func slots[T ast.Node](root ast.Node) iter.Seq2[ast.Slot, T] {
	return func(yield func(ast.Slot, T) bool) {
		for stack := childrenOf(root).slots; len(stack) > 0; {
			slot := stack[len(stack)-1]
			n := slot.Get()
			stack = append(stack[:len(stack)-1], childrenOf(n).slots...)
			if found, ok := n.(T); ok && !yield(slot, found) {
				return
			}
		}
	}
}

// all yields every T in the tree, root included, in the order of slots.
func all[T ast.Node](root ast.Node) iter.Seq[T] {
	return func(yield func(T) bool) {
		if found, ok := root.(T); ok && !yield(found) {
			return
		}
		for _, found := range slots[T](root) {
			if !yield(found) {
				return
			}
		}
	}
}

// outermost returns the expressions within n that are in no other there, nor in an inner statement.
func outermost(n ast.Node) []ast.Expr {
	var list []ast.Expr
	for _, slot := range childrenOf(n).slots {
		switch child := slot.Get().(type) {
		case ast.Expr:
			list = append(list, child)
		case ast.Stmt:
		default:
			list = slices.Concat(list, outermost(child))
		}
	}
	return list
}

// mentions counts how often each name occurs in the tree, in declarations too.
func mentions(root ast.Node) map[string]int {
	counts := map[string]int{}
	for n := range all[ast.Node](root) {
		for _, name := range childrenOf(n).names {
			counts[name]++
		}
	}
	return counts
}
