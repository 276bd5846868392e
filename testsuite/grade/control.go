package grade

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"strings"

	"pcat/internal/syllabus"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/message"
)

// Some cases can be passed by doing nothing, or by luck: a checker's valid ones, a program
// that writes nothing, any rejection. They count only once the tool has shown, on the simplest
// of programs, that it does its job at all. There are several ways to show it, so that no one
// bug can cost all those cases.

// pairsInAControl is how many faulty programs a tool must tell from their twins.
// By guessing, it gets at most one such series in 256 right.
const pairsInAControl = 8

// controls lists series of cases. Passing all of any one series is enough.
func (t *tool) controls(random *rand.Rand) (series [][]testsuite.Case) {
	for _, plain := range t.probes.Controls {
		if !t.givesOnlyVerdicts() && (plain.Output != "" || !t.phase.JudgedByOutput()) {
			series = append(series, []testsuite.Case{validInstance(plain, random)})
		}
	}
	for _, plain := range t.probes.Faults {
		if c := faultyInstance(plain, random); t.takes(c) && t.phase.finds(c.Fault.Kind) {
			pairs := []testsuite.Case{c}
			for len(pairs) < pairsInAControl {
				pairs = append(pairs, faultyInstance(plain, random))
			}
			series = append(series, pairs)
		}
	}
	for _, c := range t.probes.borrowed {
		series = append(series, []testsuite.Case{c})
	}
	return series
}

// numberer fills in a number for each # of a control.
func numberer(random *rand.Rand) *strings.Replacer {
	return strings.NewReplacer("#", fmt.Sprint(100+random.IntN(900)))
}

func validInstance(p syllabus.Program, random *rand.Rand) testsuite.Case {
	number := numberer(random)
	return testsuite.Case{Program: programOf(syllabus.Program{Source: number.Replace(p.Source), Output: number.Replace(p.Output)})}
}

func faultyInstance(f syllabus.Fault, random *rand.Rand) testsuite.Case {
	number := numberer(random)
	twin := testsuite.Program{Source: []byte(number.Replace(f.Repaired))}
	return testsuite.Case{
		Program: testsuite.Program{Source: []byte(number.Replace(f.Faulty))},
		Fault:   &testsuite.Fault{Kind: Kind(f.Kind).fault(), FirstLine: 1, LastLine: 1, Twin: &twin},
	}
}

// A controlResult is how a tool did in the controls.
type controlResult struct {
	failure *verdict     // if not nil, the verdict on every case that rests on them
	signal  message.Tone // how surely it rejected their faulty programs
}

// controlled runs the controls, the first time that it is called.
func (t *tool) controlled(ctx context.Context) controlResult {
	t.controlling.Lock()
	defer t.controlling.Unlock()
	if t.control != nil {
		return *t.control
	}
	result := t.underControlRules().runControls(ctx)
	if ctx.Err() == nil { // or they were cut short, and a later stage must run them again
		t.control = &result
	}
	return result
}

// underControlRules returns the same tool, but run alone and judged leniently.
// Whatever is strict about the rules has cases of its own to fail.
func (t *tool) underControlRules() *tool {
	lenient := &grader{Config: t.Config, host: t.host, seed: t.seed, slots: t.slots}
	rules := &lenient.Rules
	rules.Lines, rules.ExactTrees, rules.ExactOutput, rules.FaultLines = false, false, false, LineIgnored
	rules.Annotated = rules.Annotated && t.phase == Interp
	if rules.Rejection == ExactStatus {
		rules.Rejection = ByStatus
	}
	return &tool{grader: lenient, phase: t.phase, probes: t.probes, command: t.command, compiler: t.compiler, habits: t.habits, alone: true, inControls: true}
}

func (t *tool) runControls(ctx context.Context) controlResult {
	var first *verdict
	random := rand.New(rand.NewChaCha8(t.seed))
	for _, series := range t.controls(random) {
		result := t.trySeries(ctx, series, random)
		if result.failure == nil {
			return result
		}
		first = cmp.Or(first, result.failure)
	}
	first.status, first.Mistake = Fail, cause.FailedControl
	first.failure.Reason = "failed a control, without which this case proves nothing: " + first.failure.Reason
	return controlResult{failure: first}
}

func (t *tool) trySeries(ctx context.Context, series []testsuite.Case, random *rand.Rand) (result controlResult) {
	for _, c := range series {
		verdict, err := t.newTask(c).try(ctx, random.IntN(2))
		if err != nil {
			verdict.failure = &Failure{Reason: fmt.Sprintf("could not be tried: %v", err)}
		}
		if verdict.failure != nil {
			return controlResult{failure: &verdict}
		}
		result.signal = verdict.signal
	}
	return result
}
