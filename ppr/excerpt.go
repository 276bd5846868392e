package ppr

import (
	"strings"

	"pcat/internal/abridge"
	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// Excerpt spells any node as PCAT on one line, shortened to about width bytes. Every operation inside
// another is in parentheses, so the grouping is plain whatever precedence the reader assumes.
func Excerpt(n ast.Node, opts Options, width int) string {
	return abridge.Shorten(width, func(detail int) string {
		line := oneLine{width: width}
		p := printer{page: &line, edition: opts.Edition, excerpt: &line, levels: detail, items: detail}
		if keyword := keywordOf(n); keyword != "" {
			p.Text(keyword + " ")
		}
		p.node(n)
		return strings.TrimSpace(string(line.text))
	})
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

func (*oneLine) Open(wrap.Style) {}
func (*oneLine) Close()          {}
func (*oneLine) Break()          {}
func (*oneLine) LastResort()     {}
