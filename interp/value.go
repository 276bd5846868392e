package interp

import (
	"math"
	"strconv"

	"pcat/sexpr/ir"
)

// A word holds any value. All but a real and a pointer are in the low half, and a bool is 0 or 1.
type word uint64

const (
	wordSize = 8
	mebibyte = 1 << 20
)

// A ref is the place of an object in the heap, in words. Nil is 0.
type ref uint32

func intWord(n int32) word    { return word(uint32(n)) }
func realWord(x float64) word { return word(math.Float64bits(x)) }

func boolWord(b bool) word {
	if b {
		return 1
	}
	return 0
}

// pointer returns what a ref parameter holds: an object and the index of a part of it,
// or nil and how far a slot is from the main program's frame.
func pointer(object ref, index uint32) word { return word(object) | word(index)<<32 }

func (w word) int() int32    { return int32(w) }
func (w word) real() float64 { return math.Float64frombits(uint64(w)) }
func (w word) ref() ref      { return ref(w) }
func (w word) index() uint32 { return uint32(w >> 32) }

func wordOf(constant ir.Operand) word {
	switch k := constant.(type) {
	case ir.IntConst:
		return intWord(int32(k))
	case ir.RealConst:
		return realWord(float64(k))
	case ir.BoolConst:
		return boolWord(bool(k))
	case ir.CharConst:
		return word(k)
	}
	return 0
}

// A class is how a value is held. It is all that instructions need to know of a type.
type class uint8

const (
	byteClass class = iota
	integerClass
	refClass
	realClass
	classCount
)

// elementSize is the bytes that a value of each class takes in an array.
var elementSize = [classCount]int64{byteClass: 1, integerClass: 4, refClass: 4, realClass: 8}

func classOf(t ir.Type) class {
	basic, isBasic := t.(ir.Basic)
	if !isBasic {
		return refClass
	}
	return [...]class{ir.Int: integerClass, ir.Real: realClass, ir.Bool: byteClass, ir.Char: byteClass}[basic]
}

// appendValue appends a value as write shows it.
func appendValue(text []byte, w word, t ir.Basic) []byte {
	switch {
	case t == ir.Int:
		return strconv.AppendInt(text, int64(w.int()), 10)
	case t == ir.Real:
		return appendReal(text, w.real())
	case t == ir.Char:
		return append(text, byte(w))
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
