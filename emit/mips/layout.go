package mips

import "pcat/sexpr/ir"

const (
	wordSize   = 4
	doubleSize = 8

	// tooLarge stands for every size from there up. No frame can hold it, so no code that uses such a size ever runs.
	tooLarge = 1 << 30
)

// A layout says where the parts of a record, vector or struct are. An array is its length and then its elements.
type layout struct {
	size    int64 // a multiple of 4, so that it can be copied by words
	align   int64
	offsets []int64 // of the fields
}

type layouts map[*ir.Aggregate]layout

func layOut(types []*ir.Aggregate) layouts {
	all := make(layouts, len(types))
	for _, t := range types {
		l := layout{align: wordSize}
		if t.Form == ir.Vector {
			l.size, l.align = vectorLength(t)*all.sizeOf(t.Elem), max(l.align, all.alignOf(t.Elem))
		}
		for _, field := range t.Fields {
			offset := roundUp(l.size, all.alignOf(field.Type))
			l.offsets = append(l.offsets, offset)
			l.size, l.align = offset+all.sizeOf(field.Type), max(l.align, all.alignOf(field.Type))
		}
		l.size = min(roundUp(l.size, l.align), tooLarge)
		all[t] = l
	}
	return all
}

// sizeOf returns the bytes that a variable, element or field of the type takes.
func (l layouts) sizeOf(t ir.Type) int64 {
	switch {
	case ir.IsWhole(t):
		return l[t.(*ir.Aggregate)].size
	case t == ir.Real:
		return doubleSize
	case t == ir.Bool || t == ir.Char:
		return 1
	}
	return wordSize
}

func (l layouts) alignOf(t ir.Type) int64 {
	if ir.IsWhole(t) {
		return l[t.(*ir.Aggregate)].align
	}
	return l.sizeOf(t)
}

// firstElement returns the offset of element 0 in an array.
func (l layouts) firstElement(array *ir.Aggregate) int64 { return max(wordSize, l.alignOf(array.Elem)) }

func vectorLength(t *ir.Aggregate) int64 { return int64(t.High) - int64(t.Low) + 1 }

func roundUp(n, unit int64) int64 { return (n + unit - 1) / unit * unit }
