package grade

import (
	"context"
	"fmt"
	"slices"

	"pcat/testsuite"
)

// Choose returns those of the cases that [Run] would give to some phase, after Config.Marking and
// Config.Sample. If the configuration has no command, the phase is [Whole].
func Choose(cases []testsuite.Case, config Config) ([]testsuite.Case, error) {
	if err := config.validateMarking(); err != nil {
		return nil, err
	}
	phases := config.phases()
	if len(phases) == 0 {
		phases = []Phase{Whole}
	}
	chosen := map[string]bool{}
	for _, phase := range phases {
		for _, k := range (&tool{grader: &grader{Config: config}, phase: phase}).choose(cases) {
			chosen[k.Name] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(cases), func(c testsuite.Case) bool { return !chosen[c.Name] }), nil
}

// plan gives each graded phase its tasks, and each task its worth.
func (g *grader) plan(ctx context.Context, cases []testsuite.Case) ([]*tool, error) {
	var tools []*tool
	for _, phase := range g.phases() {
		t := &tool{grader: g, phase: phase}
		generated, err := t.generate(ctx)
		if err != nil {
			return nil, err
		}
		t.tasks = append(t.choose(cases), slices.DeleteFunc(generated, func(k *task) bool { return !g.Marking.wants(k.kind) })...)
		if len(t.tasks) == 0 {
			return nil, fmt.Errorf("none of the chosen cases is one for --%s", phase)
		}
		if t.probes, err = t.findProbes(); err != nil {
			return nil, err
		}
		if onlyRulings := g.Marking.markAdvice(t.tasks); onlyRulings {
			t.notef("All the chosen cases rest on our rulings, so they count.")
		}
		if !g.Marking.weigh(phase, t.tasks) {
			return nil, fmt.Errorf("--shares: every chosen case for --%s has the share 0", phase)
		}
		for _, origin := range allOrigins {
			if g.Marking.OriginShares[origin] > 0 && !slices.ContainsFunc(t.tasks, func(k *task) bool { return k.origin == origin }) {
				t.notef("--shares gives a share to %s cases, but there are none. The others have taken it.", origin)
			}
		}
		tools = append(tools, t)
	}
	return tools, nil
}

// choose makes tasks of the cases that are for the tool.
func (t *tool) choose(cases []testsuite.Case) (tasks []*task) {
	cases = t.withinTarget(cases)
	if t.Marking.PerCase {
		cases = atIntervals(slices.DeleteFunc(slices.Clone(cases), func(c testsuite.Case) bool { return !t.knows(c) }), t.Sample)
	}
	for _, c := range cases {
		if t.takes(c) && t.Marking.wants(t.phase.kindOf(c)) {
			tasks = append(tasks, t.newTask(c))
		}
	}
	if t.Marking.PerCase {
		return tasks
	}
	return t.sample(tasks)
}
