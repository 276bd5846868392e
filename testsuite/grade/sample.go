package grade

import (
	"maps"
	"slices"

	"pcat/testsuite"
	"pcat/testsuite/grade/internal/sample"
)

// sample keeps Config.Sample of the built-in tasks, and all the others. It spends none on advice.
func (t *tool) sample(tasks []*task) []*task {
	pool := slices.DeleteFunc(slices.Clone(tasks), func(k *task) bool { return k.origin != FromBuiltin })
	if t.Sample == 0 || t.Sample >= len(pool) {
		return tasks
	}
	t.Marking.markAdvice(pool)
	byKind := groupBy(slices.DeleteFunc(pool, func(k *task) bool { return k.advice }), func(k *task) Kind { return k.kind })
	kept := map[*task]bool{}
	for kind, size := range t.sampleSizes(byKind) {
		cases := make([]testsuite.Case, len(byKind[kind]))
		for i, k := range byKind[kind] {
			cases[i] = k.Case
		}
		for _, i := range sample.Of(t.subject(), cases, size) {
			kept[byKind[kind][i]] = true
		}
	}
	return slices.DeleteFunc(tasks, func(k *task) bool { return k.origin == FromBuiltin && !kept[k] })
}

// sampleSizes deals out the sample a case at a time: first one to each kind, then to
// whichever has most of the mark riding on each of its cases.
func (t *tool) sampleSizes(byKind map[Kind][]*task) map[Kind]int {
	parts, sizes := t.Marking.kindParts(t.phase, byKind), map[Kind]int{}
	need := func(kind Kind) float64 {
		if sizes[kind] == 0 {
			return 1 + parts[kind]
		}
		return parts[kind] / (float64(sizes[kind]) + 0.5)
	}
	for range t.Sample {
		var neediest Kind
		for _, kind := range slices.Sorted(maps.Keys(byKind)) {
			if sizes[kind] < len(byKind[kind]) && (neediest == "" || need(kind) > need(neediest)) {
				neediest = kind
			}
		}
		if neediest == "" {
			break
		}
		sizes[neediest]++
	}
	return sizes
}

// atIntervals keeps n of the built-in cases at even intervals, or all if n is 0, and all the other cases.
func atIntervals(cases []testsuite.Case, n int) (kept []testsuite.Case) {
	builtin := slices.DeleteFunc(slices.Clone(cases), func(c testsuite.Case) bool { return !c.Builtin })
	if n == 0 || n >= len(builtin) {
		return cases
	}
	for i := range n {
		kept = append(kept, builtin[i*len(builtin)/n])
	}
	return append(kept, slices.DeleteFunc(slices.Clone(cases), func(c testsuite.Case) bool { return c.Builtin })...)
}
