package report

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pcat/testsuite/grade"
)

// writeTAP writes version 13, the latest that prove takes.
func writeTAP(w *bufio.Writer, r *grade.Report, opts Options) error {
	comment := func(text string) {
		for line := range strings.Lines(text) {
			fmt.Fprintln(w, strings.TrimRight("# "+line, " \n"))
		}
	}
	escape := strings.NewReplacer(`\`, `\\`, "#", `\#`)
	fmt.Fprintf(w, "TAP version 13\n1..%d\n", len(r.Cases))
	for i, c := range r.Cases {
		description := fmt.Sprintf("%d - %s", i+1, escape.Replace(title(c)))
		switch {
		case c.Status == grade.Pass:
			fmt.Fprintln(w, "ok", description)
		case c.Status == grade.Skip:
			fmt.Fprintln(w, "ok", description, "# SKIP", cmp.Or(r.Stopped, "advice"))
		case c.Advice:
			fmt.Fprintln(w, "not ok", description, "# TODO advice")
			comment(explain(r, c))
		default:
			fmt.Fprintln(w, "not ok", description)
			comment(explain(r, c))
		}
	}
	comment(strings.Join(slices.Concat(causeLines(r, opts.Points), problems(r), summary(r)), "\n"))
	if r.IsGrade() {
		comment(scoreLine(r))
	}
	if wasCutShort(r) { // or skips alone would look like success
		fmt.Fprintln(w, "Bail out!", stopped(r))
	}
	return nil
}
