package interp

import (
	"context"
	"fmt"
	"math"
)

// A heap holds arrays and records end to end, each a header and then its contents.
// Allocation takes the next words; the collector slides what is live back to the start.
type heap struct {
	region
	used    int // word 0 is never used, so that no object is NIL
	end     int // how far allocation may go without asking for room
	trigger int // how far it may go before a collection
	marker  marker
}

// capacity returns how many words objects may take. The rest is for the collector's tables.
func (h *heap) capacity() int { return withoutTables(len(h.words)) }

// A shape says how an object is laid out. The shapes of arrays are the classes
// of their elements; the rest index executable.shapes, from firstRecordShape.
type shape uint32

const firstRecordShape = shape(classCount)

// header describes an object of so many elements or components.
func header(s shape, length uint32) word { return word(s)<<32 | word(length) }

func (w word) shape() shape   { return shape(w >> 32) }
func (w word) length() uint32 { return uint32(w) }

// objectSize returns the words in an object with this header, counting the header.
func (w word) objectSize() int {
	if s := w.shape(); s < firstRecordShape {
		return arraySize(class(s), int64(w.length()))
	}
	return 1 + int(w.length())
}

func arraySize(elem class, length int64) int {
	return 1 + int((length*elementSize[elem]+wordSize-1)/wordSize)
}

// contents returns the words after an object's header.
func (h *heap) contents(object ref) []word {
	return h.words[object+1:][:h.words[object].objectSize()-1]
}

// partClass returns a class of the size that the parts of an object have. A record's fields take a word each, as reals do.
func (w word) partClass() class { return class(min(w.shape(), shape(realClass))) }

// part returns element or field i of an object.
func (h *heap) part(object ref, i uint32) word {
	switch contents := h.contents(object); h.words[object].partClass() {
	case byteClass:
		return word(elementsOf[uint8](contents)[i])
	case realClass:
		return contents[i]
	default:
		return word(elementsOf[uint32](contents)[i])
	}
}

func (m *machine) newArray(ctx context.Context, in *instr) error {
	pairs := m.stack.words[m.frame+int(in.b):][:2*int(in.c)]
	var length int64
	for i := 0; i < len(pairs); i += 2 {
		length += int64(max(pairs[i].int(), 0))
	}
	if length > math.MaxInt32 {
		return m.arrayTooLong(length)
	}
	size := arraySize(class(in.d), length)
	if size > m.wordLimit {
		return m.outOfMemory(fmt.Sprintf("an array of %d elements", length))
	}
	if err := m.makeRoom(ctx, size); err != nil {
		return err
	}
	array := ref(m.heap.used)
	m.heap.used += size
	m.heap.words[array] = header(shape(in.d), uint32(length))
	switch contents := m.heap.contents(array); elementSize[in.d] {
	case 1:
		fill(elementsOf[uint8](contents), pairs)
	case 4:
		fill(elementsOf[uint32](contents), pairs)
	default:
		fill(contents, pairs)
	}
	*m.slot(in.a) = word(array)
	return nil
}

// fill sets elements from pairs of a count and a value.
func fill[E element](elements []E, pairs []word) {
	const setSingly = 16 // after so many, copying what is done is faster
	for i := 0; i < len(pairs); i += 2 {
		run := elements[:max(pairs[i].int(), 0)]
		done := min(len(run), setSingly)
		for j := range done {
			run[j] = E(pairs[i+1])
		}
		for done < len(run) {
			done += copy(run[done:], run[:done])
		}
		elements = elements[len(run):]
	}
}
