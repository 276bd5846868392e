package diag

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"pcat/internal/printable"
)

const (
	excerptLength = 120 // characters of a long line that are quoted
	excerptLead   = 40  // of which so many come before the span
	tabStop       = 4
	ellipsis      = "..."
)

// excerpt returns the span's line of source as it should be shown, and the carets that go below it.
func excerpt(source *sourceLine, span Span) (line, marks string) {
	start, end := int(span.Col)-1, int(span.EndCol)-1
	first := max(0, min(start-excerptLead, source.length-excerptLength))
	last := min(source.length, first+excerptLength)

	var shown, carets strings.Builder
	put := func(text string, cells int, marked bool) {
		shown.WriteString(text)
		mark := " "
		if marked {
			mark = "^"
		}
		carets.WriteString(strings.Repeat(mark, cells))
	}
	if first > 0 {
		put(ellipsis, len(ellipsis), false)
	}
	for i, c := range source.characters(first, last) {
		text, cells := glyph(c, carets.Len())
		put(text, cells, i == start || start < i && i < end)
	}
	if last < source.length {
		put(ellipsis, len(ellipsis), false)
	} else if start >= last {
		put("", 1, true) // something is missing at the end of the line
	}
	return shown.String(), strings.TrimRight(carets.String(), " ")
}

// glyph returns how to show c at the given screen column, and how many cells that takes.
func glyph(c rune, column int) (text string, cells int) {
	switch kind := width.LookupRune(c).Kind(); {
	case c == '\t':
		cells = tabStop - column%tabStop
		return strings.Repeat(" ", cells), cells
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
		return string(c), 2
	case unicode.Is(unicode.Mn, c):
		return string(c), 0
	}
	return printable.Graphic(string(c)), 1
}
