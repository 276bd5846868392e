package grade

import (
	"cmp"
	"context"
	"math"
	"slices"

	"pcat/testsuite/grade/internal/cause"
)

// findCauses groups the failures that students may see, and that count.
func findCauses(ctx context.Context, tools []*tool) []Cause {
	causes, weights := []Cause{}, 0.0
	for _, t := range tools {
		weights += t.weightOf(t.phase)
	}
	for _, t := range tools {
		for _, found := range cause.Find(ctx, t.outcomes(), t.described()) {
			points := 100 * found.Worth * t.weightOf(t.phase) / weights
			causes = append(causes, Cause{t.phase, found.Title, math.Round(points*1e4) / 1e4, found.Cases, found.Example, found.Mixed})
		}
	}
	slices.SortStableFunc(causes, func(a, b Cause) int { return cmp.Compare(b.Points, a.Points) })
	return causes
}

func (t *tool) described() cause.Phase {
	p := t.phase
	described := cause.Phase{Subject: t.subject(), Product: p.product(), ReadsSource: p.readsSource(), Runs: p.JudgedByOutput()}
	if t.printsCode() {
		described.Code = t.runner().language()
	}
	return described
}

func (t *tool) outcomes() (list []cause.Outcome) {
	for _, k := range t.tasks {
		if k.origin == FromHidden || k.advice || k.verdict.status == Skip {
			continue
		}
		outcome := cause.Outcome{Case: k.Case, Worth: k.worth, MustReject: k.kind != Valid, Symptom: k.verdict.Symptom}
		if outcome.MustReject {
			outcome.Twin, outcome.TwinCompared = k.twin(), k.comparesTwin()
		}
		if k.shrunk != nil {
			outcome.Shrunk, outcome.Symptom = &k.shrunk.program, k.shrunk.Symptom
			outcome.OnTwin = k.verdict.OnTwin
		}
		list = append(list, outcome)
	}
	return list
}
