package irrun_test

import (
	"fmt"
	"testing"
	"time"

	"pcat/check"
	"pcat/lower"
	"pcat/parse"
	"pcat/testsuite/grade/internal/irrun"
)

// countsTo takes a step for each number.
const countsTo = `(ir (proc main (temp int i) (temp bool more)
  (block a (add i i 1) (lt more i %d) (branch more a b)) (block b (return))))`

func TestStepsFollowTheWorkOfTheProgram(t *testing.T) {
	const threeMillion = 3_000_000
	for body, want := range map[string]irrun.Ending{
		"BEGIN END": irrun.OutOfSteps,
		"VAR i := 0; BEGIN FOR i := 1 TO 200000 DO END; END":                  irrun.Finished,
		"TYPE A IS ARRAY OF INTEGER; VAR a := A [< 200000 OF 7 >]; BEGIN END": irrun.Finished,
	} {
		tree, err := parse.Parse([]byte("PROGRAM IS "+body+";"), parse.Options{})
		if err != nil {
			t.Fatal(err)
		}
		checked, err := check.Check(tree, check.Options{})
		if err != nil {
			t.Fatal(err)
		}
		limits := irrun.Limits{Time: time.Minute, Memory: 1 << 30, Output: 1 << 20}
		got, err := irrun.Run(t.Context(), fmt.Appendf(nil, countsTo, threeMillion), lower.Lower(checked.Info), nil, limits)
		if err != nil || got.Ending != want {
			t.Errorf("%s: the ending is %d, with %v; want %d", body, got.Ending, err, want)
		}
	}
}
