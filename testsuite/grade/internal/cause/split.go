package cause

import "slices"

// fewGroups is how many a student reads to the end. With fewer, a wrong split costs little.
const fewGroups = 9

// split parts the groups that hold two bugs. One trait may be common to both, as "a real" is to
// writing and to comparing reals. Or both may end in one message, such as "... is not declared".
func (e *evidence) split(groups []*group) []*group {
	for len(groups) < fewGroups {
		var best *group
		from := -1
		for i, g := range groups {
			if part := e.partOf(g); part != nil && (best == nil || part.members.Count() > best.members.Count()) {
				best, from = part, i
			}
		}
		if best == nil {
			break
		}
		groups[from].members = groups[from].members.Difference(best.members)
		groups = append(groups, best)
	}
	return groups
}

// partOf finds a part of a group that stands apart from the rest, or returns nil.
func (e *evidence) partOf(g *group) *group {
	a := e.arenaOf(g)
	if a == nil {
		return nil
	}
	isDistinct := func(c *clue) bool { return c.source == toolSite || c.source == toolMessage }
	isOnTheSpot := func(c *clue) bool {
		return c.source == programTrait && mostlyOf(c.onTheSpot.IntersectionCardinality(g.members), c.runs.IntersectionCardinality(g.members))
	}
	for _, allowed := range []func(*clue) bool{isDistinct, isOnTheSpot} {
		main := e.clearest(g.members, a, allowed)
		if main == nil || 3*main.runs.IntersectionCardinality(g.members) < g.members.Count() {
			continue
		}
		rest := g.members.Difference(main.runs)
		if other := e.clearest(rest, a, allowed); other != nil && !sayAlike(main, other) {
			return &group{members: rest.Intersection(other.runs), explanation: explanation{other}}
		}
	}
	return nil
}

// clearest returns the allowed clue that most of the failures have, of those that hardly any pass has; or nil.
func (e *evidence) clearest(failures set, a *arena, allowed func(*clue) bool) (best *clue) {
	most := uint(3) // any fewer could be chance
	for _, c := range e.clues {
		n := c.runs.IntersectionCardinality(failures)
		if n > most && allowed(c) && (c.source.isSymptom() || mostlyOf(n, n+c.runs.IntersectionCardinality(a.passed))) {
			best, most = c, n
		}
	}
	return best
}

// sayAlike reports whether two clues are messages that differ only a little, and so are likely to come from one place.
func sayAlike(a, b *clue) bool {
	if a.source != toolMessage || b.source != toolMessage {
		return a.source.isSymptom() && a.source != b.source
	}
	ends := endsOf(a.words)
	return slices.ContainsFunc(endsOf(b.words), func(end string) bool { return slices.Contains(ends, end) && !isVague(end) })
}
