package diff

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/sexpr/tree"
)

// A view is a node as the comparison sees it, with the free choices of shape taken out.
// Working on views, made one at a time, spares a normalised copy of each tree.
type view struct {
	label
	line   int32 // 0 if the production has none
	fields []field
}

// A label is what a node says apart from its children, line and annotations.
type label struct {
	kind   string
	word   string // a name, a string, or the spelling of a real
	number uint64 // an operator, an integer, a hash of its choices, or the bits of a real
}

// A field holds the children that have one role.
type field struct {
	role   string
	items  []tree.Node
	isList bool  // if not, there is one item, or none for a bare RETURN
	before int32 // how many items of the list are left out at its start
}

// place returns where item i stands in its list, from 1.
func (f *field) place(i int) int { return int(f.before) + i + 1 }

// A viewer makes views. They share its two stacks, so that making one allocates nothing.
type viewer struct {
	grammar *tree.Grammar
	exact   bool
	current view
	fields  []field
	items   []tree.Node
}

// A mark is the height of a viewer's stacks.
type mark struct{ fields, items int }

func (v *viewer) mark() mark { return mark{len(v.fields), len(v.items)} }

// release gives up all views made since the mark.
func (v *viewer) release(m mark) { v.fields, v.items = v.fields[:m.fields], v.items[:m.items] }

func (v *viewer) view(n tree.Node) view {
	first := len(v.fields)
	v.current = view{label: label{kind: n.Kind()}}
	n.Fields(v)
	v.current.fields = v.fields[first:]
	return v.current
}

func (v *viewer) Line(span *diag.Span) { v.current.line = span.Line }
func (v *viewer) Text(text *string)    { v.current.word = *text }
func (v *viewer) Operator(op *tree.Op) { v.current.number = uint64(*op) }
func (v *viewer) Integer(value *int32) { v.current.number = uint64(*value) }

func (v *viewer) Choice(word *string, _ []string) {
	v.current.number = mix(v.current.number, hashText(*word))
}

func (v *viewer) Name(name *string) {
	if v.current.word = *name; v.grammar.IgnoresCase && !v.exact {
		v.current.word = strings.ToLower(*name)
	}
}

func (v *viewer) Real(spelling *string) {
	value, err := strconv.ParseFloat(*spelling, 64)
	if v.current.number = math.Float64bits(value); v.exact || err != nil {
		v.current.word = *spelling
	}
}

// Child makes a list of the place for a statement, so that it is the same with any SeqSt wrappers or none.
func (v *viewer) Child(role string, child tree.Slot) {
	n, first := child.Get(), len(v.items)
	if n != nil {
		v.add(n)
	}
	v.fields = push(v.fields, field{role: role, items: v.items[first:], isList: tree.IsStatement(n) && !v.exact})
}

func (v *viewer) Children(role string, children tree.List) {
	first := len(v.items)
	v.addAll(children)
	v.fields = push(v.fields, field{role: role, items: v.items[first:], isList: true})
}

// add adds n to the items or, if it is only a wrapper, what it holds.
func (v *viewer) add(n tree.Node) {
	if !v.exact && v.grammar.IsWrapper(n) {
		n.Fields(unwrapper{viewer: v})
	} else {
		v.items = push(v.items, n)
	}
}

func (v *viewer) addAll(children tree.List) {
	v.items = slices.Grow(v.items, children.Len())
	for i := range children.Len() {
		v.add(children.At(i).Get())
	}
}

// An unwrapper adds a wrapper's children to a viewer's items.
type unwrapper struct {
	tree.SkipFields
	viewer *viewer
}

func (u unwrapper) Child(_ string, child tree.Slot)       { u.viewer.add(child.Get()) }
func (u unwrapper) Children(_ string, children tree.List) { u.viewer.addAll(children) }

// push is append for a stack that may grow as deep as the tree. It doubles, where
// append's smaller steps would leave four times the stack's size as garbage.
func push[T any](stack []T, item T) []T {
	if len(stack) == cap(stack) {
		stack = slices.Grow(stack, len(stack)+1)
	}
	return append(stack, item)
}
