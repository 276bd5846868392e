package class

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// mostFailed is how many rules the overview lists.
const mostFailed = 20

// worstRules leaves out a tool that passed nothing, which says nothing of any one rule.
func (g *Gradebook) worstRules(graded []entry) string {
	type test struct {
		phase grade.Phase
		name  string
	}
	rules := g.plan.Rules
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
