// Package english words the counts and lists in messages.
package english

import (
	"strconv"
	"strings"
)

// Count gives "1 argument" or "3 arguments". The noun's plural must be made with s.
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// List joins items as "a, b or c", where "or" is the conjunction.
func List(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}
