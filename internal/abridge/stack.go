package abridge

import (
	"iter"

	"pcat/diag"
)

// Stack makes a dump of so many active calls, innermost first. Of a deep stack it describes only the two ends.
func Stack[Call any](total int, calls iter.Seq[Call], describe func(Call) diag.Frame) (frames []diag.Frame) {
	const atEachEnd = 5
	omitted, i := total-2*atEachEnd, 0
	for call := range calls {
		if omitted < 2 || i < atEachEnd || i >= atEachEnd+omitted {
			frames = append(frames, describe(call))
		} else {
			frames[atEachEnd-1].Omitted++
		}
		i++
	}
	return frames
}
