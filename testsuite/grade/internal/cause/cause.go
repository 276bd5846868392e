// Package cause sorts a tool's failures into groups that are each likely to be one bug.
//
// Every run of the tool leaves clues (clues.go): the traits of its program, the error that it
// should have found, and what it said or printed. Then there are three steps.
//
//  1. Cover (cover.go). The clue, or pair of clues, that the most failures have and the fewest
//     passes have takes those failures as a group. That is repeated on the rest. It is
//     spectrum-based fault localisation, with a program's traits in place of a tool's lines.
//  2. Merge (merge.go). Few bugs match a clue exactly, so groups that are much alike become one.
//     Then, if there are few, a group that has two clear parts is split (split.go).
//  3. Name (title.go). A group's title says what its cases share, and claims no more than that.
package cause

import (
	"cmp"
	"context"
	"slices"

	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

// An Outcome is what became of one case.
type Outcome struct {
	testsuite.Case
	Worth        float64
	MustReject   bool               // the phase must find the case's fault
	Twin         testsuite.Program  // if so, the repaired program
	TwinCompared bool               // and whether its result mattered, or only that it was accepted
	Shrunk       *testsuite.Program // if not nil, a smaller program that fails too; the Symptom is about that
	Symptom
}

// A Phase says what the tool makes.
type Phase struct {
	Subject     subject.Subject
	Product     string // such as "tree" or "output"
	Code        string // if the product comes from running code that the tool prints, its name, such as "IR"
	ReadsSource bool   // whether it is given source, and not a tree
	Runs        bool   // whether it runs programs
}

// A Cause is some failures that are likely to be one bug.
type Cause struct {
	Title   string
	Worth   float64
	Cases   []string
	Example string
	Mixed   bool // it is the cheapest causes, put together
}

// mostCauses is as many as anyone reads. The cheapest of any more are put together.
const mostCauses = 15

// Find gives each failure among the outcomes one cause, costliest first.
func Find(ctx context.Context, outcomes []Outcome, phase Phase) []Cause {
	if !slices.ContainsFunc(outcomes, func(o Outcome) bool { return o.Mistake != 0 }) {
		return nil
	}
	return gather(ctx, outcomes, phase).causes()
}

func (e *evidence) causes() (causes []Cause) {
	groups := e.split(e.merge(e.settle(e.cover())))
	costliestFirst := func(a, b *group) int { return cmp.Compare(e.worth(b), e.worth(a)) }
	slices.SortStableFunc(groups, costliestFirst)
	if len(groups) > mostCauses {
		rest := &group{members: groups[mostCauses-1].members.Clone(), isRest: true}
		for _, g := range groups[mostCauses:] {
			rest.members.InPlaceUnion(g.members)
		}
		groups = append(groups[:mostCauses-1], rest)
		slices.SortStableFunc(groups, costliestFirst)
	}
	for _, g := range groups {
		example := e.example(g, groups)
		cause := Cause{Title: e.title(g, example), Worth: e.worth(g), Example: example.Name, Mixed: g.isRest}
		for _, r := range e.runsIn(g.members) {
			cause.Cases = append(cause.Cases, r.Name)
		}
		causes = append(causes, cause)
	}
	return causes
}

func (e *evidence) worth(g *group) (sum float64) {
	for _, r := range e.runsIn(g.members) {
		sum += r.Worth
	}
	return sum
}

// example picks the shortest of a group's programs, of those that fit its explanation and no other group's.
func (e *evidence) example(g *group, all []*group) *run {
	doubts := func(r *run) (n int) {
		for _, other := range all {
			if fits := other.explanation.fits(r); other == g && !fits {
				n += 4
			} else if other != g && fits {
				n += 2
			}
		}
		for _, c := range r.clues {
			if (c.source == mistake || c.source == toolSite || c.source == toolMessage) && 2*c.runs.IntersectionCardinality(g.members) < g.members.Count() {
				n += 4
				break
			}
		}
		if !r.testsItsRule() {
			n++
		}
		return n
	}
	return slices.MinFunc(e.runsIn(g.members), func(a, b *run) int {
		return cmp.Or(cmp.Compare(doubts(a), doubts(b)), cmp.Compare(len(a.program.Source), len(b.program.Source)))
	})
}
