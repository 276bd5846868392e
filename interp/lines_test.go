package interp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/interp"
)

// pauses runs the program to each of its pauses in turn. For each it gives the line, the variables and the output so far.
func pauses(t *testing.T, source string) (all []string) {
	t.Helper()
	for n := int64(1); ; n++ {
		r := run(t.Context(), t, source, interp.Options{PauseAt: n})
		if r.failure.Class != diag.Interrupted {
			return all
		}
		words := []string{fmt.Sprint(r.failure.Span.Line)}
		for _, frame := range r.failure.Stack {
			for _, v := range frame.Variables {
				words = append(words, v.Name+"="+v.Value)
			}
		}
		all = append(all, strings.Join(append(words, strings.Fields(r.output)...), " "))
	}
}

func TestPausesComeBeforeEachLine(t *testing.T) {
	for name, c := range map[string]struct {
		source string
		want   []string
	}{
		"a loop": {`VAR n := 2;
			BEGIN WHILE n > 0 DO
				WRITE("pass");
				n := n - 1;
			END;`,
			[]string{"1", "2 n=2", "3 n=2", "4 n=2 pass", "2 n=1 pass", "3 n=1 pass", "4 n=1 pass pass", "2 n=0 pass pass"}},
		"a loop on one line": {`VAR n := 0;
			BEGIN WHILE n < 2 DO n := n + 1; END;`,
			[]string{"1", "2 n=0", "2 n=0", "2 n=1"}},
		"a call and its return": {`PROCEDURE twice(k: INTEGER): INTEGER IS BEGIN
				RETURN 2 * k; END;
			BEGIN WRITE(twice(4));
			WRITE("end");`,
			[]string{"3", "2 k=4", "3", "4 8"}},
		"an arm that is not taken": {`BEGIN IF 1 > 2 THEN
				WRITE("then");
			ELSE WRITE("else"); END;`,
			[]string{"1", "3"}},
	} {
		if got := pauses(t, c.source); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestAnEmptyLoopPauses(t *testing.T) {
	if r := run(t.Context(), t, "BEGIN LOOP END;", interp.Options{PauseAt: 100, MaxSteps: 1000}); r.failure.Class != diag.Interrupted {
		t.Errorf("the run ended with %q", r.failure.Message)
	}
}
