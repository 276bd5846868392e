package cause

import (
	"cmp"
	"slices"

	"github.com/bits-and-blooms/bitset"

	"pcat/testsuite/grade/internal/trait"
)

// A group is failures that are taken for one bug.
type group struct {
	members     set
	explanation explanation
	isRest      bool // it is just the cheapest groups, put together
}

// An explanation is one or two clues.
type explanation []*clue

func (x explanation) fits(r *run) bool {
	return len(x) > 0 && !slices.ContainsFunc(x, func(c *clue) bool { return !c.runs.Test(r.index) })
}

// among returns the runs of s that have all the clues.
func (x explanation) among(s set) set {
	for _, c := range x {
		s = s.Intersection(c.runs)
	}
	return s
}

// A candidate is an explanation for some failures, and how good it is: about how many it explains beyond chance.
type candidate struct {
	explanation
	merit float64
}

// cover splits the failures into groups, the best explained first.
func (e *evidence) cover() (groups []*group) {
	left := e.valid.failed.Union(e.faulty.failed)
	if e.controls.Any() {
		groups = append(groups, &group{members: e.controls})
	}
	for {
		var best candidate
		var members set
		for _, a := range []*arena{&e.refused, &e.wrong, &e.valid, &e.cutShort, &e.missed, &e.misreported} {
			failures := a.failed.Intersection(left)
			if c := e.explain(failures, a.passed, anyClue, 1); c.merit > best.merit {
				best, members = c, c.among(failures)
			}
		}
		if best.merit < leastMerit {
			break
		}
		groups = append(groups, &group{members: members, explanation: best.explanation})
		left.InPlaceDifference(members)
	}
	for i := range left.EachSet() {
		groups = append(groups, &group{members: bitset.New(i + 1).Set(i)})
	}
	return groups
}

// settle moves each failure that fits several groups to the one whose symptoms it shares.
// A program may well have the traits of two bugs, but the tool stops at the first.
func (e *evidence) settle(groups []*group) []*group {
	agreement := func(r *run, g *group) (sum float64) {
		for _, c := range r.clues {
			if c.source.isSymptom() {
				sum += (0.1 + c.reliability()) * float64(c.runs.IntersectionCardinality(g.members)) / float64(g.members.Count())
			}
		}
		return sum
	}
	settled := map[*group]set{}
	for _, g := range groups {
		settled[g] = &bitset.BitSet{}
	}
	for _, home := range groups {
		for _, r := range e.runsIn(home.members) {
			best, most := home, 1.5*agreement(r, home) // it moves only for a clear gain
			for _, g := range groups {
				if g.explanation.fits(r) && agreement(r, g) > most {
					best, most = g, agreement(r, g)
				}
			}
			settled[best].Set(r.index)
		}
	}
	for _, g := range groups {
		g.members = settled[g]
	}
	return slices.DeleteFunc(groups, func(g *group) bool { return g.members.None() })
}

// leastMerit is more than any explanation of a single failure has.
const leastMerit = 1.2

func anyClue(*clue) bool { return true }

// explain finds the explanation with most merit, of those made of allowed clues. Caution multiplies the doubt in each clue.
func (e *evidence) explain(failures, passes set, allowed func(*clue) bool, caution float64) (best candidate) {
	consider := func(x explanation) {
		if merit := e.merit(x, failures, passes, caution); merit > best.merit {
			best = candidate{x, merit}
		}
	}
	type suspect struct {
		*clue
		ochiai float64 // squared, and without its constant factor
	}
	var suspects []suspect
	for _, c := range e.clues {
		if n := float64(c.runs.IntersectionCardinality(failures)); n > 1 && allowed(c) {
			consider(explanation{c})
			suspects = append(suspects, suspect{c, n * n / (n + float64(c.runs.IntersectionCardinality(passes)))})
		}
	}
	const paired = 40 // how many of the most suspect clues are tried in pairs
	slices.SortStableFunc(suspects, func(a, b suspect) int { return cmp.Compare(b.ochiai, a.ochiai) })
	suspects = suspects[:min(len(suspects), paired)]
	for i, first := range suspects {
		for _, second := range suspects[:i] {
			if !first.source.isSymptom() || !second.source.isSymptom() {
				consider(explanation{second.clue, first.clue})
			}
		}
	}
	return best
}

func (e *evidence) merit(x explanation, failures, passes set, caution float64) float64 {
	explained := x.among(failures)
	n := float64(explained.Count())
	facts := slices.DeleteFunc(slices.Clone(x), func(c *clue) bool { return c.source.isSymptom() })
	if n == 0 {
		return 0
	}
	// Of the programs with these facts, how many fail?
	precision := n / (n + float64(facts.among(passes).Count()))
	belief, doubt := precision*precision, 0.0
	for _, c := range x {
		switch doubt += caution * c.doubt(); {
		case c.source.isSymptom(): // either that or the facts may be what ties them together
			belief = 1 - (1-belief)*(1-c.reliability())
		case c.source == programTrait: // one that shows on the very line is the likelier
			doubt += 0.1 * (n - float64(c.onTheSpot.IntersectionCardinality(explained)))
		}
	}
	return n*belief - doubt
}

// doubt is how many failures a clue must explain just to be worth mentioning. Chance fits a fine one more easily.
func (c *clue) doubt() float64 {
	if c.source == programTrait {
		return [...]float64{trait.Construct: 0.2, trait.Use: 0.3, trait.Context: 0.4, trait.Spelling: 0.5}[c.grain]
	}
	return 0.35
}

// reliability is how likely it is that two failures with a symptom have one cause.
func (c *clue) reliability() float64 {
	switch c.source {
	case toolSite:
		return 0.97
	case toolMessage:
		if isVague(c.words) {
			return 0.2
		}
		return 0.9
	case toolWording:
		if isVague(c.words) {
			return 0
		}
		return 0.5
	case treeDifference:
		return 0.8
	case treeNode:
		return 0.5
	}
	return 0
}
