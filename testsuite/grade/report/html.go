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
		Title, Score, Points         string
		Passed, IsGrade              bool
		Warnings, Notices            []string
		CausesHeading, AdviceHeading string
		Causes                       []pageCause
		Phases                       []pagePhase
		Tables                       []table
		Failures, Others, Advice     []pageFailure
	}
	pageCause struct {
		Title, Cost string
		Cases       []string
		Example     *pageFailure // or nil
	}
	pagePhase struct {
		grade.PhaseReport
		Shortfall string
	}
	pageFailure struct {
		Verdict, Title, Rule, Reason                    string
		Open                                            bool
		Remarks, Program                                []string
		Input, Difference, Code, Stdout, Stderr, Repeat string
		Rows                                            []row
	}
)

func writeHTML(w *bufio.Writer, r *grade.Report, opts Options) error {
	p := page{
		Title: printable.Line(cmp.Or(opts.Title, r.Subject().Title()+" grading")), Score: number(r.Score), Passed: r.Passed(), IsGrade: r.IsGrade(),
		Warnings: warnings(r), Notices: notices(r), CausesHeading: causesHeading, AdviceHeading: adviceHeading, Tables: markTables(r),
	}
	if opts.Points != 100 {
		p.Points = number(grade.Points(r.Score, opts.Points)) + " of " + number(opts.Points)
	}
	for _, phase := range r.Phases {
		phase.Command = printable.Line(phase.Command)
		p.Phases = append(p.Phases, pagePhase{phase, countOf(casesOf(r, phase.Phase)).shortfall()})
	}
	for _, cause := range r.Causes {
		names := slices.Clone(cause.Cases)
		for i, name := range names {
			names[i] = printable.Line(name)
		}
		p.Causes = append(p.Causes, pageCause{Title: causeTitle(cause), Cost: cost(cause, opts.Points), Cases: names})
	}
	p.addFailures(r, opts.Show)
	layout, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return err
	}
	return layout.Execute(w, p)
}

func (p *page) addFailures(r *grade.Report, show int) {
	explained, open := map[int]bool{}, len(examples(r, show))
	for i, e := range examples(r, maxOnPage) {
		failure := failureOnPage(r.Cases[e.index])
		if explained[e.index] = true; e.cause > 0 {
			failure.Open = i < show || show < 0 || len(r.Causes) == 1 // by default, all the causes should fit on a screen
			p.Causes[e.cause-1].Example = &failure
		} else {
			failure.Open = i < open
			p.Failures = append(p.Failures, failure)
		}
	}
	for i, c := range r.Cases {
		if c.Hidden() { // even its name says what it tests
			c.Name = "(hidden)"
		}
		if c.Failure != nil && !explained[i] && !c.Advice {
			p.Others = append(p.Others, pageFailure{Verdict: verdictWord(c), Title: title(c), Reason: reason(c)})
		}
	}
	for _, c := range adviceIn(r) {
		p.Advice = append(p.Advice, failureOnPage(c))
	}
}

func failureOnPage(c grade.Result) pageFailure {
	f := shown(c)
	failure := pageFailure{
		Verdict: verdictWord(c), Title: title(c), Rule: printable.Line(c.Rule), Reason: reason(c),
		Remarks: remarks(c), Program: lines(f.Program), Input: printable.Text(f.Input),
		Difference: printable.Text(f.Difference), Stderr: printable.Text(f.Stderr), Repeat: repeatCommand(f),
		Code: printable.Text(f.Code),
	}
	if f.Expected != "" || f.Difference != "" && c.Phase != grade.Ppr {
		failure.Rows = sideBySide(f.Expected, f.Got)
	} else {
		failure.Stdout = printable.Text(f.Got)
	}
	return failure
}
