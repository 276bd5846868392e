package tree

import (
	"fmt"

	"pcat/diag"
)

// MaxDepth is how deep a tree may be, so that every tool can use plain recursion on it.
// Only nesting counts, so a sum of n terms is n deep, and so is an IF of n arms.
const MaxDepth = 50_000

const codeTooDeep diag.Code = "depth-limit"

// TooDeep returns the diagnostic for a construct at span that is nested past MaxDepth.
func TooDeep(span diag.Span) diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codeTooDeep, Span: span,
		Message: fmt.Sprintf("the program is nested more than %d levels deep", MaxDepth),
		Help:    "split it up: each term of a sum and each arm of a chain of IFs counts as a level",
	}
}

// CheckDepth returns a [diag.List] if the tree is deeper than MaxDepth, and so could not be read back.
func (g *Grammar) CheckDepth(root Node) error {
	depths := gauge{nests: g.Nests}
	if depths.measure(root); depths.tooDeep != nil {
		return diag.List{TooDeep(depths.tooDeep.Pos())}
	}
	return nil
}

type gauge struct {
	SkipFields
	nests   func(parent, n Node) bool
	parent  Node
	depth   int
	tooDeep Node
}

func (g *gauge) measure(n Node) {
	if n == nil || g.tooDeep != nil {
		return
	}
	parent, depth := g.parent, g.depth
	if g.nests(parent, n) {
		g.depth++
	}
	if g.depth > MaxDepth {
		g.tooDeep = n
	}
	g.parent = n
	n.Fields(g)
	g.parent, g.depth = parent, depth
}

func (g *gauge) Child(_ string, child Slot) { g.measure(child.Get()) }

func (g *gauge) Children(_ string, children List) {
	for i := range children.Len() {
		g.measure(children.At(i).Get())
	}
}
