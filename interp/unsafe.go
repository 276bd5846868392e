package interp

import "unsafe"

// This file lets the instruction loop reach code, slots and objects without Go's own bounds
// checks, which would repeat what is already known. It is sound because:
//
//   - Only verified IR is compiled, so every value is used as what it is.
//     Whatever might be read before it is set, by the program, the collector or a dump, starts as zero.
//   - Jumps go to labels inside the code, which is short enough for their operands,
//     and every block ends with an instruction that never steps on.
//   - No slot is past executable.maxFrame, and a call is made only if that many words remain.
//   - A pointer to a slot is only ever held by a later frame, so the slot outlives it.
//   - References come only from allocation, and the collector updates every live one. Each
//     instruction tests for NIL, or tests the index against the length, before using one.
//   - Words hold no Go pointers, and each pointer here points inside a slice that the machine
//     holds. They are all made again whenever a slice may have moved or shrunk.
//
// Testing with -race turns on Go's checks of this arithmetic, while the heap and the stack are small.

// instrSize is the bytes in an instruction. Jumps are measured in bytes, to save a multiplication.
const instrSize = int(unsafe.Sizeof(instr{}))

func (in *instr) plus(bytes int) *instr { return (*instr)(unsafe.Add(unsafe.Pointer(in), bytes)) }

func (in *instr) next() *instr { return (*instr)(unsafe.Add(unsafe.Pointer(in), instrSize)) }

func (in *instr) offsetFrom(first *instr) int {
	return int(uintptr(unsafe.Pointer(in)) - uintptr(unsafe.Pointer(first)))
}

// A frame points at a procedure's slots in the stack.
type frame struct{ start unsafe.Pointer }

func frameAt(w *word) frame { return frame{unsafe.Pointer(w)} }

func (f frame) at(slot int32) *word { return (*word)(unsafe.Add(f.start, int(slot)*wordSize)) }

// realAt is the slot as a float64, which saves a move between kinds of register.
func (f frame) realAt(slot int32) *float64 { return (*float64)(unsafe.Pointer(f.at(slot))) }

func (f frame) shifted(slots int) frame { return frame{unsafe.Add(f.start, slots*wordSize)} }

func (f frame) slotsFrom(base frame) int { return int(uintptr(f.start)-uintptr(base.start)) / wordSize }

func (f frame) isPast(limit frame) bool { return uintptr(f.start) > uintptr(limit.start) }

// An arena points at the start of the heap.
type arena struct{ start unsafe.Pointer }

func arenaOf(words []word) arena { return arena{unsafe.Pointer(unsafe.SliceData(words))} }

// at returns word i of an object. Word 0 is its header.
func (h arena) at(object ref, i int32) *word {
	return (*word)(unsafe.Add(h.start, (int(object)+int(i))*wordSize))
}

type element interface{ uint8 | uint32 | word }

// elementAt returns element i of an array.
func elementAt[E element](h arena, array ref, i uint32) *E {
	return (*E)(unsafe.Add(h.start, (int(array)+1)*wordSize+int(i)*int(unsafe.Sizeof(E(0)))))
}

// wordsOf views bytes from the system, which start on a page, as words.
func wordsOf(bytes []byte) []word {
	return unsafe.Slice((*word)(unsafe.Pointer(unsafe.SliceData(bytes))), len(bytes)/wordSize)
}

// elementsOf views words as the elements that are packed into them.
func elementsOf[E element](words []word) []E {
	return unsafe.Slice((*E)(unsafe.Pointer(unsafe.SliceData(words))), len(words)*wordSize/int(unsafe.Sizeof(E(0))))
}
