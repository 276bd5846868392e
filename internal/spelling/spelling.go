// Package spelling guesses which name a misspelt one was meant to be.
package spelling

import (
	"iter"
	"strings"
)

// Closest returns the candidate that name is most likely a slip for, or "" if none is close.
// Case is ignored, and an abbreviation such as INT counts as one slip.
func Closest(name string, candidates iter.Seq[string]) string {
	const (
		shortestAbbreviation = 3
		lettersPerSlip       = 3
		mostSlips            = 3
	)
	name = strings.ToUpper(name)
	best, bestSlips := "", min(len(name)/lettersPerSlip, mostSlips)+1
	for candidate := range candidates {
		upper := strings.ToUpper(candidate)
		slips := editDistance(name, upper, bestSlips)
		if len(name) >= shortestAbbreviation && strings.HasPrefix(upper, name) {
			slips = min(slips, 1)
		}
		if slips < bestSlips {
			best, bestSlips = candidate, slips
		}
	}
	return best
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours
// that turn a into b, but gives up at limit, which must be small.
func editDistance(a, b string, limit int) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" || limit == 0 {
		return min(len(a)+len(b), limit)
	}
	limit--
	rest := min(editDistance(a[1:], b, limit), editDistance(a, b[1:], limit), editDistance(a[1:], b[1:], limit))
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, editDistance(a[2:], b[2:], limit))
	}
	return 1 + rest
}
