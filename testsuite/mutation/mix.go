package main

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// A student's tool has several bugs at once. A mix measures how well a report tells them apart.
const (
	faultsInAMix = 5
	examplesRead = 10 // how far down the causes a student reads
	sampledCases = 200
	drawsForAMix = 50
	faultsToShow = 4 // the targets
	mostCauses   = 15
)

// A mixOutcome says what the report made of some faults that were planted together.
type mixOutcome struct {
	faults    []fault
	causes    []grade.Cause
	shown     map[int]int // for each fault that an example shows, which example
	sampleGap float64     // between the score of a sample and the full one
}

// tryMix plants some of the faults, which are all of one phase, and grades the result.
func (l *lab) tryMix(ctx context.Context, faults []fault, random *rand.Rand) (o mixOutcome, err error) {
	var tool string
	if o.faults, tool, err = l.drawMix(ctx, faults, random); err != nil {
		return o, err
	}
	config := l.config(faults[0].subject, tool)
	whole, err := grade.Run(ctx, l.cases, config)
	if err != nil {
		return o, err
	}
	config.Sample = sampledCases
	sampled, err := grade.Run(ctx, l.cases, config)
	if err != nil {
		return o, err
	}
	o.causes, o.sampleGap = whole.Causes, math.Abs(sampled.Score-whole.Score)
	o.shown, err = l.faultsShown(ctx, o.faults, o.causes[:min(len(o.causes), examplesRead)])
	return o, err
}

// drawMix draws until it has faults that can be planted together: two may edit the same line.
func (l *lab) drawMix(ctx context.Context, faults []fault, random *rand.Rand) (mix []fault, tool string, err error) {
	if len(faults) < faultsInAMix {
		return nil, "", fmt.Errorf("a mix needs %d faults of one phase", faultsInAMix)
	}
	for range drawsForAMix {
		mix = nil
		together := fault{subject: faults[0].subject}
		for _, i := range random.Perm(len(faults))[:faultsInAMix] {
			mix, together.edits = append(mix, faults[i]), append(together.edits, faults[i].edits...)
		}
		if tool, err = l.build(ctx, together); err == nil || ctx.Err() != nil {
			break
		}
	}
	return mix, tool, err
}

// faultsShown pairs faults with examples that they fail when planted alone. No example stands for two faults.
func (l *lab) faultsShown(ctx context.Context, faults []fault, causes []grade.Cause) (map[int]int, error) {
	var examples []testsuite.Case
	for _, cause := range causes {
		examples = append(examples, l.cases[slices.IndexFunc(l.cases, func(c testsuite.Case) bool { return c.Name == cause.Example })])
	}
	fails := make([][]int, len(faults))
	for i := 0; i < len(faults) && len(examples) > 0; i++ {
		tool, err := l.build(ctx, faults[i])
		if err != nil {
			return nil, err
		}
		report, err := grade.Run(ctx, examples, l.config(faults[i].subject, tool))
		if err != nil {
			return nil, err
		}
		for example, result := range report.Cases {
			if result.Status != grade.Pass {
				fails[i] = append(fails[i], example)
			}
		}
	}
	return mostPairs(fails, 0, map[int]int{}), nil
}

// mostPairs extends pairs by giving as many as it can of the faults, from the first on, an example of its own.
func mostPairs(fails [][]int, first int, pairs map[int]int) map[int]int {
	if first == len(fails) {
		return pairs
	}
	best := mostPairs(fails, first+1, pairs)
	for _, example := range fails[first] {
		if !slices.Contains(slices.Collect(maps.Values(pairs)), example) {
			with := maps.Clone(pairs)
			with[first] = example
			if with = mostPairs(fails, first+1, with); len(with) > len(best) {
				best = with
			}
		}
	}
	return best
}

func (o mixOutcome) meetsTarget() bool {
	return len(o.shown) >= faultsToShow && len(o.causes) <= mostCauses
}

func (o mixOutcome) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %d of %d faults shown, in %d causes; a sample is %.2f points off\n",
		o.faults[0].phase, len(o.shown), len(o.faults), len(o.causes), o.sampleGap)
	for i, f := range o.faults {
		title := "NOT SHOWN"
		if example, isShown := o.shown[i]; isShown {
			title = fmt.Sprintf("%d. %s", example+1, o.causes[example].Title)
		}
		fmt.Fprintf(&text, "\t%s\n\t\t%s\n", f.name, title)
	}
	return text.String()
}
