package parse

import (
	"cmp"
	"math"
	"slices"

	"pcat/diag"
	"pcat/parse/internal/grammar"
	"pcat/parse/internal/token"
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

	// Set by the race.
	state   grammar.State
	reach   int // the position of the next token to take
	pardons int
}

func (fix *repair) end() int { return fix.at + fix.remove }

// A cost says how unlikely a repair is. It decides between those that get equally far.
type cost int

const (
	costKeyword   cost = 5 // a keyword in the wrong case, or misspelt
	costLineEnd   cost = 6 // a line that stops short
	costSlip      cost = 7
	costEnd       cost = 9 // an END too few or too many
	costInsert    cost = 10
	costDelete    cost = 13
	costReplace   cost = 17
	costRewrite   cost = 22 // a known slip that takes out any number of tokens
	costGuess     cost = 30
	costElsewhere cost = 3 // added for an edit before the token that does not fit
)

const (
	accepted   = math.MaxInt // the reach of a repair after which the whole program is correct
	proof      = 3           // how many tokens must fit after a repair that is not a likely one
	maxPardons = 3
	maxSkip    = 500 // how many tokens a guess may skip
	maxDrop    = 40  // and how many symbols it may do without
)

// bestRepair returns the repair for the error at pos that lets the grammar go furthest.
func (r *recovery) bestRepair() (best repair, found bool) {
	var field []repair
	enter := func(fix repair) {
		if r.qualify(&fix) {
			field = append(field, fix)
		}
	}
	for at := r.pos; at >= max(r.floor, r.pos-window+1); at-- {
		r.proposeKeywords(at, enter)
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

// qualify runs a repair until it has proved itself a little way past the error.
func (r *recovery) qualify(fix *repair) bool {
	fix.state, fix.reach = r.startOf(*fix), fix.end()
	for _, kind := range fix.insert {
		var fits bool
		if fix.state, fits = fix.state.Step(kind, fix.at); !fits {
			return false
		}
	}
	goal := max(r.pos, fix.end()) + proof
	if fix.cost <= costSlip {
		goal = max(r.pos+1, fix.end())
	}
	return r.run(fix, goal)
}

// run takes tokens up to the goal, and reports whether they all fit.
func (r *recovery) run(fix *repair, goal int) bool {
	for fix.reach < goal {
		kind := r.token(fix.reach).Kind
		next, fits := fix.state.Step(kind, fix.reach)
		if !fits {
			next, fits = r.pardon(fix, kind)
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

// pardon lets a repair past a later line that lacks its ';'. Otherwise that second error would stop
// the right repair, and a wrong one that happens to swallow it would win.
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

// race runs the repairs side by side, in laps that double, until one is left or all have stopped.
// So it reads little beyond the next error, and recovery takes linear time.
func (r *recovery) race(field []repair) repair {
	goal := r.pos
	for lap := proof; len(field) > 1 && goal != accepted; lap *= 2 {
		goal += lap
		furthest, running := 0, false
		for i := range field {
			running = r.run(&field[i], goal) || running
			furthest = max(furthest, field[i].reach)
		}
		slices.SortStableFunc(field, func(a, b repair) int {
			return cmp.Compare(a.cost+costInsert*cost(a.pardons), b.cost+costInsert*cost(b.pardons))
		})
		if !running {
			goal = furthest
		}
		if field = leaders(field, goal); !running || field[0].reach == accepted {
			break
		}
	}
	return field[0]
}

// leaders keeps the repairs that have reached the goal. Of those that can never part again, it keeps the first.
func leaders(field []repair, goal int) []repair {
	var kept []repair
	for _, fix := range field {
		same := func(other repair) bool { return other.reach == fix.reach && other.state.Same(fix.state) }
		if fix.reach >= goal && !slices.ContainsFunc(kept, same) {
			kept = append(kept, fix)
		}
	}
	return kept
}
