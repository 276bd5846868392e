package ppr

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"pcat/sexpr/ast"
)

const dotHeading = `digraph AST {
  graph [ordering=out, nodesep=0.2, ranksep=0.3];
  node [shape=box, style="rounded,filled", fontname="Helvetica", fontsize=11, height=0.3];
  edge [arrowhead=none, color=gray40, fontname="Helvetica", fontsize=9, fontcolor=gray30];
`

// Dot writes the tree as a graph for Graphviz, with each node's children in order
// from left to right, and types where it is annotated with them.
func Dot(w io.Writer, root ast.Node) error {
	g := grapher{
		out: bufio.NewWriterSize(w, bufferSize),
		// Graphviz expands both backslash codes and HTML entities in a label.
		escaper: strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;"),
	}
	fmt.Fprint(g.out, dotHeading)
	g.node(root)
	fmt.Fprintln(g.out, "}")
	return g.out.Flush()
}

type grapher struct {
	out     *bufio.Writer
	escaper *strings.Replacer
	count   int // of the nodes so far, which numbers the next
}

func (g *grapher) node(n ast.Node) {
	id, s := g.count, sketchOf(n)
	g.count++
	label := g.escaper.Replace(s.title)
	if s.typ != "" {
		label += `\n` + s.typ
	}
	fmt.Fprintf(g.out, "  n%d [label=\"%s\", fillcolor=%s];\n", id, label, colourOf(n))
	for _, child := range s.children {
		if child.role == "" {
			fmt.Fprintf(g.out, "  n%d -> n%d;\n", id, g.count)
		} else {
			fmt.Fprintf(g.out, "  n%d -> n%d [label=\" %s\"];\n", id, g.count, child.role)
		}
		g.node(child.node)
	}
}

func colourOf(n ast.Node) string {
	switch n.(type) {
	case ast.Stmt:
		return "lightskyblue1"
	case ast.Expr, ast.Lvalue, *ast.RecordInit, *ast.ArrayInit:
		return "lemonchiffon"
	}
	return "gray92"
}
