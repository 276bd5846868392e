package grade

import (
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"pcat/testsuite"
	"pcat/testsuite/gen"
)

// isUnwanted reports whether --kinds leaves out all the cases that have such a fault.
func (t *tool) isUnwanted(fault gen.Kind) bool {
	kinds := map[gen.Kind][]Kind{gen.None: {Valid}, gen.Syntax: {LexicalFault, SyntaxFault}, gen.Type: {TypeFault}, gen.Runtime: {RuntimeFault}}
	return !slices.ContainsFunc(kinds[fault], t.Marking.wants)
}

// seedSpacing keeps the programs of one Fuzz.Seed apart from those of the next.
const seedSpacing = 1_000_000

// generate makes the tool's generated tasks. If ctx ends, the rest have only names.
func (t *tool) generate(ctx context.Context) ([]*task, error) {
	tasks := make([]*task, t.Fuzz.Cases)
	mix, made := slices.DeleteFunc(slices.Clone(jobs[t.phase].faultMix), t.isUnwanted), map[gen.Kind]uint64{}
	if len(mix) == 0 {
		return nil, nil
	}
	var workers errgroup.Group
	workers.SetLimit(t.Jobs)
	for i := range tasks {
		kind := mix[i%len(mix)]
		opts := gen.Options{Seed: t.Fuzz.Seed*seedSpacing + made[kind], Edition: t.Edition, Without: t.Fuzz.Without, Fault: kind}
		made[kind]++
		workers.Go(func() error {
			c, err := generatedCase(ctx, opts)
			if ctx.Err() != nil {
				c, err = testsuite.Case{}, nil
			}
			c.Name = fmt.Sprintf("fuzz/%s-%d-of-%d", kindName(kind), i+1, len(tasks))
			tasks[i] = t.newTask(c)
			tasks[i].origin = FromFuzz
			return err
		})
	}
	return tasks, workers.Wait()
}

func kindName(kind gen.Kind) string {
	if kind == gen.None {
		return "valid"
	}
	return kind.String()
}

func generatedCase(ctx context.Context, opts gen.Options) (c testsuite.Case, err error) {
	if ctx.Err() != nil {
		return c, ctx.Err()
	}
	program, err := gen.Generate(opts)
	if err == nil {
		c, err = program.Case(ctx)
	}
	if err != nil {
		return c, fmt.Errorf("cannot generate a case from the seed %d: %w", opts.Seed, err)
	}
	return c, nil
}
