// Package ppr prints a Pascal-S tree as source, in one layout and with the fewest parentheses.
package ppr

import (
	"io"

	"pcat/internal/wrap"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

// Source writes the program. For any tree that the parser makes, parsing the text in the same dialect gives that tree again.
func Source(w io.Writer, program *ast.Program) error {
	return wrap.Whole(w, func(page wrap.Printer) {
		p := printer{Printer: page, isBUPT: program.Dialect == ast.BUPT}
		p.Line(0)
		p.node(program)
	})
}

// Excerpt spells any node on one line, shortened to about width bytes. Every operation inside another is in parentheses.
func Excerpt(n tree.Node, width int) string {
	return wrap.Excerpt(width, func(page wrap.Printer) { (&printer{Printer: page, isBUPT: true}).node(n) })
}

// A printer writes something readable even for a tree that no source could give.
type printer struct {
	wrap.Printer
	isBUPT   bool
	routines int // how many the current line is inside
}

// node writes any node, starting on the current line.
func (p *printer) node(n tree.Node) {
	switch n := n.(type) {
	case ast.Expr:
		p.expression(n)
	case ast.Lvalue:
		p.lvalue(n)
	case ast.Stmt:
		p.statement(n)
	case ast.Type:
		p.typ(n)
	case *ast.Arm:
		p.arm(n)
	default:
		p.declaration(n)
	}
}

// list writes nodes with commas between them.
func list[T tree.Node](p *printer, nodes []T) {
	p.List(wrap.Fill, ", ", len(nodes), func(i int) { p.node(nodes[i]) })
}

// lines writes each node on a line of its own, one step further in, with semicolons between them.
func lines[T tree.Node](p *printer, nodes []T) {
	p.Lines(len(nodes), func(i int) {
		p.Line(p.Indent)
		if p.node(nodes[i]); i < len(nodes)-1 {
			p.Text(";")
		}
	})
}
