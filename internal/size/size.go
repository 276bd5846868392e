// Package size reads and writes numbers of bytes as people do: "4096", "256MiB", "1.5 GB".
package size

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Bytes is a size. It can be a flag or a configuration value.
type Bytes int64

var units = [...]struct {
	name  string
	bytes Bytes
}{
	{"GiB", 1 << 30}, {"MiB", 1 << 20}, {"KiB", 1 << 10},
	{"GB", 1e9}, {"MB", 1e6}, {"kB", 1e3},
	{"G", 1 << 30}, {"M", 1 << 20}, {"K", 1 << 10}, {"B", 1}, {"", 1},
}

// UnmarshalText reads a number with an optional unit, in either case.
func (b *Bytes) UnmarshalText(text []byte) error {
	name := strings.TrimLeft(string(text), "0123456789.")
	number, err := strconv.ParseFloat(strings.TrimSuffix(string(text), name), 64)
	for _, unit := range units {
		bytes := math.Ceil(number * float64(unit.bytes))
		if err == nil && strings.EqualFold(strings.TrimSpace(name), unit.name) && bytes < math.MaxInt64 {
			*b = Bytes(bytes)
			return nil
		}
	}
	return fmt.Errorf("%q is not a size; give a number of bytes, or a unit as in 256MiB", text)
}

// String uses the largest unit that keeps the size exact. UnmarshalText reads it back.
func (b Bytes) String() string {
	for _, unit := range units {
		if b >= unit.bytes && b%unit.bytes == 0 {
			return fmt.Sprintf("%d%s", b/unit.bytes, unit.name)
		}
	}
	return "0B"
}
