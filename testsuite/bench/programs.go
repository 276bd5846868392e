package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"math"
	"os"
	"path/filepath"
)

// The benchmarks in programs/. Each has a .pcat, .lua and .c, an .in, and an .out or its .sha256;
// except that the input of read is the output of write. Some also have a .pas.
var benchmarks = []string{
	"fib", "mandel", "matmul", "qsort", "queens", "sieve", "trees", "lists", "helpers", "globals", "write", "read",
	"gcd", "digits", "bodies", "knapsack", "maze", "hash",
}

func programFile(name string) string { return filepath.Join("testsuite", "bench", "programs", name) }

func (r *runner) programs() error {
	hasLua := havePeer("lua5.4", "lua5.4", "the ratios to Lua")
	hasC := havePeer("gcc", "gcc", "the ratios to C")
	r.row("", "PCAT ms", "Lua ms", "C ms", "PCAT/Lua", "PCAT/C", "PCAT MB", "Lua MB")
	toLua, toC := 1.0, 1.0
	for _, name := range benchmarks {
		twins, err := r.prepareTwins(name, hasLua, hasC)
		if err != nil {
			return err
		}
		times, peaks, err := r.compete(name, twins)
		if err != nil {
			return err
		}
		pcat, lua, c := times[0], times[1], times[2]
		toLua, toC = toLua*pcat/lua, toC*pcat/c
		r.row(name, milliseconds(pcat), milliseconds(lua), milliseconds(c), ratio(pcat, lua), ratio(pcat, c),
			megabytes(peaks[0]), megabytes(peaks[1]))
	}
	r.row("geometric mean", "", "", "", geometricMean(toLua), geometricMean(toC))
	return nil
}

// geometricMean formats the mean of one ratio for each benchmark, given their product.
func geometricMean(product float64) string {
	return figure("%.2f", math.Pow(product, 1/float64(len(benchmarks))))
}

// prepareTwins builds a benchmark, and returns the jobs that run it in PCAT, Lua and C.
func (r *runner) prepareTwins(name string, hasLua, hasC bool) (twins []job, err error) {
	tree := r.path(name + ".ast")
	if _, err := command(tool("parse"), programFile(name+".pcat")).into(tree).run(); err != nil {
		return nil, err
	}
	twins = []job{command(tool("interp"), tree), {}, {}}
	if hasLua {
		twins[1] = command("lua5.4", programFile(name+".lua"))
	}
	if hasC {
		twins[2], err = r.twinInC(name)
	}
	return twins, err
}

func (r *runner) twinInC(name string) (job, error) {
	_, err := command("gcc", "-O2", "-ffp-contract=off", "-o", r.path(name), programFile(name+".c")).run()
	return command(r.path(name)), err
}

// compete runs the twins on a benchmark's input, and checks their output.
// It returns their times, and the peak memory of the first two.
func (r *runner) compete(name string, twins []job) (times, peaks []float64, err error) {
	input := programFile(name + ".in")
	if name == "read" {
		input = r.path("write.0.out")
	}
	for i := range twins {
		twins[i] = twins[i].from(input).into(r.path(fmt.Sprintf("%s.%d.out", name, i)))
	}
	if times, err = race(5, twins...); err != nil {
		return nil, nil, err
	}
	if peaks, err = r.peakMemory(twins[:2]...); err != nil {
		return nil, nil, err
	}
	return times, peaks, checkOutputs(name, twins)
}

func checkOutputs(name string, twins []job) error {
	want, err := os.ReadFile(programFile(name + ".sha256"))
	if err != nil {
		if want, err = os.ReadFile(programFile(name + ".out")); err != nil {
			return err
		}
		want = digest(want)
	}
	for _, twin := range twins {
		if twin.args == nil {
			continue
		}
		got, err := os.ReadFile(twin.output)
		if err != nil {
			return err
		}
		if !bytes.Equal(digest(got), want) {
			return fmt.Errorf("%s gave the wrong output for %s", twin.args[0], name)
		}
	}
	return nil
}

func digest(data []byte) []byte { return fmt.Appendf(nil, "%x\n", sha256.Sum256(data)) }
