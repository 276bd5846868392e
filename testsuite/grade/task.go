package grade

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"pcat/testsuite"
)

// A task is one case in one phase. It takes one attempt, or two if the phase must
// find a fault: the second is on the case's twin.
type task struct {
	tool *tool
	testsuite.Case
	kind   Kind
	origin Origin
	worth  float64 // its part of the phase's mark, which is 1
	advice bool    // it is run, but does not count

	prepared   sync.Once
	prepareErr error
	attempts   []*attempt
	finished   atomic.Int32
	dropped    atomic.Pointer[verdict] // if not nil, why it can earn nothing; what is left of it is not run

	verdict verdict
	shrunk  *verdict
	elapsed time.Duration
}

func (t *tool) newTask(c testsuite.Case) *task {
	return &task{tool: t, Case: c, kind: t.phase.kindOf(c), origin: originOf(c), verdict: verdict{status: Skip}}
}

// again returns a task that has yet to be run, for the same case.
func (k *task) again() *task {
	fresh := k.tool.newTask(k.Case)
	fresh.origin, fresh.advice = k.origin, k.advice
	return fresh
}

// sides says how many attempts the task takes.
func (k *task) sides() int {
	if k.kind == Valid {
		return 1
	}
	return 2
}

// twin is the case with its fault repaired. Where there is no repair, a plain program stands in.
func (k *task) twin() testsuite.Program { return *cmp.Or(k.Fault.Twin, &k.tool.probes.twin) }

func (k *task) prepare() error {
	if k.kind == Valid {
		only, err := k.tool.prepare(k.Program, 0)
		k.attempts = []*attempt{only}
		return err
	}
	faulty, err := k.tool.prepare(k.Program, k.Fault.Kind)
	if err != nil {
		return err
	}
	twin, err := k.tool.prepare(k.twin(), 0)
	if err != nil {
		return fmt.Errorf("once repaired: %w", err)
	}
	twin.compared = twin.compared && k.comparesTwin()
	k.attempts = []*attempt{faulty, twin}
	return nil
}

// comparesTwin reports whether the twin's result matters. In a suite, any
// other bug is for its own case to find, so most twins need only be accepted.
func (k *task) comparesTwin() bool {
	return k.kind == RuntimeFault || k.origin == FromFuzz && !k.tool.phase.JudgedByOutput()
}

// ready prepares the attempts, once, and reports whether it could.
func (k *task) ready() bool {
	k.prepared.Do(func() { k.prepareErr = k.prepare() })
	return k.prepareErr == nil
}

// dropIfFutile spares the wait for a tool that sometimes hangs, where it has failed the controls that
// the task rests on. Other tools get every case, as a case's own failure teaches more than a control's.
func (k *task) dropIfFutile(ctx context.Context) {
	t := k.tool
	sometimesHangs := t.timeouts.Load() > 0 && t.answered.Load()
	if sometimesHangs && k.ready() && (k.kind != Valid || !t.proves(k.attempts[0])) {
		k.dropped.CompareAndSwap(nil, t.controlled(ctx).failure)
	}
}

// attempt makes one of the task's attempts, and reports whether that was the last. If so,
// the task has its verdict, though the tool has yet to pass the controls.
func (k *task) attempt(ctx context.Context, side int) (last bool, err error) {
	if !k.ready() {
		return false, fmt.Errorf("the case %s is wrong, as our own tools reject it: %w", k.Name, k.prepareErr)
	}
	if k.dropped.Load() == nil {
		if err := k.tool.run(ctx, k.attempts[side]); err != nil {
			return false, err
		}
	}
	if int(k.finished.Add(1)) < k.sides() {
		return false, nil
	}
	switch dropped := k.dropped.Load(); {
	case dropped != nil:
		k.verdict = *dropped
	case k.kind == Valid:
		k.verdict, _ = k.tool.judgeValid(ctx, k.attempts[0])
	default:
		k.verdict = k.tool.judgeFaulty(ctx, k.Fault, k.attempts[0], k.attempts[1])
	}
	for _, a := range k.attempts {
		k.elapsed += a.elapsed
	}
	k.attempts = nil // they may hold a great deal of output
	return true, nil
}

// try makes the task's attempts one after another, starting from either.
func (k *task) try(ctx context.Context, first int) (verdict, error) {
	for i := range k.sides() {
		if _, err := k.attempt(ctx, (first+i)%k.sides()); err != nil {
			return verdict{}, err
		}
	}
	return k.verdict, nil
}

func (k *task) result() (Result, error) {
	result := Result{
		Phase: k.tool.phase, Name: k.Name, Rule: k.Rule, Tags: k.Tags,
		Kind: k.kind, Origin: k.origin, Features: k.FeatureNames(), Share: 100 * k.worth, Advice: k.advice,
		Status: k.verdict.status, Elapsed: k.elapsed,
	}
	if k.origin == FromFuzz && k.verdict.OnTwin { // which has nothing to do with the planted fault
		result.Rule = "A valid random program is accepted, and gives the reference's result."
	}
	keepDir := k.tool.KeepDir
	if result.Hidden() {
		keepDir = "" // the next submission could read it there
	}
	var err error
	if result.Failure, err = k.tool.withRepeat(k.verdict, keepDir); err == nil && k.shrunk != nil {
		result.Shrunk, err = k.tool.withRepeat(*k.shrunk, keepDir)
	}
	return result, err
}
