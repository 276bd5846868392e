package tree

import (
	"math"
	"slices"
	"strings"

	"pcat/diag"
	"pcat/sexpr"
)

func (r *reader) Line(span *diag.Span) { span.Line = r.number("a line number") }

func (r *reader) Integer(value *int32) {
	if r.grammar.HasMinInt && r.Peek() == sexpr.Atom && string(r.Bytes()) == "-2147483648" {
		*value = math.MinInt32
		r.Next()
		return
	}
	*value = r.number("an integer from 0 to 2147483647")
}

func (r *reader) number(expected string) int32 {
	if r.Peek() == sexpr.Atom {
		if n, ok := parseNumber(r.Bytes()); ok {
			r.Next()
			return n
		}
	}
	r.unexpected(expected)
	return 0
}

func parseNumber(digits []byte) (int32, bool) {
	var n int64
	for _, c := range digits {
		if n = n*10 + int64(c-'0'); c < '0' || c > '9' || n > math.MaxInt32 {
			return 0, false
		}
	}
	return int32(n), len(digits) > 0
}

// atWord reports whether the current token has text, quoted or not.
func (r *reader) atWord() bool { return r.Peek() == sexpr.Atom || r.Peek() == sexpr.String }

func (r *reader) Name(name *string)     { *name = r.word(r.grammar.Name) }
func (r *reader) Real(spelling *string) { *spelling = r.word(r.grammar.Real) }

func (r *reader) Text(text *string) {
	if r.Peek() != sexpr.String {
		r.unexpected("a string in double quotes")
		return
	}
	*text = r.word(r.grammar.Text)
}

func (r *reader) word(spelling Spelling) string {
	var word string
	if r.atWord() {
		word = r.intern(r.Bytes())
	}
	field, expected := spelling(word)
	if expected != "" {
		r.unexpected(expected)
	}
	r.Next()
	return field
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

func (r *reader) Choice(word *string, words []string) {
	if r.atWord() {
		if i := slices.Index(words, string(r.Bytes())); i >= 0 {
			*word = words[i]
			r.Next()
			return
		}
	}
	r.unexpected("one of " + strings.Join(words, ", "))
}

func (r *reader) Operator(op *Op) {
	first, last := GT, Or
	if r.current().node.Kind() == unaryKind {
		first, last = UPlus, Not
	}
	for *op = first; *op <= last; *op++ {
		if r.Peek() == sexpr.Atom && string(r.Bytes()) == op.String() {
			r.Next()
			return
		}
	}
	var names []string
	for _, allowed := range operators[first : last+1] {
		names = append(names, allowed.name)
	}
	r.unexpected("an operator (" + strings.Join(names, ", ") + ")")
}
