// Package grade runs someone else's phases of a PCAT compiler on cases, and judges them.
//
// [Run] takes the cases of package testsuite and a command line for each [Phase], and returns
// a [Report], which package report writes out. Every phase is given the reference's input,
// so one bug never costs marks twice. docs/grading.md states how a verdict is reached.
package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"pcat/testsuite"
)

// TagHidden marks a case whose program and result students should not see yet.
const TagHidden = "hidden"

// Run grades each phase that has a command. If ctx ends first, the report says so, and the
// cases that were not run are skipped. An error means that no grade can be given: the
// configuration or a case is wrong, or the machine is.
func Run(ctx context.Context, cases []testsuite.Case, config Config) (*Report, error) {
	started := time.Now()
	if err := config.Validate(); err != nil {
		return nil, err
	}
	g := &grader{Config: config.withDefaults(), seed: fingerprint(cases, config.Fuzz)}
	var err error
	if g.Dir, err = realDir(g.Dir); err != nil {
		return nil, err
	}
	if g.host, err = newHost(ctx, g.Config); err != nil {
		return nil, err
	}
	defer g.host.close()
	if config.Budget > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, config.Budget, errOutOfBudget)
		defer cancel()
	}
	report, err := g.grade(ctx, cases)
	if err != nil {
		return nil, err
	}
	report.Elapsed = time.Since(started)
	return report, nil
}

var errOutOfBudget = errors.New("the time budget is spent")

// A grader is one call of Run.
type grader struct {
	Config
	host *host
	seed [32]byte // of every choice that a tool must not foresee
}

func (g *grader) grade(ctx context.Context, cases []testsuite.Case) (*Report, error) {
	tools, err := g.plan(ctx, cases)
	if err != nil {
		return nil, err
	}
	report := &Report{Edition: g.Edition.String()}
	if g.Fuzz.Cases > 0 {
		report.Seed = &g.Fuzz.Seed
	}
	if report.Problem = g.build(ctx); report.Problem == "" {
		if err := g.greetAll(ctx, tools); err != nil {
			return nil, err
		}
	}

	var tasks []*task
	for _, t := range tools {
		if t.problem != nil && g.RequireTools {
			return nil, fmt.Errorf("--%s: %w", t.phase, t.problem)
		}
		if t.problem == nil && report.Problem == "" {
			tasks = append(tasks, t.tasks...)
		}
	}
	if err := g.runInStages(ctx, tools, tasks); err != nil {
		return nil, err
	}
	for _, t := range tools {
		if err := t.addTo(report); err != nil {
			return nil, err
		}
	}
	report.conclude(ctx)
	return report, nil
}

// plan gives each graded phase its cases.
func (g *grader) plan(ctx context.Context, cases []testsuite.Case) ([]*tool, error) {
	var tools []*tool
	for _, phase := range Phases() {
		if g.Commands[phase] == "" {
			continue
		}
		t := &tool{grader: g, phase: phase}
		for _, c := range cases {
			if phase.takes(c) {
				t.tasks = append(t.tasks, t.newTask(c))
			}
		}
		generated, err := t.generate(ctx)
		if err != nil {
			return nil, err
		}
		if t.tasks = append(t.tasks, generated...); len(t.tasks) == 0 {
			return nil, fmt.Errorf("none of the chosen cases is one for --%s", phase)
		}
		tools = append(tools, t)
	}
	return tools, nil
}

// addTo puts the results of the tool's tasks in the report.
func (t *tool) addTo(report *Report) error {
	summary := PhaseReport{Phase: t.phase, Command: t.Commands[t.phase], Total: len(t.tasks), Weight: 1}
	if weight, ok := t.Weights[t.phase]; ok {
		summary.Weight = weight
	}
	if t.problem != nil {
		summary.Problem = t.problem.Error()
	}
	for _, task := range t.tasks {
		result, err := task.result()
		if err != nil {
			return err
		}
		if cmp.Or(summary.Problem, report.Problem) != "" {
			result.Status = Fail
		}
		if result.Status == Pass {
			summary.Passed++
		}
		if result.Status == Pass && task.verdict.lineless {
			summary.Lineless++
		}
		report.Cases = append(report.Cases, result)
	}
	report.Phases = append(report.Phases, summary)
	return nil
}
