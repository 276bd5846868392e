package repair

import (
	"cmp"
	"math"
	"slices"

	"pcat/diag"
	"pcat/internal/token"
	"pcat/parse/internal/repair/grammar"
)

// A repair is an edit of the tokens that may let the grammar go on.
type repair struct {
	at     int          // the position where it starts
	drop   int          // how many symbols that were due there it does without
	remove int          // how many tokens it takes out
	insert []token.Kind // what it puts in
	cost   cost

	explain  func() diag.Diagnostic // the error, if this repairs a slip that is known by name
	swallows bool                   // whether the text that it takes out is not PCAT, and so has no lexical errors
	isGuess  bool                   // whether it just skips to somewhere familiar
	isEcho   bool                   // whether it mends more of a mistake that has been reported

	fitsOtherEdition bool // whether what it mends would be right in the other edition

	// Set by the race.
	state   grammar.State
	reach   int // the position of the next token to take
	pardons int
	stopped bool

	lenient    bool // whether other slips may be overlooked now
	overlooked cost // and what that has cost
}

func (fix *repair) end() int { return fix.at + fix.remove }

// isLikely reports whether a repair mends a mistake that people often make.
func (fix *repair) isLikely() bool { return fix.cost <= costSlip }

// A cost says how unlikely a repair is.
type cost int

const (
	costKeyword    cost = 5 // a keyword in the wrong case, or misspelt
	costLineEnd    cost = 6 // a line that stops short
	costSure       cost = 6 // a slip that is unmistakable
	costSlip       cost = 7
	costMissingEnd cost = 9
	costInsert     cost = 10
	costDelete     cost = 13
	costExtraEnd   cost = 14
	costReplace    cost = 17
	costRewrite    cost = 22 // a known slip that takes out any number of tokens
	costGuess      cost = 30
	costUnproven   cost = 20 // added for a likely repair after which the statement still fails
	costOverlook   cost = 8  // added for one after which it has other slips
	costElsewhere  cost = 3  // added for an edit before the token that does not fit
)

const (
	accepted      = math.MaxInt // the reach of a repair after which the whole program is correct
	longStatement = 64          // after so many tokens a repair has proved itself, whatever is unfinished
	maxPardons    = 3
	maxSkip       = 500 // how many tokens a guess may skip
	maxDrop       = 40  // and how many symbols it may do without
)

// bestRepair returns the repair for the error at pos that lets the grammar go furthest for its cost.
func (r *recovery) bestRepair() (best repair, found bool) {
	var field []repair
	enter := func(fix repair) {
		if r.qualify(&fix) {
			field = append(field, fix)
		}
	}
	if r.lineStopsShort() { // any other repair would join two lines that the writer kept apart
		if enter(repair{at: r.pos, insert: []token.Kind{token.Semicolon}, cost: costLineEnd}); len(field) > 0 {
			return field[0], true
		}
	}
	for at := r.pos; at >= max(r.floor, r.pos-window+1); at-- {
		r.proposeKeywords(at, enter)
		r.proposeName(at, enter)
		r.proposeSlips(at, enter)
		r.proposeEdits(at, enter)
	}
	r.proposeComparison(enter)
	if len(field) == 0 || r.token(r.pos).tainted {
		for skip, known := 0, len(field); skip <= maxSkip && len(field) == known; skip++ {
			r.proposeGuesses(skip, enter)
		}
	}
	if len(field) == 0 {
		return repair{}, false
	}
	return r.race(field), true
}

// proposeGuesses offers to skip so many tokens, and to give up on whatever is unfinished until the next one fits.
func (r *recovery) proposeGuesses(skip int, enter func(repair)) {
	if skip > 0 && r.token(r.pos+skip-1).Kind == token.EOF {
		return
	}
	for drop := range maxDrop {
		enter(repair{at: r.pos, remove: skip, drop: drop, cost: costGuess + cost(drop), isGuess: true})
	}
}

// startOf returns the state in which the repaired tokens are to be read.
func (r *recovery) startOf(fix repair) grammar.State {
	state := r.state(fix.at)
	for range fix.drop {
		state, _ = state.Drop() // with nothing left to drop, nothing fits either
	}
	return state
}

// qualify runs a repair until it has proved itself: past the error, and to the end of the statement
// or declaration. A likely one that stops short of that may have met a second error, so it is only marked down.
func (r *recovery) qualify(fix *repair) bool {
	fix.state, fix.reach = r.startOf(*fix), fix.end()
	for _, kind := range fix.insert {
		var fits bool
		if fix.state, fits = fix.state.Step(kind, fix.at); !fits {
			return false
		}
	}
	fix.lenient = fix.explain != nil && fix.isLikely()
	if fix.lenient && r.standsAlone(fix) {
		fix.lenient = false
		return true
	}
	if fix.reach <= r.pos && !r.run(fix, r.pos+1) {
		return false
	}
	finished := r.finishItem(fix)
	if !r.run(fix, fix.end()+1) && !fix.swallows {
		return false
	}
	fix.lenient = false
	switch {
	case !fix.isLikely():
		return finished && (fix.swallows || fix.reach == accepted || r.startsLine(fix.reach) || r.run(fix, fix.reach+1))
	case !finished:
		fix.cost += costUnproven
	}
	return true
}

// standsAlone reports whether a repair that has reached the error leaves no statement unfinished,
// and ends a line or a known mistake. What follows may then be wrong on its own account.
func (r *recovery) standsAlone(fix *repair) bool {
	next := fix.end()
	return next >= r.pos && fix.state.Expected()&betweenItems != 0 &&
		(fix.isEcho || r.startsLine(next) || r.token(next).Kind == token.EOF)
}

// finishItem runs a repair to the end of the current statement or declaration, and reports whether it gets there.
func (r *recovery) finishItem(fix *repair) bool {
	for range longStatement {
		if fix.reach == accepted || fix.state.Expected()&betweenItems != 0 {
			break
		}
		if !r.run(fix, fix.reach+1) {
			return false
		}
	}
	return true
}

// run takes tokens up to the goal, and reports whether they all fit.
func (r *recovery) run(fix *repair, goal int) bool {
	for fix.reach < goal {
		kind := r.token(fix.reach).Kind
		next, fits := fix.state.Step(kind, fix.reach)
		if !fits {
			next, fits = r.pardon(fix, kind)
		}
		if !fits {
			next, fits = r.overlook(fix)
		}
		if !fits || next.Height() > maxHeight {
			return false
		}
		if fix.state, fix.reach = next, fix.reach+1; kind == token.EOF {
			fix.reach = accepted
		}
	}
	return true
}

// race runs the repairs side by side, in laps that double, until the best score cannot be beaten.
// So it reads little beyond the next error, and recovery takes linear time.
func (r *recovery) race(field []repair) repair {
	for lap := 2; ; lap *= 2 {
		for i := range field {
			field[i].stopped = field[i].stopped || !r.run(&field[i], r.pos+lap)
		}
		slices.SortStableFunc(field, func(a, b repair) int { return cmp.Compare(b.score(), a.score()) })
		field = contenders(field)
		if len(field) == 1 || field[0].reach == accepted || lap > horizon {
			return field[0]
		}
	}
}

// score is how far a repair has got, less a handicap. When two stop near each other, that is
// most likely at another error, and going a few tokens further shows nothing.
func (fix *repair) score() int {
	const tokensPerCost = 2
	return fix.reach - tokensPerCost*int(fix.cost+fix.overlooked+costInsert*cost(fix.pardons))
}

// contenders keeps the leader, and those behind it that are still running. Of any that can never part again, it keeps the first.
func contenders(field []repair) []repair {
	kept := field[:1]
	for _, fix := range field[1:] {
		same := func(other repair) bool { return other.reach == fix.reach && other.state.Same(fix.state) }
		if !fix.stopped && !slices.ContainsFunc(kept, same) {
			kept = append(kept, fix)
		}
	}
	return kept
}
