//go:build unix

package grade_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// These tests are of what real students' compilers do that is no bug.

var (
	lexical  = faulty("lexical", testsuite.Lexical, program("WRITE(1 ? 2);", ""), program("WRITE(1 + 2);", ""))
	reads    = testsuite.Case{Name: "reads", Program: testsuite.Program{Source: []byte("PROGRAM IS VAR n := 0; BEGIN READ(n); WRITE(n); END;"), Input: []byte("5\n"), Output: []byte("5\n")}}
	eachKind = append(slices.Clone(few), lexical)
)

func notes(report *grade.Report) (all string) {
	for _, note := range report.Notes {
		all += note.Text + "\n"
	}
	return all
}

// through gives a correct tool whose standard output goes through a filter.
func through(phase grade.Phase, filter string) string {
	return "{ " + fake("plain", phase) + " {} >{}.out; s=$?; }; <{}.out " + filter + "; exit $s"
}

// whenRejecting gives a correct whole compiler that reports a fault by the action, with its line in $line.
func whenRejecting(action string) string {
	return fake("plain", grade.Whole) + " {} 2>{}.err && exit; line=$(cut -d: -f2 {}.err); " + action
}

const javaTrace = `printf 'Exception in thread "main" %s\n\tat Yylex.yylex(Yylex.java:212)\n' `

func TestHabitsAreAllowedForUnlessStrict(t *testing.T) {
	whole := fake("plain", grade.Whole) + " {}"
	for _, test := range []struct {
		habit   string
		phase   grade.Phase
		command string
		note    string
	}{
		{"a banner", grade.Whole, "echo 'PCAT 1.0'; echo; echo Loaded: $(mktemp -u); " + whole, "banner before its"},
		{"a trailer, unless it fails", grade.Whole, whole + " && echo Done in $$ ms", "banner after its"},
		{"a tree, then a divider", grade.Whole, "tr ';' '\\n' <{} | sed 's/^/(/'; echo '--- output ---'; " + whole, "banner before its"},
		{"a banner round a tree", grade.Parse, "echo Parsing; " + fake("plain", grade.Parse) + " && echo No errors.", "banner before and after"},
		{"booleans as numbers", grade.Interp, through(grade.Interp, "sed 's/TRUE/1/g; s/FALSE/0/g'"), "as 1 and 0"},
		{"tokens without lines", grade.Lex, through(grade.Lex, "cut -f2-"), "without their lines"},
		{"tokens' lines from 0", grade.Lex, through(grade.Lex, `awk -F: '{ n = $1 - 1; sub(/^[0-9]+/, n); print }'`), "tokens from 0"},
		{"lines from 0", grade.Whole, whenRejecting("echo Error at line $((line - 1)) >&2; exit 1"), "count lines from 0"},
		{"lines from 0, and no arrays", grade.Whole, whenRejecting("grep -q ARRAY {} && line=3; echo Error at line $((line - 1)) >&2; exit 1"), "count lines from 0"},
		{"lines from 0 in its lexer", grade.Whole, whenRejecting("grep -q '?' {} && line=$((line - 1)); echo Error at line $line >&2; exit 1"), "Some kinds"},
		{"a banner with no line end", grade.Whole, "printf 'Output: '; " + whole, `"Output: "`},
		{"a prompt", grade.Whole, "grep -q READ {} && printf 'Enter a value: '; " + whole, `"Enter a value: "`},
		{"a table after a divider", grade.Whole, "echo ======; " + whole + " && echo ====== && { grep -o ' - ' {}; echo; echo end; }", "before and after"},
		{"a lexer that throws", grade.Lex, fake("mute", grade.Lex) + " || { " + javaTrace + "'java.lang.Error: Illegal character' >&2; exit 1; }", "throwing java.lang.Error"},
	} {
		t.Run(test.habit, func(t *testing.T) {
			config := only(test.phase, test.command)
			cases := append(slices.Clone(eachKind), reads)
			report := run(t, cases, config)
			if expectPerfect(t, report); len(report.Notes) != 1 || !strings.Contains(notes(report), test.note) {
				t.Errorf("the notes are %q", notes(report))
			}
			if config.Rules.NoHabits = true; run(t, cases, config).Passed() {
				t.Error("it passes with no allowance too")
			}
		})
	}
}

func TestAHabitHidesNoBug(t *testing.T) {
	whole := fake("plain", grade.Whole) + " {}"
	for _, test := range []struct{ bug, command, want string }{
		{"a banner, and - is +", "echo PCAT; sed 's/ - / + /' {} >{}.x; " + whole + ".x", "prints"},
		{"a banner, and a line too many", "echo PCAT; grep -q ' - ' {} && echo 1; " + whole, "prints"},
		{"TRUE is 0", through(grade.Whole, "sed 's/TRUE/0/g; s/FALSE/1/g'"), "prints"},
		{"lines two too low", whenRejecting("echo Error at line $((line - 2)) >&2; exit 1"), "syntax typing fails lexical"},
		{"no checks under SPIM", whenRejecting("grep -q DIV {} || exit 1; echo '  Exception 5  [Bad data address]  occurred and ignored'"), "fails"},
		{"java.lang.Error for every fault", whenRejecting(javaTrace + "java.lang.Error >&2; exit 1"), "syntax typing fails"},
		{"a null pointer for every fault", whenRejecting(javaTrace + "java.lang.NullPointerException >&2; exit 1"), "syntax typing fails lexical"},
	} {
		if got := strings.Join(notPassed(run(t, eachKind, only(grade.Whole, test.command))), " "); got != test.want {
			t.Errorf("with %s, %q fail; want %q", test.bug, got, test.want)
		}
	}
}

func TestOtherWaysToReportAFaultPass(t *testing.T) {
	for habit, command := range map[string]string{
		"it runs as it parses":          whenRejecting("grep -q DIV {} || echo 1; echo Error at line $line; exit 1"),
		"a debugging line":              whenRejecting("echo '3, 2'; echo Error at line $line; exit 1"),
		"a debugging line, and no line": whenRejecting("echo 3:2 >&2; echo '3,2:' >&2; echo no good >&2; exit 1"),
		"mild words, and status 0":      whenRejecting("echo this is not allowed"),
	} {
		t.Run(habit, func(t *testing.T) { expectPerfect(t, run(t, eachKind, only(grade.Whole, command))) })
	}
}

func TestAStandInForAValueIsNoRejection(t *testing.T) {
	for _, test := range []struct{ usual, standIn string }{
		{"echo Error: no good", "[< not printable >]"},
		{"echo Error: no good", "undefined"},
		{"echo this is not allowed", "<not a value>"},
		{"exit 1", "this is not a number"},
	} {
		command := whenRejecting("grep -q NOT {} && echo '" + test.standIn + "' && exit; " + test.usual)
		if got := notPassed(run(t, eachKind, only(grade.Whole, command))); !slices.Equal(got, []string{"typing"}) {
			t.Errorf("with %+v, %q fail", test, got)
		}
	}
}

func TestARejectionOfAValidProgramIsCalledThat(t *testing.T) {
	const refuse = "grep -q ' - ' {} && echo 'unexpected - here' && exit; "
	compiled := only(grade.Whole, fake("plain", grade.Interp)+" {}.tree")
	compiled.Compile = refuse + fake("plain", grade.Parse) + " <{} >{}.tree"
	compiled.Commands[grade.Whole] = "cat {}.tree >/dev/null && " + compiled.Commands[grade.Whole]
	for _, config := range []grade.Config{
		only(grade.Whole, refuse+fake("plain", grade.Whole)+" {}"), only(grade.Parse, refuse+fake("plain", grade.Parse)+" {}"), compiled,
	} {
		if got := run(t, []testsuite.Case{prints}, config).Cases[0]; got.Failure == nil || !strings.HasPrefix(got.Failure.Reason, "rejected a valid program") {
			t.Errorf("%v: %+v", config.Commands, got.Failure)
		}
	}
}

func TestASettingIsSuggestedAndThenHelps(t *testing.T) {
	cases := slices.Concat(eachKind, []testsuite.Case{prints, prints, syntax, syntax})
	for _, test := range []struct {
		phase   grade.Phase
		command string
		hint    string
		rules   grade.Rules
	}{
		{grade.Whole, "sed 's/^/token /' {}; " + fake("plain", grade.Whole) + " {}", "--ignore-lines '^(token)'", grade.Rules{IgnoreLines: regexp.MustCompile("^(token)")}},
		{grade.Parse, through(grade.Parse, "tr '()' '[]'"), "--verdict-only", grade.Rules{VerdictOnly: true}},
		{grade.Whole, whenRejecting(javaTrace + `"PcatError: line $line" >&2; exit 1`), "--reject-pattern PcatError", grade.Rules{RejectPattern: regexp.MustCompile("PcatError")}},
	} {
		config := only(test.phase, test.command)
		if report := run(t, cases, config); report.Passed() || !strings.Contains(notes(report), test.hint) {
			t.Errorf("%s scores %v, with the notes %q", test.command, report.Score, notes(report))
		}
		config.Rules = test.rules
		expectPerfect(t, run(t, cases, config))
	}
}

func TestSettingsForHabitsExcuseNothingElse(t *testing.T) {
	for _, test := range []struct {
		phase   grade.Phase
		command string
		rules   grade.Rules
	}{
		{grade.Parse, "true", grade.Rules{VerdictOnly: true}},
		{grade.Whole, "echo 0; :", grade.Rules{IgnoreLines: regexp.MustCompile("")}},
		{grade.Check, fake("mute", grade.Check) + " || " + javaTrace + "java.lang.StackOverflowError", grade.Rules{RejectPattern: regexp.MustCompile("Error")}},
	} {
		config := only(test.phase, test.command)
		if config.Rules = test.rules; run(t, few, config).Score != 0 {
			t.Errorf("%s scores under %+v", test.command, test.rules)
		}
	}
}

func TestAFileBesideTheInputCanBeNamed(t *testing.T) {
	config := only(grade.Whole, "cat {}.tree >/dev/null")
	config.Compile = "f={}; " + fake("plain", grade.Parse) + " <$f >${f%.pcat}.tree && " + fake("course", grade.Check) + " <${f%.pcat}.tree"
	if got := notes(run(t, few, config)); !strings.Contains(got, "{dir}/{stem}.tree") {
		t.Errorf("the notes are %q", got)
	}
	config.Commands[grade.Whole] = fake("plain", grade.Interp) + " {dir}/{stem}.tree"
	expectPerfect(t, run(t, few, config))
}

func TestAFixedScratchFileCostsNothing(t *testing.T) {
	cases := slices.Repeat([]testsuite.Case{prints, syntax, fails}, 4)
	for where, file := range map[string]string{"its folder": "out.tmp", "elsewhere": filepath.Join(t.TempDir(), "out.tmp")} {
		config := only(grade.Whole, "cp {} "+file+"; sleep 0.02; "+fake("plain", grade.Whole)+" "+file)
		config.Dir, config.Jobs, config.Rules.NoHabits = t.TempDir(), 8, true
		report := run(t, cases, config)
		if expectPerfect(t, report); !strings.Contains(notes(report), "one at a time") {
			t.Errorf("with the file in %s, the notes are %q", where, notes(report))
		}
	}
}

func TestATimeoutInACrowdIsTriedAgain(t *testing.T) {
	const jobs = 1000 // more than any machine's processors
	config := only(grade.Parse, "grep -q ' - ' {} && mkdir "+filepath.Join(t.TempDir(), "once")+" && sleep 600; "+fake("plain", grade.Parse)+" {}")
	config.Jobs, config.Timeout = jobs, 2*time.Second
	expectPerfect(t, run(t, []testsuite.Case{prints}, config))
}

func TestToolsNeverSeeTheGradersLocale(t *testing.T) {
	for _, name := range []string{"LANG", "LANGUAGE", "LC_ALL", "LC_NUMERIC"} {
		t.Setenv(name, "de_DE.UTF-8")
	}
	if report := run(t, []testsuite.Case{prints}, only(grade.Whole, "env; : {}")); strings.Contains(report.Cases[0].Failure.Got, "de_DE") {
		t.Error("the locale got through")
	}
}
