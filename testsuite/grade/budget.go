package grade

import (
	"context"
	"sync"
	"time"
)

// A budget is the time that a grading has. The zero budget is endless.
type budget struct {
	whole    time.Duration
	deadline time.Time
}

func newBudget(whole time.Duration) budget { return budget{whole, time.Now().Add(whole)} }

// until returns a context that ends when only the reserve is left.
func (b *budget) until(ctx context.Context, reserve time.Duration) (context.Context, context.CancelFunc) {
	if b.whole == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, b.deadline.Add(-reserve))
}

// spare does work that earns no marks, as far as the budget has more than the reserve. Its time
// is then given back, so that the marks are the same without it even if the reserve proves too small.
func (b *budget) spare(ctx context.Context, reserve time.Duration, work func(context.Context) error) error {
	ctx, cancel := b.until(ctx, reserve)
	defer cancel()
	started := time.Now()
	err := work(ctx)
	b.deadline = b.deadline.Add(time.Since(started))
	return err
}

// A reserve is the time that the visible cases must leave for the hidden ones, which run last.
// It goes by the pace so far: each hidden attempt gets twice as long as a visible one has taken.
type reserve struct {
	sync.Mutex
	started      time.Time
	least, most  time.Duration
	hidden, done int // attempts
}

func (g *grader) newReserve(visible, hidden []*task) *reserve {
	r := &reserve{started: time.Now(), hidden: attemptsOf(hidden)}
	if r.hidden > 0 && g.budget.whole > 0 {
		left := time.Until(g.budget.deadline)
		r.least = min(g.Timeout, left/10)
		r.most = time.Duration(float64(left) * max(0.5, float64(r.hidden)/float64(r.hidden+attemptsOf(visible))))
	}
	return r
}

func attemptsOf(tasks []*task) (n int) {
	for _, k := range tasks {
		n += k.sides()
	}
	return n
}

// after counts some more attempts as done, and returns the time to keep.
func (r *reserve) after(attempts int) time.Duration {
	r.Lock()
	defer r.Unlock()
	if r.done += attempts; r.done == 0 {
		return r.least
	}
	pace := time.Since(r.started) / time.Duration(r.done)
	return min(r.most, max(r.least, 2*pace*time.Duration(r.hidden)))
}
