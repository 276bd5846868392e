package repair

import (
	"iter"
	"slices"

	"pcat/internal/codes"
	"pcat/internal/token"
)

// horizon is how many tokens the recovery looks back or ahead from an error, which bounds its memory.
const horizon = 20_000

// A tape gives the tokens of a faulty program by position, with the repairs made so far.
type tape struct {
	lexer  Lexer
	limit  int            // how many errors make the lexer give up
	base   int            // the position of recent[0]
	recent []lexeme       // as far as has been read
	older  map[int]lexeme // the few before base that are still needed
}

// A lexeme is a token with what the recovery knows about it. One that a repair put in has no text,
// unless it is a keyword in place of another token.
type lexeme struct {
	token.Token
	tainted bool // whether a lexical error came with it, which may well be why it does not fit
}

// isWritten reports whether the writer put something here, as opposed to a repair.
func (l lexeme) isWritten() bool { return l.Text != "" }

// token returns the token at a position, reading on as needed. Before the first there is an EOF, as after the last.
func (t *tape) token(position int) lexeme {
	if position < t.base {
		return t.older[position]
	}
	for position >= t.base+len(t.recent) {
		known := len(t.lexer.Errors())
		next := t.lexer.Next()
		t.recent = append(t.recent, lexeme{Token: next, tainted: t.isTainted(next, known)})
	}
	return t.recent[position-t.base]
}

// isTainted judges the token just read, before which the lexer had so many errors.
func (t *tape) isTainted(next token.Token, known int) bool {
	errors := t.lexer.Errors()
	if len(errors) == 0 {
		return false
	}
	previous, latest := t.token(t.base+len(t.recent)-1), errors[len(errors)-1]
	if len(errors) == known {
		return known >= t.limit || latest.Code == codes.UnclosedString && latest.Span == previous.Span
	}
	// Faulty text between two statements has harmed neither.
	return next.Kind == token.EOF || latest.Span.Line == next.Span.Line ||
		previous.Kind != token.Semicolon && previous.Kind != token.Begin
}

// startsLine reports whether the token at a position is the first on its line.
func (t *tape) startsLine(position int) bool {
	return t.token(position).Span.Line > t.token(position-1).Span.Line
}

func (t *tape) replace(from, to int, with []lexeme) {
	t.recent = slices.Replace(t.recent, from-t.base, to-t.base, with...)
}

// forget lets go of the tokens before a position, except those that are still needed.
func (t *tape) forget(before int, needed iter.Seq[int]) {
	older := map[int]lexeme{}
	for position := range needed {
		older[position] = t.token(position)
	}
	t.recent = slices.Delete(t.recent, 0, before-t.base)
	t.base, t.older = before, older
}
