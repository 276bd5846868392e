// Package repair finds and explains all the syntax errors of a faulty program.
//
// The parser stops at the first token that does not fit, and that token is often not the
// mistake. In "IF a = 1 x := 2; END;" it is x, but the mistake is a missing THEN. So this
// package reads the program again, and asks which small edit would make it right. The message
// describes that edit. The method follows Burke and Fisher:
//
//  1. Run the tokens through package grammar until one does not fit. The grammar's state is a
//     value, so the states before the last few tokens are kept, and we can go back (tape.go).
//  2. Propose repairs at each of those tokens. One may put in, take out or replace a token
//     (edits.go), mend a keyword (keywords.go), or undo a well-known slip, such as '=' for ':='
//     (slips.go, slips_table.go). Each has a cost, which says how unlikely that mistake is.
//  3. Race them. The repair that lets the grammar go furthest for its cost wins (race.go). It
//     may pass a plain second error on the way (pardons.go). If none works, tokens are skipped.
//  4. Word the error after the winner (explain.go). For an END that is missing or extra, the
//     indentation says which block was meant (layout.go).
//  5. Make the repair, and go on from step 1.
//
// No tree is built, and a correct program never comes here.
package repair

import (
	"pcat/diag"
	"pcat/internal/token"
	"pcat/parse/internal/repair/grammar"
	"pcat/sexpr/ast"
)

const (
	// window is how many tokens before an error a repair may lie.
	window = 32
	// maxHeight is more than the stack of any program within ast.MaxDepth.
	maxHeight = 8 * ast.MaxDepth
)

// A recovery is the state of the search for one program's errors.
type recovery struct {
	tape
	edition ast.Edition

	pos    int                   // the position that the grammar has reached
	states [window]grammar.State // the states before the last few tokens, by position modulo window
	floor  int                   // the first position that no repair has touched

	errors  []Error
	last    diag.Diagnostic // the latest syntax error, reported or not
	guessed bool            // whether the latest repair skipped text that it did not understand
	unsure  bool            // whether any did, so that ENDs may no longer pair up
	indents []int32         // the width of each line's indentation, once needed

	types   map[string]token.Kind // ARRAY or RECORD, for each type declared so far
	misused token.Set             // the keywords that have been reported as names
	advised map[*advice]bool      // the slips that have been reported
}

// A Lexer gives the tokens of a program. For faulty text, it notes an error and gives the token that was meant.
type Lexer interface {
	// Source returns the program's text.
	Source() string
	// Next returns the next token, or EOF for ever.
	Next() token.Token
	// Errors returns the lexical errors so far.
	Errors() diag.List
	// Withdraw forgets the errors that start between two places.
	Withdraw(after, before diag.Span)
}

// FindErrors returns the lexical and syntax errors of a program, in source order.
// It gives up after limit repairs, as the lexer must after limit errors.
func FindErrors(lexer Lexer, edition ast.Edition, limit int) []Error {
	r := &recovery{tape: tape{lexer: lexer, limit: limit}, edition: edition, types: map[string]token.Kind{}, advised: map[*advice]bool{}}
	r.states[0] = grammar.Start(edition)
	for range limit {
		if !r.runToError() || !r.recover() {
			break
		}
	}
	return r.allErrors()
}

// runToError advances to a token that does not fit, and reports whether there is one.
func (r *recovery) runToError() bool {
	for r.state(r.pos).Height() <= maxHeight {
		kind := r.token(r.pos).Kind
		next, fits := r.state(r.pos).Step(kind, r.pos)
		if !fits || kind == token.EOF {
			return !fits
		}
		if (kind == token.Array || kind == token.Record) && r.token(r.pos-2).isWritten() {
			r.types[r.token(r.pos-2).Text] = kind // the name stands before IS
		}
		r.pos++
		r.states[r.pos%window] = next
		if r.pos-r.base > 2*horizon {
			r.forget(r.pos-horizon, r.state(max(r.floor, r.pos-window+1)).Openers())
		}
	}
	return false
}

// recover reports the error at pos and repairs it, or returns false if there is no going on.
func (r *recovery) recover() bool {
	fix, found := r.bestRepair()
	if r.expected() == token.SetOf(token.EOF) && (!found || fix.explain == nil || !r.run(&fix, r.pos+window)) {
		r.report(Error{Diagnostic: r.trailingText()})
		return false
	}
	if !found {
		r.report(Error{Diagnostic: r.expectation()})
		for r.lexer.Next().Kind != token.EOF { // lexical errors stand on their own
			continue
		}
		return false
	}
	for _, d := range r.explain(fix) {
		r.report(Error{d, fix.fitsOtherEdition})
	}
	r.apply(fix)
	return true
}

// apply makes a repair, and goes back to where it starts.
func (r *recovery) apply(fix repair) {
	added := make([]lexeme, len(fix.insert))
	for i, kind := range fix.insert {
		model := r.token(fix.at + max(0, min(i, fix.remove-1)))
		if added[i] = model; model.Kind != kind || i >= fix.remove {
			added[i] = lexeme{Token: token.Token{Kind: kind, Span: model.Span}}
		}
		if i < fix.remove && kind.IsKeyword() { // the writer put something for it there, so its indentation counts
			added[i].Text = kind.String()
		}
	}
	if fix.swallows {
		r.lexer.Withdraw(r.token(fix.at).Span, r.token(fix.end()-1).Span)
	}
	r.states[fix.at%window] = r.startOf(fix)
	r.replace(fix.at, fix.end(), added)
	r.pos, r.floor = fix.at, fix.at+len(added)
	r.guessed = fix.isGuess
	r.unsure = r.unsure || fix.isGuess
}

// state returns the grammar's state before the token at a position in the window.
func (r *recovery) state(position int) grammar.State { return r.states[position%window] }

// expected returns the kinds of token that would fit at pos.
func (r *recovery) expected() token.Set { return r.state(r.pos).Expected() }
