package spimtest

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pcat/check"
	"pcat/diag"
	"pcat/emit/mips"
	"pcat/interp"
	"pcat/lower"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

const allRegisters = math.MaxInt

// An outcome is all that a run shows.
type outcome struct {
	output, message string
	status          int
}

func compile(t *testing.T, source []byte, edition ast.Edition) *ir.Program {
	t.Helper()
	tree, err := parse.Parse(source, parse.Options{Edition: edition})
	if err != nil {
		t.Fatal(err)
	}
	checked, err := check.Check(tree, check.Options{Edition: edition})
	if err != nil {
		t.Fatal(err)
	}
	return lower.Lower(checked.Info)
}

func readIR(t *testing.T, text string) *ir.Program {
	t.Helper()
	program, err := ir.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func simulate(t *testing.T, program *ir.Program, input string, registers int) outcome {
	t.Helper()
	if _, err := exec.LookPath("spim"); err != nil {
		t.Skip("spim is not installed")
	}
	var assembly bytes.Buffer
	file := filepath.Join(t.TempDir(), "program.s")
	if err := errors.Join(mips.Emit(&assembly, program, mips.Options{Registers: &registers}), os.WriteFile(file, assembly.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Duration(size(1, 5))*time.Minute)
	defer cancel()
	var output, message cappedBuffer
	spim := exec.CommandContext(ctx, "spim", mips.SpimArgs(file)...)
	spim.Stdin, spim.Stdout, spim.Stderr = strings.NewReader(input), &output, &message
	if err := spim.Run(); spim.ProcessState == nil {
		t.Fatal(err)
	}
	_, afterBanner, _ := strings.Cut(string(output), "exceptions.s\n")
	return outcome{withoutSignOfNaN(afterBanner), string(message), spim.ProcessState.ExitCode()}
}

// A cappedBuffer ends a run that has gone astray, about which SPIM would complain for ever.
type cappedBuffer []byte

func (b *cappedBuffer) Write(p []byte) (int, error) {
	if len(*b) > 8<<20 {
		return 0, errors.New("too much output")
	}
	*b = append(*b, p...)
	return len(p), nil
}

var (
	signedNaN  = regexp.MustCompile(`-+nan`)
	markedReal = regexp.MustCompile(`«[^«»]*»`)
	namedReal  = regexp.MustCompile(`^(division by zero: |round of |trunc of |sqrt .* given )(\S+)( / 0.0| does not .*|)$`)
)

func withoutSignOfNaN(output string) string { return signedNaN.ReplaceAllString(output, "nan") }

// interpret returns what the interpreter does, with its reals spelled as docs/mips.md says.
func interpret(t *testing.T, program *ir.Program, input string) (outcome, interp.Stats) {
	t.Helper()
	defer markReals(program)()
	var output strings.Builder
	stats, err := interp.RunIR(t.Context(), program, interp.Options{Input: strings.NewReader(input), Output: &output, CountOperations: true})
	want := outcome{output: withoutSignOfNaN(respell(output.String(), asPrintf))}
	if list, ok := errors.AsType[diag.List](err); ok && list.Class() == diag.Runtime {
		message := respell(namedReal.ReplaceAllString(list[0].Message, "$1«$2»$3"), to14Digits)
		want.status, want.message = 3, fmt.Sprintf("<source>:%d: error: %s [%s]\n", list[0].Span.Line, message, list[0].Code)
	} else if err != nil {
		t.Fatal(err)
	}
	return want, stats
}

// markReals puts brackets around each real that the program writes, until undo is called.
func markReals(program *ir.Program) (undo func()) {
	originals := map[*ir.Instr][]ir.Operand{}
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			for i, in := range block.Instrs {
				if !slices.Contains([]ir.Op{ir.OpWrite, ir.OpWriteLn, ir.OpFail}, in.Op) {
					continue
				}
				var marked []ir.Operand
				for _, item := range in.Args {
					if ir.TypeOf(item) == ir.Real {
						marked = append(marked, ir.Text("«"), item, ir.Text("»"))
					} else {
						marked = append(marked, item)
					}
				}
				originals[&block.Instrs[i]], block.Instrs[i].Args = in.Args, marked
			}
		}
	}
	return func() {
		for in, args := range originals {
			in.Args = args
		}
	}
}

func respell(text string, spell func(float64) string) string {
	return markedReal.ReplaceAllStringFunc(text, func(marked string) string {
		x, err := strconv.ParseFloat(strings.Trim(marked, "«»"), 64)
		if err != nil { // the brackets are the program's own
			return marked
		}
		return spell(x)
	})
}

// asPrintf is C's %.18g.
func asPrintf(x float64) string {
	return strings.TrimPrefix(strings.ToLower(strconv.FormatFloat(x, 'g', 18, 64)), "+")
}

func to14Digits(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 14, 64), 64)
	text := strconv.FormatFloat(rounded, 'f', -1, 64)
	if x-x == 0 && !strings.Contains(text, ".") {
		text += ".0"
	}
	return strings.TrimPrefix(text, "+")
}

// compare runs the program in the interpreter, and in SPIM with each of the numbers of registers.
func compare(t *testing.T, program *ir.Program, input string, registers ...int) {
	t.Helper()
	want, stats := interpret(t, program, input)
	if stats.Operations > int64(size(50_000, 3_000_000)) {
		t.Skipf("%d operations take SPIM too long", stats.Operations)
	}
	for _, n := range registers {
		got := simulate(t, program, input, n)
		if got.status != want.status || got.message != want.message {
			t.Errorf("with %d registers: status %d and %.300q, want %d and %q", n, got.status, got.message, want.status, want.message)
		} else if got.output != want.output {
			same := 0
			for same < min(len(got.output), len(want.output)) && got.output[same] == want.output[same] {
				same++
			}
			from := max(same-30, 0)
			t.Errorf("with %d registers: the output from byte %d is %.90q, want %.90q", n, from, got.output[from:], want.output[from:])
		}
	}
}
