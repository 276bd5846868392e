package class

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// mostRanked is how many causes the overview lists.
const mostRanked = 15

// A commonCause is the causes, in several students' reports, that seem to be the same bug.
type commonCause struct {
	causes   []grade.Cause // the largest first
	students map[string]bool
	points   float64
}

// takes reports whether a cause has this one's title, or mostly its cases. Titles alone would
// not do, as they quote each student's own messages.
func (c *commonCause) takes(cause grade.Cause) bool {
	first, shared := c.causes[0], 0
	if first.Phase != cause.Phase {
		return false
	}
	for _, name := range cause.Cases {
		if _, found := slices.BinarySearch(first.Cases, name); found {
			shared++
		}
	}
	return first.Title == cause.Title || 2*shared > len(first.Cases)
}

// typical returns a cause with the commonest title. It says so if there are others.
func (c *commonCause) typical() grade.Cause {
	counts := map[string]int{}
	for _, cause := range c.causes {
		counts[cause.Title]++
	}
	typical := slices.MaxFunc(c.causes, func(a, b grade.Cause) int { return cmp.Compare(counts[a.Title], counts[b.Title]) })
	if len(counts) > 1 {
		typical.Title = "for instance, " + typical.Title
	}
	return typical
}

func commonCauses(graded []entry) (common []*commonCause) {
	type studentsCause struct {
		student string
		grade.Cause
	}
	var all []studentsCause
	for _, e := range graded {
		for _, cause := range e.Causes {
			if cause.Cases = slices.Sorted(slices.Values(cause.Cases)); !cause.Mixed {
				all = append(all, studentsCause{e.Name, cause})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b studentsCause) int { return cmp.Compare(len(b.Cases), len(a.Cases)) })
	for _, next := range all {
		i := slices.IndexFunc(common, func(c *commonCause) bool { return c.takes(next.Cause) })
		if i < 0 {
			i, common = len(common), append(common, &commonCause{students: map[string]bool{}})
		}
		c := common[i]
		c.causes, c.students[next.student], c.points = append(c.causes, next.Cause), true, c.points+next.Points
	}
	slices.SortStableFunc(common, func(a, b *commonCause) int { return cmp.Compare(b.points, a.points) })
	return common
}

func rankCauses(graded []entry) string {
	common := commonCauses(graded)
	if len(common) == 0 {
		return ""
	}
	var text strings.Builder
	text.WriteString("\nLikely causes, by what they cost the whole class (in points of 100):\nstudents  cost to each\n")
	for _, c := range common[:min(len(common), mostRanked)] {
		cause := c.typical()
		fmt.Fprintf(&text, "%8d  %12.2f  %s: %s\n%24sexample: %s\n", len(c.students), c.points/float64(len(c.students)),
			cause.Phase, printable.Line(cause.Title), "", printable.Line(cause.Example))
	}
	return text.String()
}

// rankFeatures leaves out a tool that passed nothing, which says nothing of any one feature.
func rankFeatures(graded []entry) string {
	type row struct {
		grade.Tally
		struggling int // the students who pass less than half
	}
	var rows []row
	for _, e := range graded {
		for _, tally := range e.Features {
			if !slices.ContainsFunc(e.Phases, func(p grade.PhaseReport) bool { return p.Phase == tally.Phase && p.Passed > 0 }) {
				continue
			}
			i := slices.IndexFunc(rows, func(r row) bool { return r.Phase == tally.Phase && r.Name == tally.Name })
			if i < 0 {
				i, rows = len(rows), append(rows, row{Tally: grade.Tally{Phase: tally.Phase, Name: tally.Name}})
			}
			rows[i].Passed += tally.Passed
			rows[i].Total += tally.Total
			if 2*tally.Passed < tally.Total {
				rows[i].struggling++
			}
		}
	}
	if rows = slices.DeleteFunc(rows, func(r row) bool { return r.Passed == r.Total }); len(rows) == 0 {
		return ""
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.Passed*b.Total, b.Passed*a.Total) })
	text := "\nLanguage features, hardest first:\npassed  students who pass under half\n"
	for _, r := range rows {
		text += fmt.Sprintf("%5d%%  %28d  %s: %s\n", 100*r.Passed/r.Total, r.struggling, r.Phase, printable.Line(r.Name))
	}
	return text
}
