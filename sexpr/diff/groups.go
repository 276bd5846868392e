package diff

import (
	"slices"

	"pcat/sexpr/ast"
)

// PCAT's types and procedures come in recursive groups. Views take those apart, so the grouping is compared here.

// A grouping follows the groups of two bodies' declarations, from one pair of partners to the next.
type grouping struct {
	expected, actual []ast.Decls // the group of each declaration
	lastI, lastJ     int
}

// groupingOf returns nil unless the role is that of declarations whose groups the views took apart.
func (c *comparer) groupingOf(expected, actual ast.Node, role string) *grouping {
	if role != "declarations" || !is[*ast.BodyDef](expected) || c.opts.Exact {
		return nil
	}
	return &grouping{groupsOf(expected.(*ast.BodyDef)), groupsOf(actual.(*ast.BodyDef)), none, none}
}

// compareGrouping reports a declaration that shares a group with the one before it in only one tree.
func (c *comparer) compareGrouping(g *grouping, expected []ast.Node, i, j int) {
	lastI, lastJ := g.lastI, g.lastJ
	if g.lastI, g.lastJ = i, j; lastI == none {
		return
	}
	for _, group := range [...]ast.Decls{g.expected[lastI], g.actual[lastJ], g.actual[j]} {
		if group == nil || g.expected[i] == nil || group.Kind() != g.expected[i].Kind() {
			return
		}
	}
	if (g.expected[i] == g.expected[lastI]) != (g.actual[j] == g.actual[lastJ]) {
		c.regrouped([2]ast.Decls{g.expected[lastI], g.expected[i]}, [2]ast.Decls{g.actual[lastJ], g.actual[j]}, expected[lastI], expected[i])
	}
}

// groupsOf returns the group of each item in the view of a body's declarations: nil for a variable.
func groupsOf(body *ast.BodyDef) (groups []ast.Decls) {
	for _, group := range body.Decls {
		size := 0
		switch list := group.(type) {
		case *ast.VarDecs:
			size, group = len(list.List), nil
		case *ast.TypeDecs:
			size = len(list.List)
		case *ast.ProcDecs:
			size = len(list.List)
		}
		groups = slices.Grow(groups, size)
		for range size {
			groups = append(groups, group)
		}
	}
	return groups
}
