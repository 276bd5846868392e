package repair

import (
	"strings"

	"pcat/internal/token"
	"pcat/parse/internal/repair/grammar"
)

// A second error would stop the right repair of the first, and a wrong one that happens
// to swallow both would win. So a repair is let past the plainest, which are reported in their turn.

// pardon lets a repair past a later line that lacks its ';'.
func (r *recovery) pardon(fix *repair, kind token.Kind) (next grammar.State, fits bool) {
	if fix.pardons == maxPardons || fix.reach <= max(r.pos, fix.end()) || kind != token.EOF && !r.startsLine(fix.reach) {
		return next, false
	}
	if next, fits = fix.state.Step(token.Semicolon, fix.reach); fits {
		next, fits = next.Step(kind, fix.reach)
	}
	if fits {
		fix.pardons++
	}
	return next, fits
}

// overlook lets the repair of a known slip past another in its statement, as habits come together.
func (r *recovery) overlook(fix *repair) (next grammar.State, fits bool) {
	if !fix.lenient || fix.reach <= r.pos && fix.cost > costKeyword {
		return next, false
	}
	for kind := range r.mayStandFor(fix.reach).All() {
		if next, fits = fix.state.Step(kind, fix.reach); fits {
			fix.overlooked = costOverlook
			break
		}
	}
	return next, fits
}

// mayStandFor returns the kinds of token in place of which people write the one at a position.
func (r *recovery) mayStandFor(at int) token.Set {
	switch t := r.token(at); {
	case r.looksLikeName(at):
		return token.SetOf(token.ID)
	case t.Kind == token.ID:
		return token.SetOf(token.OfWord(strings.ToUpper(t.Text)))
	case t.Kind == token.Equal:
		return token.SetOf(token.Assign, token.Star)
	case t.Kind.IsRelation(): // in a chain
		return token.SetOf(token.Star)
	case t.Kind == token.LBrace, t.Kind == token.Colon:
		return token.SetOf(token.Then, token.Do)
	}
	return 0
}
