package report

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"time"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

type (
	junitSuites struct {
		XMLName xml.Name `xml:"testsuites"`
		junitTotals
		Suites []junitSuite `xml:"testsuite"`
	}
	junitSuite struct {
		junitTotals
		Cases   []junitCase `xml:"testcase"`
		Summary string      `xml:"system-out,omitempty"`
		Remark  string      `xml:"system-err,omitempty"`
	}
	junitTotals struct {
		Name     string `xml:"name,attr"`
		Tests    int    `xml:"tests,attr"`
		Failures int    `xml:"failures,attr"`
		Errors   int    `xml:"errors,attr"`
		Skipped  int    `xml:"skipped,attr"`
		Time     string `xml:"time,attr"`
		elapsed  time.Duration
	}
	junitCase struct {
		Name    string        `xml:"name,attr"`
		Class   grade.Phase   `xml:"classname,attr"`
		Time    string        `xml:"time,attr"`
		Failure *junitOutcome `xml:"failure"`
		Error   *junitOutcome `xml:"error"`
		Skipped *junitOutcome `xml:"skipped"`
	}
	junitOutcome struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
)

func writeJUnit(w *bufio.Writer, r *grade.Report, opts Options) error {
	all := junitSuites{junitTotals: junitTotals{Name: "pcat-grade"}}
	for _, phase := range r.Phases {
		suite := junitSuite{junitTotals: junitTotals{Name: string(phase.Phase)}, Remark: problemOf(r, phase.Phase)}
		add := func(test junitCase, elapsed time.Duration) {
			test.Class, test.Time = phase.Phase, seconds(elapsed)
			suite.Cases = append(suite.Cases, test)
			suite.count(test, elapsed)
			all.count(test, elapsed)
		}
		if wasCutShort(r) { // or skips alone would look like success
			why := strings.Join(append([]string{stopped(r)}, noteLines(r)...), "\n")
			add(junitCase{Name: "the grading runs to its end", Error: &junitOutcome{stopped(r), why}}, 0)
		}
		for _, c := range casesOf(r, phase.Phase) {
			test := junitCaseOf(r, c)
			if suite.Remark != "" && test.Failure != nil && suite.Failures < maxExplained { // some sites show only a case's own text
				test.Failure.Text = suite.Remark
			}
			add(test, c.Elapsed)
		}
		all.Suites = append(all.Suites, suite)
	}
	if len(all.Suites) > 0 {
		all.Suites[0].Summary = strings.Join(slices.Concat(causeLines(r, opts.Points), summary(r)), "\n")
	}
	fmt.Fprint(w, xml.Header)
	defer fmt.Fprintln(w)
	encoder := xml.NewEncoder(w)
	encoder.Indent("", "  ")
	return encoder.Encode(all)
}

func junitCaseOf(r *grade.Report, c grade.Result) junitCase {
	test := junitCase{Name: printable.Line(c.Name)}
	switch {
	case c.Status == grade.Pass:
	case c.Advice:
		test.Skipped = &junitOutcome{"advice: " + reasonIn(r, c), explain(r, c)}
	case c.Status == grade.Skip:
		test.Skipped = &junitOutcome{Message: stopped(r)}
	case c.Status == grade.Fail:
		test.Failure = &junitOutcome{reasonIn(r, c), explain(r, c)}
	default:
		test.Error = &junitOutcome{reasonIn(r, c), explain(r, c)}
	}
	return test
}

func (t *junitTotals) count(test junitCase, elapsed time.Duration) {
	t.Tests++
	t.elapsed += elapsed
	t.Time = seconds(t.elapsed)
	switch {
	case test.Failure != nil:
		t.Failures++
	case test.Error != nil:
		t.Errors++
	case test.Skipped != nil:
		t.Skipped++
	}
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
