// Package scan splits ABC ALGOL text into tokens and the gaps between them. It finds no fault and leaves nothing out.
//
// Layout inside a name or a number means nothing, so "row sum" is one name. A reserved word ends a name.
package scan

import (
	"strings"
	"unicode/utf8"
)

// A Kind is a kind of piece. That of a reserved word or a symbol is its ASCII spelling, such as "begin" or ":=".
type Kind string

// The other kinds.
const (
	Blank           Kind = "BLANK"
	Comment         Kind = "COMMENT"     // from the word comment to the next semicolon
	EndComment      Kind = "END-COMMENT" // from after an end to the next semicolon, end or else
	Name            Kind = "ID"
	Integer         Kind = "INTEGER"
	Real            Kind = "REAL"
	String          Kind = "STRING"
	UnclosedComment Kind = "UNCLOSED-COMMENT"
	UnclosedString  Kind = "UNCLOSED-STRING"
	Stray           Kind = "STRAY" // a character that belongs to no token
)

// A Scanner is a place in a text.
type Scanner struct {
	rest     string
	last     Kind
	brackets int // how many "[" are open
}

// New returns a scanner at the start of the text.
func New(text string) *Scanner { return &Scanner{rest: text} }

// Done reports whether the text has ended.
func (s *Scanner) Done() bool { return s.rest == "" }

// Next returns the next piece. The text must not have ended.
func (s *Scanner) Next() (Kind, string) {
	kind, length := s.measure()
	piece := s.rest[:length]
	s.rest, s.last = s.rest[length:], kind
	switch kind {
	case "[":
		s.brackets++
	case "]":
		s.brackets--
	}
	return kind, piece
}

func (s *Scanner) measure() (kind Kind, length int) {
	text := s.rest
	if s.last == "end" {
		if n := endComment(text); n > layout(text) {
			return EndComment, n
		}
	}
	switch {
	case layout(text) > 0:
		return Blank, layout(text)
	case isLetter(text[0]):
		return words(text)
	case isDigit(text[0]), text[0] == '.' && digits(text[1:]) > 0, strings.HasPrefix(text, Ten) && exponent(text) > 0:
		return number(text)
	case text[0] == '"', strings.HasPrefix(text, OpenQuote):
		return quoted(text)
	}
	if n := s.delimiter(); n > 0 {
		return ",", n
	}
	for _, symbol := range &symbols {
		if strings.HasPrefix(text, symbol.text) {
			return symbol.kind, len(symbol.text)
		}
	}
	_, size := utf8.DecodeRuneInString(text)
	return Stray, size
}

// words measures a reserved word, a comment or a name.
func words(text string) (Kind, int) {
	switch kind, n := reserved(text); kind {
	case "":
	case "comment":
		if end := strings.IndexByte(text, ';'); end >= 0 {
			return Comment, end + 1
		}
		return UnclosedComment, len(text)
	default:
		return kind, n
	}
	n := word(text)
	for {
		next := n + layout(text[n:])
		if kind, _ := reserved(text[next:]); kind != "" || word(text[next:]) == 0 {
			return Name, n
		}
		n = next + word(text[next:])
	}
}

// reserved returns the reserved word that the text starts with, or "".
func reserved(text string) (Kind, int) {
	n := word(text)
	if text[:n] == "go" {
		if to := n + layout(text[n:]); text[to:to+word(text[to:])] == "to" {
			return "goto", to + len("to")
		}
	}
	return Reserved(text[:n]), n
}

func number(text string) (Kind, int) {
	whole := digits(text)
	n := whole
	if point := n + layout(text[n:]); strings.HasPrefix(text[point:], ".") && digits(text[point+1:]) > 0 {
		n = point + 1 + digits(text[point+1:])
	}
	if ten := n + layout(text[n:]); exponent(text[ten:]) > 0 {
		n = ten + exponent(text[ten:])
	}
	if n == whole {
		return Integer, n
	}
	return Real, n
}

// exponent measures the end of a number such as 5e-3 or 5₁₀-3.
func exponent(text string) int {
	var n int
	switch {
	case strings.HasPrefix(text, Ten):
		n = len(Ten) + layout(text[len(Ten):])
	case strings.HasPrefix(text, "e"), strings.HasPrefix(text, "E"):
		n = 1
	default:
		return 0
	}
	if strings.HasPrefix(text[n:], "+") || strings.HasPrefix(text[n:], "-") {
		n++
	}
	if digits(text[n:]) == 0 {
		return 0
	}
	return n + digits(text[n:])
}

// quoted measures a string, which ends on its line. Between † and ‡, strings nest.
func quoted(text string) (Kind, int) {
	open := 0
	for i, c := range text {
		switch {
		case c == '\n':
			return UnclosedString, i
		case text[0] == '"':
			if c == '"' && i > 0 {
				return String, i + 1
			}
		case string(c) == OpenQuote:
			open++
		case string(c) == CloseQuote:
			if open--; open == 0 {
				return String, i + len(CloseQuote)
			}
		}
	}
	return UnclosedString, len(text)
}

func endComment(text string) int {
	n := 0
	for n < len(text) && text[n] != ';' {
		w := text[n : n+word(text[n:])]
		if w == "end" || w == "else" {
			break
		}
		n += max(len(w), 1)
	}
	return n
}

// delimiter measures `) letters: (`, which is a comma between parameters.
func (s *Scanner) delimiter() int {
	text := s.rest
	if text[0] != ')' {
		return 0
	}
	first := 1 + layout(text[1:])
	if kind, _ := reserved(text[first:]); kind != "" && s.brackets > 0 {
		return 0 // these are bounds, as in [(n) div k : (m)]
	}
	colon := first + span(text[first:], func(c byte) bool { return isLetter(c) || isDigit(c) || isLayout(c) })
	if colon == first || !isLetter(text[first]) || !strings.HasPrefix(text[colon:], ":") {
		return 0
	}
	if open := colon + 1 + layout(text[colon+1:]); strings.HasPrefix(text[open:], "(") {
		return open + 1
	}
	return 0
}

func word(text string) int { return span(text, func(c byte) bool { return isLetter(c) || isDigit(c) }) }

func layout(text string) int { return span(text, isLayout) }

// digits measures digits and the layout between them.
func digits(text string) int {
	if text == "" || !isDigit(text[0]) {
		return 0
	}
	n := span(text, func(c byte) bool { return isDigit(c) || isLayout(c) })
	for isLayout(text[n-1]) {
		n--
	}
	return n
}

func span(text string, fits func(byte) bool) int {
	n := 0
	for n < len(text) && fits(text[n]) {
		n++
	}
	return n
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLayout(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
