package interp

import (
	"cmp"
	"math"
	"math/bits"
)

// A marker is the working memory of the collector, which marks and then compacts.
//
// Marking sets a bit for every word of every live object. An object's new place is then
// the number of bits set before it, so one more pass can both update and move everything.
//
// The tables lie in the heap, after its last object. So a collection needs no new memory, and cannot fail.
type marker struct {
	live    []word   // a bit for each word of the heap
	pending []uint32 // objects that are marked, but whose references are not yet
	spilt   extent   // covers the objects that pending had no room for
	before  []uint32 // for each entry of live, how many bits are set in the earlier ones; it replaces pending
}

// An extent is the words of the heap from one index up to another. Its zero value is empty.
type extent struct{ from, to int }

// The tables take a bit and a half for each word. These allow two bits, and some words for rounding.
func withTables(size int) int    { return (size/32+1)*33 + 2 }
func withoutTables(size int) int { return (size - 2) / 33 * 32 }

// collect frees every object that the program can no longer reach.
func (m *machine) collect() {
	h, k := &m.heap, &m.heap.marker
	if h.used == 1 {
		return
	}
	blocks := h.used/64 + 1
	rest := elementsOf[uint32](h.words[h.used+blocks:])
	*k = marker{live: h.words[h.used:][:blocks], pending: rest[:0], before: rest[:blocks]}
	clear(k.live)
	k.live[0] = 1 // NIL counts as live, so it stays where it is

	m.eachRoot(func(root *word) { h.mark(root.ref()) })
	h.markReachable(m.shapes)
	h.markSpilt(m.shapes)

	total := 0
	for i, block := range k.live {
		k.before[i] = uint32(total)
		total += bits.OnesCount64(uint64(block))
	}
	if total < h.used {
		m.eachRoot(func(root *word) { *root = pointer(k.newPlace(root.ref()), root.index()) })
		h.compact(m.shapes)
	}
	*k = marker{} // the heap may move before the next collection
}

// eachRoot visits every slot of the stack that holds a reference, or a pointer.
func (m *machine) eachRoot(visit func(*word)) {
	callee := math.MaxInt // a call's arguments are in two frames; leave them to the callee's
	for a := range m.activations() {
		for live := m.sites[a.pc].live; live != nil; live = live.previous {
			if index := a.frame + int(live.slot); index < callee {
				visit(&m.stack.words[index])
			}
		}
		callee = a.frame
	}
}

func (h *heap) mark(object ref) {
	k := &h.marker
	if k.live[object/64]>>(object%64)&1 != 0 {
		return
	}
	for i, end := int(object), int(object)+h.words[object].objectSize(); i < end; {
		n := min(end-i, 64-i%64)
		k.live[i/64] |= math.MaxUint64 >> (64 - n) << (i % 64)
		i += n
	}
	if len(k.pending) < cap(k.pending) {
		k.pending = append(k.pending, uint32(object))
	} else {
		k.spilt = extent{min(cmp.Or(k.spilt.from, math.MaxInt), int(object)), max(k.spilt.to, int(object)+1)}
	}
}

func (h *heap) markReachable(shapes [][]int32) {
	for k := &h.marker; len(k.pending) > 0; {
		object := ref(k.pending[len(k.pending)-1])
		k.pending = k.pending[:len(k.pending)-1]
		for _, offset := range h.refFields(object, shapes) {
			h.mark(h.words[object+ref(offset)].ref())
		}
		for _, element := range h.refElements(object) {
			h.mark(ref(element))
		}
	}
}

// markSpilt goes again through the live objects among which some were spilt, until none is.
func (h *heap) markSpilt(shapes [][]int32) {
	for k := &h.marker; k.spilt != (extent{}); {
		spilt := k.spilt
		k.spilt = extent{}
		for i := spilt.from; i < spilt.to; i = k.nextLive(i+h.words[i].objectSize(), spilt.to) {
			k.pending = append(k.pending, uint32(i))
			h.markReachable(shapes)
		}
	}
}

// compact updates the references in each live object, and slides it down to its new place.
func (h *heap) compact(shapes [][]int32) {
	k := &h.marker
	to := 1
	for from := k.nextLive(1, h.used); from < h.used; {
		object, size := ref(from), h.words[from].objectSize()
		for _, offset := range h.refFields(object, shapes) {
			field := &h.words[object+ref(offset)]
			*field = word(k.newPlace(field.ref()))
		}
		elements := h.refElements(object)
		for i, element := range elements {
			elements[i] = uint32(k.newPlace(ref(element)))
		}
		if to != from {
			copy(h.words[to:], h.words[from:from+size])
		}
		to += size
		from = k.nextLive(from+size, h.used)
	}
	h.used = to
}

// refFields returns which words of an object hold references, if it is a record.
func (h *heap) refFields(object ref, shapes [][]int32) []int32 {
	if s := h.words[object].shape(); s >= firstRecordShape {
		return shapes[s-firstRecordShape]
	}
	return nil
}

// refElements returns an object's elements, if it is an array of references.
func (h *heap) refElements(object ref) []uint32 {
	if header := h.words[object]; header.shape() == shape(refClass) {
		return elementsOf[uint32](h.contents(object))[:header.length()]
	}
	return nil
}

func (k *marker) newPlace(object ref) ref {
	return ref(k.before[object/64]) + ref(bits.OnesCount64(uint64(k.live[object/64])&(1<<(object%64)-1)))
}

// nextLive returns the first live word at or after from, or end if there is none.
func (k *marker) nextLive(from, end int) int {
	for ; from < end; from += 64 - from%64 {
		if rest := k.live[from/64] >> (from % 64); rest != 0 {
			return from + bits.TrailingZeros64(uint64(rest))
		}
	}
	return end
}
