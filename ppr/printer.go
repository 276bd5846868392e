package ppr

import (
	"io"
	"math"

	"pcat/internal/abridge"
	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

const indentStep = 2

// writeProgram writes the program's source, laid out and with the fewest parentheses.
func writeProgram(w io.Writer, program *ast.BodyDef, edition ast.Edition) error {
	out := wrap.NewWriter(w)
	p := printer{page: out, edition: edition, levels: math.MaxInt, items: math.MaxInt}
	p.line("PROGRAM IS")
	p.body(program)
	return out.Flush()
}

// A page is where text goes: a [wrap.Writer], or a single line.
type page interface {
	Text(s string)
	Open(style wrap.Style)
	Close()
	Break()
	LastResort()
	Line(indent int)
}

// A printer spells trees as PCAT. It writes something readable even for a tree that no source could give.
type printer struct {
	page
	edition ast.Edition
	indent  int

	excerpt *oneLine // the page, if this is an excerpt
	levels  int      // how much deeper to go before writing an ellipsis
	items   int      // how many of a list's items to write before an ellipsis
}

// node writes any node. A statement or declaration goes on the current line, with no keyword of its group.
func (p *printer) node(n ast.Node) {
	switch n := n.(type) {
	case ast.Expr:
		p.expression(n)
	case ast.Lvalue:
		p.lvalue(n)
	case ast.Stmt:
		p.statement(n)
	case ast.Type:
		p.typ(n)
	case *ast.RecordInit:
		p.recordInit(n)
	case *ast.ArrayInit:
		p.arrayInit(n)
	default:
		p.declaration(n)
	}
}

// line starts a line with the text.
func (p *printer) line(text string) {
	p.Line(p.indent)
	p.Text(text)
}

// exhausted reports whether an excerpt has no level or no room left.
func (p *printer) exhausted() bool {
	return p.excerpt != nil && (p.levels == 0 || len(p.excerpt.text) > p.excerpt.width)
}

// enter goes a level down, to be undone by leave, or else writes an ellipsis and returns false.
func (p *printer) enter() bool {
	if p.exhausted() {
		p.Text(abridge.Ellipsis)
		return false
	}
	p.levels--
	return true
}

func (p *printer) leave() { p.levels++ }

// list writes n items as a group, with the separator between them.
func (p *printer) list(style wrap.Style, separator string, n int, item func(i int)) {
	p.Open(style)
	p.LastResort()
	for i := range n {
		if i > 0 {
			p.Text(separator)
			p.Break()
		}
		if i == p.items {
			p.Text(abridge.Ellipsis)
			break
		}
		item(i)
	}
	p.Close()
}

// lines writes n items, each of which starts its own line, one step further in.
func (p *printer) lines(n int, item func(i int)) {
	p.indent += indentStep
	p.each(n, item)
	p.indent -= indentStep
}

// each writes n items, each of which starts its own line.
func (p *printer) each(n int, item func(i int)) {
	for i := range n {
		if i == p.items || p.exhausted() {
			p.line(abridge.Ellipsis)
			return
		}
		item(i)
	}
}
