package report

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"pcat/testsuite/grade"
)

// writeTAP writes version 13, the latest that prove takes.
func writeTAP(w *bufio.Writer, r *grade.Report, _ Options) error {
	comment := func(text string) {
		for line := range strings.Lines(text) {
			fmt.Fprintln(w, "#", strings.TrimSuffix(line, "\n"))
		}
	}
	escape := strings.NewReplacer(`\`, `\\`, "#", `\#`)
	fmt.Fprintf(w, "TAP version 13\n1..%d\n", len(r.Cases))
	for i, c := range r.Cases {
		description := fmt.Sprintf("%d - %s", i+1, escape.Replace(title(c)))
		switch c.Status {
		case grade.Pass:
			fmt.Fprintln(w, "ok", description)
		case grade.Skip:
			fmt.Fprintln(w, "ok", description, "# SKIP", r.Stopped)
		default:
			fmt.Fprintln(w, "not ok", description)
			comment(explain(c))
		}
	}
	comment(strings.Join(slices.Concat(problems(r), phaseLines(r), notices(r)), "\n"))
	if r.IsGrade() {
		comment(scoreLine(r))
	}
	if r.Stopped == grade.Interrupted || r.Stopped == grade.OutOfBudget { // or skips alone would look like success
		fmt.Fprintln(w, "Bail out!", stopped(r))
	}
	return nil
}
