package cli

import (
	"errors"
	"math"

	"pcat/internal/size"
)

// LimitFlags is the limits that both the interpreter and a built program keep.
type LimitFlags struct {
	MaxDepth  *uint64     `placeholder:"N" help:"Allow N active calls (default 2000000)."`
	MaxMemory *size.Bytes `placeholder:"SIZE" help:"Allow so much live data and stack (default 1GiB)."`
}

// VetLimits refuses a limit that no program could keep.
func (f *LimitFlags) VetLimits() error {
	switch {
	case f.MaxDepth != nil && *f.MaxDepth == 0:
		return errors.New("--max-depth must be at least 1")
	case f.MaxMemory != nil && *f.MaxMemory == 0:
		return errors.New("--max-memory must be more than 0")
	}
	return nil
}

// Limits returns the limits, with 0 for one that was not given.
func (f *LimitFlags) Limits() (depth, memory int64) {
	if f.MaxDepth != nil {
		depth = int64(min(*f.MaxDepth, math.MaxInt64))
	}
	if f.MaxMemory != nil {
		memory = int64(*f.MaxMemory)
	}
	return depth, memory
}
