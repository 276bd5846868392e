package tree

import "reflect"

// Inspect calls visit for root and then, if it returns true, inspects each of root's children in order.
func Inspect(root Node, visit func(Node) bool) {
	(&inspector{visit: visit}).inspect(root)
}

type inspector struct {
	SkipFields
	visit func(Node) bool
}

func (v *inspector) inspect(n Node) {
	if n != nil && v.visit(n) {
		n.Fields(v)
	}
}

func (v *inspector) Child(_ string, child Slot) { v.inspect(child.Get()) }

func (v *inspector) Children(_ string, children List) {
	for i := range children.Len() {
		v.inspect(children.At(i).Get())
	}
}

// Clone returns a copy of the tree that shares no node with it.
func Clone[T Node](root T) T { return clone(root).(T) }

func clone(n Node) Node {
	original := reflect.ValueOf(n).Elem()
	storage := reflect.New(original.Type())
	storage.Elem().Set(original)
	copied := storage.Interface().(Node)
	copied.Fields(cloner{})
	return copied
}

// A cloner gives a shallow copy children of its own.
type cloner struct{ SkipFields }

func (cloner) Child(_ string, child Slot) {
	if n := child.Get(); n != nil {
		child.Set(clone(n))
	}
}

func (c cloner) Children(role string, children List) {
	children.Remove(0, 0) // moves the list to new memory
	for i := range children.Len() {
		c.Child(role, children.At(i))
	}
}
