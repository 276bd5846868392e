package interp

import (
	"math"
	"strconv"
)

// A word holds any value. An INTEGER, a BOOLEAN (0 or 1) or a reference is in the low half.
type word uint64

const (
	wordSize = 8
	mebibyte = 1 << 20
)

// A ref is the place in the heap, in words, of an array or record. NIL is 0.
type ref uint32

func intWord(n int32) word    { return word(uint32(n)) }
func realWord(x float64) word { return word(math.Float64bits(x)) }

func (w word) int() int32    { return int32(w) }
func (w word) real() float64 { return math.Float64frombits(uint64(w)) }
func (w word) ref() ref      { return ref(w) }

// A class is how a value is held. It is all that instructions need to know of a type.
type class uint8

const (
	booleanClass class = iota
	integerClass
	refClass
	realClass
	classCount
)

// elementSize is the bytes that a value of each class takes in an array.
var elementSize = [classCount]int64{booleanClass: 1, integerClass: 4, refClass: 4, realClass: 8}

// A typ is what the collector and the post-mortem dump need to know of a type.
type typ struct {
	name  string
	class class

	elem *typ // of an array; nil for any other type

	components []component // of a record, a word each
	positions  map[string]int32
	shape      shape
}

type component struct {
	name string
	typ  *typ
}

// appendValue appends a value of a basic type as WRITE shows it.
func appendValue(text []byte, w word, c class) []byte {
	switch {
	case c == integerClass:
		return strconv.AppendInt(text, int64(w.int()), 10)
	case c == realClass:
		return appendReal(text, w.real())
	case w.int() != 0:
		return append(text, "TRUE"...)
	}
	return append(text, "FALSE"...)
}

func appendReal(text []byte, x float64) []byte {
	if math.IsInf(x, 1) {
		return append(text, "Inf"...) // strconv would add a sign
	}
	text = strconv.AppendFloat(text, x, 'f', -1, 64)
	if x == math.Trunc(x) && !math.IsInf(x, -1) {
		text = append(text, ".0"...)
	}
	return text
}
