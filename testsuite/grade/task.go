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
	generated bool
	sides     int // how many attempts

	prepared sync.Once
	unfit    error // why the attempts could not be prepared
	attempts []*attempt
	finished atomic.Int32
	dropped  atomic.Bool // it can earn nothing, so what is left of it is not run

	verdict verdict
	shrunk  *verdict
	elapsed time.Duration
}

func (t *tool) newTask(c testsuite.Case) *task {
	task := &task{tool: t, Case: c, sides: 1, verdict: verdict{status: Skip}}
	if c.Fault != nil && t.phase.finds(c.Fault.Kind) {
		task.sides = 2
	}
	return task
}

// plainTwin stands in where a faulty case has no repair.
const plainTwin = "PROGRAM IS\nBEGIN\n  WRITE(1);\nEND;\n"

func (k *task) prepare() error {
	main, err := k.tool.prepare(k.Program, k.sides == 2)
	if k.attempts = []*attempt{main}; err != nil || k.sides == 1 {
		return err
	}
	repaired := cmp.Or(k.Fault.Twin, &testsuite.Program{Source: []byte(plainTwin), Output: []byte("1\n")})
	twin, err := k.tool.prepare(*repaired, false)
	if k.attempts = append(k.attempts, twin); err != nil {
		return fmt.Errorf("once repaired: %w", err)
	}
	// In a suite, any other bug is for its own case to find, so most twins need only be accepted.
	if k.Fault.Kind != testsuite.Runtime && (!k.generated || k.tool.phase.runs()) {
		twin.demands = false
	}
	return nil
}

// ready prepares the attempts, once, and reports whether it could.
func (k *task) ready() bool {
	k.prepared.Do(func() { k.unfit = k.prepare() })
	return k.unfit == nil
}

// dropIfFutile spares the wait for a tool that sometimes hangs, where it has failed the controls that
// the task rests on. Other tools get every case, as a case's own failure teaches more than a control's.
func (k *task) dropIfFutile(ctx context.Context) {
	t := k.tool
	sometimesHangs := t.timeouts.Load() > 0 && t.answered.Load()
	if sometimesHangs && k.ready() && (k.sides == 2 || !t.proves(k.attempts[0])) && t.passControls(ctx) != nil {
		k.dropped.Store(true)
	}
}

// attempt makes one of the task's attempts, and reports whether that was the last. If so,
// the task has its verdict, though the tool has yet to pass the controls.
func (k *task) attempt(ctx context.Context, side int) (last bool, err error) {
	if !k.ready() {
		return false, fmt.Errorf("the case %s is wrong, as our own tools reject it: %w", k.Name, k.unfit)
	}
	if !k.dropped.Load() {
		if err := k.tool.run(ctx, k.attempts[side]); err != nil {
			return false, err
		}
	}
	if int(k.finished.Add(1)) < k.sides {
		return false, nil
	}
	switch {
	case k.dropped.Load():
		k.verdict = *k.tool.bluff
	case k.sides == 1:
		k.verdict = k.tool.judgeValid(ctx, k.attempts[0])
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
	for i := range k.sides {
		if _, err := k.attempt(ctx, (first+i)%k.sides); err != nil {
			return verdict{}, err
		}
	}
	return k.verdict, nil
}

func (k *task) result() (Result, error) {
	result := Result{
		Phase: k.tool.phase, Name: k.Name, Rule: k.Rule, Tags: k.Tags,
		Status: k.verdict.status, Elapsed: k.elapsed,
	}
	if k.generated && k.verdict.onTwin { // which has nothing to do with the planted fault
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
