package interp

import (
	"iter"
	"sort"
)

// A stack holds the frames. Below the main program's is the display: for each
// depth of scope, where the frame is that inner procedures see at that depth.
type stack struct {
	globals   frame // the main program's
	lastFrame frame // the furthest that may be used without asking for room
	region
	base     int // index of the main program's frame
	allowed  int // index of the furthest frame before the memory limit is tested again
	maxFrame int
}

func newStack(maxNesting, maxFrame, limit int) stack {
	s := stack{base: maxNesting, allowed: maxNesting, maxFrame: maxFrame}
	s.region = newRegion(max(s.sizeFor(s.base), firstSize), limit)
	s.setBounds()
	return s
}

// sizeFor returns how long the stack must be for any frame to start at the given index.
func (s *stack) sizeFor(index int) int { return index + s.maxFrame + 1 }

func (s *stack) setBounds() {
	last := min(s.allowed, len(s.words)-s.sizeFor(0))
	s.globals, s.lastFrame = frameAt(&s.words[s.base]), frameAt(&s.words[last])
}

// display returns the word that says how far the enclosing frame at a depth is from the main program's.
func (s *stack) display(depth int32) *word { return s.globals.at(-depth) }

// link returns the first word of a frame: the offset of its call in the code, and how far below the caller's frame starts.
func link(call int, callerSize int32) word { return word(call) | word(callerSize)<<32 }

func (w word) call() int       { return int(uint32(w)) }
func (w word) callerSize() int { return int(w >> 32) }

// An activation is a frame, and the instruction that it is at.
type activation struct{ frame, pc int }

// activations yields the active procedures, innermost first, and last the main program.
func (m *machine) activations() iter.Seq[activation] {
	return func(yield func(activation) bool) {
		for a := (activation{m.frame, m.pc}); yield(a) && a.frame != m.stack.base; {
			a = activation{a.frame - m.stack.words[a.frame+linkSlot].callerSize(), m.callOf(a)}
		}
	}
}

// callOf returns the index of the call that made a procedure's frame.
func (m *machine) callOf(a activation) int { return m.stack.words[a.frame+linkSlot].call() / instrSize }

// procAt returns the procedure that an instruction belongs to.
func (m *machine) procAt(pc int) *procedure {
	return m.procs[sort.Search(len(m.procs), func(i int) bool { return m.procs[i].entry > pc })-1]
}
