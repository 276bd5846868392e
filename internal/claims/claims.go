// Package claims holds the annotations that a tree came with against those that its checker then gives it.
package claims

import (
	"cmp"
	"fmt"

	"pcat/diag"
	"pcat/sexpr/tree"
)

const codeWrongAnnotation diag.Code = "wrong-annotation"

// A Claim is the annotations that a node came with.
type Claim struct {
	Node  tree.Node
	Notes *tree.Notes
}

// Take removes all annotations from the tree, and returns them.
func Take(root tree.Node) (claims []Claim) {
	tree.Inspect(root, func(n tree.Node) bool {
		if notes := tree.NotesOf(n); notes != nil {
			claims = append(claims, Claim{n, notes})
			tree.SetNotes(n, nil)
		}
		return true
	})
	return claims
}

// Verify returns a [diag.List] for the first claim that its node, now checked, contradicts.
func Verify(claims []Claim) error {
	for _, c := range claims {
		if claimed, actual := c.contradiction(); claimed != "" {
			return diag.List{{
				Class: diag.Malformed, Code: codeWrongAnnotation, Span: c.Notes.At,
				Message: fmt.Sprintf("malformed AST: the %s of source line %d is annotated %s, but should have %s",
					c.Node.Kind(), c.Node.Pos().Line, claimed, actual),
				Help: "pcat-check replaces a tree's annotations with the right ones",
			}}
		}
	}
	return nil
}

// contradiction spells a wrong annotation and the right one. One that is left out is not wrong.
func (c Claim) contradiction() (claimed, actual string) {
	var truth tree.Notes
	if notes := tree.NotesOf(c.Node); notes != nil {
		truth = *notes
	}
	if c.Node.Kind() == "LvalExp" { // it has the type of what it wraps
		tree.Inspect(c.Node, func(n tree.Node) bool {
			if notes := tree.NotesOf(n); n != c.Node && notes != nil {
				truth.Type = notes.Type
			}
			return n == c.Node
		})
	}
	switch {
	case c.Notes.HasScope && !truth.HasScope:
		return fmt.Sprint(":scope ", c.Notes.Scope), "none"
	case c.Notes.HasScope && c.Notes.Scope != truth.Scope:
		return fmt.Sprint(":scope ", c.Notes.Scope), fmt.Sprint(truth.Scope)
	case c.Notes.Type.Name != "" && c.Notes.Type != truth.Type:
		return ":type " + c.Notes.Type.String(), cmp.Or(truth.Type.String(), "none")
	case c.Notes.Coerce && !truth.Coerce:
		return ":coerce REAL", "none"
	}
	return "", ""
}
