package wrap

import (
	"io"
	"math"
	"strings"

	"pcat/internal/abridge"
)

// IndentStep is how much further in each level of nesting starts.
const IndentStep = 2

// A Page is where text goes: a [Writer], or a single line.
type Page interface {
	Text(s string)
	Open(style Style)
	Close()
	Break()
	LastResort()
	Line(indent int)
}

// A Printer lays out a tree as source, in any language. The same calls give
// a whole program or an excerpt, which leaves out what is deep or late.
type Printer struct {
	Page
	Indent int
	Items  int // how many of a list's items to write before an ellipsis

	excerpt *oneLine // the page, if this is an excerpt
	levels  int      // how much deeper to go before writing an ellipsis
}

// Whole writes all that spell prints, folded into lines.
func Whole(w io.Writer, spell func(Printer)) error {
	out := NewWriter(w)
	spell(Printer{Page: out, levels: math.MaxInt, Items: math.MaxInt})
	return out.Flush()
}

// Excerpt returns as much of what spell prints as fits on one line of about width bytes.
func Excerpt(width int, spell func(Printer)) string {
	return abridge.Shorten(width, func(detail int) string {
		line := oneLine{width: width}
		spell(Printer{Page: &line, excerpt: &line, levels: detail, Items: detail})
		return strings.TrimSpace(string(line.text))
	})
}

// IsExcerpt reports whether the printer is that of an [Excerpt].
func (p *Printer) IsExcerpt() bool { return p.excerpt != nil }

// Start starts a line with the text.
func (p *Printer) Start(text string) {
	p.Line(p.Indent)
	p.Text(text)
}

// Exhausted reports whether an excerpt has no level or no room left.
func (p *Printer) Exhausted() bool {
	return p.excerpt != nil && (p.levels == 0 || len(p.excerpt.text) > p.excerpt.width)
}

// Enter goes a level down, to be undone by Leave, or else writes an ellipsis and returns false.
func (p *Printer) Enter() bool {
	if p.Exhausted() {
		p.Text(abridge.Ellipsis)
		return false
	}
	p.levels--
	return true
}

// Leave goes a level up.
func (p *Printer) Leave() { p.levels++ }

// List writes n items as a group, with the separator between them.
func (p *Printer) List(style Style, separator string, n int, item func(i int)) {
	p.Open(style)
	p.LastResort()
	for i := range n {
		if i > 0 {
			p.Text(separator)
			p.Break()
		}
		if i == p.Items {
			p.Text(abridge.Ellipsis)
			break
		}
		item(i)
	}
	p.Close()
}

// Lines writes n items, each of which starts its own line, one step further in.
func (p *Printer) Lines(n int, item func(i int)) {
	p.Indent += IndentStep
	p.Each(n, item)
	p.Indent -= IndentStep
}

// Each writes n items, each of which starts its own line.
func (p *Printer) Each(n int, item func(i int)) {
	for i := range n {
		if i == p.Items || p.Exhausted() {
			p.Start(abridge.Ellipsis)
			return
		}
		item(i)
	}
}

// A oneLine is a page that has spaces for line ends.
type oneLine struct {
	text  []byte
	width int
}

func (l *oneLine) Text(s string) { l.text = append(l.text, s...) }

func (l *oneLine) Line(int) {
	if n := len(l.text); n > 0 && l.text[n-1] != ' ' {
		l.Text(" ")
	}
}

func (*oneLine) Open(Style)  {}
func (*oneLine) Close()      {}
func (*oneLine) Break()      {}
func (*oneLine) LastResort() {}
