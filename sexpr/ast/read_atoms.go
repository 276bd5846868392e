package ast

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/internal/token"
	"pcat/sexpr"
)

// maxTokenLength is the language's limit on a name, a string and a real literal.
const maxTokenLength = 255

func (r *reader) Line(span *diag.Span) { span.Line = r.number("a line number") }

func (r *reader) Integer(value *int32) { *value = r.number("an integer from 0 to 2147483647") }

func (r *reader) number(expected string) int32 {
	if r.peek() == sexpr.Atom {
		if n, ok := parseNumber(r.Bytes()); ok {
			r.next()
			return n
		}
	}
	r.unexpected(expected)
	return 0
}

func parseNumber(digits []byte) (int32, bool) {
	var n int64
	for _, c := range digits {
		if n = n*10 + int64(c-'0'); !isDigit(c) || n > math.MaxInt32 {
			return 0, false
		}
	}
	return int32(n), len(digits) > 0
}

// atWord reports whether the current token has text, quoted or not.
func (r *reader) atWord() bool { return r.peek() == sexpr.Atom || r.peek() == sexpr.String }

func (r *reader) Name(name *string) {
	if !r.atWord() || !isName(r.Bytes()) {
		r.unexpected("a name (a letter, then up to 254 letters and digits; not a keyword)")
		return
	}
	*name = r.intern(r.Bytes())
	r.next()
}

func (r *reader) intern(word []byte) string {
	var hash uint
	for _, c := range word {
		hash = hash*31 + uint(c)
	}
	cached := &r.words[hash%uint(len(r.words))]
	if *cached != string(word) {
		*cached = string(word)
	}
	return *cached
}

func isName(word []byte) bool {
	for i, c := range word {
		if letter := c | 0x20; (letter < 'a' || letter > 'z') && (i == 0 || !isDigit(c)) {
			return false
		}
	}
	return len(word) > 0 && len(word) <= maxTokenLength && token.OfWord(string(word)) == token.ID
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (r *reader) Operator(op *Op) {
	first, last := GT, Or
	if is[*UnOpExp](r.current().node) {
		first, last = UPlus, Not
	}
	for *op = first; *op <= last; *op++ {
		if r.peek() == sexpr.Atom && string(r.Bytes()) == op.String() {
			r.next()
			return
		}
	}
	var names []string
	for _, allowed := range operators[first : last+1] {
		names = append(names, allowed.name)
	}
	r.unexpected("an operator (" + strings.Join(names, ", ") + ")")
}

func (r *reader) Real(spelling *string) {
	if r.atWord() {
		*spelling = realLiteral(r.intern(r.Bytes()))
	}
	switch {
	case *spelling == "":
		r.unexpected(`a real literal with no sign, such as "2.5"`)
	case len(*spelling) > maxTokenLength:
		r.unexpected("a real literal that takes at most 255 characters when written with no exponent")
	}
	r.next()
}

// realLiteral returns text if it is a real literal, and respells what other languages
// print for one ("1e+06", "2"). It returns "" for anything else.
func realLiteral(text string) string {
	const digits = "0123456789"
	if strings.HasPrefix(text, ".") && len(text) > 1 {
		text = "0" + text
	}
	if text == "" || !isDigit(text[0]) || strings.Trim(text, digits+".eE+-") != "" {
		return ""
	}
	if strings.Trim(text, digits) == "." {
		return text
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return ""
	}
	if text = strconv.FormatFloat(value, 'f', -1, 64); !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

func (r *reader) Text(text *string) {
	unprintable := func(c rune) bool { return c < ' ' || c > '~' }
	if r.peek() != sexpr.String || len(r.Bytes()) > maxTokenLength || bytes.ContainsFunc(r.Bytes(), unprintable) {
		r.unexpected("a string in double quotes, of at most 255 printable ASCII characters")
		return
	}
	*text = r.intern(r.Bytes())
	r.next()
}
