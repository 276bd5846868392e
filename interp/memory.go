package interp

import "context"

// This file decides when to collect, to grow and to shrink, and enforces the memory limit.
// When the limit is tested depends on heap.trigger and stack.allowed, and not on the sizes of the regions.
// When the system refuses one region, the garbage and the other's idle part go, and it is asked once more.
// Sizes are in words.

// minGrowth is the least that may be allocated between collections. It fits a processor's cache.
const minGrowth = mebibyte / wordSize

func newHeap(limit int) heap {
	return heap{region: newRegion(0, limit), used: 1, trigger: min(minGrowth, limit)}
}

// headroom is how much more the heap or the stack may take before the limit is tested again.
// It never falls to nothing, or a program just under the limit would do little but collect.
func (m *machine) headroom(inUse int) int {
	return max(m.wordLimit-inUse, m.wordLimit/8)
}

// makeRoom is reserve, if there is no room yet.
func (m *machine) makeRoom(ctx context.Context, size int) error {
	if m.heap.used+size <= m.heap.end {
		return nil
	}
	return m.reserve(ctx, size)
}

// reserve makes room in the heap for an object.
func (m *machine) reserve(ctx context.Context, size int) error {
	if ctx.Err() != nil { // steps that allocate much are slow, so the next poll may be far off
		return m.interrupted()
	}
	h := &m.heap
	if collected := h.used; h.used+size > h.trigger {
		m.collect()
		stackSize := m.frame + int(m.procAt(m.pc).frameSize)
		inUse := h.used + size + stackSize
		if inUse > m.wordLimit {
			return m.outOfMemory("live data")
		}
		// A collection costs as much as is in use, so wait until as much again is allocated.
		h.trigger = h.used + size + min(max(inUse, minGrowth), m.headroom(inUse))
		m.stack.allowed = min(m.stack.allowed, stackSize+m.headroom(inUse))
		h.follow(withTables(h.trigger), collected)
		m.stack.follow(m.stack.sizeFor(m.frame), collected)
	}
	if h.used+size > h.capacity() && !h.grow(withTables(h.used+size)) {
		m.collect()
		m.stack.shrink(m.stack.sizeFor(m.frame))
		if !h.grow(withTables(h.used + size)) {
			return m.memoryRefused(h.used + size + m.frame)
		}
	}
	m.setBounds()
	return nil
}

// reserveFrame makes room in the stack for a frame of callee that starts at the given index.
func (m *machine) reserveFrame(index int, callee *procedure) error {
	h, s := &m.heap, &m.stack
	stackSize := index + int(callee.frameSize)
	if index > s.allowed {
		if h.used+stackSize > m.wordLimit {
			if m.collect(); h.used+stackSize > m.wordLimit {
				return m.outOfMemory("the call stack with the live data")
			}
		}
		s.allowed = index + min(max(index/2, firstSize), m.headroom(h.used+stackSize))
	}
	if s.sizeFor(index) > len(s.words) && !s.grow(s.sizeFor(index)) {
		m.collect()
		h.shrink(withTables(h.used))
		if !s.grow(s.sizeFor(index)) {
			return m.memoryRefused(h.used + stackSize)
		}
	}
	m.setBounds()
	return nil
}

// setBounds tells the instruction loop where the regions now are, and how far it may go in each.
func (m *machine) setBounds() {
	m.heap.end = min(m.heap.capacity(), m.heap.trigger)
	m.stack.setBounds()
}

// release gives the memory back, and leaves no pointer into it.
func (m *machine) release() {
	heapBlock, stackBlock := m.heap.block, m.stack.block
	m.heap, m.stack = heap{}, stack{}
	heapBlock.Free()
	stackBlock.Free()
}
