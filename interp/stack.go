package interp

import (
	"iter"
	"sort"
)

// A stack holds the frames. Below the main program's is the display: for each
// depth of scope, where the frame is that inner procedures see at that depth.
type stack struct {
	words     []word
	base      int   // index of the main program's frame
	globals   frame // that frame
	maxFrame  int
	limit     int   // the memory limit, in words
	lastFrame frame // the furthest that may be used without asking for room
}

func newStack(maxNesting, maxFrame, limit int) stack {
	s := stack{base: maxNesting, maxFrame: maxFrame, limit: limit}
	s.allow(s.base)
	return s
}

// allow lets a frame start anywhere up to the given index.
func (s *stack) allow(index int) {
	s.words = grown(s.words, len(s.words), index+s.maxFrame+1, s.limit)
	s.globals, s.lastFrame = frameAt(&s.words[s.base]), frameAt(&s.words[index])
}

// restrict takes back any allowance past the given index.
func (s *stack) restrict(index int) {
	if index < s.base+s.lastFrame.slotsFrom(s.globals) {
		s.allow(index)
	}
}

func (s *stack) display(depth int32) *word { return s.globals.at(-depth) }

func (s *stack) enclosing(depth int32) frame { return s.globals.shifted(int(*s.display(depth))) }

// An activation is a frame, and the instruction that it is at.
type activation struct{ frame, pc int }

// activations yields the active procedures, innermost first, and last the main program.
func (m *machine) activations() iter.Seq[activation] {
	return func(yield func(activation) bool) {
		for a := (activation{m.frame, m.pc}); yield(a) && a.frame != m.stack.base; {
			a.pc = m.callOf(a)
			a.frame -= int(m.code[a.pc].b)
		}
	}
}

// callOf returns the index of the call that made a procedure's frame.
func (m *machine) callOf(a activation) int { return int(m.stack.words[a.frame+linkSlot]) / instrSize }

// procAt returns the procedure that an instruction belongs to.
func (m *machine) procAt(pc int) *procedure {
	return m.procs[sort.Search(len(m.procs), func(i int) bool { return m.procs[i].entry > pc })-1]
}
