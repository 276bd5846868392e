package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"pcat/internal/english"
	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

const causesHeading = "Likely causes, costliest first"

// examplesShown is how many causes have their examples explained, unless Options.Show says otherwise.
const examplesShown = 10

// exampleOf gives the index of a cause's example among the cases, or -1.
func exampleOf(r *grade.Report, cause grade.Cause) int {
	return slices.IndexFunc(r.Cases, func(c grade.Result) bool {
		return c.Phase == cause.Phase && c.Name == cause.Example && shown(c) != nil
	})
}

func causeTitle(cause grade.Cause) string {
	return string(cause.Phase) + ": " + printable.Line(cause.Title)
}

// cost says what a cause costs, as in "51 cases, 4.3 of 100 points".
func cost(cause grade.Cause, full float64) string {
	points := cause.Points * full / 100
	amount := number(math.Round(points*100) / 100)
	if amount == "0" && points > 0 {
		amount = "under 0.01"
	}
	return fmt.Sprintf("%s, %s of %s points", english.Count(len(cause.Cases), "case"), amount, number(full))
}

// causeLines lists the causes, with the name of each one's example.
func causeLines(r *grade.Report, full float64) (list []string) {
	if len(r.Causes) > 0 {
		list = append(list, causesHeading+":")
	}
	for i, cause := range r.Causes {
		list = append(list, fmt.Sprintf("%3d. %s", i+1, causeTitle(cause)),
			fmt.Sprintf("     %s; example: %s", cost(cause, full), printable.Line(cause.Example)))
	}
	return list
}

// An example is a failure that is explained in full.
type example struct {
	index int // among the cases
	cause int // the number of the cause that it is the example of, or 0
}

// examples picks n failures, or all if n is negative: the causes' own examples, then the others that teach
// most. If n is 0 it picks those of the first causes, or a few in a report that has no causes.
func examples(r *grade.Report, n int) (list []example) {
	taken := map[int]bool{}
	for i, cause := range r.Causes {
		if index := exampleOf(r, cause); index >= 0 {
			list, taken[index] = append(list, example{index, i + 1}), true
		}
	}
	n = cmp.Or(n, min(len(list), examplesShown), 5)
	for _, index := range teaching(r.Cases, n < 0) {
		if !taken[index] {
			list = append(list, example{index: index})
		}
	}
	if n >= 0 {
		list = list[:min(n, len(list))]
	}
	return list
}

// teaching orders the failures by how well they teach, as indexes of cases: from each phase in turn, a shrunk one
// and then the shortest programs. Rulings come last. Unless all are wanted, it leaves out advice, and a run seen before.
func teaching(cases []grade.Result, all bool) (order []int) {
	for i, c := range cases {
		if shown(c) != nil && (all || !c.Advice) {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(settledFirst(cases[a], cases[b]), cmp.Compare(len(shown(cases[a]).Program), len(shown(cases[b]).Program)))
	})
	rank, ranked, seen, hasShrunk := map[int]int{}, map[grade.Phase]int{}, map[string]bool{}, map[grade.Phase]bool{}
	order = slices.DeleteFunc(order, func(i int) bool {
		c := cases[i]
		run := string(c.Phase) + shown(c).Program + shown(c).Input
		if seen[run] && !all {
			return true
		}
		if seen[run] = true; c.Shrunk != nil && !hasShrunk[c.Phase] {
			hasShrunk[c.Phase] = true
		} else {
			ranked[c.Phase]++
			rank[i] = ranked[c.Phase]
		}
		return false
	})
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(settledFirst(cases[a], cases[b]), cmp.Compare(rank[a], rank[b]))
	})
	return order
}
