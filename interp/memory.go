package interp

import "context"

// This file decides when to collect and how much to grow, and enforces the memory limit.
// Sizes are in words.

const (
	// minGrowth is the least that may be allocated between collections. It fits a processor's cache.
	minGrowth = 1 << 20 / wordSize
	// firstSize is what the heap and the stack start with, so that a small program starts at once.
	firstSize = 1 << 10
)

func newHeap(limit int) heap {
	return heap{used: 1, trigger: min(minGrowth, limit)}
}

// grown returns words, or a longer copy of its first so many, so that it has at least the size needed.
// It is generous, because the system gives real memory only to the part that gets used; and
// it skips the last few sizes before the limit, as their abandoned copies would add most to the peak.
func grown(words []word, keep, needed, limit int) []word {
	if needed <= len(words) {
		return words
	}
	size := max(needed, 4*len(words), firstSize)
	if size > limit/8 {
		size = max(needed, limit+limit/4)
	}
	longer := make([]word, size)
	copy(longer, words[:keep])
	return longer
}

// headroom is how much more the heap or the stack may take before the limit is tested again.
// It never falls to nothing, or a program just under the limit would do little but collect.
func (m *machine) headroom(inUse int) int {
	return max(m.wordLimit-inUse, m.wordLimit/8)
}

// reserve makes room in the heap for an object.
func (m *machine) reserve(ctx context.Context, size int) error {
	if ctx.Err() != nil { // steps that allocate much are slow, so the next poll may be far off
		return m.interrupted(m.span())
	}
	h := &m.heap
	if h.used+size > h.trigger {
		m.collect()
		stackSize := m.frame + int(m.procAt(m.pc).frameSize)
		inUse := h.used + size + stackSize
		if inUse > m.wordLimit {
			return m.outOfMemory("live data")
		}
		// A collection costs as much as is in use, so wait until as much again is allocated.
		h.trigger = h.used + size + min(max(inUse, minGrowth), m.headroom(inUse))
		m.stack.restrict(stackSize + m.headroom(inUse))
	}
	h.words = grown(h.words, min(h.used, len(h.words)), h.used+size, m.wordLimit)
	h.end = min(len(h.words), h.trigger)
	return nil
}

// reserveFrame makes room in the stack for a frame of callee that starts at the given index.
func (m *machine) reserveFrame(index int, callee *procedure) error {
	stackSize := index + int(callee.frameSize)
	if m.heap.used+stackSize > m.wordLimit {
		if m.collect(); m.heap.used+stackSize > m.wordLimit {
			return m.outOfMemory("the call stack with the live data")
		}
	}
	m.stack.allow(index + min(max(index/2, firstSize), m.headroom(m.heap.used+stackSize)))
	return nil
}
