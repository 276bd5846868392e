package class

import (
	"testing"
	"time"
)

func TestEstimate(t *testing.T) {
	clock := estimate{pending: 302}
	for _, step := range []struct {
		took   time.Duration
		graded bool
		want   string
	}{
		{0, false, ""},
		{30 * time.Second, true, "About 2 h 30 min left, for 300 more.\n"},
		{10 * time.Second, true, ""},
		{50 * time.Second, true, "About 2 h 29 min left, for 298 more.\n"},
	} {
		if got := clock.after(step.took, step.graded); got != step.want {
			t.Errorf("got %q, want %q", got, step.want)
		}
	}
}
