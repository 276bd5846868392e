package oracle_test

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	"pcat/check"
	"pcat/diag"
	"pcat/interp"
	"pcat/lower"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
	"pcat/sexpr/diff"
	"pcat/sexpr/ir"
	"pcat/testsuite/gen"
	"pcat/testsuite/internal/oracle"
	"pcat/testsuite/reduce"
)

var (
	seeds     = flag.Uint64("seeds", 210, "how many random programs to compare on")
	firstSeed = flag.Uint64("first-seed", 0, "the seed of the first of them")
)

// optionsFor varies everything with the seed. The periods share no factor, so all combinations occur.
func optionsFor(seed uint64) gen.Options {
	opts := gen.Options{Seed: seed, Rulings: seed%2 == 1}
	if seed%3 == 0 {
		opts.Edition = ast.Edition2004
	}
	if seed%5 == 0 {
		opts.Fault = gen.Runtime
	}
	return opts
}

// A trial is a valid program to try a property on.
type trial struct {
	source, input []byte
	edition       ast.Edition
	seed          uint64
}

func (t trial) parse() (*ast.BodyDef, error) {
	return parse.Parse(t.source, parse.Options{Edition: t.edition})
}

var properties = []func(trial, *ast.BodyDef) error{
	runsAlike, runsAlikeAsText, stopsAlike, survivesCollections, readsBack, checksCleanly, printsBack,
}

func (t trial) violates(property func(trial, *ast.BodyDef) error) error {
	tree, err := t.parse()
	if err != nil {
		return err
	}
	return property(t, tree)
}

func TestRandomPrograms(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(1000)) // the heap is so small that collecting it would take most of the time
	runtime.MemProfileRate = 0                         // a test binary records every distinct stack, and ever more of them slow each collection
	t.Run("shards", runShards)
}

func runShards(t *testing.T) {
	shards := uint64(runtime.GOMAXPROCS(0))
	for shard := range shards {
		t.Run(fmt.Sprint(shard), func(t *testing.T) {
			t.Parallel()
			for n := shard; n < *seeds; n += shards {
				trySeed(t, *firstSeed+n)
			}
		})
	}
}

func trySeed(t *testing.T, seed uint64) {
	opts := optionsFor(seed)
	program, err := gen.Generate(opts)
	if err != nil {
		t.Fatal(err)
	}
	subject := trial{program.Source, program.Input, opts.Edition, seed}
	for _, property := range properties {
		if subject.violates(property) == nil {
			continue
		}
		small := subject
		small.source, err = reduce.Shrink(t.Context(), subject.source, reduce.Options{
			Edition: subject.edition, Input: subject.input,
			Interesting: func(_ context.Context, source []byte) (bool, error) {
				return trial{source, subject.input, subject.edition, seed}.violates(property) != nil, nil
			},
		})
		t.Fatalf("%+v: %v\n%s", opts, errors.Join(small.violates(property), err), small.source)
	}
}

// agree runs the tree in both interpreters, and describes any difference.
func agree(tree *ast.BodyDef, input []byte, limits interp.Options) error {
	return agreeBy(interp.Run, tree, input, limits)
}

// A runner takes a tree to a run of the interpreter.
type runner func(context.Context, *ast.BodyDef, interp.Options) (interp.Stats, error)

func agreeBy(run runner, tree *ast.BodyDef, input []byte, limits interp.Options) error {
	var output strings.Builder
	limits.Input, limits.Output = bytes.NewReader(input), &output
	stats, err := run(context.Background(), tree, limits)
	got := oracle.Result{Output: output.String(), Steps: stats.Steps}
	list, explained := errors.AsType[diag.List](err)
	switch {
	case explained && list.Class() == diag.Runtime:
		got.Code, got.Line = list[0].Code, list[0].Span.Line
	case explained && list.Class() == diag.Limit:
		got.Code = list[0].Code
	case err != nil:
		return err
	}
	want, _ := oracle.Run(tree, string(input), limits.MaxSteps)
	if got != want {
		return fmt.Errorf("the interpreter gives\n%#v\nbut the oracle\n%#v", got, want)
	}
	return nil
}

func runsAlike(t trial, tree *ast.BodyDef) error {
	return agree(tree, t.input, interp.Options{})
}

func runsAlikeAsText(t trial, tree *ast.BodyDef) error {
	return agreeBy(runAsText, tree, t.input, interp.Options{Edition: t.edition})
}

// runAsText does what pcat-lower | pcat-interp does.
func runAsText(ctx context.Context, tree *ast.BodyDef, opts interp.Options) (interp.Stats, error) {
	checked, err := check.Check(tree, check.Options{Edition: opts.Edition})
	if err != nil {
		return interp.Stats{}, err
	}
	var text bytes.Buffer
	if err := ir.Write(&text, lower.Lower(checked.Info), nil); err != nil {
		return interp.Stats{}, err
	}
	program, err := ir.Read(&text)
	if err != nil {
		return interp.Stats{}, err
	}
	return interp.RunIR(ctx, program, opts)
}

// stopsAlike sets the limit on steps to just enough, to one too few, and to somewhere below.
func stopsAlike(t trial, tree *ast.BodyDef) error {
	whole, _ := oracle.Run(tree, string(t.input), 0)
	for _, limit := range []int64{whole.Steps, whole.Steps - 1, int64(t.seed) % (whole.Steps + 1)} {
		if err := agree(tree, t.input, interp.Options{MaxSteps: max(limit, 1)}); err != nil {
			return fmt.Errorf("with a limit of %d steps: %w", limit, err)
		}
	}
	return nil
}

func readsBack(_ trial, tree *ast.BodyDef) error {
	var text bytes.Buffer
	if err := ast.Write(&text, tree); err != nil {
		return err
	}
	again, err := ast.Read(&text)
	if err != nil {
		return err
	}
	return same("reading what was written", tree, again, diff.Options{Exact: true})
}

func checksCleanly(t trial, tree *ast.BodyDef) error {
	plain, opts := ast.Clone(tree), check.Options{Edition: t.edition}
	if _, err := check.Check(tree, opts); err != nil {
		return err
	}
	once := ast.Clone(tree)
	_, err := check.Check(tree, opts)
	err = errors.Join(err, readsBack(t, tree), same("checking twice", once, tree, diff.Options{Exact: true}))
	ast.Strip(tree)
	return errors.Join(err, same("removing annotations", plain, tree, diff.Options{Exact: true}))
}

func printsBack(t trial, tree *ast.BodyDef) error {
	var text bytes.Buffer
	if err := ppr.Source(&text, tree, ppr.Options{Edition: t.edition}); err != nil {
		return err
	}
	t.source = text.Bytes()
	again, err := t.parse()
	if err != nil {
		return err
	}
	for _, root := range []*ast.BodyDef{tree, again} {
		ast.Inspect(root, func(n ast.Node) bool {
			n.Fields(lineEraser{})
			return true
		})
	}
	return same("parsing what was printed", tree, again, diff.Options{Exact: true})
}

type lineEraser struct{ ast.SkipFields }

func (lineEraser) Line(span *diag.Span) { *span = diag.Span{} }

func same(action string, want, got *ast.BodyDef, opts diff.Options) error {
	opts.MaxDifferences = 1
	if result := diff.Compare(want, got, opts); !result.Same() {
		return fmt.Errorf("%s changes the tree: %v", action, result)
	}
	return nil
}
