package class

import (
	"fmt"
	"time"
)

// An estimate tells how long the rest of a class will take.
type estimate struct {
	pending  int // submissions still to grade
	graded   int
	spent    time.Duration // on those
	lastTold time.Duration // what spent was then
}

// after takes note of one more submission. It gives a line to print after the first, and then once a minute.
func (e *estimate) after(took time.Duration, wasGraded bool) string {
	if e.pending--; !wasGraded { // a refusal takes no time, and says nothing of the rest
		return ""
	}
	e.graded++
	e.spent += took
	if e.pending == 0 || e.graded > 1 && e.spent-e.lastTold < time.Minute {
		return ""
	}
	e.lastTold = e.spent
	return fmt.Sprintf("About %s left, for %d more.\n", roughly(e.spent/time.Duration(e.graded)*time.Duration(e.pending)), e.pending)
}

func roughly(d time.Duration) string {
	switch minutes := int(d.Round(time.Minute).Minutes()); {
	case minutes < 2:
		return fmt.Sprintf("%d s", max(int(d.Round(time.Second).Seconds()), 1))
	case minutes < 60:
		return fmt.Sprintf("%d min", minutes)
	default:
		return fmt.Sprintf("%d h %d min", minutes/60, minutes%60)
	}
}
