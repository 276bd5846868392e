//go:build unix

package grade_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pcat/internal/process"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// loweringBut is a right lowering, except that it does as the command says for a program that divides by 0.
func loweringBut(command string) string {
	return `tree=$(cat); case "$tree" in *'(IntConst 5 0 '*) ` + command + `;; *) echo "$tree" | ` + fake("plain", grade.Lower) + ";; esac"
}

func printing(text string) string { return "printf '%s\\n' " + process.Quote(text) }

func TestIRIsJudgedByItsRun(t *testing.T) {
	const soFar = `(ir (proc main (temp int x) (block a (writeln "so far") `
	for _, test := range []struct {
		name, command string
		status        grade.Status
		says          string
	}{
		{"its own failure", printing(soFar + `(fail no "NullPointerException in line 9" :line 5))))`), grade.Pass, ""},
		{"no line", printing(soFar + `(div x 9 x) (return))))`), grade.Pass, ""},
		{"a line on the procedure alone", printing(`(ir (proc main :line 2 (block a (writeln "so far") (fail no))))`), grade.Pass, ""},
		{"the wrong line", printing(soFar + `(div x 5 x :line 4) (return))))`), grade.Fail, "on line 4, but the fault is on line 5"},
		{"a message but no failure", printing(soFar + `(writeln "Error at line 5") (return))))`), grade.Fail, "did not report the run-time error"},
		{"lost output", printing(`(ir (proc main (block a (fail no :line 5))))`), grade.Fail, "wrote the wrong output"},
		{"a rejection", "echo Error at line 5 >&2; exit 3", grade.Fail, "rejected a valid program"},
		{"nothing", ":", grade.Fail, "printed no IR"},
		{"malformed", printing(soFar + "\n(add x x 1.5)\n(return))))"), grade.Fail, `(?s)malformed IR.*:2:\d+: .*\[ir-type\].*2 \| \(add x x 1\.5\)`},
		{"an endless loop", printing(soFar + `(jump a))))`), grade.Fail, "wrote too much output"},
		{"a silent endless loop", printing(`(ir (proc main (block a (jump a))))`), grade.Timeout, `did not end within \d+ steps(?s).*--max-steps`},
		{"endless calls", printing(`(ir (proc main (block a (call p) (return))) (proc p (block a (call p) (return))))`), grade.Crash, "calls active at once"},
		{"a huge array", printing(`(ir (array A real) (proc main (temp A x) (block a (newarray x 2000000000 0.0) (return))))`), grade.Crash, "used more than 1 ?GiB"},
		{"a large array", printing(`(ir (array A int) (proc main (temp A x) (block a (newarray x 10000000 0) (writeln "so far") (fail no))))`), grade.Pass, ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			got := run(t, []testsuite.Case{fails}, only(grade.Lower, loweringBut(test.command))).Cases[0]
			said := ""
			if f := got.Failure; f != nil {
				said = strings.Join([]string{f.Reason, f.Difference, f.Repeat}, "\n")
			}
			if got.Status != test.status || !regexp.MustCompile(test.says).MatchString(said) {
				t.Errorf("got %s, %q; want %s, %q", got.Status, said, test.status, test.says)
			}
		})
	}
}

func TestFixedIREarnsNothing(t *testing.T) {
	for _, code := range []string{`(return)`, `(writeln "6 0.5TRUE") (return)`, `(fail no)`, `(writeln "so far") (fail no :line 5)`} {
		if report := run(t, few, only(grade.Lower, printing("(ir (proc main (block a "+code+")))"))); report.Score != 0 {
			t.Errorf("%s scores %v", code, report.Score)
		}
	}
}

func TestALoweringsHabits(t *testing.T) {
	lowering := fake("plain", grade.Lower)
	for command, note := range map[string]string{
		"echo Lowering 1.0; " + lowering + "; echo Done.": "banner before and after its IR",
		`sh -c '` + lowering + ` "$1" </dev/null' sh`:     "takes its input as a file",
	} {
		config := only(grade.Lower, command)
		report := run(t, few, config)
		if expectPerfect(t, report); len(report.Notes) != 1 || !strings.Contains(report.Notes[0].Text, note) {
			t.Errorf("the notes are %v; want %q", report.Notes, note)
		}
		if config.Rules.NoHabits = true; run(t, few, config).Score != 0 {
			t.Errorf("%q was allowed for under NoHabits", note)
		}
	}
}

func TestWhichCasesALoweringGets(t *testing.T) {
	cases, err := testsuite.Builtin(ast.Edition1998)
	if err != nil {
		t.Fatal(err)
	}
	gets := func(phase grade.Phase, name string) bool {
		chosen, err := grade.Choose(cases, only(phase, "tool"))
		return err == nil && slices.ContainsFunc(chosen, func(c testsuite.Case) bool { return c.Name == name })
	}
	for name, want := range map[string][2]bool{
		"read/integer": {true, true}, "read/leading-zeros": {false, true}, "lowering/joined-names": {true, false},
		"backends/mixed-arguments": {true, false},
	} {
		if got := [2]bool{gets(grade.Lower, name), gets(grade.Interp, name)}; got != want {
			t.Errorf("whether a lowering and an interpreter get %s: %v, want %v", name, got, want)
		}
	}
}
