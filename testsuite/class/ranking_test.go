package class

import (
	"regexp"
	"testing"

	"pcat/testsuite/grade"
)

func TestTheSameBugInOtherWordsIsRankedOnce(t *testing.T) {
	cause := func(title string, points float64, cases ...string) grade.Cause {
		return grade.Cause{Phase: grade.Parse, Title: title, Points: points, Cases: cases, Example: cases[0]}
	}
	student := func(name string, arrays int, causes ...grade.Cause) entry {
		return entry{Name: name, Causes: causes, Phases: []grade.PhaseReport{{Phase: grade.Parse, Passed: arrays}}, Features: []grade.Tally{
			{Phase: grade.Parse, Name: "reals", Passed: 9, Total: 10}, {Phase: grade.Parse, Name: "arrays", Passed: arrays, Total: 10},
		}}
	}
	leftOver := grade.Cause{Phase: grade.Parse, Title: "other", Points: 90, Cases: []string{"z"}, Mixed: true}
	graded := []entry{
		student("a", 2, cause("says no", 6, "c", "b", "a"), cause("small", 1, "x"), leftOver),
		student("b", 10, cause("says nay", 4, "a", "c"), cause("small", 1, "x")),
		student("c", 0, cause("big", 7, "p"), cause("small", 1, "x")),
	}
	want := `(?s)cost to each\n +2 +5\.00  parse: for instance, says no\n.*\n +1 +7\.00  parse: big\n.*\n +3 +1\.00  parse: small\n[^\n]*\n\n.*\n +60% +1  parse: arrays\n +90% +0  parse: reals\n$`
	if got := rankCauses(graded) + rankFeatures(graded); !regexp.MustCompile(want).MatchString(got) {
		t.Errorf("the ranking is%s", got)
	}
}
