package check

import (
	"cmp"
	"fmt"

	"pcat/diag"
	"pcat/sexpr/ast"
)

// A claim is the annotations that a node came with.
type claim struct {
	node  ast.Node
	notes *ast.Notes
}

// verify returns an error for the first claim that its node, now checked, contradicts.
func verify(claims []claim) error {
	for _, c := range claims {
		if claimed, actual := c.contradiction(); claimed != "" {
			return diag.List{{
				Class: diag.Malformed, Code: codeWrongAnnotation, Span: c.notes.At,
				Message: fmt.Sprintf("malformed AST: the %s of source line %d is annotated %s, but should have %s",
					c.node.Kind(), c.node.Pos().Line, claimed, actual),
				Help: "pcat-check replaces a tree's annotations with the right ones",
			}}
		}
	}
	return nil
}

// contradiction spells a wrong annotation and the right one. One that is left out is not wrong.
func (c claim) contradiction() (claimed, actual string) {
	var truth ast.Notes
	if notes := ast.NotesOf(c.node); notes != nil {
		truth = *notes
	}
	if value, ok := c.node.(*ast.LvalExp); ok {
		truth.Type = ast.NotesOf(value.Lvalue).Type
	}
	switch {
	case c.notes.HasScope && !truth.HasScope:
		return fmt.Sprint(":scope ", c.notes.Scope), "none"
	case c.notes.HasScope && c.notes.Scope != truth.Scope:
		return fmt.Sprint(":scope ", c.notes.Scope), fmt.Sprint(truth.Scope)
	case c.notes.Type.Name != "" && c.notes.Type != truth.Type:
		return ":type " + c.notes.Type.String(), cmp.Or(truth.Type.String(), "none")
	case c.notes.Coerce && !truth.Coerce:
		return ":coerce REAL", "none"
	}
	return "", ""
}
