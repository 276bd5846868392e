//go:build unix

package grade_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/feature"
	"pcat/testsuite/grade"
)

// from returns copies of the cases, as if from an origin.
func from(origin grade.Origin, cases ...testsuite.Case) []testsuite.Case {
	cases = slices.Clone(cases)
	for i := range cases {
		cases[i].Name, cases[i].Builtin = fmt.Sprintf("%s/%s-%d", origin, cases[i].Name, i), origin == grade.FromBuiltin
		if origin == grade.FromHidden {
			cases[i].Tags = []string{grade.TagHidden}
		}
	}
	return cases
}

// takesMinusForPlus is a whole compiler that fails prints, and no other of the few cases.
func takesMinusForPlus() grade.Config {
	return only(grade.Whole, "sed 's/ - / + /' {} >{}.x; "+fake("plain", grade.Whole)+" {}.x")
}

func TestHowAMarkIsDivided(t *testing.T) {
	kinds := from(grade.FromBuiltin, prints, silent, silent, silent, lexical, syntax, typing, fails)
	origins := slices.Concat(from(grade.FromBuiltin, silent, silent), from(grade.FromSuite, silent, prints), from(grade.FromHidden, prints))
	for _, test := range []struct {
		cases   []testsuite.Case
		marking grade.Marking
		want    float64
	}{
		{kinds, grade.Marking{}, 100 - 60.0/4},
		{kinds, grade.Marking{KindShares: map[grade.Kind]float64{grade.Valid: 80}}, 100 - 80.0/4},
		{kinds, grade.Marking{KindShares: map[grade.Kind]float64{grade.RuntimeFault: 66}}, 100 - 24.0/4}, // 60 parts in 85, of 34
		{kinds, grade.Marking{Kinds: []grade.Kind{grade.Valid, grade.RuntimeFault}}, 100 - 80.0/4},
		{kinds, grade.Marking{PerCase: true}, 100 * 7.0 / 8},
		{origins, grade.Marking{}, 100 - 20.0/2 - 20},
		{origins, grade.Marking{OriginShares: map[grade.Origin]float64{grade.FromHidden: 50}}, 100 - 10.0/2 - 50},
		{origins[2:], grade.Marking{}, 100 - 50.0/2 - 50},
		{origins, grade.Marking{PerCase: true}, 100 * 3.0 / 5},
	} {
		config := takesMinusForPlus()
		config.Marking = test.marking
		if report := run(t, test.cases, config); report.Score != test.want {
			t.Errorf("under %+v the score is %v, want %v: %+v %+v", test.marking, report.Score, test.want, report.Kinds, report.Origins)
		}
	}
}

func TestTallies(t *testing.T) {
	report := run(t, slices.Concat(from(grade.FromBuiltin, prints, silent, typing), from(grade.FromHidden, prints)), takesMinusForPlus())
	// Of the built-in cases' 80%, valid ones have 60 parts in 73. The hidden case has 20%.
	want := []grade.Tally{
		{Phase: grade.Whole, Name: "valid", Share: 85.75, Score: 38.33, Passed: 1, Total: 3},
		{Phase: grade.Whole, Name: "type", Share: 14.25, Score: 100, Passed: 1, Total: 1},
	}
	if !slices.Equal(report.Kinds, want) {
		t.Errorf("the kinds are %+v", report.Kinds)
	}
	if reals := report.Features; len(reals) != 1 || reals[0].Name != "reals" || reals[0].Total != 1 {
		t.Errorf("the features are %+v", reals)
	}
	if causes := report.Causes; len(causes) != 1 || !slices.Equal(causes[0].Cases, []string{"builtin/prints-0"}) || causes[0].Points != 32.8767 {
		t.Errorf("the causes are %+v", causes)
	}
}

func TestRulingsAreAdviceUnlessAskedFor(t *testing.T) {
	ruling := prints
	ruling.Tags = []string{testsuite.TagRuling}
	config := takesMinusForPlus()
	config.FailFast = true
	report := run(t, []testsuite.Case{ruling, silent}, config)
	if advice := report.Cases[0]; !report.Passed() || report.Score != 100 || !advice.Advice || advice.Status != grade.Fail || len(report.Causes) > 0 {
		t.Errorf("got %+v", report)
	}
	if config.FailFast = false; run(t, []testsuite.Case{ruling}, config).Score != 0 {
		t.Error("a ruling that is all there is does not count")
	}
	if config.Marking.CountRulings = true; run(t, []testsuite.Case{ruling, silent}, config).Score != 50 {
		t.Error("a ruling that is asked for does not count")
	}
}

func TestASampleKeepsTheSharesAndTheFeatures(t *testing.T) {
	all, err := testsuite.Builtin(ast.Edition1998)
	if err != nil {
		t.Fatal(err)
	}
	sampled, err := grade.Choose(all, grade.Config{Sample: 200})
	if err != nil {
		t.Fatal(err)
	}
	kindOf := func(c testsuite.Case) string {
		if c.Fault == nil {
			return "valid"
		}
		return c.Fault.Kind.String()
	}
	shares := map[string]float64{"valid": 60, "lexical": 3, "syntax": 9, "type": 13, "runtime": 15}
	// lost is what it costs to fail every case that has a feature.
	lost := func(cases []testsuite.Case, lacks feature.Set) (points float64) {
		failed, total := map[string]float64{}, map[string]float64{}
		for _, c := range slices.DeleteFunc(slices.Clone(cases), func(c testsuite.Case) bool { return c.HasTag(testsuite.TagRuling) }) {
			if total[kindOf(c)]++; c.Features().Has(lacks) {
				failed[kindOf(c)]++
			}
		}
		for kind, share := range shares {
			if len(cases) == 200 && total[kind] != 2*share {
				t.Fatalf("the sample has %v", total)
			}
			points += share * failed[kind] / total[kind]
		}
		return points
	}
	for lacks := feature.Reals; lacks < feature.All; lacks <<= 1 {
		if full, part := lost(all, lacks), lost(sampled, lacks); part < full-3 || part > full+3 {
			t.Errorf("lacking %v costs %.1f points, but %.1f in the sample", lacks, full, part)
		}
	}
}

func TestASpentBudgetLeavesTimeForHiddenCases(t *testing.T) {
	cases := slices.Concat(from(grade.FromBuiltin, slices.Repeat([]testsuite.Case{prints}, 50)...), from(grade.FromHidden, silent))
	config := only(grade.Parse, "grep -q ' - ' {} && sleep 600; "+fake("plain", grade.Parse)+" {}")
	config.Budget, config.Timeout, config.Jobs = 10*time.Second, 2*time.Second, 1
	report := run(t, cases, config)
	if hidden := report.Cases[50]; report.Stopped != grade.OutOfBudget || hidden.Status != grade.Pass {
		t.Errorf("stopped %q, with the hidden case %+v", report.Stopped, hidden)
	}
}

func TestShrinkingCostsNoMark(t *testing.T) {
	// The tool hangs on any program but the probes and the two cases, so shrinking would go on for ever.
	config := only(grade.Parse, "n=$(wc -l <{}); [ $n -gt 10 ] && mkdir once && exit 1; [ $n -gt 10 ] && sleep 600; "+fake("plain", grade.Parse)+" {}")
	config.Dir, config.Budget, config.Timeout, config.Jobs = t.TempDir(), 6*time.Second, time.Minute, 1
	config.Fuzz = grade.Fuzz{Cases: 1, Seed: 1, ShrinkTime: time.Minute}
	report := run(t, from(grade.FromHidden, prints), config)
	if got := notPassed(report); report.Stopped != "" || !slices.Equal(got, []string{"fuzz/valid-1-of-1"}) {
		t.Errorf("stopped %q, and %q fail", report.Stopped, got)
	}
}

func TestPoints(t *testing.T) {
	for _, test := range [][3]float64{{100, 0.125, 0.125}, {99.99, 10, 9.99}, {66.66, 30, 20}, {0, 40, 0}, {50, 0.01, 0}} {
		if got := grade.Points(test[0], test[1]); got != test[2] {
			t.Errorf("%v%% of %v is %v, want %v", test[0], test[1], got, test[2])
		}
	}
}

func TestWrongSharesAreExplained(t *testing.T) {
	for want, marking := range map[string]grade.Marking{
		"not a kind of case":   {Kinds: []grade.Kind{"semantic"}},
		"neither a kind":       {KindShares: map[grade.Kind]float64{"hiden": 5}},
		"is a percentage":      {KindShares: map[grade.Kind]float64{grade.Valid: -1}},
		"--run add up to 110%": {KindShares: map[grade.Kind]float64{grade.Valid: 70, grade.TypeFault: 40}},
		"cannot use --shares":  {PerCase: true, OriginShares: map[grade.Origin]float64{grade.FromHidden: 5}},
		"has the share 0":      {KindShares: map[grade.Kind]float64{grade.Valid: 0}},
	} {
		config := only(grade.Whole, "true")
		config.Marking = marking
		if _, err := grade.Run(t.Context(), []testsuite.Case{prints}, config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v", marking, err)
		}
	}
}
