package ctest_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pcat/diag"
	"pcat/emit/c"
	"pcat/internal/process"
	"pcat/interp"
	"pcat/sexpr/ir"
)

// A subject is a program, its limits and the inputs to try it on.
type subject struct {
	name                string
	program             *ir.Program
	inputs              []string
	maxDepth, maxMemory int64
}

// An outcome is all that a run shows.
type outcome struct {
	output, message string
	status          int
}

const sourceName = "test.pcat"

func (s subject) interpret(t *testing.T, input string) outcome {
	t.Helper()
	var output, message strings.Builder
	_, err := interp.RunIR(t.Context(), s.program, interp.Options{
		Input: strings.NewReader(input), Output: &output, MaxDepth: s.maxDepth, MaxMemory: s.maxMemory})
	if err == nil {
		return outcome{output: output.String()}
	}
	list, ok := errors.AsType[diag.List](err)
	if !ok || list.Class() == diag.Malformed {
		t.Fatalf("%s: %v", s.name, err)
	}
	first := diag.Diagnostic{Class: list[0].Class, Code: list[0].Code, Span: diag.Span{Line: list[0].Span.Line}, Message: list[0].Message}
	if err := (diag.Printer{SourceName: sourceName}).Print(&message, diag.List{first}); err != nil {
		t.Fatal(err)
	}
	return outcome{output.String(), message.String(), map[diag.Class]int{diag.Runtime: 3, diag.Limit: 4}[first.Class]}
}

// A toolchain is a C compiler with its flags.
type toolchain struct{ name, command string }

const (
	strict     = " -std=c11 -Wall -Wextra -Werror -pedantic -pthread"
	sanitizers = " -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
)

var toolchains = []toolchain{
	{"gcc", "gcc -O2" + strict},
	{"clang", "clang -O2" + strict},
	{"gcc-sanitized", "gcc -O0" + strict + sanitizers},
	{"clang-sanitized", "clang -O0 -DRT_STRESS" + strict + sanitizers},
}

// build compiles C, and returns the program's path.
func (tc toolchain) build(t *testing.T, code []byte) string {
	t.Helper()
	words := strings.Fields(tc.command)
	if _, err := exec.LookPath(words[0]); err != nil {
		t.Skipf("needs %s", words[0])
	}
	program := filepath.Join(t.TempDir(), "program")
	if err := os.WriteFile(program+".c", code, 0o600); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command(words[0], append(words[1:], "-o", program, program+".c", "-lm")...).CombinedOutput()
	if err != nil && bytes.Contains(output, []byte("libclang_rt")) {
		t.Skip("needs clang's sanitizers")
	} else if err != nil {
		t.Fatalf("%s: %v\n%.5000s", tc.command, err, output)
	}
	return program
}

// compare builds the subjects, and holds each to what the interpreter does.
func (tc toolchain) compare(t *testing.T, subjects []subject) {
	t.Helper()
	const batchSize = 40
	for batch := range slices.Chunk(subjects, batchSize) {
		program := tc.build(t, join(t, batch))
		for i, s := range batch {
			for _, input := range s.inputs {
				cmd := exec.Command(program)
				cmd.Env = []string{"SUBJECT=" + strconv.Itoa(i)}
				if got, want := run(t, cmd, input), s.interpret(t, input); got != want {
					t.Errorf("%s, on %.100q:\n%s", s.name, input, difference(got, want))
				}
			}
		}
	}
}

func run(t *testing.T, cmd *exec.Cmd, input string) outcome {
	t.Helper()
	result, err := process.Run(t.Context(), cmd, []byte(input), process.Limits{Time: 5 * time.Minute})
	if err != nil {
		t.Fatal(err)
	}
	if result.Ending != process.Exited {
		result.Status = -1
	}
	return outcome{string(result.Stdout), string(result.Stderr) + result.Signal, result.Status}
}

func difference(got, want outcome) string {
	same := 0
	for same < min(len(got.output), len(want.output)) && got.output[same] == want.output[same] {
		same++
	}
	from := max(same-40, 0)
	return fmt.Sprintf(" got status %d, output ...%.100q and\n%.2000s\nwant status %d, output ...%.100q and\n%s",
		got.status, got.output[from:], got.message, want.status, want.output[from:], want.message)
}

// ownNames matches what each program of a batch needs a copy of.
var ownNames = regexp.MustCompile(`\b([A-Za-z]\w*_|rt_program|rt_shapes|rt_run|rt_mark_statics)\b`)

// join puts several programs in one C file, where $SUBJECT chooses among them. Compiling the
// run-time system takes longer than most programs do, so they share it. Macros keep their names apart.
func join(t *testing.T, batch []subject) []byte {
	t.Helper()
	var file, programs, table bytes.Buffer
	var paragraphs []string // of the run-time system, with all the parts that any program needs
	for i, s := range batch {
		var code strings.Builder
		if err := c.Emit(&code, s.program, c.Options{SourceName: sourceName, MaxDepth: s.maxDepth, MaxMemory: s.maxMemory}); err != nil {
			t.Fatalf("%s: %v", s.name, err)
		}
		runtime, program, _ := strings.Cut(code.String(), "\n// The program.")
		paragraphs = withMissing(paragraphs, runtime)
		names := slices.Compact(slices.Sorted(slices.Values(ownNames.FindAllString(program, -1))))
		for _, name := range names {
			fmt.Fprintf(&programs, "#define %s subject%d_%[1]s\n", name, i)
		}
		fmt.Fprintf(&programs, "//%s", program)
		for _, name := range names {
			fmt.Fprintf(&programs, "#undef %s\n", name)
		}
		fmt.Fprintf(&table, "{&subject%[1]d_rt_program, subject%[1]d_rt_run, subject%[1]d_rt_mark_statics},\n", i)
	}
	fmt.Fprintf(&file, "#define rt_program (*chosen_facts)\n%s\n#undef rt_program\n%s", strings.Join(paragraphs, "\n\n"), &programs)
	fmt.Fprintf(&file, chooser, &table)
	return file.Bytes()
}

// withMissing adds the paragraphs of a text that were not there before.
func withMissing(paragraphs []string, text string) []string {
	before := paragraphs
	for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		if !slices.Contains(before, paragraph) {
			paragraphs = append(paragraphs, paragraph)
		}
	}
	return paragraphs
}

const chooser = `
static const struct { const struct rt_facts *facts; void (*run)(rt_root *); void (*mark)(void); } subjects[] = {%s};
static int chosen;
__attribute__((constructor)) static void choose(void) {
    chosen = atoi(getenv("SUBJECT"));
    chosen_facts = subjects[chosen].facts;
}
static void rt_run(rt_root *roots) { subjects[chosen].run(roots); }
static void rt_mark_statics(void) { subjects[chosen].mark(); }
`
