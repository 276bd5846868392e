package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

func writeText(w *bufio.Writer, r *grade.Report, opts Options) error {
	others := writeFailures(w, r, opts)
	writeOthers(w, others)
	for _, problem := range problems(r) {
		fmt.Fprintf(w, "%s\n\n", problem)
	}
	writeLines(w, summary(r))
	if !r.IsGrade() {
		return nil
	}
	style := red
	if r.Passed() {
		style = green
	}
	fmt.Fprintln(w, opts.paint(style, scoreLine(r)))
	return nil
}

const red, green = "1;31", "1;32"

func (opts Options) paint(style, text string) string {
	if !opts.Color {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

func writeLines(w io.Writer, lines []string) {
	for _, line := range lines {
		fmt.Fprintln(w, line)
	}
}

// writeFailures writes the causes and the examples, and returns the failures that it has not explained.
func writeFailures(w io.Writer, r *grade.Report, opts Options) (others []grade.Result) {
	if len(r.Causes) > 0 {
		writeLines(w, append(causeLines(r, opts.Points), ""))
	}
	explained := map[int]bool{}
	for _, e := range examples(r, opts.Show) {
		c := r.Cases[e.index]
		fmt.Fprintf(w, "%s %s\n", opts.paint(red, strings.ToUpper(verdictWord(c))), title(c))
		if e.cause > 0 && len(r.Causes) > 1 {
			fmt.Fprintf(w, "  Cause %d: %s\n", e.cause, printable.Line(r.Causes[e.cause-1].Title))
		}
		fmt.Fprintln(w, explain(r, c))
		explained[e.index] = true
	}
	for i, c := range r.Cases {
		if !explained[i] && !c.Advice && shown(c) != nil {
			others = append(others, c)
		}
	}
	return others
}

func title(c grade.Result) string { return string(c.Phase) + " " + printable.Line(c.Name) }

// maxNamed is how many failures may be named, of those that are not explained.
const maxNamed = 25

func writeOthers(w io.Writer, others []grade.Result) {
	if len(others) == 0 {
		return
	}
	fmt.Fprintf(w, "%d more did not pass (--only NAME grades a few cases; --show all explains them all)", len(others))
	if len(others) > maxNamed {
		fmt.Fprint(w, ".\n\n")
		return
	}
	fmt.Fprintln(w, ":")
	for _, c := range others {
		fmt.Fprintf(w, "  %s: %s\n", title(c), reason(c))
	}
	fmt.Fprintln(w)
}
