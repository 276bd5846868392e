package report

import (
	"bufio"
	"encoding/xml"
	"fmt"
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
		Cases  []junitCase `xml:"testcase"`
		Remark string      `xml:"system-err,omitempty"`
	}
	junitTotals struct {
		Name     string `xml:"name,attr"`
		Tests    int    `xml:"tests,attr"`
		Failures int    `xml:"failures,attr"`
		Errors   int    `xml:"errors,attr"`
		Skipped  int    `xml:"skipped,attr"`
		Time     string `xml:"time,attr"`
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

func writeJUnit(w *bufio.Writer, r *grade.Report, _ Options) error {
	all := junitSuites{junitTotals: totals("pcat-grade", r.Cases)}
	for _, phase := range r.Phases {
		cases := casesOf(r, phase.Phase)
		suite := junitSuite{junitTotals: totals(string(phase.Phase), cases)}
		if phase.Problem != "" || r.Problem != "" {
			suite.Remark = strings.Join(problems(r), "\n")
		}
		for _, c := range cases {
			test := junitCase{Name: printable.Line(c.Name), Class: c.Phase, Time: seconds(c.Elapsed)}
			switch c.Status {
			case grade.Fail:
				test.Failure = &junitOutcome{reason(c), explain(c)}
			case grade.Crash, grade.Timeout:
				test.Error = &junitOutcome{reason(c), explain(c)}
			case grade.Skip:
				test.Skipped = &junitOutcome{Message: stopped(r)}
			}
			suite.Cases = append(suite.Cases, test)
		}
		all.Suites = append(all.Suites, suite)
	}
	fmt.Fprint(w, xml.Header)
	defer fmt.Fprintln(w)
	encoder := xml.NewEncoder(w)
	encoder.Indent("", "  ")
	return encoder.Encode(all)
}

func totals(name string, cases []grade.Result) junitTotals {
	var elapsed time.Duration
	for _, c := range cases {
		elapsed += c.Elapsed
	}
	n := countOf(cases)
	return junitTotals{name, len(cases), n[grade.Fail], n[grade.Crash] + n[grade.Timeout], n[grade.Skip], seconds(elapsed)}
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
