// Package grade runs someone else's phases of a compiler on cases, and judges them.
//
// [Run] takes the cases of package testsuite and a command line for each [Phase], and returns
// a [Report], which package report writes out. Every phase is given the reference's input,
// so one bug never costs marks twice. docs/verdicts.md states how a verdict is reached,
// and docs/grading.md how a mark is made.
package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"golang.org/x/sync/semaphore"

	"pcat/testsuite"
)

// TagHidden marks a case whose program and result students should not see yet.
const TagHidden = "hidden"

// Run grades each phase that has a command. If ctx ends first, the report says so, and the
// cases that were not run are skipped. An error means that no grade can be given: the
// configuration or a case is wrong, or the machine is.
func Run(ctx context.Context, cases []testsuite.Case, config Config) (*Report, error) {
	started := time.Now()
	if err := cmp.Or(config.Validate(), config.checkLanguages(cases)); err != nil {
		return nil, err
	}
	g := &grader{Config: config.withDefaults(), seed: fingerprint(cases, config.Fuzz)}
	g.slots = semaphore.NewWeighted(int64(g.Jobs))
	var err error
	if g.Dir, err = realDir(g.Dir); err != nil {
		return nil, err
	}
	if g.host, err = newHost(ctx, g.Config); err != nil {
		return nil, err
	}
	defer g.host.close()
	report, err := g.grade(ctx, cases)
	if err != nil {
		return nil, err
	}
	report.Elapsed = time.Since(started)
	return report, nil
}

// A grader is one call of Run.
type grader struct {
	Config
	host   *host
	seed   [32]byte            // of every choice that a tool must not foresee
	slots  *semaphore.Weighted // one for each job; a command that must run alone takes them all
	budget budget
}

func (g *grader) grade(ctx context.Context, cases []testsuite.Case) (*Report, error) {
	g.budget = newBudget(g.Budget)
	report := NewReport(g.Config)
	if g.Fuzz.Cases > 0 {
		report.Seed = &g.Fuzz.Seed
	}
	tools, err := g.setUp(ctx, cases, report)
	if err != nil {
		return nil, err
	}
	if report.Problem == "" {
		ready := slices.DeleteFunc(slices.Clone(tools), func(t *tool) bool { return t.problem != nil })
		if err := g.runInStages(ctx, ready); err != nil {
			return nil, err
		}
	}
	for _, t := range tools {
		if err := t.addTo(report); err != nil {
			return nil, err
		}
	}
	report.addUp()
	report.Stopped = g.whyStopped(ctx, report)
	report.Causes = findCauses(ctx, tools)
	return report, nil
}

// setUp plans the grading, builds the tools, and gets to know them.
func (g *grader) setUp(ctx context.Context, cases []testsuite.Case, report *Report) ([]*tool, error) {
	ctx, cancel := g.budget.until(ctx, 0)
	defer cancel()
	if err := g.checkTarget(ctx); err != nil {
		return nil, err
	}
	tools, err := g.plan(ctx, cases)
	if err != nil {
		return nil, err
	}
	if report.Problem = g.build(ctx); report.Problem != "" {
		return tools, nil
	}
	if ctx.Err() != nil { // so a program that is missing may only be unbuilt
		if g.Build != "" && errors.Is(ctx.Err(), context.DeadlineExceeded) {
			report.Notes = append(report.Notes, Note{Text: "The build did not end within the time budget."})
		}
		return tools, nil
	}
	for _, t := range tools {
		if t.problem = t.findCommands(); t.problem == nil {
			err = t.probe(ctx)
		}
		if err != nil && ctx.Err() == nil {
			return nil, err
		}
		if t.problem != nil && g.RequireTools {
			return nil, fmt.Errorf("--%s: %w", t.phase, t.problem)
		}
	}
	return tools, nil
}

func (g *grader) whyStopped(ctx context.Context, report *Report) Stop {
	has := func(is func(Status) bool) bool {
		return slices.ContainsFunc(report.Cases, func(c Result) bool { return is(c.Status) && !c.Advice })
	}
	switch {
	case ctx.Err() != nil:
		return Interrupted
	case !has(func(s Status) bool { return s == Skip }):
		return ""
	case g.FailFast && has(Status.isFailure):
		return FailedFast
	}
	return OutOfBudget
}

// addTo puts the results of the tool's tasks in the report.
func (t *tool) addTo(report *Report) error {
	summary := PhaseReport{Phase: t.phase, Command: t.Commands[t.phase], Weight: t.weightOf(t.phase)}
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
		if result.Status == Pass && task.verdict.lineless && !task.advice {
			summary.Lineless++
		}
		report.Cases = append(report.Cases, result)
	}
	report.Phases = append(report.Phases, summary)
	for _, text := range slices.Concat(t.notes, t.hints()) {
		report.Notes = append(report.Notes, Note{t.phase, text})
	}
	return nil
}
