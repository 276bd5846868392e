// Package limit holds the limits of a run, which are the same whether a program is interpreted or built.
package limit

import "math"

// The limits that hold unless the user gives others.
const (
	DefaultDepth  = 2_000_000 // calls active at once
	DefaultMemory = 1 << 30   // bytes of live data and stack
)

// MostMemory is the highest limit on memory. The interpreter's references are 32-bit counts of words, and garbage needs room too.
const MostMemory = 16 << 30

// Depth returns the limit on calls for an option, which is zero or less for the default.
func Depth(option int64) int64 {
	if option <= 0 {
		return DefaultDepth
	}
	return option
}

// Memory returns the limit on memory for an option, likewise.
func Memory(option int64) int64 {
	if option <= 0 {
		return DefaultMemory
	}
	return min(option, MostMemory)
}

// Count returns the limit on steps or output for an option, which is zero or less for none.
func Count(option int64) int64 {
	if option <= 0 {
		return math.MaxInt64
	}
	return option
}
