package grade

import (
	"bytes"
	"context"
	"reflect"
	"sort"

	"golang.org/x/sync/errgroup"

	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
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
			if round < shrunkPerPhase && k.origin == FromFuzz && k.verdict.failure != nil && k.verdict.Mistake != cause.FailedControl {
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

// shrinkFailure returns the verdict on a smaller program that the tool gets wrong, or nil.
func (t *tool) shrinkFailure(ctx context.Context, original verdict) *verdict {
	if ctx.Err() != nil {
		return nil
	}
	source, input := original.program.Source, original.program.Input
	verdicts := map[string]verdict{}
	small, err := reduce.Shrink(ctx, source, reduce.Options{
		Edition: t.Edition, Input: input,
		Interesting: func(ctx context.Context, candidate []byte) (bool, error) {
			v, alike := t.failsAlike(ctx, original, candidate, input)
			if alike {
				verdicts[string(candidate)] = v
			}
			return alike, ctx.Err()
		},
	})
	best, tried := verdicts[string(small)]
	if err != nil || !tried || len(small) >= len(source) {
		return nil // the failure stands as it is
	}
	if t.phase.JudgedByOutput() {
		if v, alike := t.failsAlike(ctx, original, small, t.inputRead(ctx, small, input)); alike {
			best = v
		}
	}
	return &best
}

// failsAlike reports whether the tool's failure on source can stand for the original. On a valid program any
// failure is a true one, but for a new timeout, which may be the machine's. On a faulty one the mistake must
// be the same, as shrinking may have moved the fault to where correct tools differ over its line.
func (t *tool) failsAlike(ctx context.Context, original verdict, source, input []byte) (verdict, bool) {
	c, err := testsuite.FromProgram(ctx, source, input, t.Edition)
	if err != nil || !t.takes(c) {
		return verdict{}, false
	}
	v, err := t.newTask(c).try(ctx, 0)
	if err != nil || v.failure == nil || !bytes.Equal(v.program.Source, source) {
		return v, false
	}
	return v, v.status == original.status && v.Mistake == original.Mistake || c.Fault == nil && v.status != Timeout
}

// inputRead drops the lines at the end of input that make no difference to the program.
func (t *tool) inputRead(ctx context.Context, source, input []byte) []byte {
	whole, err := testsuite.FromProgram(ctx, source, input, t.Edition)
	if err != nil {
		return input
	}
	lines := bytes.SplitAfter(input, []byte("\n"))
	needed := sort.Search(len(lines), func(n int) bool {
		part, err := testsuite.FromProgram(ctx, source, bytes.Join(lines[:n], nil), t.Edition)
		return err == nil && bytes.Equal(part.Output, whole.Output) && reflect.DeepEqual(part.Fault, whole.Fault)
	})
	return bytes.Join(lines[:needed], nil)
}
