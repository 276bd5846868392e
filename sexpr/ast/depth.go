package ast

import (
	"fmt"

	"pcat/diag"
)

// MaxDepth is how deep a tree may be, so that every tool can use plain recursion on it.
// Only nesting counts, so a sum of n terms is n deep, and so is an IF of n arms.
const MaxDepth = 50_000

const codeTooDeep diag.Code = "depth-limit"

// nests reports whether n, as a child of parent, is a level deeper. Every cycle in the grammar has such a node.
func nests(parent, n Node) bool {
	switch n.(type) {
	case *BinOpExp, *UnOpExp, *CallExp, *RecordExp, *ArrayExp, *IntConst, *RealConst, *StringConst,
		*Var, *ArrayDeref, *RecordDeref, *IfSt, *WhileSt, *LoopSt, *ForSt, *ProcDec, *ArrayTyp, *RecordTyp:
		return true
	case *SeqSt:
		return is[*SeqSt](parent)
	}
	return false
}

// TooDeep returns the diagnostic for a construct at span that is nested past MaxDepth.
func TooDeep(span diag.Span) diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codeTooDeep, Span: span,
		Message: fmt.Sprintf("the program is nested more than %d levels deep", MaxDepth),
		Help:    "split it up: each term of a sum and each ELSIF counts as a level",
	}
}

// CheckDepth returns a [diag.List] if the tree is deeper than MaxDepth, and so could not be read back.
func CheckDepth(root Node) error {
	var g gauge
	if g.measure(root); g.tooDeep != nil {
		return diag.List{TooDeep(g.tooDeep.Pos())}
	}
	return nil
}

type gauge struct {
	SkipFields
	parent  Node
	depth   int
	tooDeep Node
}

func (g *gauge) measure(n Node) {
	if n == nil || g.tooDeep != nil {
		return
	}
	parent, depth := g.parent, g.depth
	if nests(parent, n) {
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
