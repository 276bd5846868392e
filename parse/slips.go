package parse

import (
	"strings"
	"sync"

	"pcat/diag"
	"pcat/parse/internal/token"
	"pcat/sexpr/ast"
)

// A slip is a mistake that is common enough to have a message of its own.
//
// Its patterns are words between spaces. A word is a kind of token, or in lower case a name
// with that text in any case, or a choice of these with '|'. "..." is a run of tokens with
// balanced brackets. A '^' marks the token to point at, if it is not the first.
type slip struct {
	after, found, before string // the pattern to replace, and any single words that must be next to it
	meant                string // the kinds of token to put in its place
	only                 context
	advice               *advice
}

// A context is where a slip can be made.
type context uint8

const (
	anywhere context = iota
	inStatements
	inDeclarations
	in1998
	in2004
)

// An advice is the error for some slips. In its text, '$' stands for the token pointed at.
type advice struct {
	code          diag.Code
	message, help string
}

// maxRun is the most tokens that "..." stands for.
const maxRun = 200

// starters gives the kinds of token that each slip can start with, which rules out most at a glance.
var starters = sync.OnceValue(func() []token.Set {
	sets := make([]token.Set, len(slips))
	for i, s := range slips {
		first, _, _ := strings.Cut(s.found, " ")
		for choice := range strings.SplitSeq(first, "|") {
			kind, isKind := token.Named(choice)
			if !isKind {
				kind = token.ID
			}
			sets[i] |= token.SetOf(kind)
		}
	}
	return sets
})

// proposeSlips offers to repair each known slip that starts at a position.
func (r *recovery) proposeSlips(at int, enter func(repair)) {
	for i := range slips {
		s := &slips[i]
		if !starters()[i].Has(r.token(at).Kind) || !r.is(s.after, at-1) {
			continue
		}
		end, culprit, found := r.match(s.found, at)
		if !found || !r.is(s.before, end) || !r.isIn(s.only, at) {
			continue
		}
		fix := repair{at: at, remove: end - at, cost: costSlip, swallows: strings.Contains(s.found, "...")}
		if fix.swallows {
			fix.cost = costRewrite
		}
		for word := range strings.FieldsSeq(s.meant) {
			kind, _ := token.Named(word)
			fix.insert = append(fix.insert, kind)
		}
		fix.explain = func() diag.Diagnostic {
			t := r.token(culprit)
			fill := strings.NewReplacer("$", shorten(t.Text)).Replace
			return diag.Diagnostic{Code: s.advice.code, Span: t.Span, Message: fill(s.advice.message), Help: fill(s.advice.help)}
		}
		enter(fix)
	}
}

func (r *recovery) isIn(c context, at int) bool {
	switch c {
	case inStatements, inDeclarations:
		return r.state(at).InStatements() == (c == inStatements)
	case in1998, in2004:
		return (r.edition == ast.Edition2004) == (c == in2004)
	}
	return true
}

// match returns the end of the pattern if it starts at a position, and the position of the token to point at.
func (r *recovery) match(pattern string, at int) (end, culprit int, found bool) {
	end, culprit = at, at
	for pattern != "" {
		var word string
		if word, pattern, _ = strings.Cut(pattern, " "); word == "..." {
			word, pattern, _ = strings.Cut(pattern, " ")
			end = r.endOfRun(end, word)
		}
		if word[0] == '^' {
			word, culprit = word[1:], end
		}
		if !r.is(word, end) {
			return 0, 0, false
		}
		end++
	}
	return end, culprit, true
}

// endOfRun returns where a run of tokens meets word, or where it leaves its statement or brackets.
func (r *recovery) endOfRun(start int, word string) int {
	at := start
	for depth := 0; at < start+maxRun; at++ {
		kind := r.token(at).Kind
		leaves := closers.Has(kind) || kind == token.Semicolon && word != ")" && word != "END"
		switch {
		case kind == token.EOF, depth == 0 && (leaves || r.is(word, at)):
			return at
		case openers.Has(kind):
			depth++
		case closers.Has(kind):
			depth--
		}
	}
	return at
}

// is reports whether the token at a position fits a word of a pattern. Any token fits the empty word.
func (r *recovery) is(word string, at int) bool {
	t := r.token(at)
	for choice := range strings.SplitSeq(word, "|") {
		isName := t.Kind == token.ID && choice != "" && choice[0] >= 'a' && strings.EqualFold(choice, t.Text)
		if isName || choice == "" || choice == t.Kind.String() {
			return true
		}
	}
	return false
}
