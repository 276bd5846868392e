package grade

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"pcat/testsuite"
)

// fingerprint seeds the order of runs, which is then the same each time, but follows no pattern.
func fingerprint(cases []testsuite.Case, fuzz Fuzz) [32]byte {
	hash := sha256.New()
	for _, c := range cases {
		hash.Write(c.Source)
	}
	if fuzz.Cases > 0 {
		fmt.Fprint(hash, fuzz.Seed)
	}
	return [32]byte(hash.Sum(nil))
}

// runInStages keeps hidden cases until last. Otherwise a tool could save one,
// and print it in a run that the student's report shows.
func (g *grader) runInStages(ctx context.Context, tools []*tool) error {
	var all []*task
	for _, t := range tools {
		all = append(all, t.tasks...)
	}
	type stage struct{ hidden, advice bool }
	stages := groupBy(all, func(k *task) stage { return stage{k.origin == FromHidden, k.advice} })
	visible, advice, hidden := stages[stage{}], stages[stage{advice: true}], stages[stage{hidden: true}]
	count := &counter{progress: Progress{Total: len(all)}, tell: g.Progress}

	kept, err := g.runVisible(ctx, visible, g.newReserve(visible, hidden), count)
	if err != nil {
		return err
	}
	stopsEarly := g.FailFast && slices.ContainsFunc(visible, func(k *task) bool { return k.verdict.status.isFailure() })
	if stopsEarly {
		advice = nil
	}
	err = g.budget.spare(ctx, kept, func(ctx context.Context) error {
		defer g.shrink(ctx, tools)
		return g.runAll(ctx, advice, count.add)
	})
	if err != nil || stopsEarly {
		return err
	}
	ctx, cancel := g.budget.until(ctx, 0)
	defer cancel()
	if len(hidden) > 0 && g.Sandbox == nil && g.Note != nil {
		defer g.warnOfTraces(g.watchWorkDir())
	}
	if err := g.runAndRecheck(ctx, hidden, count.add); err != nil {
		return err
	}
	return g.runAll(ctx, stages[stage{hidden: true, advice: true}], count.add)
}

// warnOfTraces tells whoever grades that a tool may have saved a hidden case where its next grading will find it.
func (g *grader) warnOfTraces(watch *dirWatch) {
	if watch.look(); len(watch.changes) > 0 {
		g.Note("files in the submission's folder changed while hidden cases ran, so a later report could show those cases; --sandbox prevents that")
	}
}

// runVisible runs tasks until only the reserve is left of the budget, and returns how long that is.
func (g *grader) runVisible(ctx context.Context, tasks []*task, reserve *reserve, count *counter) (kept time.Duration, err error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	finished := count.add
	if g.budget.whole > 0 {
		alarm := time.AfterFunc(time.Until(g.budget.deadline)-reserve.after(0), cancel)
		defer alarm.Stop()
		finished = func(k *task) {
			count.add(k)
			alarm.Reset(time.Until(g.budget.deadline) - reserve.after(k.sides()))
		}
	}
	err = g.runAndRecheck(ctx, tasks, finished)
	return reserve.after(0), err
}

func (g *grader) runAndRecheck(ctx context.Context, tasks []*task, finished func(*task)) error {
	if err := g.runAll(ctx, tasks, finished); err != nil {
		return err
	}
	return g.recheck(ctx, tasks)
}

// A turn is one attempt's place in the queue.
type turn struct {
	task  *task
	side  int
	place float64
}

// queue shuffles the attempts, so that their order tells a tool nothing. A case and its twin
// stay a few places apart at most, so that little is left half done when time runs out.
// The built-in cases come last, as each of them is worth least.
func (g *grader) queue(tasks []*task) []turn {
	const spread = 16
	random := rand.New(rand.NewChaCha8(g.seed))
	var turns []turn
	for place, i := range random.Perm(len(tasks)) {
		if tasks[i].origin == FromBuiltin {
			place += len(tasks)
		}
		for side := range tasks[i].sides() {
			turns = append(turns, turn{tasks[i], side, float64(place) + spread*random.Float64()})
		}
	}
	slices.SortFunc(turns, func(a, b turn) int { return cmp.Compare(a.place, b.place) })
	return turns
}

var errFailedFast = errors.New("a case has failed")

// runAll gives each task its verdict, and then shows it to finished. Those that ctx cuts off stay skipped.
func (g *grader) runAll(outer context.Context, tasks []*task, finished func(*task)) error {
	ctx, stop := context.WithCancelCause(outer)
	defer stop(nil)
	turns := g.queue(tasks)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(g.Jobs, len(turns)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(turns)) && ctx.Err() == nil; i = next.Add(1) - 1 {
				if err := g.take(ctx, turns[i], finished); err != nil {
					stop(err)
				}
			}
		})
	}
	workers.Wait()
	if err := context.Cause(ctx); outer.Err() == nil && !errors.Is(err, errFailedFast) {
		return err
	}
	return nil
}

func (g *grader) take(ctx context.Context, turn turn, finished func(*task)) error {
	task := turn.task
	task.dropIfFutile(ctx)
	if last, err := task.attempt(ctx, turn.side); !last {
		return err
	}
	if task.verdict.status == Pass && !task.verdict.proven {
		task.verdict = *cmp.Or(task.tool.controlled(ctx).failure, &task.verdict)
	}
	if ctx.Err() != nil { // the verdict may have been reached on less than all the evidence
		task.verdict = verdict{status: Skip}
		return nil
	}
	finished(task)
	if g.FailFast && task.verdict.status != Pass && !task.advice {
		return errFailedFast
	}
	return nil
}

// A counter keeps the progress of a grading.
type counter struct {
	sync.Mutex
	progress Progress
	tell     func(Progress) // or nil
}

func (c *counter) add(k *task) {
	c.Lock()
	defer c.Unlock()
	c.progress.Done++
	if k.verdict.status != Pass && !k.advice {
		c.progress.Failed++
	}
	if c.tell != nil {
		c.tell(c.progress)
	}
}
