package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pcat/emit/mips"
)

// smallInputs make each benchmark take a few hundred thousand instructions, as SPIM is slow.
var smallInputs = map[string]string{
	"fib": "18", "mandel": "16", "matmul": "18", "qsort": "800", "queens": "7", "sieve": "2000 3", "trees": "8 6",
	"lists": "250", "helpers": "55", "globals": "300", "write": "3000", "read": "300" + strings.Repeat(" 1050149 74.75", 300),
	"gcd": "70", "digits": "3000", "bodies": "12 25", "knapsack": "30 300", "maze": "24 3", "hash": "2000 300",
}

func (r *runner) mipsInstructions() error {
	if !havePeer("spim", "spim", "this part") {
		return nil
	}
	r.row("", "registers", "frame only", "ratio")
	product := 1.0
	for _, name := range benchmarks {
		allocated, output, err := r.countInstructions(name)
		if err != nil {
			return err
		}
		inFrame, sameOutput, err := r.countInstructions(name, "--registers=0")
		if err != nil {
			return err
		}
		if output != sameOutput {
			return fmt.Errorf("%s writes %.80q, but with no registers %.80q", name, output, sameOutput)
		}
		product *= allocated / inFrame
		r.row(name, figure("%.0f", allocated), figure("%.0f", inFrame), ratio(allocated, inFrame))
	}
	r.row("geometric mean", "", "", figure("%.2f", math.Pow(product, 1/float64(len(benchmarks)))))
	return nil
}

// countInstructions runs a benchmark in SPIM, and returns how many instructions that took and what it wrote.
func (r *runner) countInstructions(name string, flags ...string) (count float64, output string, err error) {
	tree, assembly, input, result := r.path("mips.ast"), r.path("mips.s"), r.path("mips.in"), r.path("mips.out")
	if _, err := command(tool("parse"), programFile(name+".pcat")).into(tree).run(); err != nil {
		return 0, "", err
	}
	if _, err := command(slices.Concat([]string{tool("emit"), "--to=mips", tree}, flags)...).into(assembly).run(); err != nil {
		return 0, "", err
	}
	text, err := os.ReadFile(assembly)
	if err := errors.Join(err, os.WriteFile(assembly, withCounter(string(text)), 0o600), os.WriteFile(input, []byte(smallInputs[name]), 0o600)); err != nil {
		return 0, "", err
	}
	if _, err := command(append([]string{"spim"}, mips.SpimArgs(assembly)...)...).from(input).into(result).run(); err != nil {
		return 0, "", err
	}
	if text, err = os.ReadFile(result); err != nil {
		return 0, "", err
	}
	lastLine := bytes.LastIndexByte(text, '\n') + 1
	size, err := strconv.Atoi(string(text[lastLine:]))
	return float64(size / 4), string(text[:lastLine]), err
}

// withCounter makes a program add up the bytes of code that it executes, and write the sum at its end. SPIM has no counter of its own.
//
// Each straight run of code gets a label at both ends, and first adds the distance between them to $k1. So SPIM's own
// assembler says how many real instructions each pseudo-instruction is, and the counting itself is not counted.
func withCounter(assembly string) []byte {
	var out strings.Builder
	runs, isInRun := 0, false
	endRun := func() {
		if isInRun {
			fmt.Fprintf(&out, "count.end%d:\n", runs)
		}
		isInRun = false
	}
	for line := range strings.Lines(assembly) {
		switch words := strings.Fields(line); {
		case len(words) == 0 || words[0][0] == '#' || words[0] == ".set":
			out.WriteString(line)
		case line[0] != '\t' || words[0][0] == '.': // a label or a directive
			endRun()
			out.WriteString(line)
		default:
			if !isInRun {
				runs, isInRun = runs+1, true
				fmt.Fprintf(&out, startOfRun, runs)
			}
			out.WriteString(line)
			if words[0][0] == 'b' || words[0][0] == 'j' {
				endRun()
			}
		}
	}
	exit := regexp.MustCompile(`\tli +\$v0, 10( +#.*)?\n\tsyscall\n`)
	return []byte(exit.ReplaceAllLiteralString(out.String(), "j count.report\nnop\n") + report)
}

const startOfRun = `la $k0, count.end%[1]d
addu $k1, $k1, $k0
la $k0, count.start%[1]d
subu $k1, $k1, $k0
count.start%[1]d:
`

const report = `.text
count.report:
move $a0, $k1
li $v0, 1
syscall
li $v0, 10
syscall
`
