//go:build unix

package grade_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

var allCases = flag.Bool("all-cases", false, "grade on the whole suite, which takes minutes, rather than on a sample")

var strictest = grade.Rules{
	Lines: true, ExactTrees: true, Annotated: true, ExactOutput: true,
	Rejection: grade.ExactStatus, FaultLines: grade.LineRequired,
}

// sample gives a few built-in cases that are valid, and a few with each kind of fault.
func sample(t testing.TB, edition ast.Edition) []testsuite.Case {
	t.Helper()
	const perKind = 2
	cases, err := testsuite.Builtin(edition)
	if err != nil {
		t.Fatal(err)
	}
	if *allCases {
		return cases
	}
	byKind := make([][]testsuite.Case, testsuite.Runtime+1)
	chosen := []testsuite.Case{}
	for _, c := range cases {
		switch {
		case c.Name == "write/reals" || c.Name == "write/booleans" || c.Name == "write/no-separator":
			chosen = append(chosen, c)
		case c.Fault == nil:
			byKind[0] = append(byKind[0], c)
		default:
			byKind[c.Fault.Kind] = append(byKind[c.Fault.Kind], c)
		}
	}
	for _, kind := range byKind {
		for i := range perKind {
			chosen = append(chosen, kind[i*len(kind)/perKind])
		}
	}
	return chosen
}

// everyPhase leaves out Emit, which needs a target.
func everyPhase(command func(grade.Phase) string) map[grade.Phase]string {
	commands := map[grade.Phase]string{}
	for _, phase := range grade.Phases() {
		commands[phase] = command(phase)
	}
	delete(commands, grade.Emit)
	return commands
}

func fakes(style string) map[grade.Phase]string {
	return everyPhase(func(phase grade.Phase) string { return fake(style, phase) })
}

func only(phase grade.Phase, command string) grade.Config {
	return grade.Config{Commands: map[grade.Phase]string{phase: command}}
}

func run(t testing.TB, cases []testsuite.Case, config grade.Config) *grade.Report {
	t.Helper()
	report, err := grade.Run(t.Context(), cases, config)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func expectPerfect(t testing.TB, report *grade.Report) {
	t.Helper()
	for _, c := range report.Cases {
		if c.Status != grade.Pass {
			t.Errorf("%s %s: %s %+v", c.Phase, c.Name, c.Status, c.Failure)
		}
	}
	if report.Score != 100 || !report.Passed() {
		t.Errorf("the score is %v", report.Score)
	}
}

// A few cases, written out so that tests can say what must become of each.
var (
	prints = testsuite.Case{Name: "prints", Program: program(`WRITE(10 - 4, " ", 0.5, TRUE);`, "6 0.5TRUE\n")}
	silent = testsuite.Case{Name: "silent", Program: program("", "")}
	syntax = faulty("syntax", testsuite.Syntax, program("WRITE(1 +);", ""), program("WRITE(1 + 1);", ""))
	typing = faulty("typing", testsuite.Type, program("WRITE(NOT 1);", ""), program("WRITE(NOT TRUE);", ""))
	fails  = faulty("fails", testsuite.Runtime,
		program(`WRITE("so far"); WRITE("got ", 1 DIV 0);`, "so far\n"), program(`WRITE("so far"); WRITE("got ", 1 DIV 1);`, "so far\ngot 1\n"))
	few = []testsuite.Case{prints, silent, syntax, typing, fails}
)

func program(statements, output string) testsuite.Program {
	return testsuite.Program{Source: []byte("PROGRAM IS\nBEGIN\n\n\n" + statements + "\nEND;\n"), Output: []byte(output)}
}

func faulty(name string, kind testsuite.FaultKind, p, twin testsuite.Program) testsuite.Case {
	return testsuite.Case{Name: name, Program: p, Fault: &testsuite.Fault{Kind: kind, FirstLine: 5, LastLine: 5, Twin: &twin}}
}

func notPassed(report *grade.Report) (names []string) {
	for _, c := range report.Cases {
		if c.Status != grade.Pass {
			names = append(names, c.Name)
		}
	}
	return names
}

func TestAnyCorrectToolScores100(t *testing.T) {
	for style, edition := range map[string]ast.Edition{
		"course": ast.Edition1998, "chatty": ast.Edition2004, "stdout": ast.Edition1998, "mute": ast.Edition1998,
	} {
		t.Run(style, func(t *testing.T) {
			expectPerfect(t, run(t, sample(t, edition), grade.Config{Commands: fakes(style), Edition: edition, Fuzz: grade.Fuzz{Cases: 4}}))
		})
	}
}

func TestEachStrictRuleBites(t *testing.T) {
	for _, test := range []struct {
		style string
		phase grade.Phase
		rules grade.Rules
		want  string // the cases that fail
	}{
		{"plain", grade.Whole, strictest, ""},
		{"course", grade.Parse, grade.Rules{Lines: true}, "prints silent typing fails"},
		{"course", grade.Parse, grade.Rules{ExactTrees: true}, "prints silent typing fails"},
		{"course", grade.Check, grade.Rules{Annotated: true}, "prints silent fails"},
		{"course", grade.Interp, grade.Rules{ExactOutput: true}, "prints"},
		{"course", grade.Whole, grade.Rules{Rejection: grade.ByStatus}, "syntax typing fails"},
		{"course", grade.Whole, grade.Rules{RejectPattern: regexp.MustCompile("^Fault")}, "syntax typing fails"},
		{"chatty", grade.Whole, grade.Rules{RejectPattern: regexp.MustCompile("like this$")}, ""},
		{"stdout", grade.Whole, grade.Rules{Rejection: grade.ByStatus}, ""},
		{"stdout", grade.Whole, grade.Rules{Rejection: grade.ExactStatus}, "syntax typing fails"},
		{"mute", grade.Whole, grade.Rules{FaultLines: grade.LineRequired}, "syntax typing fails"},
		{"late", grade.Whole, grade.Rules{}, "syntax typing fails"},
		{"late", grade.Whole, grade.Rules{FaultLines: grade.LineIgnored}, ""},
	} {
		config := only(test.phase, fake(test.style, test.phase))
		config.Rules = test.rules
		if got := strings.Join(notPassed(run(t, few, config)), " "); got != test.want {
			t.Errorf("%s %s under %+v fails %q, want %q", test.style, test.phase, test.rules, got, test.want)
		}
	}
}

func TestToolsThatDoNothingScoreNothing(t *testing.T) {
	state := filepath.Join(t.TempDir(), "state")
	for _, command := range []string{
		"true", "false", "cat", "cat {} >&2", "echo error; exit 1", "echo; :", "kill -SEGV $$; :",
		"for i in 1 2 3 4 5 6 7 8 9; do echo Error at line $i >&2; done; exit 1",
		"echo Error at line 5; :",
		"if [ -e " + state + " ]; then rm " + state + "; else : >" + state + "; exit 1; fi; :", // rejects every other program
	} {
		cases := few
		if *allCases {
			cases = sample(t, ast.Edition1998)
		}
		config := grade.Config{Commands: everyPhase(func(grade.Phase) string { return command }), Jobs: 1, Fuzz: grade.Fuzz{Cases: 2}}
		for _, phase := range run(t, cases, config).Phases {
			if phase.Passed > 0 {
				t.Errorf("%s passes %d cases of %s", command, phase.Passed, phase.Phase)
			}
		}
	}
}

func TestOneBugCostsOnlyItsCases(t *testing.T) {
	checker, interpreter := fake("plain", grade.Check), fake("plain", grade.Interp)+" {}"
	for _, test := range []struct {
		bug     string
		phase   grade.Phase
		command string
		want    string
	}{
		{"- is +", grade.Parse, fake("plain", grade.Parse) + " | sed s/MINUS/PLUS/", "prints"},
		{"NOT takes anything", grade.Check, "sed 's/ NOT (IntConst/ UMINUS (IntConst/' | " + checker, "typing"},
		{"NOT takes nothing", grade.Check, "sed 's/ NOT / UMINUS /; s/UMINUS (IntConst/NOT (IntConst/' | " + checker, "typing"},
		{"- is refused, in mild words", grade.Check, "sed 's/MINUS/AND/' | " + fake("chatty", grade.Check), "prints"},
		{"none, but it talks of errors", grade.Interp, "echo Error handling is on >&2; " + interpreter, ""},
		{"it talks of errors, and misses one", grade.Interp, "echo Error handling is on >&2; " + interpreter + " 2>/dev/null; :", "fails"},
		{"it complains, yet carries on", grade.Interp, interpreter + " && ! grep -q MINUS {} || echo Error at line 5 >&2", "prints"},
		{"names need no declaration", grade.Check, `sed 's/(Var 1 w/(Var 1 v/' | ` + checker, ""},
		{"output is lost in a failure", grade.Interp, `out=$(` + interpreter + `) && printf '%s' "$out"`, "fails"},
		{"WRITE starts too soon", grade.Interp, interpreter + " || { printf 'got '; exit 3; }", "fails"},
		{"a failure goes unnoticed", grade.Interp, interpreter + " 2>/dev/null || echo got 0", "fails"},
	} {
		if got := strings.Join(notPassed(run(t, few, only(test.phase, test.command))), " "); got != test.want {
			t.Errorf("if %s, %q fail; want %q", test.bug, got, test.want)
		}
	}
}

func TestAToolSeesOnlyItsInput(t *testing.T) {
	log := filepath.Join(t.TempDir(), "log")
	secret := testsuite.Case{Name: "secretname", Rule: "secretrule", Program: program("WRITE(617 * 2);", "1234\n")}
	spy := fmt.Sprintf(`{ env | grep -i -e secret[nr] -e =1234$; cd "$(dirname {})"; ls -A; cat *; } >>%s`, log)
	run(t, []testsuite.Case{secret}, only(grade.Whole, spy))
	seen, err := os.ReadFile(log)
	probes := regexp.MustCompile(`\A(program.pcat\nPROGRAM IS( .*\n|\n(  .*\n)+BEGIN\n(  .*\n)+\n  .*\nEND;\n))*`)
	if probes.ReplaceAllString(string(seen), "") != "program.pcat\n"+string(secret.Source) {
		t.Errorf("the tool saw %q (%v)", seen, err)
	}
}

func TestAToolCannotSmuggleOutAHiddenCase(t *testing.T) {
	hidden := testsuite.Case{Name: "hidden", Tags: []string{grade.TagHidden}, Program: program(`WRITE("secret");`, "secret\n")}
	config := only(grade.Parse, "cat >>loot; grep secret loot")
	config.Dir = t.TempDir()
	for _, c := range run(t, slices.Repeat([]testsuite.Case{hidden, prints}, 10), config).Cases {
		if strings.Contains(c.Failure.Got, "secret") != c.Hidden() {
			t.Errorf("the report on %s has %q", c.Name, c.Failure.Got)
		}
	}
}

func TestScoresAreWeighted(t *testing.T) {
	report := run(t, few, grade.Config{
		Commands: map[grade.Phase]string{grade.Parse: fake("late", grade.Parse), grade.Check: "false"},
		Weights:  map[grade.Phase]float64{grade.Parse: 3},
	})
	if report.Score != 56.45 || report.Phases[0].Score != 75.26 { // 70 for valid of 70 + 23 for syntax, for 3 parts of 4
		t.Errorf("the score is %v, of %+v", report.Score, report.Phases)
	}
}

func TestCompileThenRun(t *testing.T) {
	compiler := fake("plain", grade.Parse) + " <{} >{}.tree && " + fake("course", grade.Check) + " <{}.tree"
	config := only(grade.Whole, fake("plain", grade.Interp)+" {}.tree")
	config.Compile = compiler
	expectPerfect(t, run(t, few, config))

	config.Dir, config.Jobs = t.TempDir(), 8 // every case's product has the same name
	config.Compile, config.Commands[grade.Whole] = compiler+" && cp {}.tree a.out", fake("plain", grade.Interp)+" a.out"
	expectPerfect(t, run(t, few, config))
}

func TestGeneratedFailuresAreShrunk(t *testing.T) {
	config := only(grade.Parse, fake("plain", grade.Parse)+" | sed s/WhileSt/LoopSt/")
	config.Fuzz = grade.Fuzz{Cases: 1, Seed: 1, ShrinkTime: time.Minute}
	failed := run(t, nil, config).Cases[0]
	if failed.Shrunk == nil {
		t.Fatalf("not shrunk: %+v", failed)
	}
	if small := failed.Shrunk.Program; strings.Count(small, "\n") > 10 || !strings.Contains(small, "WHILE") {
		t.Errorf("shrunk to\n%s", small)
	}
}

func TestAShrunkProgramKeepsOnlyTheInputThatItReads(t *testing.T) {
	config := only(grade.Interp, fake("plain", grade.Interp)+" {} | tr 1 2")
	config.Fuzz = grade.Fuzz{Cases: 1, Seed: 3, ShrinkTime: time.Minute}
	failed := run(t, nil, config).Cases[0]
	if small := failed.Shrunk; small == nil || strings.Contains(small.Program, "READ") != (small.Input != "") {
		t.Errorf("shrunk to %+v", small)
	}
}

func TestASeedGivesItsOwnCases(t *testing.T) {
	programs := func(seed uint64) (list []string) {
		config := only(grade.Ppr, "false")
		config.Fuzz = grade.Fuzz{Cases: 2, Seed: seed}
		for _, c := range run(t, nil, config).Cases {
			list = append(list, c.Failure.Program)
		}
		return list
	}
	if first := programs(1); !slices.Equal(first, programs(1)) || slices.Contains(programs(2), first[1]) {
		t.Error("seeds do not decide the programs")
	}
}
