package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"
)

// An outcome says what became of one planted fault.
type outcome struct {
	fault
	caughtBy string // a fixed case that fails, if any does
	fuzzed   bool
	foundBy  string // a generated case that fails, if any does
	lines    int    // of that case, once shrunk
}

func (o outcome) String() string {
	text := fmt.Sprintf("%s: %s\n\tfixed: %s", o.phase, o.name, cmp.Or(o.caughtBy, "MISSED"))
	switch {
	case o.foundBy != "":
		return fmt.Sprintf("%s; generated: caught, in %d lines", text, o.lines)
	case o.fuzzed:
		return text + "; generated: missed"
	}
	return text
}

// summarise writes a row of figures for each phase, and one for them all.
func summarise(w io.Writer, outcomes []outcome) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nphase\tfaults\tfixed suite\tgenerated cases\tmedian shrunk lines")
	for _, phase := range phases {
		if own := slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return o.phase != phase }); len(own) > 0 {
			fmt.Fprintf(table, "%s\t%s\n", phase, figures(own))
		}
	}
	fmt.Fprintf(table, "all\t%s\n", figures(outcomes))
	return table.Flush()
}

func figures(outcomes []outcome) string {
	var caught int
	var lines []int
	for _, o := range outcomes {
		if o.caughtBy != "" {
			caught++
		}
		if o.foundBy != "" {
			lines = append(lines, o.lines)
		}
	}
	share := func(n int) string { return fmt.Sprintf("%d (%d%%)", n, 100*n/len(outcomes)) }
	found, median := "-", "-"
	if outcomes[0].fuzzed {
		found = share(len(lines))
	}
	if n := len(lines); n > 0 {
		slices.Sort(lines)
		median = fmt.Sprint(float64(lines[(n-1)/2]+lines[n/2]) / 2)
	}
	return fmt.Sprintf("%d\t%s\t%s\t%s", len(outcomes), share(caught), found, median)
}

// summariseMixes writes a row of figures for each phase.
func summariseMixes(w io.Writer, outcomes []mixOutcome) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nphase\tmixes\ton target\tmean faults shown\tmean causes\tmost causes\tmean sample gap\tworst sample gap")
	for _, phase := range phases {
		var mixes, onTarget, shown, causes, most, gaps, worst float64
		for _, o := range outcomes {
			if o.faults[0].phase != phase {
				continue
			}
			if mixes++; o.meetsTarget() {
				onTarget++
			}
			shown, causes, gaps = shown+float64(len(o.shown)), causes+float64(len(o.causes)), gaps+o.sampleGap
			most, worst = max(most, float64(len(o.causes))), max(worst, o.sampleGap)
		}
		if mixes > 0 {
			fmt.Fprintf(table, "%s\t%.0f\t%.0f\t%.2f\t%.1f\t%.0f\t%.2f\t%.2f\n", phase, mixes, onTarget, shown/mixes, causes/mixes, most, gaps/mixes, worst)
		}
	}
	return table.Flush()
}
