package report

import (
	"fmt"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// How much of a failure's texts a person is shown.
const (
	programLines = 40
	outputLines  = 12
	lineWidth    = 300
	repeatLength = 8 << 10
)

// reason says in one safe line why a case did not pass.
func reason(c grade.Result) string {
	switch failure := shown(c); {
	case c.Status == grade.Skip:
		return "was not run"
	case failure != nil:
		return printable.Line(failure.Reason)
	case c.Failure != nil:
		return "failed a hidden case"
	}
	return "could not be run"
}

// reasonIn is reason, but with the cause where a failed build or a missing program is to blame.
func reasonIn(r *grade.Report, c grade.Result) string {
	if problem := problemOf(r, c.Phase); problem != "" {
		firstLine, _, _ := strings.Cut(problem, "\n")
		return firstLine
	}
	return reason(c)
}

// verdictWord heads a failure.
func verdictWord(c grade.Result) string {
	if c.Advice {
		return "advice"
	}
	return string(c.Status)
}

func isRuling(c grade.Result) bool { return slices.Contains(c.Tags, testsuite.TagRuling) }

// settledFirst orders the cases that the manual settles before those that rest on our rulings.
func settledFirst(a, b grade.Result) int {
	switch {
	case isRuling(a) == isRuling(b):
		return 0
	case isRuling(a):
		return 1
	}
	return -1
}

// remarks are what else a student should know about a failed case.
func remarks(c grade.Result) (list []string) {
	if c.Shrunk != nil {
		remark := fmt.Sprintf("This generated program was shrunk from %d lines", len(lines(c.Failure.Program)))
		if c.Shrunk.Reason != c.Failure.Reason {
			remark += ", on which the tool " + printable.Line(c.Failure.Reason)
		}
		list = append(list, remark+".")
	}
	if c.Advice {
		list = append(list, "The manual leaves this open, so it costs nothing.")
	} else if isRuling(c) {
		list = append(list, "The manual leaves this open; --skip-tag ruling leaves out such cases.")
	}
	return list
}

// explain tells all about a failed case, in safe text whose lines are indented.
func explain(r *grade.Report, c grade.Result) string {
	if c.Failure == nil && isFailure(c) {
		return fmt.Sprintf("  What: %s\n", reasonIn(r, c))
	}
	var page strings.Builder
	f := shown(c)
	if f != nil {
		fmt.Fprintf(&page, "  Rule: %s\n", printable.Line(c.Rule))
	}
	fmt.Fprintf(&page, "  What: %s\n", reason(c))
	if f == nil {
		return page.String()
	}
	for _, remark := range remarks(c) {
		fmt.Fprintf(&page, "  Note: %s\n", remark)
	}
	section := func(title string, body []string, limit int) {
		if len(body) > 0 {
			fmt.Fprintf(&page, "  %s:\n    %s\n", title, strings.Join(head(body, limit), "\n    "))
		}
	}
	section("Program", numbered(lines(f.Program)), programLines)
	section("Input", lines(f.Input), outputLines)
	// A tree or a listing is long, and its difference says all that matters.
	if isOutput := c.Phase.JudgedByOutput(); isOutput && f.Expected != f.Got {
		section("Expected", orNothing(lines(f.Expected)), outputLines)
		section("Got", orNothing(lines(f.Got)), outputLines)
	} else if !isOutput && (f.Difference == "" || c.Phase == grade.Ppr) {
		section("Standard output", lines(f.Got), outputLines)
	}
	section("Difference", lines(f.Difference), programLines)
	section("Standard error", lines(f.Stderr), outputLines)
	if f.Difference == "" && f.Expected == "" && f.Stderr == "" { // or the code would only bury what matters
		section("Standard output", lines(f.Code), outputLines)
	}
	if repeat := repeatCommand(f); repeat != "" {
		fmt.Fprintf(&page, "  Repeat: %s\n", repeat)
	}
	return page.String()
}

func repeatCommand(f *grade.Failure) string {
	if len(f.Repeat) > repeatLength {
		return "(too long to show; pcat-grade export writes out the suite's files)"
	}
	return printable.Line(f.Repeat)
}

// lines splits text into safe lines of bounded width.
func lines(text string) []string {
	var list []string
	for line := range strings.Lines(printable.Text(text)) {
		if line = strings.TrimSuffix(line, "\n"); len(line) > lineWidth {
			line = strings.ToValidUTF8(line[:lineWidth], "") + "..."
		}
		list = append(list, line)
	}
	return list
}

func numbered(list []string) []string {
	width := len(fmt.Sprint(min(len(list), programLines)))
	for i, line := range list {
		list[i] = strings.TrimRight(fmt.Sprintf("%*d | %s", width, i+1, line), " ")
	}
	return list
}

func head(list []string, limit int) []string {
	if len(list) <= limit+1 {
		return list
	}
	return append(list[:limit:limit], fmt.Sprintf("... and %d more lines", len(list)-limit))
}

func orNothing(list []string) []string {
	if len(list) == 0 {
		return []string{"(nothing)"}
	}
	return list
}
