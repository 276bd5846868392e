package report

import (
	"bufio"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// Failures that are not explained in full are named, if there are this few, or else counted by topic.
const (
	maxNamed  = 25
	maxTopics = 12
)

func writeText(w *bufio.Writer, r *grade.Report, opts Options) error {
	const red, green = "1;31", "1;32"
	paint := func(style, text string) string {
		if !opts.Color {
			return text
		}
		return "\x1b[" + style + "m" + text + "\x1b[0m"
	}
	explained := teaching(r.Cases, opts.Show)
	var others []grade.Result
	for _, i := range inReadingOrder(r.Cases) {
		if c := r.Cases[i]; explained[i] {
			fmt.Fprintf(w, "%s %s\n%s\n", paint(red, strings.ToUpper(string(c.Status))), title(c), explain(c))
		} else if shown(c) != nil {
			others = append(others, c)
		}
	}
	writeOthers(w, others)
	for _, problem := range problems(r) {
		fmt.Fprintf(w, "%s\n\n", problem)
	}
	if hidden := slices.DeleteFunc(slices.Clone(r.Cases), func(c grade.Result) bool { return !c.Hidden() || c.Failure == nil }); len(hidden) > 0 {
		fmt.Fprintf(w, "Hidden cases: %s.\n", countOf(hidden).shortfall())
	}
	for _, line := range slices.Concat(phaseLines(r), notices(r)) {
		fmt.Fprintln(w, line)
	}
	style := red
	if r.Passed() {
		style = green
	}
	if r.IsGrade() {
		fmt.Fprintln(w, paint(style, scoreLine(r)))
	}
	return nil
}

func title(c grade.Result) string { return string(c.Phase) + " " + printable.Line(c.Name) }

func writeOthers(w *bufio.Writer, others []grade.Result) {
	if len(others) == 0 {
		return
	}
	fmt.Fprintf(w, "%d more did not pass (--only NAME grades a few cases; --show all explains them all):\n", len(others))
	defer fmt.Fprintln(w)
	if len(others) <= maxNamed {
		for _, c := range others {
			fmt.Fprintf(w, "  %s: %s\n", title(c), reason(c))
		}
		return
	}
	inTopic := map[string]int{}
	for _, c := range others {
		inTopic[string(c.Phase)+" "+topicOf(c)]++
	}
	topics := slices.SortedFunc(maps.Keys(inTopic), func(a, b string) int {
		return cmp.Or(cmp.Compare(inTopic[b], inTopic[a]), cmp.Compare(a, b))
	})
	rest := len(others)
	for _, topic := range topics[:min(len(topics), maxTopics)] {
		fmt.Fprintf(w, "  %4d in %s\n", inTopic[topic], topic)
		rest -= inTopic[topic]
	}
	if rest > 0 {
		fmt.Fprintf(w, "  %4d elsewhere\n", rest)
	}
}

// topicOf gives the folder in a case's name.
func topicOf(c grade.Result) string {
	return printable.Line(cmp.Or(c.Name[:strings.LastIndexByte(c.Name, '/')+1], c.Name))
}
