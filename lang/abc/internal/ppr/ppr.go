// Package ppr prints trees of ABC ALGOL, and so of ALGOL 60, as source in ASCII.
package ppr

import (
	"io"
	"math"
	"strings"

	"pcat/lang/abc/internal/ast"
	"pcat/sexpr/tree"
)

// maxIndent keeps a deep tree from giving a huge text.
const maxIndent = 30

// Source writes a program. The error is a [pcat/diag.List] if no source gives such a tree.
func Source(w io.Writer, program *ast.Program) error {
	if err := ast.CheckComplete(program); err != nil {
		return err
	}
	_, err := io.WriteString(w, Statement(asBlock(program.Body), 0)+"\n")
	return err
}

// asBlock puts a body between begin and end, unless it is there already.
func asBlock(body ast.Stmt) ast.Stmt {
	if _, ok := unlabelled(body).(*ast.Block); ok {
		return body
	}
	return &ast.Block{Stmts: []ast.Stmt{body}}
}

// Statement spells a statement that starts at so many levels of indentation.
func Statement(s ast.Stmt, indent int) string {
	p := printer{indent: indent, room: math.MaxInt}
	p.statement(s)
	return p.text.String()
}

// Excerpt spells any node on one line, cut short after about width bytes. Every operation inside
// another is in parentheses, so the grouping is plain whatever precedence the reader assumes.
func Excerpt(n tree.Node, width int) string {
	p := printer{isExcerpt: true, room: width}
	p.node(n)
	if text := p.text.String(); len(text) > width {
		return strings.TrimSpace(text[:max(width-4, 0)]) + " ..."
	}
	return p.text.String()
}

type printer struct {
	text      strings.Builder
	indent    int
	isExcerpt bool
	room      int // the length after which the rest is left out
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.text.WriteString(text)
	}
}

func (p *printer) newLine() {
	if p.isExcerpt {
		p.write(" ")
	} else {
		p.write("\n", strings.Repeat("  ", min(p.indent, maxIndent)))
	}
}

func (p *printer) node(n tree.Node) {
	if p.text.Len() > p.room {
		return
	}
	switch n := n.(type) {
	case *ast.Program:
		p.node(n.Body)
	case ast.Stmt:
		p.statement(n)
	case ast.Expr:
		p.expression(n)
	case ast.ForElement:
		p.forElement(n)
	default:
		p.declaration(n)
	}
}

// list writes the nodes with commas between them. If there are none, it leaves out the brackets too.
func list[T tree.Node](p *printer, open string, nodes []T, closing string) {
	for i, n := range nodes {
		if i == 0 {
			p.write(open)
		} else {
			p.write(", ")
		}
		p.node(n)
	}
	if len(nodes) > 0 {
		p.write(closing)
	}
}

// lower spells a word of the tree as the reserved word that it is.
func lower[T ~string](word T) string { return strings.ToLower(string(word)) }
