package explore_test

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"pcat/internal/text"
	"pcat/lang/pascals"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/web/internal/explore"
	"pcat/web/internal/listing"
)

// TestTheConformanceCases gives the explorer every construct and every kind of fault.
func TestTheConformanceCases(t *testing.T) {
	for language, subject := range map[string]testsuite.Subject{
		"pcat-1998":      {},
		"pcat-2004":      {Edition: ast.Edition2004},
		"pascal-s-wirth": {Language: pascals.Language, Dialect: "wirth"},
		"pascal-s-bupt":  {Language: pascals.Language, Dialect: "bupt"},
	} {
		cases, err := subject.Builtin()
		if err != nil || len(cases) == 0 {
			t.Fatalf("%s has no cases: %v", language, err)
		}
		for _, c := range cases {
			if len(c.Source) > 8<<10 { // the largest only take time
				continue
			}
			t.Run(language+"/"+c.Name, func(t *testing.T) {
				program := explore.Program{Language: language, Source: string(bytes.ToValidUTF8(text.Decode(c.Source), []byte("\uFFFD")))}
				isLegal := c.Fault == nil || c.Fault.Kind == testsuite.Runtime
				checkAnalysis(t, program, isLegal)
				if isLegal {
					checkStepping(t, program, c)
				}
			})
		}
	}
}

func checkAnalysis(t *testing.T, program explore.Program, isLegal bool) {
	analysis := analyse(program)
	if hasError := slices.ContainsFunc(analysis.Problems, func(p explore.Problem) bool { return p.Severity == "error" }); hasError == isLegal {
		t.Errorf("the problems are %+v", analysis.Problems)
	}
	for _, p := range analysis.Problems {
		if p.From < 0 || p.To < p.From || p.To > listing.Length(program.Source) {
			t.Errorf("%+v is outside the source", p)
		}
	}
	lastLine := int32(strings.Count(program.Source, "\n") + 1)
	for pane, l := range analysis.Listings {
		if lines := slices.Concat(l.Lines...); len(lines) > 0 && slices.Max(lines) > lastLine {
			t.Errorf("%s is linked to line %d of %d", pane, slices.Max(lines), lastLine)
		}
	}
}

// checkStepping runs a case with a pause that never comes. Counting lines must not change what it does.
func checkStepping(t *testing.T, program explore.Program, c testsuite.Case) {
	got := explore.Run(explore.RunRequest{Program: program, Input: string(c.Input), PauseAt: math.MaxInt64})
	if strings.Contains(got.Report, "-limit]") {
		return
	}
	if got.Output != string(c.Output) || (got.Outcome == explore.Failed) != (c.Fault != nil) {
		t.Errorf("the run is %+v, want the output %q", got, c.Output)
	}
}
