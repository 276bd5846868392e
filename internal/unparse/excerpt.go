package unparse

import (
	"strings"

	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// Ellipsis stands for what an excerpt leaves out.
const Ellipsis = "..."

// Excerpt spells n on one line, shortened to about width bytes. Every operation inside
// another is in parentheses, so the grouping is plain whatever precedence the reader assumes.
func Excerpt(n ast.Node, edition ast.Edition, width int) string {
	return Shorten(width, func(detail int) string {
		line := oneLine{width: width}
		p := printer{page: &line, edition: edition, excerpt: &line, levels: detail, items: detail}
		if keyword := keywordOf(n); keyword != "" {
			p.Text(keyword + " ")
		}
		p.node(n)
		return strings.TrimSpace(string(line.text))
	})
}

// Shorten returns the most detailed rendering that fits the width, or else the least detailed.
// A rendering shows so many levels of a tree and so many items of each list, and may give
// up as soon as it is too wide.
func Shorten(width int, render func(detail int) string) string {
	if whole := render(width); len(whole) <= width {
		return whole
	}
	best := render(1)
	for detail := 2; detail < width; detail++ {
		text := render(detail)
		if len(text) > width {
			break
		}
		best = text
	}
	return best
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
