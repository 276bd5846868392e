package eval

import (
	"fmt"
	"slices"
	"strings"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/translate"
)

type array struct {
	kind     kind
	bounds   []bounds
	elements []float64 // by rows; an array of the run-time system has only as many as it has used
}

type bounds struct{ lower, upper int }

func (b bounds) length() int { return max(b.upper-b.lower+1, 0) }

// segment returns what makes the arrays, each time that their block is entered.
func (c *compiler) segment(s *ast.Segment, k kind) func(*frame) {
	at := c.site(s)
	var limits []expr
	for _, b := range s.Bounds {
		limits = append(limits, c.expressionAs(b.Lower, integerKind), c.expressionAs(b.Upper, integerKind))
	}
	var slots []int
	for _, name := range s.Names {
		slots = append(slots, c.slots[c.Symbols[name]])
	}
	return func(f *frame) {
		var shape []bounds
		for pair := range slices.Chunk(limits, 2) {
			shape = append(shape, bounds{int(pair[0](f).n), int(pair[1](f).n)})
		}
		for _, slot := range slots {
			f.slots[slot].array = at.newArray(f, k, shape)
		}
	}
}

func (at *site) newArray(f *frame, k kind, shape []bounds) *array {
	a := &array{kind: k, bounds: shape}
	if at.Line == translate.SystemLine {
		return a
	}
	length := 1.0 // an int could overflow
	for _, b := range shape {
		length = min(length*float64(b.length()), 1e18)
	}
	if length*elementSize > float64(at.memoryLeft()) {
		at.outOfMemory(f, "an array with the bounds "+a.describeBounds())
	}
	at.pollInterrupt(f) // one step may take long here
	at.arrays += int64(length) * elementSize
	a.elements = make([]float64, int(length))
	return a
}

// copyArray is how an array is called by value.
func (at *site) copyArray(f *frame, a *array, k kind) *array {
	copied := at.newArray(f, k, a.bounds)
	for i, n := range a.elements {
		copied.elements[i] = at.as(f, value{kind: a.kind, n: n}, k).n
	}
	return copied
}

func (at *site) element(f *frame, a *array, subscripts []expr) place {
	if len(subscripts) != len(a.bounds) {
		at.fail(f, codes.WrongArgument, "the number of subscripts is %d, but the array has the bounds %s", len(subscripts), a.describeBounds())
	}
	offset := 0
	for i, b := range a.bounds {
		index := int(subscripts[i](f).n)
		if index < b.lower || index > b.upper {
			at.fail(f, codes.IndexOutOfBounds, "index %d is outside %d..%d", index, b.lower, b.upper)
		}
		offset = offset*b.length() + index - b.lower
	}
	if offset >= len(a.elements) {
		at.grow(f, a, offset)
	}
	return place{a.kind, &a.elements[offset]}
}

// grow extends an array of the run-time system, so that the memory limit is what limits formulas.
func (at *site) grow(f *frame, a *array, offset int) {
	const least = 256
	grown := offset + offset/4 + least
	if at.cells += int64(grown-len(a.elements)) * elementSize; at.memoryLeft() < 0 {
		at.outOfMemory(f, "storing the formulas")
	}
	a.elements = append(make([]float64, 0, grown), a.elements...)[:grown]
}

func (a *array) describeBounds() string {
	var pairs []string
	for _, b := range a.bounds {
		pairs = append(pairs, fmt.Sprintf("%d:%d", b.lower, b.upper))
	}
	return "[" + strings.Join(pairs, ", ") + "]"
}
