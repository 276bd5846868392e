package cause

import (
	"math"
	"slices"
)

// merge joins the two groups that are most alike, for as long as any are alike enough.
func (e *evidence) merge(groups []*group) []*group {
	suspicion := e.suspicions()
	var sketches []sketch
	var likeness [][]float64 // of each group to those before it
	add := func(g *group) {
		s, row := e.sketchOf(g, suspicion), make([]float64, len(sketches))
		for i, other := range sketches {
			row[i] = s.likeness(other)
		}
		sketches, likeness = append(sketches, s), append(likeness, row)
	}
	remove := func(i int) {
		sketches, likeness = slices.Delete(sketches, i, i+1), slices.Delete(likeness, i, i+1)
		for j := i; j < len(likeness); j++ {
			likeness[j] = slices.Delete(likeness[j], i, i+1)
		}
	}
	for _, g := range groups {
		add(g)
	}
	for {
		most, first, second := alikeEnough(len(sketches)), -1, -1
		for j, row := range likeness {
			for i, x := range row {
				if x > most {
					most, first, second = x, i, j
				}
			}
		}
		if first < 0 {
			break
		}
		larger, smaller := sketches[first].group, sketches[second].group
		if larger.members.Count() < smaller.members.Count() {
			larger, smaller = smaller, larger
		}
		remove(second)
		remove(first)
		add(&group{members: larger.members.Union(smaller.members), explanation: larger.explanation})
	}
	groups = nil
	for _, s := range sketches {
		groups = append(groups, s.group)
	}
	return groups
}

// alikeEnough asks more when there are few groups. A wrong merge hides a bug, but a long list hides more.
func alikeEnough(groups int) float64 { return max(0.25, 0.8-0.045*float64(groups)) }

// suspicions says of each clue how strongly it points to a failure.
func (e *evidence) suspicions() map[*clue]float64 {
	failed, passed := e.valid.failed.Union(e.faulty.failed), e.valid.passed.Union(e.faulty.passed)
	usual := float64(failed.Count()) / float64(1+failed.Count()+passed.Count())
	suspicion := map[*clue]float64{}
	for _, c := range e.clues {
		f, p := float64(c.runs.IntersectionCardinality(failed)), float64(c.runs.IntersectionCardinality(passed))
		switch {
		case f < 2: // it cannot tie any two together
		case c.source.isSymptom():
			suspicion[c] = c.reliability()
		default:
			suspicion[c] = max(0, f/(f+p+1)-usual)
		}
	}
	return suspicion
}

// A sketch weighs the clues of a group: by their suspicion, and by how much of the group has them.
type sketch struct {
	*group
	clues   []*clue
	weights map[*clue]float64
	length  float64
}

func (e *evidence) sketchOf(g *group, suspicion map[*clue]float64) sketch {
	const ballast = 0.3 // so that two groups with only faint clues are not alike
	s, squares := sketch{group: g, weights: map[*clue]float64{}}, ballast
	for _, r := range e.runsIn(g.members) {
		for _, c := range r.clues {
			if _, seen := s.weights[c]; !seen && suspicion[c] > 0 {
				weight := suspicion[c] * float64(c.runs.IntersectionCardinality(g.members)) / float64(g.members.Count())
				s.clues, s.weights[c] = append(s.clues, c), weight
				squares += weight * weight
			}
		}
	}
	s.length = math.Sqrt(squares)
	return s
}

// likeness is the cosine of the angle between two sketches. It is less for two large groups, which each stand well alone.
func (s sketch) likeness(other sketch) float64 {
	product := 0.0
	for _, c := range s.clues {
		product += s.weights[c] * other.weights[c]
	}
	return product / (s.length * other.length) / math.Pow(float64(min(s.members.Count(), other.members.Count())), 0.3)
}
