//go:build unix

package grade_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"pcat/internal/process"
	"pcat/lang/pascals"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// ourTools builds the toolkit, and gives its command for each phase.
func ourTools(t testing.TB) map[grade.Phase]string {
	t.Helper()
	bin := t.TempDir()
	build := exec.Command("go", "build", "-o", bin, "pcat/cmd/pcat-parse", "pcat/cmd/pcat-check",
		"pcat/cmd/pcat-lower", "pcat/cmd/pcat-interp", "pcat/cmd/pcat-run", "pcat/cmd/pcat-ppr")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	commands := everyPhase(func(phase grade.Phase) string { return process.Quote(filepath.Join(bin, "pcat-"+string(phase))) })
	commands[grade.Lex] = commands[grade.Parse] + " --tokens"
	return commands
}

// A script in cmd/testdata does the same on a part of the suite.
func TestOurToolsScore100UnderTheStrictestRules(t *testing.T) {
	if !*allCases {
		t.Skip("needs -all-cases")
	}
	commands := ourTools(t)
	for _, edition := range []ast.Edition{ast.Edition1998, ast.Edition2004} {
		config := grade.Config{Commands: commands, Edition: edition, Rules: strictest, Fuzz: grade.Fuzz{Cases: 100}}
		expectPerfect(t, run(t, sample(t, edition), config))
	}
	for _, dialect := range pascals.Language.About().Dialects {
		config := grade.Config{Commands: commands, Language: pascals.Language, Dialect: dialect, Rules: strictest}
		cases, err := config.Subject().Builtin()
		if err != nil {
			t.Fatal(err)
		}
		expectPerfect(t, run(t, cases, config))
	}
}

// A bareRun is a command that the grader ran, with its files ready.
type bareRun struct {
	args  []string
	stdin string
}

// BenchmarkOverhead reports the time of grading our tools on the whole suite, as a
// multiple of the time of just running the same commands, as many at a time.
func BenchmarkOverhead(b *testing.B) {
	const casesAtOnce = 200 // the two take turns, in case the machine's load changes
	commands := ourTools(b)
	start := time.Now()
	cases, err := testsuite.Builtin(ast.Edition1998)
	if err != nil {
		b.Fatal(err)
	}
	grading, running := time.Since(start), time.Duration(0)
	for b.Loop() {
		for i := range len(cases) / casesAtOnce {
			var part []testsuite.Case
			for j := i; j < len(cases); j += len(cases) / casesAtOnce {
				part = append(part, cases[j])
			}
			runs := recordRuns(b, part, commands)
			start = time.Now()
			expectPerfect(b, run(b, part, grade.Config{Commands: commands}))
			grading += time.Since(start)
			start = time.Now()
			runBare(b, runs)
			running += time.Since(start)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(grading.Seconds()/running.Seconds(), "x-bare")
}

// recordRuns grades through a script that keeps whatever each command is given.
func recordRuns(b *testing.B, cases []testsuite.Case, commands map[grade.Phase]string) (runs []bareRun) {
	dir := b.TempDir()
	run(b, cases, grade.Config{Commands: everyPhase(func(phase grade.Phase) string {
		keep := fmt.Sprintf(`f=$(mktemp %s/%s.XXXXXXXX); cat >"$f"; `, process.Quote(dir), phase)
		if phase == grade.Interp || phase == grade.Whole {
			return keep + `cp {} "$f-file"; ` + commands[phase] + ` {} <"$f"`
		}
		return keep + commands[phase] + ` <"$f"`
	})})
	for phase, command := range commands {
		line, _ := process.Parse(command, "")
		inputs, _ := filepath.Glob(filepath.Join(dir, string(phase)+".????????"))
		for _, input := range inputs {
			run := bareRun{line.Words(), input}
			if phase == grade.Interp || phase == grade.Whole {
				run.args = append(run.args, input+"-file")
			}
			runs = append(runs, run)
		}
	}
	return runs
}

func runBare(b *testing.B, runs []bareRun) {
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for _, run := range runs {
		workers.Go(func() error {
			stdin, err := os.Open(run.stdin)
			if err != nil {
				return err
			}
			cmd := exec.Command(run.args[0], run.args[1:]...)
			cmd.Stdin = stdin // and its output goes to /dev/null
			if err := cmd.Run(); cmd.ProcessState == nil {
				return err
			}
			return stdin.Close()
		})
	}
	if err := workers.Wait(); err != nil {
		b.Fatal(err)
	}
}
