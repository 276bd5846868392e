package cause

import (
	"cmp"
	"slices"
)

// These say what the evidence allows a title to claim of a group.

// mostly reports whether n is so much of a group that a title may speak of it as all.
func mostly(n uint, g *group) bool { return mostlyOf(n, g.members.Count()) }

func mostlyOf(part, whole uint) bool { return 5*part >= 4*whole }

// shared returns the words of a clue from the source that most of the group has, or "".
func (e *evidence) shared(g *group, from source) string {
	for _, c := range e.clues {
		if c.source == from && mostly(c.runs.IntersectionCardinality(g.members), g) {
			return c.words
		}
	}
	return ""
}

// sharedFacts finds facts from the sources that most of a group has, and that most programs
// that have them fail on. The format takes a noun, and says whether that is all such programs.
func (e *evidence) sharedFacts(g *group, a *arena, from ...source) (facts explanation, format string) {
	const caution = 4 // a title that fits by chance sends a student the wrong way
	allowed := func(c *clue) bool {
		failed, passed := c.runs.IntersectionCardinality(g.members), c.runs.IntersectionCardinality(a.passed)
		isRareInPasses := 2*passed < a.passed.Count()
		isSuspect := passed < 5*failed && isRareInPasses || c.source == faultKind // or it would only narrow another by chance
		return slices.Contains(from, c.source) && mostly(failed, g) && isSuspect
	}
	best := e.explain(g.members, a.passed, allowed, caution)
	failed, passed := best.among(g.members).Count(), best.among(a.passed).Count()
	switch {
	case best.merit < leastMerit || !mostly(failed, g) || passed >= failed:
		return nil, ""
	case passed > 0:
		return best.explanation, "most %ss"
	}
	return best.explanation, "every %s"
}

// isMostOf reports whether a group has most of an arena's runs.
func isMostOf(g *group, a *arena) bool {
	return g.members.Count() > 2 && 2*g.members.Count() > a.failed.Count()+a.passed.Count()
}

// isAllOf reports whether a group is most of an arena in which nothing passes.
func isAllOf(g *group, a *arena) bool { return a.passed.None() && isMostOf(g, a) }

// sharesError reports whether most of a group has an error like the example's, and the tool mostly fails on that error.
func (e *evidence) sharesError(g *group, a *arena, example *run) bool {
	return slices.ContainsFunc(example.clues, func(c *clue) bool {
		failed := c.runs.IntersectionCardinality(g.members)
		return c.source == faultError && mostly(failed, g) && failed > c.runs.IntersectionCardinality(a.passed)
	})
}

// hangsTogether reports whether a third of a group has some clue that makes a failure clearly likelier.
func (e *evidence) hangsTogether(g *group) bool {
	a := cmp.Or(e.arenaOf(g), &arena{g.members, e.valid.passed.Union(e.faulty.passed)})
	rate := func(failed, passed uint) float64 { return float64(failed) / float64(failed+passed+1) }
	usual := rate(a.failed.Count(), a.passed.Count())
	return slices.ContainsFunc(e.clues, func(c *clue) bool {
		n, pointing := c.runs.IntersectionCardinality(g.members), c.reliability()
		if !c.source.isSymptom() {
			pointing = rate(c.runs.IntersectionCardinality(a.failed), c.runs.IntersectionCardinality(a.passed)) - usual
		}
		return pointing >= 0.15 && n > 1 && 3*n >= g.members.Count()
	})
}
