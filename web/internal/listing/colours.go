package listing

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"pcat/lang"
)

// Colours gives, for each style, the start and the end of each stretch of a text that has it. They count as [Length] does.
type Colours map[style][]int

// A style is a colour in the page's style sheet.
type style string

const (
	plain   style = ""
	keyword style = "keyword"
	number  style = "number"
	quoted  style = "text"
	note    style = "note"
	comment style = "comment"
)

// Length is the length of a text in JavaScript, which counts the units of UTF-16.
func Length(text string) (units int) {
	for _, c := range text {
		units += utf16.RuneLen(c)
	}
	return units
}

// A painter colours a text, a piece at a time.
type painter struct {
	colours Colours
	offset  int
}

func (p *painter) paint(piece string, s style) {
	start := p.offset
	if p.offset += Length(piece); s != plain && piece != "" {
		p.colours[s] = append(p.colours[s], start, p.offset)
	}
}

// SourceColours colours a program, faulty or not.
func SourceColours(language lang.Language, source string) Colours {
	styles := map[lang.Class]style{lang.Comment: comment, lang.Keyword: keyword, lang.Number: number, lang.String: quoted}
	p := painter{colours: Colours{}}
	for class, piece := range language.Pieces(source) {
		p.paint(piece, styles[class])
	}
	return p.colours
}

// SExprColours colours an AST or IR, faulty or not.
func SExprColours(text string) Colours { return sexprSyntax.colour(text) }

// A syntax is as much of a kind of output as it takes to colour it. None has a comment or a string of more than a row.
type syntax struct {
	comments   []string                        // each starts one, which runs to the end of its row
	hasEscapes bool                            // whether a backslash in a string hides the next character
	styleOf    func(before, word string) style // before is the row so far
}

var (
	tokenSyntax = syntax{styleOf: tokenStyle}
	sexprSyntax = syntax{comments: []string{";"}, styleOf: sexprStyle}
	mipsSyntax  = syntax{comments: []string{"#"}, hasEscapes: true, styleOf: mipsStyle}
	cSyntax     = syntax{comments: []string{"//", "/*", "#"}, hasEscapes: true, styleOf: cStyle}
)

func tokenStyle(before, word string) style {
	switch column := strings.Count(before, "\t"); {
	case column == 0:
		return comment
	case column == 1 && unicode.IsLetter(rune(word[0])):
		return keyword
	}
	return numberOrPlain(word)
}

func sexprStyle(before, word string) style {
	switch {
	case strings.HasSuffix(before, "("):
		return keyword
	case word[0] == ':':
		return note
	}
	return numberOrPlain(word)
}

func mipsStyle(before, word string) style {
	switch {
	case strings.HasSuffix(before, "\t"):
		return keyword
	case word[0] == '$':
		return note
	}
	return numberOrPlain(word)
}

func cStyle(_, word string) style {
	switch word {
	case "bool", "case", "const", "default", "double", "else", "for", "goto", "if", "inline", "int32_t", "int64_t",
		"return", "sizeof", "static", "struct", "switch", "uint8_t", "void":
		return keyword
	}
	return numberOrPlain(word)
}

func numberOrPlain(word string) style {
	if '0' <= word[0] && word[0] <= '9' {
		return number
	}
	return plain
}

func (s syntax) colour(text string) Colours {
	p := painter{colours: Colours{}}
	for row := range strings.Lines(text) {
		for done := 0; done < len(row); {
			piece, style := s.firstPiece(row[:done], row[done:])
			p.paint(piece, style)
			done += len(piece)
		}
	}
	return p.colours
}

// firstPiece returns the word, string, comment or other character that starts the rest of a row.
func (s syntax) firstPiece(before, rest string) (string, style) {
	end := 0
	for end < len(rest) && isInWord(rest[end]) {
		end++
	}
	switch {
	case end > 0:
		return rest[:end], s.styleOf(before, rest[:end])
	case rest[0] == '"' || rest[0] == '\'' && s.hasEscapes:
		return s.firstString(rest), quoted
	case slices.ContainsFunc(s.comments, func(start string) bool { return strings.HasPrefix(rest, start) }):
		return rest, comment
	}
	return rest[:1], plain
}

func (s syntax) firstString(rest string) string {
	for i := 1; i < len(rest); i++ {
		if rest[i] == rest[0] {
			return rest[:i+1]
		}
		if rest[i] == '\\' && s.hasEscapes {
			i++
		}
	}
	return rest
}

// isInWord takes every byte of a character outside ASCII, so that none is split.
func isInWord(c byte) bool {
	return c >= 0x80 || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || strings.IndexByte("_.:$%@", c) >= 0
}
