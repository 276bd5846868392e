// Package diag holds positions and diagnostics, and prints them.
//
// Every phase reports what is wrong as a [List], which is an error. A [Printer]
// shows a list to a person, with the offending line quoted, or to a script as JSON.
package diag

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// A Span is a stretch of one line. Lines and columns count from 1, and a column is
// one character. A tree read from AST text knows only lines, so its columns are 0.
type Span struct {
	Line   int32
	Col    int32
	EndCol int32 // the column after the last character; may lie past the line's end
}

// Pos returns s. It gives a Pos method to the nodes that embed a Span.
func (s Span) Pos() Span { return s }

// Through extends s to the end of last, or to the end of its own line if last is on a later one.
func (s Span) Through(last Span) Span {
	s.EndCol = last.EndCol
	if last.Line != s.Line {
		s.EndCol = math.MaxInt32
	}
	return s
}

// A Class says what kind of trouble a diagnostic reports, and so decides a tool's exit status.
type Class uint8

// The classes. All but Warning are errors.
const (
	Invalid     Class = iota // the program breaks a lexical, syntactic or static rule
	Warning                  // the program is legal, but suspect
	Malformed                // AST text is at fault; the span is a place in that text
	Runtime                  // the program failed while running
	Limit                    // a limit on size, depth, memory, steps or output was reached
	Interrupted              // the run was cancelled
)

// A Code is the stable name of a kind of diagnostic, such as "undeclared-name".
type Code string

// A Diagnostic is one error or warning.
type Diagnostic struct {
	Class   Class
	Code    Code
	Span    Span
	Message string    // one line, with no capital and no full stop
	Details []string  // further facts, a line each
	Help    string    // the likely fix, if there is one
	Related []Related // other places that explain this one
	Stack   []Frame   // for a run that was cut short, the active procedures, innermost first
}

// Related points at a second place, such as the first declaration of a duplicate.
type Related struct {
	Span    Span
	Message string
}

// A Frame is one active procedure in a post-mortem dump.
type Frame struct {
	Procedure  string     `json:"procedure"`            // empty for the main program
	CalledFrom int32      `json:"calledFrom,omitempty"` // the line of the call
	Variables  []Variable `json:"variables,omitempty"`  // the parameters, then the variables initialised so far
	Omitted    int        `json:"omitted,omitempty"`    // how many frames are left out between this and the next
}

// A Variable is a name in a [Frame], with a summary of its value.
type Variable struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A List is the diagnostics of one phase. Used as an error, it holds at least one
// that is not a warning; get it back with [errors.As].
type List []Diagnostic

// Error describes the first error, and counts the rest.
func (l List) Error() string {
	errs := l.Errors()
	if len(errs) == 0 {
		return "no errors"
	}
	text := fmt.Sprintf("line %d: %s [%s]", errs[0].Span.Line, errs[0].Message, errs[0].Code)
	if len(errs) > 1 {
		text += fmt.Sprintf(" (and %d more)", len(errs)-1)
	}
	return text
}

// Errors returns the list without its warnings.
func (l List) Errors() List {
	return slices.DeleteFunc(slices.Clone(l), func(d Diagnostic) bool { return d.Class == Warning })
}

// Class returns the class of the last error, which is the one that ended the phase,
// or Warning if there is none.
func (l List) Class() Class {
	for _, d := range slices.Backward(l) {
		if d.Class != Warning {
			return d.Class
		}
	}
	return Warning
}

// Sorted returns the list in source order, without repeats.
func (l List) Sorted() List {
	type identity struct {
		span    Span
		message string
	}
	var sorted List
	seen := map[identity]bool{}
	for _, d := range l {
		if id := (identity{d.Span, d.Message}); !seen[id] {
			seen[id] = true
			sorted = append(sorted, d)
		}
	}
	slices.SortStableFunc(sorted, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Span.Line, b.Span.Line), cmp.Compare(a.Span.Col, b.Span.Col))
	})
	return sorted
}
