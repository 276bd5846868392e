package spimtest

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/testsuite"
	"pcat/testsuite/gen"
	"pcat/testsuite/internal/irgen"
	"pcat/testsuite/internal/irsamples"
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
			compare(t, withoutLibrary(program), input, someRegisters(seed)...)
		})
	}
}

// withoutLibrary puts a negation in the place of each function that SPIM lacks.
func withoutLibrary(program *ir.Program) *ir.Program {
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			for i, in := range block.Instrs {
				if slices.Contains([]ir.Op{ir.OpSin, ir.OpCos, ir.OpExp, ir.OpLn, ir.OpArctan}, in.Op) {
					block.Instrs[i].Op = ir.OpNeg
				}
			}
		}
	}
	return program
}

// farExponent matches those that take SPIM seconds to read.
var farExponent = regexp.MustCompile(`e[-+]?\d{2,3}\b`)

func TestSamples(t *testing.T) {
	places := irsamples.Sample{Name: "places", Text: irsamples.Places, Runs: []irsamples.Run{{Input: irsamples.HardPlaces(size(24, 160))}}}
	for _, sample := range append(irsamples.Portable(), places) {
		for i, input := range sample.Inputs() {
			if !*all {
				input = farExponent.ReplaceAllString(input, "")
			}
			t.Run(fmt.Sprint(sample.Name, i), func(t *testing.T) {
				t.Parallel()
				compare(t, readIR(t, sample.Text), input, someRegisters(i)[i%2])
			})
		}
	}
}
