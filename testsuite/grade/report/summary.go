package report

import (
	"fmt"
	"strconv"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// A count is how many cases had each status.
type count map[grade.Status]int

func countOf(cases []grade.Result) count {
	counts := count{}
	for _, c := range cases {
		counts[c.Status]++
	}
	return counts
}

// shortfall describes the cases that did not pass, as in "2 failed, 1 crashed".
func (c count) shortfall() string {
	var parts []string
	for _, kind := range []struct {
		status grade.Status
		verb   string
	}{{grade.Fail, "failed"}, {grade.Crash, "crashed"}, {grade.Timeout, "timed out"}, {grade.Skip, "not run"}} {
		if n := c[kind.status]; n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, kind.verb))
		}
	}
	return strings.Join(parts, ", ")
}

// phaseLines gives a line for each phase, on those of its cases that the report has.
func phaseLines(r *grade.Report) (list []string) {
	for _, phase := range r.Phases {
		cases := casesOf(r, phase.Phase)
		counts := countOf(cases)
		line := fmt.Sprintf("%-6s %4d of %4d passed", phase.Phase, counts[grade.Pass], len(cases))
		if shortfall := counts.shortfall(); shortfall != "" {
			line += " (" + shortfall + ")"
		}
		list = append(list, line)
	}
	return list
}

// problems says why phases could not be run.
func problems(r *grade.Report) (list []string) {
	if r.Problem != "" {
		list = append(list, "Nothing could be graded, as "+strings.Join(head(lines(r.Problem), programLines), "\n    "))
	}
	for _, phase := range r.Phases {
		if phase.Problem != "" {
			list = append(list, fmt.Sprintf("%s could not be graded: %s", phase.Phase, printable.Line(phase.Problem)))
		}
	}
	return list
}

// notices are what a reader of the score must know as well.
func notices(r *grade.Report) (list []string) {
	lineless := 0
	for _, phase := range r.Phases {
		lineless += phase.Lineless
	}
	if lineless > 0 {
		list = append(list, fmt.Sprintf("Rejections that named no line: %d. They pass, but would not with --fault-lines required.", lineless))
	}
	if r.Seed != nil {
		list = append(list, fmt.Sprintf("The generated cases came from --seed %d.", *r.Seed))
	}
	if r.Stopped != "" {
		list = append(list, stopped(r))
	}
	return list
}

func stopped(r *grade.Report) string {
	switch r.Stopped {
	case grade.Interrupted:
		return "The grading was interrupted, so this is not a grade."
	case grade.OutOfBudget:
		return "The time budget ran out; cases that were not run earn nothing."
	}
	return "Stopped at the first failure, so this is not a grade."
}

func scoreLine(r *grade.Report) string { return "Score: " + number(r.Score) + "%" }

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
