package ppr

import (
	"io"

	"pcat/sexpr/tree"
)

const dotHeading = `digraph AST {
  graph [ordering=out, nodesep=0.2, ranksep=0.3];
  node [shape=box, style="rounded,filled", fontname="Helvetica", fontsize=11, height=0.3];
  edge [arrowhead=none, color=gray40, fontname="Helvetica", fontsize=9, fontcolor=gray30];
`

// Dot writes the tree as a graph for Graphviz, with each node's children in order
// from left to right, and types where it is annotated with them.
func Dot(w io.Writer, root tree.Node) error {
	g := grapher{sketcher: newSketcher(w)}
	g.write(dotHeading)
	g.node(root)
	g.write("}\n")
	return g.out.Flush()
}

type grapher struct {
	*sketcher
	count int // of the nodes so far, which numbers the next
}

func (g *grapher) node(n tree.Node) {
	id, children := g.count, g.sketch(n)
	g.count++
	g.box(id, n)
	for i := range children {
		child := g.child(n, i)
		g.edge(id, g.count, child.role)
		g.node(child.node)
	}
}

func (g *grapher) box(id int, n tree.Node) {
	g.writeNumber("  n", id, ` [label="`)
	for i, c := range g.title {
		switch c { // Graphviz expands both backslash codes and HTML entities in a label
		case '\\', '"':
			g.write(`\`)
		case '&':
			g.write("&amp;")
			continue
		}
		g.writeBytes(g.title[i : i+1])
	}
	if typ := typeOf(n); typ != "" {
		g.write(`\n`, typ)
	}
	g.write(`", fillcolor=`, colourOf(n), "];\n")
}

func (g *grapher) edge(from, to int, role string) {
	g.writeNumber("  n", from, " -> ")
	g.writeNumber("n", to, "")
	if role != "" {
		g.write(` [label=" `, role, `"]`)
	}
	g.write(";\n")
}

func colourOf(n tree.Node) string {
	switch {
	case tree.IsStatement(n):
		return "lightskyblue1"
	case tree.IsExpression(n):
		return "lemonchiffon"
	}
	return "gray92"
}
