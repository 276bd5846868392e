package ctest_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pcat/check"
	"pcat/lower"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/gen"
	"pcat/testsuite/internal/irgen"
)

var (
	all   = flag.Bool("all", false, "compare on the whole suite, not on a sample")
	seeds = flag.Uint64("seeds", 4, "how many generated programs, and how many of random IR, each compiler gets")
)

// sample returns a few of the cases, or with -all the whole list.
func sample[T any](cases []T, seed uint64) []T {
	const size = 30
	if *all {
		return cases
	}
	cases = slices.Clone(cases)
	rand.New(rand.NewPCG(seed, 0)).Shuffle(len(cases), func(i, j int) { cases[i], cases[j] = cases[j], cases[i] })
	return cases[:size]
}

func lowered(t *testing.T, name string, source []byte, edition ast.Edition, inputs ...string) subject {
	t.Helper()
	tree, err := parse.Parse(source, parse.Options{Edition: edition})
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	checked, err := check.Check(tree, check.Options{Edition: edition})
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return subject{name: name, program: lower.Lower(checked.Info), inputs: inputs}
}

// withEachToolchain gives each toolchain its own subjects, so that the samples cover more.
func withEachToolchain(t *testing.T, subjectsFor func(t *testing.T, number uint64) []subject) {
	t.Parallel()
	for i, tc := range toolchains {
		t.Run(tc.name, func(t *testing.T) {
			t.Parallel()
			tc.compare(t, subjectsFor(t, uint64(i)))
		})
	}
}

func TestSuite(t *testing.T) {
	withEachToolchain(t, func(t *testing.T, number uint64) (subjects []subject) {
		seen := map[string]bool{}
		for _, edition := range []ast.Edition{ast.Edition1998, ast.Edition2004} {
			cases, err := testsuite.Builtin(edition)
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range cases {
				if c.Reaches(testsuite.Runtime) && !seen[c.Name] {
					subjects, seen[c.Name] = append(subjects, lowered(t, c.Name, c.Source, edition, string(c.Input))), true
				}
			}
		}
		subjects = sample(subjects, number)
		t.Logf("%d cases", len(subjects))
		return subjects
	})
}

func TestGeneratedPrograms(t *testing.T) {
	withEachToolchain(t, func(t *testing.T, number uint64) (subjects []subject) {
		for seed := number * *seeds; seed < (number+1)**seeds; seed++ {
			opts := gen.Options{Seed: seed, Rulings: true}
			if seed%4 == 3 {
				opts.Fault = gen.Runtime
			}
			program, err := gen.Generate(opts)
			if err != nil {
				t.Fatal(err)
			}
			subjects = append(subjects, lowered(t, fmt.Sprintf("%+v", opts), program.Source, opts.Edition, string(program.Input)))
		}
		return subjects
	})
}

func TestRandomIR(t *testing.T) {
	withEachToolchain(t, func(_ *testing.T, number uint64) (subjects []subject) {
		for seed := number * *seeds; seed < (number+1)**seeds; seed++ {
			program, input := irgen.Generate(seed)
			s := subject{name: fmt.Sprint("seed ", seed), program: program, inputs: []string{input}}
			if seed%4 == 3 {
				s.maxDepth = int64(1 + seed/4%5)
			}
			subjects = append(subjects, s)
		}
		return subjects
	})
}
