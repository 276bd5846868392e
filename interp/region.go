package interp

import (
	"math"

	"pcat/interp/internal/pages"
)

// Sizes are in words.
const (
	// firstSize is what a region starts with, so that a small program starts at once.
	firstSize = 1 << 10
	// smallSize is the most that a region takes from Go. Past it, asking the system is worth its cost.
	smallSize = 1 << 14
	// idleSize is how much a region may hold idle, however little it uses.
	idleSize = 4 * mebibyte / wordSize

	// A region grows to an eighth more than it needs. If memory is short it takes less, but with no
	// thirty-second to spare it gives up, as the program would do little but collect.
	usualSpare, leastSpare = 8, 32
)

// A region is the memory of the heap or of the stack. It may move when it grows, but not when it shrinks.
type region struct {
	words []word
	block pages.Block // holds the words, unless they are few

	// Fresh pages are slow. So a program that swings between sizes keeps the larger, for longer each time.
	swings   int   // how often the region has shrunk to follow what is live
	patience int64 // words that must be collected before it does so again
}

// newRegion returns a region of the given size, that will never need more than limit beyond that, and its spare.
func newRegion(size, limit int) region {
	ceiling := min(2*(int64(size)+int64(limit))*wordSize, math.MaxInt/2)
	return region{words: make([]word, size), block: pages.Block{Ceiling: int(ceiling)}}
}

// grow makes room for so many words and some to spare, and reports whether the system allowed it.
func (r *region) grow(needed int) bool {
	if needed+needed/leastSpare <= len(r.words) {
		return true
	}
	if needed <= smallSize-smallSize/leastSpare {
		longer := make([]word, min(max(2*needed, 4*len(r.words), firstSize), smallSize))
		copy(longer, r.words)
		r.words = longer
		return true
	}
	if r.swings > 0 {
		r.patience = int64(needed) << min(5*r.swings, 20)
	}
	for spare := usualSpare; spare <= leastSpare; spare *= 2 {
		if r.resize(needed + needed/spare) {
			return true
		}
	}
	return false
}

// shrink gives back all but so many words and the least to spare.
func (r *region) shrink(needed int) {
	if size := needed + needed/leastSpare; r.block.Bytes() != nil && size < len(r.words) {
		r.resize(size) // if even this is refused, the region stays as it is
	}
}

// follow shrinks the region if most of it is idle, after a collection that went through so many words.
func (r *region) follow(needed, collected int) {
	if r.patience = max(r.patience-int64(collected), 0); r.patience == 0 && len(r.words) > 2*needed+idleSize {
		r.swings++
		r.shrink(needed)
	}
}

func (r *region) resize(size int) bool {
	wasSmall := r.block.Bytes() == nil
	if size > (math.MaxInt-pages.Unit)/wordSize || r.block.Resize(size*wordSize) != nil {
		return false
	}
	words := wordsOf(r.block.Bytes())
	if wasSmall {
		copy(words, r.words)
	}
	r.words = words
	return true
}
