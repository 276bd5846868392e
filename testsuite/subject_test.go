package testsuite

import (
	"slices"
	"strings"
	"testing"

	"pcat/internal/syllabus"
	"pcat/lang/pascals"
	"pcat/sexpr/ast"
)

var (
	wirth = Subject{Language: pascals.Language}
	bupt  = Subject{Language: pascals.Language, Dialect: "bupt"}
)

func casesByName(t *testing.T, s Subject, filter Filter) map[string]Case {
	t.Helper()
	cases, err := s.Builtin()
	if err == nil {
		cases, err = Select(cases, filter)
	}
	if err != nil {
		t.Fatal(err)
	}
	byName := map[string]Case{}
	for _, c := range cases {
		byName[c.Name] = c
	}
	return byName
}

func TestEachDialectGetsTheCasesThatHoldInIt(t *testing.T) {
	inWirth, inBUPT := casesByName(t, wirth, Filter{}), casesByName(t, bupt, Filter{})
	for name, want := range map[string][2]bool{
		"arrays/assignment-copies": {true, true},
		"case/duplicate-label":     {true, true},
		"order/and-evaluates-both": {true, false},
		"bupt/and-stops-early":     {false, true},
	} {
		if got := [2]bool{inWirth[name].Dialect == "wirth", inBUPT[name].Dialect == "bupt"}; got != want {
			t.Errorf("%s: in wirth and in bupt: %v, want %v", name, got, want)
		}
	}
	for name, c := range inBUPT {
		if original, isShared := inWirth[name]; isShared && string(original.Output) != string(c.Output) {
			t.Errorf("%s expects an output that its file does not have", name)
		}
	}
	if len(inWirth) < 400 {
		t.Errorf("Pascal-S has only %d cases", len(inWirth))
	}
	if slices.ContainsFunc(builtinCases(t, ast.Edition1998), func(c Case) bool { return c.Language != nil }) {
		t.Error("Builtin gives a case that is not PCAT's")
	}
}

func TestCasesAreRewrittenWithoutWhatTheyUseInPassing(t *testing.T) {
	const source = "program p;\nconst a = 'a';\nbegin\n  writeln(7:1, 'x', a); if true then writeln else write('x', 'yz')\nend.\n"
	original := Case{Builtin: true, Language: pascals.Language, Dialect: "bupt", Program: Program{Source: []byte(source), Output: []byte("7xa\n\n")}}
	filter := Filter{WithoutNames: []string{"writeln", "widths", "quotes"}}
	kept, err := Select([]Case{original}, filter)
	if err != nil || len(kept) != 1 {
		t.Fatalf("kept %v, %v", kept, err)
	}
	const want = "program p; const text1 = 'x'; text2 = 'yz';\n a = 'a';\nbegin\n  write(7, text1, a); if true then  else write(text1, text2)\nend.\n"
	if got := kept[0]; string(got.Source) != want || string(got.Output) != "7xa" {
		t.Errorf("got the output %q, from\n%s", got.Output, got.Source)
	}

	padded, own := original, original
	padded.Dialect, own.Builtin = "wirth", false // there 7 would get ten columns
	if kept, err := Select([]Case{padded, own}, filter); err != nil || len(kept) > 0 {
		t.Errorf("kept %v, %v", kept, err)
	}
}

func TestADialectMustBeTheLanguages(t *testing.T) {
	const program = "rule: R.\n-- program --\nprogram p; begin end.\n"
	for want, test := range map[string]struct {
		subject Subject
		header  string
	}{
		`the dialects of Pascal-S are wirth and bupt, not "turbo"`: {wirth, "dialect: turbo\n"},
		"it is taken as PCAT, which has none":                      {Subject{}, "dialect: bupt\n"},
		"it is taken as Pascal-S, which has none":                  {wirth, "edition: 2004\n"},
		"holds no .txtar or .pas case for the wirth dialect":       {wirth, "dialect: bupt\n"},
	} {
		_, err := test.subject.LoadDir(t.Context(), folderOf(t, map[string]string{"a.txtar": test.header + program}))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// A probe that is wrong would cost every student marks, and show in no case.
func TestProbesAreRight(t *testing.T) {
	number := strings.NewReplacer("#", "345")
	for _, s := range []Subject{{}, {Edition: ast.Edition2004}, wirth, bupt} {
		expect := func(p syllabus.Program, kind string, line int) {
			t.Helper()
			c, err := s.FromProgram(t.Context(), []byte(number.Replace(p.Source)), []byte(p.Input))
			isRight := c.Fault == nil && kind == "" && (p.Output == "any" || string(c.Output) == number.Replace(p.Output))
			if err != nil || !isRight && (c.Fault == nil || c.Fault.Kind.String() != kind || !c.Fault.AllowsLine(line)) {
				t.Errorf("%v: %s gives %q, %v, %v", s.resolve(), p.Source, c.Output, c.Fault, err)
			}
		}
		probes := s.resolve().Probes(s.resolve().Options)
		for _, p := range slices.Concat(probes.Greetings, probes.Controls, probes.Booleans, []syllabus.Program{probes.Twin, probes.ReadsOne, probes.ReadsTwo}) {
			expect(p, "", 0)
		}
		for _, f := range probes.Faults {
			expect(syllabus.Program{Source: f.Faulty}, f.Kind, 1)
			expect(syllabus.Program{Source: f.Repaired, Output: "any"}, "", 0)
		}
		for kind := Lexical; kind <= Runtime; kind++ {
			expect(syllabus.Program{Source: probes.FaultOn(kind.String(), 7)}, kind.String(), 7)
		}
	}
}
