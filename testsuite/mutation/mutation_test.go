package main

import (
	"strings"
	"testing"

	"pcat/testsuite/grade"
)

// TestFaultsStillApply fails when an edit to a phase has moved the text that a fault changes.
func TestFaultsStillApply(t *testing.T) {
	if _, err := new(flags).chosenFaults("../.."); err != nil {
		t.Error(err)
	}
}

func TestAFaultNamesItsBackEnd(t *testing.T) {
	for _, c := range []struct {
		phase      grade.Phase
		file, want string
	}{
		{grade.Emit, "emit/mips/calls.go", "tool --to mips"},
		{grade.Emit, "emit/c/runtime/checks.c", "tool --to c"},
		{grade.Lower, "lower/exprs.go", "tool"},
	} {
		if got := subjectOf(c.phase, c.file).command("tool"); got != c.want {
			t.Errorf("a fault in %s runs %q, want %q", c.file, got, c.want)
		}
	}
}

func TestEdits(t *testing.T) {
	const source = "if a  <  b {\n\t\tx()\n\tx()\n}\n"
	for lines, want := range map[string]string{
		"- a < b {\n+ a <= b {\n  x()\n": "if a <= b {\n x()\n\tx()\n}\n",
		"- x()\n":                        `f.go should have one "x()", but has 2`,
		"- a > b\n":                      `f.go should have one "a > b", but has 0`,
	} {
		edits, err := parseEdits("@ f.go\n" + lines)
		if err != nil {
			t.Fatal(err)
		}
		got, err := edits[0].apply(source)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %q, want %q", lines, got, want)
		}
	}
}

func TestSummary(t *testing.T) {
	var got strings.Builder
	err := summarise(&got, []outcome{
		{fault{subject: subject{phase: grade.Parse}}, "a", true, "b", 3},
		{fault{subject: subject{phase: grade.Parse}}, "", true, "b", 8},
		{fault{subject: subject{phase: grade.Check}}, "a", true, "", 0},
		{fault{subject: subject{phase: grade.Check}}, "a", true, "b", 40},
	})
	const want = `
phase  faults  fixed suite  generated cases  median shrunk lines
parse  2       1 (50%)      2 (100%)         5.5
check  2       2 (100%)     1 (50%)          40
all    4       3 (75%)      3 (75%)          8
`
	if err != nil || got.String() != want {
		t.Errorf("got %v%s", err, &got)
	}
}
