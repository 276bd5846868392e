package report

import (
	"bufio"
	"cmp"
	_ "embed" // for the page
	"html/template"
	"slices"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

//go:embed page.html
var pageTemplate string

// A page explains this many failures, and only names the rest.
const maxOnPage = 100

type (
	page struct {
		Title, Score    string
		Passed, IsGrade bool
		Notices         []string
		Phases          []pagePhase
		Failures        []pageFailure
		Others          []pageFailure
	}
	pagePhase struct {
		grade.PhaseReport
		Shortfall string
	}
	pageFailure struct {
		Status                                    grade.Status
		Title, Rule, Reason                       string
		Open                                      bool
		Remarks, Program                          []string
		Input, Difference, Stdout, Stderr, Repeat string
		Rows                                      []row
	}
)

func writeHTML(w *bufio.Writer, r *grade.Report, opts Options) error {
	p := page{
		Title: printable.Line(cmp.Or(opts.Title, "PCAT grading")), Score: number(r.Score), Passed: r.Passed(),
		IsGrade: r.IsGrade(), Notices: slices.Concat(problems(r), notices(r)),
	}
	for _, phase := range r.Phases {
		phase.Command = printable.Line(phase.Command)
		p.Phases = append(p.Phases, pagePhase{phase, countOf(casesOf(r, phase.Phase)).shortfall()})
	}
	explained, open := teaching(r.Cases, maxOnPage), teaching(r.Cases, opts.Show)
	for _, i := range inReadingOrder(r.Cases) {
		switch c := r.Cases[i]; {
		case explained[i]:
			p.Failures = append(p.Failures, failureOnPage(c, open[i]))
		case c.Failure != nil:
			p.Others = append(p.Others, pageFailure{Status: c.Status, Title: title(c), Reason: reason(c)})
		}
	}
	slices.SortStableFunc(p.Failures, func(a, b pageFailure) int { return cmp.Compare(a.rank(), b.rank()) })
	layout, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return err
	}
	return layout.Execute(w, p)
}

// rank puts the open failures first.
func (f pageFailure) rank() int {
	if f.Open {
		return 0
	}
	return 1
}

func failureOnPage(c grade.Result, open bool) pageFailure {
	f := shown(c)
	failure := pageFailure{
		Status: c.Status, Title: title(c), Rule: printable.Line(c.Rule), Reason: reason(c), Open: open,
		Remarks: remarks(c), Program: lines(f.Program), Input: printable.Text(f.Input),
		Difference: printable.Text(f.Difference), Stderr: printable.Text(f.Stderr), Repeat: repeatCommand(f),
	}
	if f.Expected != "" || f.Difference != "" && c.Phase != grade.Ppr {
		failure.Rows = sideBySide(f.Expected, f.Got)
	} else {
		failure.Stdout = printable.Text(f.Got)
	}
	return failure
}
