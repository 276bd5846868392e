package grammar

import (
	"iter"
	"slices"

	"pcat/internal/token"
)

// A State is a place in the grammar: a stack of productions that are begun and not finished.
// States never change and share their lower parts, so keeping one costs nothing.
type State struct {
	rest   []symbol // what is left of the innermost production
	rule   *rule    // whose production that is
	opener int32    // the position of its first token
	height int32
	below  *State
}

// Step returns the state after a token, if one of that kind may come next.
// The position is the caller's name for the token, which [State.Opener] gives back.
func (s State) Step(kind token.Kind, position int) (next State, ok bool) {
	for {
		if s = s.unfinished(); len(s.rest) == 0 {
			return s, false
		}
		head := s.rest[0]
		s.rest = s.rest[1:]
		switch {
		case head.rule == nil:
			return s, head.kind == kind
		case head.rule.first.Has(kind):
			s = s.begin(head.rule, kind, position)
		case !head.rule.optional:
			return s, false
		}
	}
}

func (s State) begin(r *rule, kind token.Kind, position int) State {
	inner := State{rest: r.choice[kind], rule: r, opener: int32(position), height: s.height, below: s.below}
	if len(s.rest) > 0 { // a finished production is not kept, so a list takes no more room as it goes
		inner.below = new(s)
		inner.height++
	}
	return inner
}

// unfinished leaves the innermost production if nothing is left of it.
func (s State) unfinished() State {
	if len(s.rest) == 0 && s.below != nil {
		return *s.below
	}
	return s
}

// Drop returns the state as if the next symbol that is due had been read, unless none is left.
func (s State) Drop() (next State, ok bool) {
	if s = s.unfinished(); len(s.rest) == 0 {
		return s, false
	}
	s.rest = s.rest[1:]
	return s, true
}

// Expected returns the kinds of token that may come next.
func (s State) Expected() token.Set {
	var expected token.Set
	for level := &s; level != nil; level = level.below {
		first, optional := firstOf(level.rest)
		if expected |= first; !optional {
			break
		}
	}
	return expected
}

// Opener returns the position of the first token of the production that took the last token:
// after a ')' that is the '(', and after a THEN or END, the IF.
func (s State) Opener() int { return int(s.opener) }

// Openers yields the position of the first token of each unfinished production.
func (s State) Openers() iter.Seq[int] {
	return func(yield func(int) bool) {
		for level := &s; level != nil && yield(level.Opener()); {
			level = level.below
		}
	}
}

// AfterTypeName reports whether the last token was taken as the name of a type.
func (s State) AfterTypeName() bool { return s.rule != nil && s.rule.name == "typename" }

// InStatements reports whether the place is among a body's statements, not its declarations.
func (s State) InStatements() bool {
	for level := &s; level != nil; level = level.below {
		for _, due := range level.rest {
			if due.rule != nil && (due.rule.name == "statements" || due.rule.name == "declarations") {
				return due.rule.name == "statements"
			}
		}
	}
	return false
}

// Height returns the size of the stack.
func (s State) Height() int { return int(s.height) }

// Same reports whether the states have the same symbols to come, and so accept the same tokens for ever.
func (s State) Same(other State) bool {
	s, other = s.unfinished(), other.unfinished()
	if s.height != other.height {
		return false
	}
	for a, b := &s, &other; a != b; a, b = a.below, b.below {
		if !slices.Equal(a.rest, b.rest) {
			return false
		}
	}
	return true
}
