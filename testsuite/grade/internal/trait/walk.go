package trait

import (
	"pcat/diag"
	"pcat/sexpr/ast"
)

// A place is a node, with the way down to it. Nodes that only wrap or list others are left out of the way.
type place struct {
	node   ast.Node
	role   string // what it is to its parent
	parent *place // nil at the top
}

func (p *place) line() int { return int(p.node.Pos().Line) }

// words gives the place's name, as in "as the step of FOR".
func (p *place) words() string {
	if p.parent == nil {
		return "in the main program"
	}
	return placeWords(p.parent.node, p.role)
}

// walk shows visit every node of the tree, parents first.
func walk(root ast.Node, visit func(*place)) { (&walker{visit: visit}).descend("", root) }

type walker struct {
	ast.SkipFields
	visit  func(*place)
	parent *place
	role   string // if not empty, that of a wrapper, which its children take over
}

func (w *walker) descend(role string, n ast.Node) {
	if n == nil {
		return
	}
	if w.role != "" {
		role = w.role
	}
	here := &place{n, role, w.parent}
	w.visit(here)
	if isWrapper(n) {
		n.Fields(&walker{visit: w.visit, parent: w.parent, role: role})
	} else {
		n.Fields(&walker{visit: w.visit, parent: here})
	}
}

func isWrapper(n ast.Node) bool {
	switch n.(type) {
	case *ast.BodyDef, *ast.SeqSt, *ast.LvalExp, ast.Decls:
		return true
	}
	return false
}

func (w *walker) Child(role string, child ast.Slot) { w.descend(role, child.Get()) }

func (w *walker) Children(role string, children ast.List) {
	for i := range children.Len() {
		w.descend(role, children.At(i).Get())
	}
}

// Around names the places that enclose a span of the source, innermost first, as in "after ELSE".
func Around(tree *ast.BodyDef, span diag.Span) (places []string) {
	var nearest *place
	walk(tree, func(p *place) {
		switch at := p.node.Pos(); {
		case isWrapper(p.node) || at.Line != span.Line || at.Col > span.Col:
		case nearest == nil || nearest.node.Pos() != span:
			nearest = p
		}
	})
	for ; nearest != nil; nearest = nearest.parent {
		places = append(places, nearest.words())
	}
	return places
}
