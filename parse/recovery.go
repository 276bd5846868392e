package parse

import (
	"slices"

	"pcat/diag"
	"pcat/internal/token"
	"pcat/parse/internal/grammar"
	"pcat/sexpr/ast"
)

const (
	// window is how many tokens before an error a repair may lie.
	window = 32
	// maxHeight is more than the stack of any program within ast.MaxDepth.
	maxHeight = 8 * ast.MaxDepth
)

// A recovery finds the errors of a faulty program, after the method of Burke and Fisher. It runs
// the tokens through the grammar. At one that does not fit, it races small repairs against each
// other (recovery_repair.go), reports the winner (recovery_explain.go), makes that repair, and goes on.
type recovery struct {
	tape
	edition ast.Edition

	pos    int                   // the position that the grammar has reached
	states [window]grammar.State // the states before the last few tokens, by position modulo window
	floor  int                   // the first position that no repair has touched

	errors  diag.List
	last    diag.Diagnostic // the latest syntax error, reported or not
	guessed bool            // whether the latest repair skipped text that it did not understand
	unsure  bool            // whether any did, so that ENDs may no longer pair up
	indents []int32         // the width of each line's indentation, once needed

	types   map[string]token.Kind // ARRAY or RECORD, for each type declared so far
	misused token.Set             // the keywords that have been reported as names
	advised map[*advice]bool      // the slips that have been reported
}

// findErrors returns the lexical and syntax errors of src.
func findErrors(src string, edition ast.Edition) diag.List {
	r := &recovery{tape: tape{lexer: newLexer(src)}, edition: edition, types: map[string]token.Kind{}, advised: map[*advice]bool{}}
	r.lexer.habits = true
	r.states[0] = grammar.Start(edition)
	for range maxErrors {
		if !r.runToError() || !r.recover() {
			break
		}
	}
	return capped(withoutEchoes(append(r.lexer.errors, r.errors...).Sorted()))
}

// runToError advances to a token that does not fit, and reports whether there is one.
func (r *recovery) runToError() bool {
	for r.state(r.pos).Height() <= maxHeight {
		kind := r.token(r.pos).Kind
		next, fits := r.state(r.pos).Step(kind, r.pos)
		if !fits || kind == token.EOF {
			return !fits
		}
		if (kind == token.Array || kind == token.Record) && r.token(r.pos-2).Text != "" {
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
		r.report(r.trailingText())
		return false
	}
	if !found {
		r.report(r.expectation())
		for r.lexer.next().Kind != token.EOF { // lexical errors stand on their own
			continue
		}
		return false
	}
	r.report(r.explain(fix)...)
	r.apply(fix)
	return true
}

// report records errors found at pos, unless they are likely to follow from an earlier one.
func (r *recovery) report(errors ...diag.Diagnostic) {
	for _, d := range errors {
		aboutEnds := d.Code == codeMissingEnd || d.Code == codeExtraEnd || d.Code == codeTrailingText
		sameChain := d.Code == codeChainedComparison && r.last.Code == codeChainedComparison
		repeats := d.Span.Line == r.last.Span.Line && (r.guessed || sameChain)
		if !r.token(r.pos).tainted && !repeats && (!aboutEnds || !r.unsure) {
			r.errors = append(r.errors, d)
		}
		r.last = d
	}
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
		from, to := r.token(fix.at).Span, r.token(fix.end()-1).Span
		r.lexer.errors = slices.DeleteFunc(r.lexer.errors, func(d diag.Diagnostic) bool {
			return before(from, d.Span) && before(d.Span, to)
		})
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

// withoutEchoes keeps only the first error about each badly spelt name.
func withoutEchoes(list diag.List) diag.List {
	seen := map[string]bool{}
	return slices.DeleteFunc(list, func(d diag.Diagnostic) bool {
		echo := d.Code == codeNameCharacter && seen[d.Message]
		seen[d.Message] = true
		return echo
	})
}
