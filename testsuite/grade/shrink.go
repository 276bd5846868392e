package grade

import (
	"bytes"
	"context"
	"sync"

	"golang.org/x/sync/errgroup"

	"pcat/testsuite"
	"pcat/testsuite/reduce"
)

// shrunkPerPhase is how many failures are shrunk. More would mostly show the same bug again.
const shrunkPerPhase = 3

// shrink finds smaller programs for the first generated failures, each phase's first before any second.
func (g *grader) shrink(ctx context.Context, tools []*tool) {
	ctx, cancel := context.WithTimeout(ctx, g.Fuzz.ShrinkTime)
	defer cancel()
	var rounds [shrunkPerPhase][]*task
	for _, t := range tools {
		round := 0
		for _, k := range t.tasks {
			// A failed control has its own program, and the smallest there is.
			if round < shrunkPerPhase && k.generated && k.verdict.failure != nil && !k.verdict.bluffed {
				rounds[round] = append(rounds[round], k)
				round++
			}
		}
	}
	var workers errgroup.Group
	workers.SetLimit(g.Jobs)
	for _, round := range rounds {
		for _, k := range round {
			workers.Go(func() error {
				k.shrunk = k.tool.shrinkFailure(ctx, k.verdict)
				return nil
			})
		}
	}
	_ = workers.Wait() // none fails
}

// shrinkFailure returns the verdict on a smaller program that the tool gets wrong in the same way, or nil.
func (t *tool) shrinkFailure(ctx context.Context, original verdict) *verdict {
	if ctx.Err() != nil {
		return nil
	}
	var mutex sync.Mutex
	verdicts := map[string]verdict{}
	failsAlike := func(ctx context.Context, source []byte) (bool, error) {
		c, err := testsuite.FromProgram(ctx, source, original.program.Input, t.Edition)
		if err != nil || !t.phase.takes(c) {
			return false, ctx.Err()
		}
		v, err := t.newTask(c).try(ctx, 0)
		if err != nil || v.status != original.status || v.mistake != original.mistake || !bytes.Equal(v.program.Source, source) {
			return false, ctx.Err()
		}
		mutex.Lock()
		defer mutex.Unlock()
		verdicts[string(source)] = v
		return true, nil
	}
	source := original.program.Source
	small, err := reduce.Shrink(ctx, source, reduce.Options{Edition: t.Edition, Input: original.program.Input, Interesting: failsAlike})
	if v, tried := verdicts[string(small)]; err == nil && tried && len(small) < len(source) {
		return &v
	}
	return nil // the failure stands as it is
}
