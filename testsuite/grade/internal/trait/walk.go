package trait

import (
	"slices"

	"pcat/diag"
	"pcat/sexpr/tree"
	"pcat/testsuite/internal/subject"
)

// A place is a node, with the way down to it. Nodes that only wrap or list others are left out of the way.
type place struct {
	node      tree.Node
	role      string // what it is to its parent
	parent    *place // nil at the top
	isWrapper bool
}

func (p *place) line() int { return int(p.node.Pos().Line) }

// walk shows visit every node of the tree, parents first.
func (v namer) walk(root tree.Node, visit func(*place)) {
	grammar := v.About().Grammar
	isWrapper := func(n tree.Node) bool {
		return n == root || is(n, v.Bodies...) || is(n, "SeqSt", "LvalExp") || grammar.IsWrapper(n)
	}
	(&walker{visit: visit, isWrapper: isWrapper}).descend("", root)
}

type walker struct {
	tree.SkipFields
	visit     func(*place)
	isWrapper func(tree.Node) bool
	parent    *place
	role      string // if not empty, that of a wrapper, which its children take over
}

func (w *walker) descend(role string, n tree.Node) {
	if n == nil {
		return
	}
	if w.role != "" {
		role = w.role
	}
	here, below := &place{n, role, w.parent, w.isWrapper(n)}, *w
	w.visit(here)
	if below.role = role; !here.isWrapper {
		below.parent, below.role = here, ""
	}
	n.Fields(&below)
}

func (w *walker) Child(role string, child tree.Slot) { w.descend(role, child.Get()) }

func (w *walker) Children(role string, children tree.List) {
	for i := range children.Len() {
		w.descend(role, children.At(i).Get())
	}
}

// Around names the places that enclose a span of the source, innermost first, as in "after ELSE".
func Around(s subject.Subject, program tree.Node, span diag.Span) (places []string) {
	v := namer{s}
	var nearest *place
	v.walk(program, func(p *place) {
		switch at := p.node.Pos(); {
		case p.isWrapper || at.Line != span.Line || at.Col > span.Col:
		case nearest == nil || nearest.node.Pos() != span:
			nearest = p
		}
	})
	for ; nearest != nil; nearest = nearest.parent {
		places = append(places, v.placeWords(nearest))
	}
	return places
}

// is reports whether a node is of one of the kinds. Languages give a construct that they share the same kind.
func is(n tree.Node, kinds ...string) bool { return slices.Contains(kinds, n.Kind()) }

// fields are what a node holds itself.
type fields struct {
	tree.SkipFields
	name     string // its first
	operator tree.Op
	children []tree.Node // those that are not in a list
}

func fieldsOf(n tree.Node) *fields {
	f := &fields{}
	n.Fields(f)
	return f
}

func (f *fields) Name(name *string) {
	if f.name == "" {
		f.name = *name
	}
}

func (f *fields) Choice(*string, []string)        {}
func (f *fields) Operator(op *tree.Op)            { f.operator = *op }
func (f *fields) Child(_ string, child tree.Slot) { f.children = append(f.children, child.Get()) }

func nameIn(n tree.Node) string { return fieldsOf(n).name }
