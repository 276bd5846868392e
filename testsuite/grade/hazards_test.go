//go:build unix

package grade_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// These tests are of the ways in which other graders have failed their users.

// onFault gives a parser that is right, but does something more once it has rejected a program.
func onFault(action string) grade.Config {
	return only(grade.Parse, fake("plain", grade.Parse)+" || { "+action+"; }")
}

func TestABreakdownIsNoRejection(t *testing.T) {
	for action, want := range map[string]struct {
		status grade.Status
		reason string
	}{
		"kill -SEGV $$":                 {grade.Crash, "segmentation fault"},
		"sh -c 'kill -ABRT $$' || exit": {grade.Crash, "aborted"},
		`printf 'Traceback (most recent call last):\n' >&2; exit 1`: {grade.Crash, "Python"},
		`printf 'java.lang.Error\n\tat P.main(P.java:5)\n'`:         {grade.Crash, "Java"},
		"./no-such-helper":              {grade.Crash, "could not start"},
		"x=x; while :; do x=$x$x; done": {grade.Crash, "more than 64MiB of memory"},
		"yes":                           {grade.Fail, "too much output"},
	} {
		config := onFault(action)
		config.MaxMemory = 64 << 20
		got := run(t, []testsuite.Case{syntax}, config).Cases[0]
		if got.Status != want.status || !strings.Contains(got.Failure.Reason, want.reason) || len(got.Failure.Got) > 20_000 {
			t.Errorf("%s: %s %.200v", action, got.Status, got.Failure)
		}
	}
}

func TestAToolThatAlwaysHangsIsGivenUp(t *testing.T) {
	config := only(grade.Parse, "sleep 600")
	config.Timeout = 10 * time.Millisecond
	report := run(t, slices.Repeat([]testsuite.Case{prints}, 100), config)
	if slices.ContainsFunc(report.Cases, func(c grade.Result) bool { return c.Status != grade.Timeout }) {
		t.Errorf("not every case timed out: %+v", report.Cases)
	}
	if !slices.ContainsFunc(report.Cases, func(c grade.Result) bool { return strings.Contains(c.Failure.Reason, "was not run") }) {
		t.Error("every case was waited for")
	}
}

func TestTheMemoryLimitLetsRunTimesStart(t *testing.T) {
	config := only(grade.Parse, fake("plain", grade.Parse)) // a Go program, which reserves over a gigabyte
	config.MaxMemory = 128 << 20
	if _, err := exec.LookPath("java"); err == nil {
		config.Commands[grade.Parse] = "java -version 2>/dev/null && " + config.Commands[grade.Parse]
	}
	expectPerfect(t, run(t, []testsuite.Case{prints}, config))
}

func TestAForkedChildIsNotAwaited(t *testing.T) {
	expectPerfect(t, run(t, few, only(grade.Parse, "sleep 600 & "+fake("plain", grade.Parse))))
}

func TestAMissingProgramIsOneProblem(t *testing.T) {
	config := grade.Config{Commands: map[grade.Phase]string{grade.Parse: "./gone", grade.Check: fake("plain", grade.Check)}}
	report := run(t, few, config)
	if report.Score != 50 || !strings.Contains(report.Phases[0].Problem, "./gone") || report.Cases[0].Failure != nil {
		t.Errorf("got %+v", report)
	}
	config.RequireTools = true
	if _, err := grade.Run(t.Context(), few, config); err == nil || !strings.Contains(err.Error(), "./gone") {
		t.Errorf("got the error %v", err)
	}
}

func TestStoppingEarlyIsNeverSuccess(t *testing.T) {
	many := slices.Repeat([]testsuite.Case{prints}, 50)
	expect := func(report *grade.Report, want grade.Stop) {
		t.Helper()
		skipped := slices.ContainsFunc(report.Cases, func(c grade.Result) bool { return c.Status == grade.Skip })
		if report.Stopped != want || report.Passed() || report.Score == 100 || !skipped {
			t.Errorf("stopped %q with the score %v, want %q", report.Stopped, report.Score, want)
		}
	}
	ctx, interrupt := context.WithCancel(t.Context())
	config := only(grade.Parse, fake("plain", grade.Parse))
	config.Jobs, config.Progress = 2, func(grade.Progress) { interrupt() }
	report, err := grade.Run(ctx, many, config)
	if err != nil {
		t.Fatal(err)
	}
	expect(report, grade.Interrupted)

	config = only(grade.Parse, "sleep 600")
	config.Budget = 20 * time.Millisecond
	expect(run(t, many, config), grade.OutOfBudget)

	config = only(grade.Parse, "false")
	config.Jobs, config.FailFast = 2, true
	expect(run(t, many, config), grade.FailedFast)
}

func TestRepeatCommandsRepeat(t *testing.T) {
	reads := testsuite.Case{Name: "reads", Program: testsuite.Program{
		Source: []byte("PROGRAM IS VAR n := 0; (* 100% 'é' \\n *)\nBEGIN READ(n); WRITE(n); END;\n"), Input: []byte("-5\n"), Output: []byte("-5\n"),
	}}
	for _, keepDir := range []string{"", filepath.Join(t.TempDir(), "it's kept")} {
		config := grade.Config{Edition: ast.Edition2004, KeepDir: keepDir, Dir: t.TempDir(), Commands: map[grade.Phase]string{
			grade.Lex: "cat", grade.Parse: "echo $PCAT_EDITION; cat {}", grade.Interp: "cat - {}", grade.Whole: "cat -",
		}}
		for _, c := range run(t, []testsuite.Case{reads}, config).Cases {
			repeat := exec.Command("sh", "-c", c.Failure.Repeat)
			repeat.Dir = config.Dir
			if got, err := repeat.Output(); string(got) != c.Failure.Got || len(got) == 0 {
				t.Errorf("%s printed %q (%v), but the report has %q", c.Failure.Repeat, got, err, c.Failure.Got)
			}
		}
	}
}

func TestAReportIsTheSameAtAnyParallelism(t *testing.T) {
	var reports []*grade.Report
	for _, jobs := range []int{1, 7} {
		report := run(t, few, grade.Config{Jobs: jobs, Commands: everyPhase(func(grade.Phase) string { return "ls {}" })})
		report.Elapsed = 0
		for i := range report.Cases {
			report.Cases[i].Elapsed = 0
		}
		reports = append(reports, report)
	}
	if !reflect.DeepEqual(reports[0], reports[1]) {
		t.Errorf("%+v differs from %+v", reports[0], reports[1])
	}
}

func TestNoFileIsLeftBehind(t *testing.T) {
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	for _, c := range run(t, few, only(grade.Whole, `ls "$(dirname {})"; cp {} {}.o`)).Cases {
		if c.Failure.Got != "program.pcat\n" {
			t.Errorf("the input's folder held %q", c.Failure.Got)
		}
	}
	if left, _ := os.ReadDir(temp); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}
