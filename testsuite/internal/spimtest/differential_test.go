package spimtest

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/gen"
	"pcat/testsuite/internal/irgen"
)

var all = flag.Bool("all", false, "run the whole suite, 1,000 generated programs, 1,000 of random IR, and the slow tests")

func size(sample, whole int) int {
	if *all {
		return whole
	}
	return sample
}

// someRegisters returns the default, and one of the limits that force spilling.
func someRegisters(i int) []int {
	limits := []int{0, 1, 2, 3, 4, 7, 12, 18}
	return []int{allRegisters, limits[i%len(limits)]}
}

func TestSuite(t *testing.T) {
	isSeen := map[string]bool{} // most cases are the same in both editions
	for _, edition := range []ast.Edition{ast.Edition1998, ast.Edition2004} {
		cases, err := testsuite.Builtin(edition)
		if err != nil {
			t.Fatal(err)
		}
		rand.New(rand.NewPCG(1, uint64(edition))).Shuffle(len(cases), func(i, j int) { cases[i], cases[j] = cases[j], cases[i] })
		for i, c := range cases[:size(100, len(cases))] {
			if key := string(c.Source) + string(c.Input); c.Reaches(testsuite.Runtime) && !isSeen[key] {
				isSeen[key] = true
				t.Run(fmt.Sprint(edition, "/", c.Name), func(t *testing.T) {
					t.Parallel()
					compare(t, compile(t, c.Source, edition), string(c.Input), someRegisters(i)...)
				})
			}
		}
	}
}

func TestGeneratedPrograms(t *testing.T) {
	for seed := range size(24, 1000) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			opts := gen.Options{Seed: uint64(seed), Rulings: true}
			if seed%3 == 0 {
				opts.Fault = gen.Runtime
			}
			program, err := gen.Generate(opts)
			if err != nil {
				t.Fatal(err)
			}
			compare(t, compile(t, program.Source, opts.Edition), string(program.Input), someRegisters(seed)...)
		})
	}
}

func TestRandomIR(t *testing.T) {
	for seed := range size(80, 1000) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			program, input := irgen.Generate(uint64(seed))
			compare(t, program, input, someRegisters(seed)...)
		})
	}
}
