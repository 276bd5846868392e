package class

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// mostFailed is how many rules the overview lists.
const mostFailed = 20

// Overview tells how the class did, and which rules it fails most.
func (g *Gradebook) Overview() string {
	graded := slices.DeleteFunc(slices.Clone(g.entries), func(e entry) bool { return !e.Graded })
	var page strings.Builder
	fmt.Fprintf(&page, "Submissions graded: %d of %d\n", len(graded), len(g.entries))
	if len(graded) == 0 {
		return page.String()
	}
	page.WriteString(tally("The build failed", graded, func(e entry) bool { return e.Unbuilt }))
	page.WriteString(tally("A program was missing", graded, entry.lacksProgram))
	fmt.Fprintf(&page, "\n%-7s %7s %7s %7s %7s\n", "", "mean", "median", "lowest", "highest")
	for i, phase := range g.phases {
		fmt.Fprintf(&page, "%-7s %s\n", phase, spread(graded, func(e entry) float64 { return e.Phases[i].Score }))
	}
	fmt.Fprintf(&page, "%-7s %s\n", "score", spread(graded, func(e entry) float64 { return e.Score }))
	page.WriteString(g.worstRules(graded))
	return page.String()
}

// tally gives a line that counts the entries of some kind, if there are any.
func tally(label string, entries []entry, is func(entry) bool) string {
	n := 0
	for _, e := range entries {
		if is(e) {
			n++
		}
	}
	if n == 0 {
		return ""
	}
	return fmt.Sprintf("%s: %d\n", label, n)
}

func spread(entries []entry, score func(entry) float64) string {
	var scores []float64
	sum := 0.0
	for _, e := range entries {
		scores = append(scores, score(e))
		sum += score(e)
	}
	slices.Sort(scores)
	n := len(scores)
	return fmt.Sprintf("%7.2f %7.2f %7.2f %7.2f", sum/float64(n), (scores[(n-1)/2]+scores[n/2])/2, scores[0], scores[n-1])
}

// worstRules leaves out a tool that passed nothing, which says nothing of any one rule.
func (g *Gradebook) worstRules(graded []entry) string {
	type test struct {
		phase grade.Phase
		name  string
	}
	rules := map[string]string{}
	for _, c := range g.cases {
		rules[c.Name] = c.Rule
	}
	failing := map[test]int{}
	for _, e := range graded {
		for _, phase := range e.Phases {
			for _, name := range e.Failed[phase.Phase] {
				if _, inSuite := rules[name]; inSuite && phase.Passed > 0 {
					failing[test{phase.Phase, name}]++
				}
			}
		}
	}
	if len(failing) == 0 {
		return ""
	}
	tests := slices.SortedFunc(maps.Keys(failing), func(a, b test) int {
		return cmp.Or(cmp.Compare(failing[b], failing[a]), cmp.Compare(a.name, b.name), cmp.Compare(a.phase, b.phase))
	})
	text := "\nThe rules that most submissions fail:\n"
	for _, t := range tests[:min(len(tests), mostFailed)] {
		text += fmt.Sprintf("%5d  %s %s\n       %s\n", failing[t], t.phase, printable.Line(t.name), printable.Line(rules[t.name]))
	}
	return text
}
