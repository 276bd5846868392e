package interp

import (
	"context"
	"math"

	"pcat/sexpr/ir"
)

// A vector or struct is held as a tree of objects in the heap. The verifier lets no operation
// replace one of them, so the tree keeps its shape, and a pointer to any part of it stays good.

// A layout is how the objects of a declared type are made.
type layout struct {
	*ir.Aggregate
	header word // of a record, vector or struct

	// The rest is for a vector or struct.
	index int32     // in executable.wholes
	parts []*layout // of its element or of each field; nil where that is of a basic type
	size  int64     // in words, with all its parts; tooLarge if it is any more
}

const tooLarge = math.MaxUint32

// isSmall reports whether a vector or struct is one short object, which the instruction loop can make and copy by itself.
func (l *layout) isSmall() bool {
	const mostWords = 16
	return l.size <= mostWords && l.size == int64(l.header.objectSize())
}

func (c *compiler) layOut(types []*ir.Aggregate) {
	c.layouts = make(map[*ir.Aggregate]*layout, len(types))
	for _, t := range types {
		l := &layout{Aggregate: t}
		if t.HasElements() {
			l.header = header(shape(classOf(t.Elem)), uint32(t.High-t.Low)+1)
		} else {
			l.header = header(firstRecordShape+shape(len(c.shapes)), uint32(len(t.Fields)))
			c.shapes = append(c.shapes, refWords(t))
		}
		if ir.IsWhole(t) {
			c.layOutParts(l)
		}
		c.layouts[t] = l
	}
}

func refWords(record *ir.Aggregate) (words []int32) {
	for i, field := range record.Fields {
		if classOf(field.Type) == refClass {
			words = append(words, 1+int32(i))
		}
	}
	return words
}

func (c *compiler) layOutParts(l *layout) {
	l.index, l.size, c.wholes = int32(len(c.wholes)), int64(l.header.objectSize()), append(c.wholes, l)
	add := func(t ir.Type, count uint32) {
		inner, _ := t.(*ir.Aggregate)
		part := c.layouts[inner]
		if l.parts = append(l.parts, part); part != nil {
			l.size = min(l.size+int64(min(uint64(count)*uint64(part.size), tooLarge)), tooLarge)
		}
	}
	if l.HasElements() {
		add(l.Elem, l.header.length())
		if l.header.length() == 0 { // it has every int as an index, which is one more than a header can count
			l.size = tooLarge
		}
	}
	for _, field := range l.Fields {
		add(field.Type, 1)
	}
}

func (m *machine) newWhole(ctx context.Context, in *instr) error {
	l := m.wholes[in.d]
	if l.size > int64(m.wordLimit) {
		return m.outOfMemory("a variable of type " + l.SourceName())
	}
	if err := m.makeRoom(ctx, int(l.size)); err != nil {
		return err
	}
	clear(m.heap.words[m.heap.used:][:l.size])
	*m.slot(in.a) = word(m.heap.build(l))
	return nil
}

// build makes the objects of a vector or struct in room that is ready and clear.
func (h *heap) build(l *layout) ref {
	object := ref(h.used)
	h.words[object] = l.header
	h.used += l.header.objectSize()
	switch contents := h.contents(object); {
	case !l.HasElements():
		for i, part := range l.parts {
			if part != nil {
				contents[i] = word(h.build(part))
			}
		}
	case l.parts[0] != nil:
		for i := range l.header.length() {
			elementsOf[uint32](contents)[i] = uint32(h.build(l.parts[0]))
		}
	}
	return object
}

func (m *machine) assign(ctx context.Context, in *instr) error {
	if ctx.Err() != nil { // a step that copies much is slow, so the next poll may be far off
		return m.interrupted()
	}
	m.heap.copyWhole(m.wholes[in.d], m.slot(in.b).ref(), m.slot(in.c).ref())
	return nil
}

func (h *heap) copyWhole(l *layout, to, from ref) {
	switch target, source := h.contents(to), h.contents(from); {
	case !l.HasElements():
		for i, part := range l.parts {
			if part != nil {
				h.copyWhole(part, target[i].ref(), source[i].ref())
			} else {
				target[i] = source[i]
			}
		}
	case l.parts[0] != nil:
		for i := range l.header.length() {
			h.copyWhole(l.parts[0], h.part(to, i).ref(), h.part(from, i).ref())
		}
	default:
		copy(target, source)
	}
}
