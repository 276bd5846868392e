package repair

import (
	"strings"
	"sync"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// A slip is a mistake that is common enough to have a message of its own.
//
// Its patterns are words between spaces. A word is a kind of token, or in lower case a name
// with that text in any case, or ARRAYTYPE or RECORDTYPE for the name of such a type, or a choice
// of these with '|'. "..." is a run of tokens with balanced brackets and no ';', and "...;" one
// that may have them. A '^' marks the token to point at, if it is not the first.
type slip struct {
	after, found, before string // the pattern to replace, and any single words that must be next to it
	meant                string // the kinds of token to put in its place
	only                 context
	sure                 bool // whether the pattern can hardly match by chance
	advice               *advice
}

// hasRun reports whether the slip takes in a run of any tokens.
func (s *slip) hasRun() bool { return strings.Contains(s.found, "...") }

// A context is where a slip can be made.
type context uint8

const (
	anywhere context = iota
	inStatements
	inDeclarations
	in2004
	from2004 // in 1998, where it is the other edition's way
	from1998 // and the reverse
	again    // once its advice has been given; it is the rest of that mistake, and no new error
)

// An advice is the error for some slips. In its text, '$' stands for the token pointed at,
// and '@' for an example of an array constructor.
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
		if !found || !r.is(s.before, end) || !r.applies(s, at) {
			continue
		}
		fix := repair{at: at, remove: end - at, cost: costSlip, swallows: s.hasRun(), isEcho: s.only == again}
		fix.fitsOtherEdition = s.only == from1998 || s.only == from2004
		if s.sure {
			fix.cost = costSure
		} else if fix.swallows {
			fix.cost = costRewrite
		}
		for word := range strings.FieldsSeq(s.meant) {
			kind, _ := token.Named(word)
			fix.insert = append(fix.insert, kind)
		}
		fix.explain = func() diag.Diagnostic { return r.advise(s, r.token(culprit).Token) }
		enter(fix)
	}
}

// advise returns the error for a slip, and remembers it.
func (r *recovery) advise(s *slip, culprit token.Token) diag.Diagnostic {
	r.advised[s.advice] = true
	fill := strings.NewReplacer("$", abridge.Word(culprit.Text), "@", arrayExample(r.edition)).Replace
	return diag.Diagnostic{Code: s.advice.code, Span: culprit.Span, Message: fill(s.advice.message), Help: fill(s.advice.help)}
}

// applies reports whether a position is in a slip's context.
func (r *recovery) applies(s *slip, at int) bool {
	switch s.only {
	case inStatements, inDeclarations:
		return r.state(at).InStatements() == (s.only == inStatements)
	case from2004:
		return r.edition == ast.Edition1998
	case in2004, from1998:
		return r.edition == ast.Edition2004
	case again:
		return r.advised[s.advice]
	}
	return true
}

// match returns the end of the pattern if it starts at a position, and the position of the token to point at.
func (r *recovery) match(pattern string, at int) (end, culprit int, found bool) {
	end, culprit = at, at
	for pattern != "" {
		var word string
		if word, pattern, _ = strings.Cut(pattern, " "); strings.HasPrefix(word, "...") {
			semicolons := word == "...;"
			word, pattern, _ = strings.Cut(pattern, " ")
			end = r.endOfRun(end, strings.TrimPrefix(word, "^"), semicolons)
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
func (r *recovery) endOfRun(start int, word string, semicolons bool) int {
	at := start
	for depth := 0; at < start+maxRun; at++ {
		kind := r.token(at).Kind
		leaves := closers.Has(kind) || kind == token.Semicolon && !semicolons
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
		isType := t.Kind == token.ID && strings.HasSuffix(choice, "TYPE") && choice == r.types[t.Text].String()+"TYPE"
		if isName || isType || choice == "" || choice == t.Kind.String() {
			return true
		}
	}
	return false
}

// arrayExample shows how an edition constructs an array.
func arrayExample(edition ast.Edition) string {
	if edition == ast.Edition2004 {
		return "T { 3 OF 0, 1 }"
	}
	return "T [< 3 OF 0, 1 >]"
}
