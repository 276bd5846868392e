package cause

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

// A bug says how a made-up compiler fails on a valid program, or gives the zero Symptom.
type bug func(source []byte) Symptom

// on makes a bug that shows wherever a program has some text. In its message, # stands for that line.
func on(text string, symptom Symptom) bug {
	return func(source []byte) Symptom {
		before, _, found := bytes.Cut(source, []byte(text))
		if !found {
			return Symptom{}
		}
		s, line := symptom, 1+bytes.Count(before, []byte("\n"))
		if strings.Contains(s.Message, "#") {
			s.Message, s.Line = strings.ReplaceAll(s.Message, "#", fmt.Sprint(line)), line
		}
		return s
	}
}

// outcomesOf runs the suite past a whole compiler with those bugs, and which misses the faults of some cases.
func outcomesOf(t *testing.T, misses func(testsuite.Case) bool, bugs ...bug) (outcomes []Outcome) {
	t.Helper()
	cases, err := testsuite.Builtin(ast.Edition1998)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		o, valid := Outcome{Case: c, Worth: 1}, c.Source
		if c.Fault != nil {
			o.MustReject, o.Twin, valid = true, *c.Fault.Twin, c.Fault.Twin.Source
		}
		for _, bug := range bugs {
			if s := bug(valid); o.Mistake == 0 && s.Mistake != 0 && (s.Mistake != WrongResult || c.Fault == nil) {
				o.Symptom, o.OnTwin = s, o.MustReject
			}
		}
		if o.Mistake == 0 && o.MustReject && misses(c) {
			o.Mistake = MissedFault
		}
		outcomes = append(outcomes, o)
	}
	return outcomes
}

var compiler = Phase{Subject: subject.PCAT(ast.Edition1998), Product: "output", ReadsSource: true, Runs: true}

func TestSeveralBugsAreToldApart(t *testing.T) {
	outcomes := outcomesOf(t, func(c testsuite.Case) bool { return strings.Contains(c.Name, "too-many-arguments") },
		on("[<", Symptom{Mistake: RejectedValid, Message: "line #: syntax error"}),
		on("ELSIF", Symptom{Mistake: RejectedValid, Message: "line #: syntax error"}),
		on("WHILE", Symptom{Mistake: Crashed, Message: "Assertion failed: gen.c:941", Site: "gen.c:941"}),
		on("READ(", Symptom{Mistake: NoResult, Message: "input is not implemented"}),
		on("MOD", Symptom{Mistake: WrongResult}),
	)
	causes := Find(t.Context(), outcomes, compiler)
	var titles []string
	explained := 0
	for i, c := range causes {
		titles, explained = append(titles, c.Title), explained+len(c.Cases)
		if i > 0 && c.Worth > causes[i-1].Worth || !slices.Contains(c.Cases, c.Example) {
			t.Errorf("%+v is out of order, or its example is not its own", c)
		}
	}
	for _, want := range []string{
		`rejects every valid program with '[<', saying "syntax error"`,
		`rejects every valid program with ELSIF, saying "syntax error"`,
		`crashes on every valid program with WHILE, saying "Assertion failed: gen.c:941"`,
		`prints the wrong output for every valid program with READ, saying "input is not implemented"`,
		`prints the wrong output for every valid program with MOD`,
		`arguments`,
	} {
		if !slices.ContainsFunc(titles, func(title string) bool { return strings.Contains(title, want) }) {
			t.Errorf("no cause %s among\n%s", want, strings.Join(titles, "\n"))
		}
	}
	failures := slices.DeleteFunc(outcomes, func(o Outcome) bool { return o.Mistake == 0 })
	if len(causes) > 8 || explained != len(failures) {
		t.Errorf("%d causes explain %d of %d failures", len(causes), explained, len(failures))
	}
}

func TestLostOutputIsCalledThat(t *testing.T) {
	outcomes := outcomesOf(t, func(testsuite.Case) bool { return false })
	for i, o := range outcomes {
		if o.MustReject && len(o.Output) > 0 && i%10 > 0 {
			outcomes[i].Mistake = NoResult
		}
	}
	if causes := Find(t.Context(), outcomes, compiler); !strings.Contains(causes[0].Title, "before a run-time error") {
		t.Errorf("the causes are %+v", causes)
	}
}

func TestChanceFailuresGetNoConfidentTitle(t *testing.T) {
	outcomes := outcomesOf(t, func(testsuite.Case) bool { return false })
	for i := range outcomes {
		if i%3 == 0 && !outcomes[i].MustReject {
			outcomes[i].Mistake = WrongResult
		}
	}
	causes := Find(t.Context(), outcomes, compiler)
	if len(causes) == 0 || len(causes) > mostCauses {
		t.Errorf("there are %d causes", len(causes))
	}
	for _, c := range causes {
		if len(c.Cases) > 10 && !strings.Contains(c.Title, "no clear pattern") || strings.Contains(c.Title, "valid program") {
			t.Errorf("a cause is %q", c.Title)
		}
	}
}

func TestGeneralise(t *testing.T) {
	source := []byte(`PROGRAM IS VAR count := 12; BEGIN WRITE("hi", count); END;`)
	for message, want := range map[string]string{
		"program.pcat:3:7: error: count is not declared": "error: ... is not declared",
		"Error at line 12: unexpected END":               "Error ... unexpected END",
		`cannot print "hi" or 'count' at 0x7ffe12`:       "cannot print ... or '...' at ...",
		"gen.c:941: emit: Assertion `0' failed.":         "gen.c:941: emit: Assertion `...' failed.",
	} {
		if got := (&evidence{phase: compiler}).generalise(message, source); got != want {
			t.Errorf("%q becomes %q, want %q", message, got, want)
		}
	}
}
