//go:build (unix && !linux) || windows

package pages

import "errors"

// These systems cannot move pages. A block sets aside addresses up to its ceiling, which costs
// no memory. They are the slice's capacity, and its length is the part with memory behind it.

func resize(block []byte, size, ceiling int) ([]byte, error) {
	switch {
	case block == nil:
		reserved, err := reserve(ceiling)
		if err != nil {
			return nil, err
		}
		if err := commit(reserved[:size]); err != nil {
			free(reserved)
			return nil, err
		}
		return reserved[:size], nil
	case size > cap(block):
		return nil, errors.New("the block would pass its ceiling")
	case size > len(block):
		return block[:size], commit(block[len(block):size])
	}
	return block[:size], decommit(block[size:])
}
