package repair

import (
	"cmp"
	"slices"

	"pcat/diag"
	"pcat/internal/codes"
)

// An Error is one mistake in a program.
type Error struct {
	diag.Diagnostic
	// FitsOtherEdition says that the construct would be right in the edition that was not chosen.
	FitsOtherEdition bool
}

// report records an error found at pos, unless it is likely to follow from an earlier one.
func (r *recovery) report(e Error) {
	aboutEnds := e.Code == codes.MissingEnd || e.Code == codes.ExtraEnd || e.Code == codes.TextAfterProgram
	sameChain := e.Code == codes.ChainedComparison && r.last.Code == codes.ChainedComparison
	repeats := e.Span.Line == r.last.Span.Line && (r.guessed || sameChain)
	if !r.token(r.pos).tainted && !repeats && (!aboutEnds || !r.unsure) {
		r.errors = append(r.errors, e)
	}
	r.last = e.Diagnostic
}

// allErrors returns the lexical and syntax errors in source order, each once.
func (r *recovery) allErrors() []Error {
	var all []Error
	for _, d := range r.lexer.Errors() {
		all = append(all, Error{Diagnostic: d})
	}
	all = append(all, r.errors...)
	slices.SortStableFunc(all, func(a, b Error) int {
		return cmp.Or(cmp.Compare(a.Span.Line, b.Span.Line), cmp.Compare(a.Span.Col, b.Span.Col))
	})
	return withoutRepeats(all)
}

func withoutRepeats(errors []Error) []Error {
	type identity struct {
		span    diag.Span
		message string
	}
	seen := map[identity]bool{}
	return slices.DeleteFunc(errors, func(e Error) bool {
		id := identity{e.Span, e.Message}
		if e.Code == codes.NameCharacter { // a badly spelt name is one mistake, wherever it is used
			id.span = diag.Span{}
		}
		isRepeat := seen[id]
		seen[id] = true
		return isRepeat
	})
}
