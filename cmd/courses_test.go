package cmd_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var errorLine = regexp.MustCompile(`(?m)^.*?:(\d+):(?:\d+:)? error: `)

// An outcome is what a user sees of a run.
type outcome struct{ status, errorLine, output string }

// TestCourses runs the programs of real courses, which are kept beside the checkout because others wrote them.
func TestCourses(t *testing.T) {
	courses := filepath.Join("..", "..", "shared", "courses")
	table, err := os.ReadFile(filepath.Join(courses, "expected.tsv"))
	if err != nil {
		t.Skip("no course programs beside the checkout")
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Fields(row)
		t.Run(fields[0], func(t *testing.T) {
			testProgram(t, filepath.Join(courses, fields[0]), fields[1], fields[2], fields[3])
		})
	}
}

func TestBenchmarkPrograms(t *testing.T) {
	inputs, err := filepath.Glob("../testsuite/bench/programs/*.in")
	if err != nil || len(inputs) == 0 {
		t.Fatalf("found no benchmarks: %v", err)
	}
	for _, input := range inputs {
		if stem := strings.TrimSuffix(input, ".in"); filepath.Base(stem) != "write" { // its output is too long to keep
			t.Run(filepath.Base(stem), func(t *testing.T) { testProgram(t, stem+".pcat", "1998", "0", "-") })
		}
	}
}

func TestBenchmarksInPascal(t *testing.T) {
	sources, err := filepath.Glob("../testsuite/bench/programs/*.pas")
	if err != nil || len(sources) == 0 {
		t.Fatalf("found no benchmarks: %v", err)
	}
	for _, source := range sources {
		stem := strings.TrimSuffix(source, ".pas")
		if got := runPipe(t, []string{"pcat-run", "--input", stem + ".in", source}); got != (outcome{"0", "-", readFile(t, stem+".out")}) {
			t.Errorf("%s gave %q", source, got)
		}
	}
}

// testProgram runs a program through the pipe and with pcat-run. Its input and output lie beside it, unless empty.
func testProgram(t *testing.T, program, edition, status, line string) {
	t.Parallel()
	stem := strings.TrimSuffix(program, ".pcat")
	output, _ := os.ReadFile(stem + ".out")
	input := stem + ".in"
	if _, err := os.Stat(input); err != nil {
		input = os.DevNull
	}
	want := outcome{status, line, string(output)}

	if got := runPipe(t, []string{"pcat-run", "--edition", edition, "--input", input, program}); got != want {
		t.Errorf("pcat-run gave %q, want %q", got, want)
	}
	got := runPipe(t,
		[]string{"pcat-parse", "--edition", edition, program},
		[]string{"pcat-check", "--edition", edition},
		[]string{"pcat-interp", "--input", input})
	if got != want {
		t.Errorf("the pipe gave %q, want %q", got, want)
	}
}

// runPipe gives each command's output to the next, until one fails.
func runPipe(t *testing.T, commands ...[]string) outcome {
	result := outcome{errorLine: "-"}
	for _, args := range commands {
		var stderr bytes.Buffer
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Stdin, cmd.Stderr = strings.NewReader(result.output), &stderr
		output, err := cmd.Output()
		if cmd.ProcessState == nil {
			t.Fatal(err)
		}
		result.status, result.output = strconv.Itoa(cmd.ProcessState.ExitCode()), string(output)
		if match := errorLine.FindStringSubmatch(stderr.String()); match != nil {
			result.errorLine = match[1]
		}
		if err != nil {
			break
		}
	}
	return result
}
