// Package asttest makes trees for tests.
package asttest

import (
	"strings"
	"testing"

	"pcat/diag"
	"pcat/sexpr/ast"
)

// Read returns the tree that the text encodes.
func Read(t testing.TB, text string) *ast.BodyDef {
	t.Helper()
	program, err := ast.Read(strings.NewReader(text))
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return program
}

// Text returns the encoding of a tree.
func Text(root ast.Node) string { return string(ast.Encode(root)) }

// Shape returns the encoding of a tree with every line 0.
func Shape(root ast.Node) string {
	root = ast.Clone(root)
	Renumber(root, func() int32 { return 0 })
	return Text(root)
}

// Renumber gives each node that has a line the next one, parents first.
func Renumber(root ast.Node, next func() int32) {
	numberer := &numberer{next: next}
	ast.Inspect(root, func(n ast.Node) bool {
		n.Fields(numberer)
		return true
	})
}

type numberer struct {
	ast.SkipFields
	next func() int32
}

func (n *numberer) Line(span *diag.Span) { *span = diag.Span{Line: n.next()} }
