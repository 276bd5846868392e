package cause

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"pcat/testsuite"
)

// A run is the tool's work on one program: a case's own, or its twin. A failed case has just the run that failed.
type run struct {
	*Outcome
	index    uint
	program  testsuite.Program
	isFaulty bool    // whether it was there to test that the tool finds a fault
	error    string  // if so, what our own tools say of the fault
	clues    []*clue // in order
}

// testsItsRule reports whether the case's rule is about this run. That of a faulty case is about its fault,
// and that of a generated or plain program says nothing.
func (r *run) testsItsRule() bool { return r.Builtin && r.isFaulty == (r.Fault != nil) }

// A set holds the indexes of runs.
type set = *bitset.BitSet

// An arena is failures of one sort, and the passes that they can fairly be set against.
type arena struct{ failed, passed set }

// evidence is all that is known of one tool.
type evidence struct {
	phase Phase
	runs  []*run
	clues []*clue // in order
	known map[clueKey]*clue

	// Valid programs: those that the tool did not take, those that it got wrong, and both.
	refused, wrong, valid arena
	// Faulty ones: with the wrong output before a run-time error, not rejected, rejected in the wrong way, and all three.
	cutShort, missed, misreported, faulty arena

	controls set // the cases that failed only because the tool failed the controls
}

func gather(ctx context.Context, outcomes []Outcome, phase Phase) *evidence {
	e := &evidence{phase: phase, known: map[clueKey]*clue{}, controls: &bitset.BitSet{}}
	for _, a := range e.arenas() {
		*a = arena{&bitset.BitSet{}, &bitset.BitSet{}}
	}
	for i := range outcomes {
		if o := &outcomes[i]; o.Mistake == 0 {
			e.addPass(o)
		} else {
			e.addFailure(o)
		}
	}
	for _, r := range e.runs {
		if ctx.Err() == nil && e.matters(r) {
			e.findClues(ctx, r)
		}
	}
	e.clues = slices.SortedFunc(maps.Values(e.known), compareClues)
	for _, c := range e.clues {
		for _, r := range e.runsIn(c.runs) {
			r.clues = append(r.clues, c)
		}
	}
	return e
}

func (e *evidence) arenas() []*arena {
	return []*arena{&e.refused, &e.wrong, &e.valid, &e.cutShort, &e.missed, &e.misreported, &e.faulty}
}

// matters reports whether a run has failed, or there are failures to set against it.
func (e *evidence) matters(r *run) bool {
	return slices.ContainsFunc(e.arenas(), func(a *arena) bool { return a.failed.Test(r.index) || a.passed.Test(r.index) && a.failed.Any() })
}

func (e *evidence) add(o *Outcome, program testsuite.Program, isFaulty bool, sets ...set) {
	r := &run{Outcome: o, index: uint(len(e.runs)), program: program, isFaulty: isFaulty}
	for _, s := range sets {
		s.Set(r.index)
	}
	e.runs = append(e.runs, r)
}

func (e *evidence) addPass(o *Outcome) {
	switch {
	case !o.MustReject:
		e.add(o, o.Program, false, e.refused.passed, e.wrong.passed, e.valid.passed)
		return
	case o.TwinCompared:
		e.add(o, o.Twin, false, e.refused.passed, e.wrong.passed, e.valid.passed)
	default:
		e.add(o, o.Twin, false, e.refused.passed)
	}
	sets := []set{e.missed.passed, e.misreported.passed, e.faulty.passed}
	if len(o.Output) > 0 {
		sets = append(sets, e.cutShort.passed)
	}
	e.add(o, o.Program, true, sets...)
}

func (e *evidence) addFailure(o *Outcome) {
	program := o.Program
	if o.OnTwin {
		program = o.Twin
	}
	program = *cmp.Or(o.Shrunk, &program)
	isFaulty := o.MustReject && !o.OnTwin && o.Mistake != RejectedValid && o.Mistake != MalformedCode
	switch {
	case o.Mistake == FailedControl:
		e.add(o, program, isFaulty, e.controls)
	case o.Mistake == WrongLine || o.Mistake == NoLine || o.Mistake == WrongStatus:
		e.add(o, program, true, e.misreported.failed, e.faulty.failed)
	case isFaulty && (o.Mistake == WrongResult || o.Mistake == NoResult):
		e.add(o, program, true, e.cutShort.failed, e.faulty.failed)
	case isFaulty:
		e.add(o, program, true, e.missed.failed, e.faulty.failed)
	case o.Mistake == WrongResult || o.Mistake == NoResult:
		e.add(o, program, false, e.wrong.failed, e.valid.failed)
	default:
		e.add(o, program, false, e.refused.failed, e.valid.failed)
	}
}

func (e *evidence) runsIn(s set) (runs []*run) {
	for i := range s.EachSet() {
		runs = append(runs, e.runs[i])
	}
	return runs
}

// arenaOf returns the narrowest arena that has most of a group, or nil.
func (e *evidence) arenaOf(g *group) *arena {
	for _, a := range e.arenas() {
		if mostly(a.failed.IntersectionCardinality(g.members), g) {
			return a
		}
	}
	return nil
}
