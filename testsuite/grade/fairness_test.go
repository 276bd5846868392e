//go:build unix

package grade_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

func builtin(t *testing.T, names ...string) []testsuite.Case {
	t.Helper()
	cases, err := testsuite.Builtin(ast.Edition1998)
	if err == nil {
		cases, err = testsuite.Select(cases, testsuite.Filter{Names: names})
	}
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func TestDebuggingOutputCostsNothing(t *testing.T) {
	const chatter = `printf '%s\n' 'hadError: false' 'hadError = false' 'typeError: none' "run $$, lastError: null" >&2; `
	for _, style := range []string{"plain", "course"} { // which rejects by its message alone
		expectPerfect(t, run(t, few, grade.Config{Commands: everyPhase(func(phase grade.Phase) string { return chatter + fake(style, phase) })}))
	}
	config := only(grade.Whole, fake("plain", grade.Interp)+" {}.tree")
	config.Compile = chatter + fake("plain", grade.Parse) + " <{} >{}.tree && " + fake("course", grade.Check) + " <{}.tree"
	expectPerfect(t, run(t, few, config))
}

func TestAWrongRejectionIsNoHabit(t *testing.T) {
	// This checker refuses every assignment, in the words of its true rejections.
	checker := "grep -q AssignSt {} && echo Error at line 1: no good >&2; " + fake("course", grade.Check) + " {}"
	assigns := testsuite.Case{Name: "assigns", Program: testsuite.Program{Source: []byte("PROGRAM IS VAR n := 0; BEGIN n := 1; END;")}}
	report := run(t, []testsuite.Case{assigns, prints, typing}, only(grade.Check, checker))
	if got := notPassed(report); !slices.Equal(got, []string{"assigns"}) {
		t.Fatalf("%q fail", got)
	}
	if reason := report.Cases[0].Failure.Reason; !strings.Contains(reason, "--rejection status") {
		t.Errorf("the reason is %q", reason)
	}
}

func TestOnlyTrailingBlanksAreForgiven(t *testing.T) {
	cases := append(builtin(t, "write/nothing"), prints)
	for _, test := range []struct {
		filter string
		exact  bool
		want   string
	}{
		{"sed 's/$/ /'", true, "write/nothing prints"},
		{"cat; echo", true, "write/nothing prints"},
		{"sed 's/0.5/0.500000/; s/$/ /'; echo", false, ""},
		{"sed 's/^/ /'", false, "write/nothing prints"},
		{"grep .", false, "write/nothing"},
	} {
		config := only(grade.Interp, fake("plain", grade.Interp)+" {} | "+test.filter)
		config.Rules.ExactOutput = test.exact
		if got := strings.Join(notPassed(run(t, cases, config)), " "); got != test.want {
			t.Errorf("through %s, exactly %v: %q fail, want %q", test.filter, test.exact, got, test.want)
		}
	}
}

func TestCasesThatCanEarnNothingAreNotAwaited(t *testing.T) {
	hangs := filepath.Join(t.TempDir(), "hangs")
	// This checker "hangs" on faulty programs, and fails the controls at once, to keep the test short.
	config := only(grade.Check, "grep -q 'UnOpExp 5 NOT (IntConst' && echo >>"+hangs+" && sleep 600; :")
	config.Timeout, config.Jobs = 500*time.Millisecond, 2
	report := run(t, slices.Repeat([]testsuite.Case{typing, prints}, 20), config)
	if log, err := os.ReadFile(hangs); err != nil || len(log) > config.Jobs || report.Score != 0 || report.Stopped != "" {
		t.Errorf("it hung %d times (%v), and scored %v", len(log), err, report.Score)
	}
}

func TestHangingOnOneCaseCostsNoOther(t *testing.T) {
	config := only(grade.Check, "grep -q 'NOT (IntConst' {} && sleep 600; "+fake("plain", grade.Check)+" {}")
	config.Timeout, config.Jobs = 3*time.Second, 1
	if got := notPassed(run(t, append(slices.Repeat([]testsuite.Case{prints}, 20), typing), config)); !slices.Equal(got, []string{"typing"}) {
		t.Errorf("%q fail", got)
	}
}

func TestAProgramMissingFromAScriptIsOneProblem(t *testing.T) {
	report := run(t, few, only(grade.Parse, "cd . && no-such-runtime parser"))
	if problem := report.Phases[0].Problem; !strings.Contains(problem, "no-such-runtime") || report.Cases[0].Failure != nil {
		t.Errorf("the problem is %q", problem)
	}
}

func TestPhasesThatReadTreesGetNoCasesOnEncodings(t *testing.T) {
	got, commands := map[grade.Phase]int{}, fakes("plain")
	delete(commands, grade.Lower) // which gets neither, as it is we who read its input
	for _, c := range run(t, builtin(t, "encodings/final-ctrl-z", "read/crlf"), grade.Config{Commands: commands}).Cases {
		got[c.Phase]++
	}
	for phase, want := range map[grade.Phase]int{grade.Lex: 2, grade.Parse: 2, grade.Whole: 2, grade.Check: 1, grade.Interp: 1, grade.Ppr: 1} {
		if got[phase] != want {
			t.Errorf("%s gets %d cases, want %d", phase, got[phase], want)
		}
	}
}

func TestAShrunkProgramMayFailInAnotherWay(t *testing.T) {
	// With DIV run as MOD, this seed's program first goes wrong by an index out of bounds.
	config := only(grade.Interp, "sed 's/ DIV/ MOD/g' {} >{}.x; "+fake("plain", grade.Interp)+" {}.x")
	config.Fuzz = grade.Fuzz{Cases: 1, Seed: 3, ShrinkTime: time.Minute}
	failed := run(t, nil, config).Cases[0]
	if failed.Name != "fuzz/valid-1-of-1" || failed.Shrunk == nil || strings.Count(failed.Shrunk.Program, "\n") > 8 {
		t.Errorf("%s is shrunk to %+v", failed.Name, failed.Shrunk)
	}
}
