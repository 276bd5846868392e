package class

import (
	"fmt"
	"slices"
	"strings"
)

// Overview tells how the class did, and which bugs and features cost it most.
func (g *Gradebook) Overview() string {
	graded := slices.DeleteFunc(slices.Clone(g.entries), func(e entry) bool { return !e.Graded })
	var page strings.Builder
	fmt.Fprintf(&page, "Submissions graded: %d of %d\n", len(graded), len(g.entries))
	if len(graded) == 0 {
		return page.String()
	}
	page.WriteString(tally("The build failed", graded, func(e entry) bool { return e.Unbuilt }))
	page.WriteString(tally("A program was missing", graded, entry.lacksProgram))
	page.WriteString(tally("The time budget ran out", graded, func(e entry) bool { return e.OutOfBudget }))
	fmt.Fprintf(&page, "\n%-7s %7s %7s %7s %7s\n", "", "mean", "median", "lowest", "highest")
	for i, phase := range g.plan.Phases {
		fmt.Fprintf(&page, "%-7s %s\n", phase, spread(graded, func(e entry) float64 { return e.Phases[i].Score }))
	}
	fmt.Fprintf(&page, "%-7s %s\n", "score", spread(graded, func(e entry) float64 { return e.Score }))
	page.WriteString(rankCauses(graded) + rankFeatures(graded))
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
