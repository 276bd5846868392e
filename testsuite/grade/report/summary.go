package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// A count is how many of the cases that count had each status.
type count map[grade.Status]int

func countOf(cases []grade.Result) count {
	counts := count{}
	for _, c := range cases {
		if !c.Advice {
			counts[c.Status]++
		}
	}
	return counts
}

func (c count) total() (n int) {
	for _, some := range c {
		n += some
	}
	return n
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
		counts := countOf(casesOf(r, phase.Phase))
		line := fmt.Sprintf("%-6s %4d of %4d passed", phase.Phase, counts[grade.Pass], counts.total())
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

// problemOf says why a phase could not be run, or returns "".
func problemOf(r *grade.Report, phase grade.Phase) string {
	only := grade.Report{Problem: r.Problem, Phases: slices.DeleteFunc(slices.Clone(r.Phases), func(p grade.PhaseReport) bool { return p.Phase != phase })}
	return strings.Join(problems(&only), "\n")
}

// warnings are what a reader must know before all else: that the grading was not whole.
func warnings(r *grade.Report) []string {
	if r.Stopped == "" {
		return problems(r)
	}
	return append(problems(r), stopped(r))
}

// noteLines give the grader's notes, each for all the phases that it is about.
func noteLines(r *grade.Report) (list []string) {
	var texts []string
	phases := map[string][]string{}
	for _, note := range r.Notes {
		if !slices.Contains(texts, note.Text) {
			texts = append(texts, note.Text)
		}
		phases[note.Text] = append(phases[note.Text], string(note.Phase))
	}
	for _, text := range texts {
		label := "Note"
		if names := strings.Join(phases[text], ", "); names != "" && len(r.Phases) > 1 {
			label += " on " + names
		}
		list = append(list, label+": "+printable.Line(text))
	}
	return list
}

// adviceIn returns the visible failures that cost nothing.
func adviceIn(r *grade.Report) []grade.Result {
	return slices.DeleteFunc(slices.Clone(r.Cases), func(c grade.Result) bool { return !c.Advice || shown(c) == nil })
}

const adviceHeading = "Advice, which costs nothing: where the manual leaves a point open, your tool differs from our ruling"

func adviceLines(r *grade.Report) []string {
	const most = 5
	var list []string
	for _, c := range adviceIn(r) {
		list = append(list, fmt.Sprintf("  %s: %s", title(c), printable.Line(c.Rule)))
	}
	if len(list) > most+1 {
		list = append(list[:most], fmt.Sprintf("  and %d more (--show all explains them)", len(list)-most))
	}
	if len(list) == 0 {
		return nil
	}
	return slices.Concat([]string{adviceHeading + "."}, list, []string{""})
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
	return append(list, noteLines(r)...)
}

// summary gives all that follows the failures, up to the score.
func summary(r *grade.Report) []string {
	list := slices.Concat(adviceLines(r), markLines(r))
	if hidden := slices.DeleteFunc(slices.Clone(r.Cases), func(c grade.Result) bool { return !c.Hidden() || c.Failure == nil }); countOf(hidden).total() > 0 {
		list = append(list, fmt.Sprintf("Hidden cases: %s.", countOf(hidden).shortfall()))
	}
	if list = slices.Concat(list, phaseLines(r), notices(r)); r.Stopped != "" {
		list = append(list, stopped(r))
	}
	return list
}

// wasCutShort reports whether cases were skipped though none need have failed.
func wasCutShort(r *grade.Report) bool {
	return r.Stopped == grade.Interrupted || r.Stopped == grade.OutOfBudget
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
