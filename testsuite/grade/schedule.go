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

// A turn is one attempt's place in the queue.
type turn struct {
	task  *task
	side  int
	place float64
}

// queue shuffles the attempts, so that their order tells a tool nothing. A case and its twin
// stay a few places apart at most, so that little is left half done when time runs out.
func (g *grader) queue(tasks []*task) []turn {
	const spread = 16
	random := rand.New(rand.NewChaCha8(g.seed))
	var turns []turn
	for place, i := range random.Perm(len(tasks)) {
		for side := range tasks[i].sides {
			turns = append(turns, turn{tasks[i], side, float64(place) + spread*random.Float64()})
		}
	}
	slices.SortFunc(turns, func(a, b turn) int { return cmp.Compare(a.place, b.place) })
	return turns
}

var errFailedFast = errors.New("a case has failed")

// runInStages keeps hidden cases until last. Otherwise a tool could save one,
// and print it in a run that the student's report shows.
func (g *grader) runInStages(ctx context.Context, tools []*tool, tasks []*task) error {
	done := &tally{progress: Progress{Total: len(tasks)}}
	var open, hidden []*task
	for _, k := range tasks {
		if k.HasTag(TagHidden) {
			hidden = append(hidden, k)
		} else {
			open = append(open, k)
		}
	}
	if err := g.runAll(ctx, open, done); err != nil {
		return err
	}
	g.shrink(ctx, tools)
	if g.FailFast && done.progress.Failed > 0 {
		return nil
	}
	return g.runAll(ctx, hidden, done)
}

// runAll gives each task its verdict. Those that ctx cuts off stay skipped.
func (g *grader) runAll(outer context.Context, tasks []*task, done *tally) error {
	ctx, stop := context.WithCancelCause(outer)
	defer stop(nil)
	turns := g.queue(tasks)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(g.Jobs, len(turns)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(turns)) && ctx.Err() == nil; i = next.Add(1) - 1 {
				if err := g.take(ctx, turns[i], done); err != nil {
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

func (g *grader) take(ctx context.Context, turn turn, done *tally) error {
	task := turn.task
	task.dropIfFutile(ctx)
	if last, err := task.attempt(ctx, turn.side); !last {
		return err
	}
	if task.verdict.status == Pass && !task.verdict.proven {
		if bluff := task.tool.passControls(ctx); bluff != nil {
			task.verdict = *bluff
		}
	}
	if ctx.Err() != nil { // the verdict may have been reached on less than all the evidence
		task.verdict = verdict{status: Skip}
		return nil
	}
	done.add(task.verdict.status, g.Progress)
	if g.FailFast && task.verdict.status != Pass {
		return errFailedFast
	}
	return nil
}

// A tally counts finished cases.
type tally struct {
	sync.Mutex
	progress Progress
}

func (t *tally) add(status Status, tell func(Progress)) {
	t.Lock()
	defer t.Unlock()
	t.progress.Done++
	if status != Pass {
		t.progress.Failed++
	}
	if tell != nil {
		tell(t.progress)
	}
}
