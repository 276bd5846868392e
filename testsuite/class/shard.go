package class

import (
	"fmt"
	"strconv"
	"strings"
)

// A Shard is one of Count parts of a class, numbered from 1. The zero value is the whole class.
type Shard struct{ Number, Count int }

// UnmarshalText reads a shard as in 2/8.
func (s *Shard) UnmarshalText(text []byte) error {
	before, after, _ := strings.Cut(string(text), "/")
	number, numberErr := strconv.Atoi(before)
	count, countErr := strconv.Atoi(after)
	if numberErr != nil || countErr != nil || number < 1 || number > count {
		return fmt.Errorf("%q is not a shard; give K/N with K from 1 to N, as in 2/8", text)
	}
	*s = Shard{number, count}
	return nil
}

// has deals the submissions out in turn, so that no shard has two more than another.
func (s Shard) has(index int) bool { return s.Count <= 1 || index%s.Count == s.Number-1 }
