// Package testsuite is the conformance suite: small programs, each with
// the verdict and output that a correct implementation must give.
//
// [Builtin] gives the embedded cases and [LoadDir] an instructor's own.
// Those are for PCAT; a [Subject] gives the same for any language.
// [Select] chooses among them, and [Export] writes them out as plain files.
// docs/suite.md describes the format of a case file.
package testsuite

import (
	"fmt"
	"slices"

	"pcat/lang"
	"pcat/sexpr/ast"
)

// TagRuling marks a case whose result depends on a point that the manual
// leaves open, so that a correct tool by someone else may differ.
const TagRuling = "ruling"

// A Case is one program and what must become of it. Its Source and Input hold
// no trace of the expectation, so they can be handed to the tool under test.
type Case struct {
	Name    string      // a slash-separated path such as "arrays/index-below-zero"
	Rule    string      // the one thing tested, in a sentence
	Tags    []string    // see [TagRuling]
	Edition ast.Edition // the edition that Source is written in
	Builtin bool        // whether it is from [Builtin]
	Program
	Fault *Fault // nil if the program is valid and runs to its end

	Language lang.Language `json:"-"`          // nil for PCAT
	Dialect  string        `json:",omitempty"` // that Source is written in, if the language has any
}

// A Program is source text with its input and the output that it must write.
type Program struct {
	Source []byte
	Input  []byte
	Output []byte // everything written up to the end, or up to a run-time error
}

// A Fault is the one thing wrong with a faulty case.
type Fault struct {
	Kind FaultKind

	// A correct tool reports a line from FirstLine to LastLine. The two are
	// equal unless correct tools may differ, as over a missing semicolon.
	FirstLine, LastLine int

	// Twin is the case with its fault repaired: a valid program that runs to
	// its end. A tool that rejects it too has rejected the case for the wrong
	// reason. Twin is nil where no repair is known. Its Output is known only
	// for a [Runtime] fault; other twins are there to be accepted, not run.
	Twin *Program
}

// HasTag reports whether the case carries tag.
func (c Case) HasTag(tag string) bool { return slices.Contains(c.Tags, tag) }

// Reaches reports whether a correct implementation gets as far as looking for
// faults of the given kind: a case that reaches [Type] has a tree, and one
// that reaches [Runtime] can be run.
func (c Case) Reaches(kind FaultKind) bool { return c.Fault == nil || c.Fault.Kind >= kind }

// AllowsLine reports whether a correct tool may place the fault on line.
func (f *Fault) AllowsLine(line int) bool { return f.FirstLine <= line && line <= f.LastLine }

// String describes the fault, as in "a syntax fault on line 3 or 4".
func (f *Fault) String() string {
	switch f.LastLine - f.FirstLine {
	case 0:
		return fmt.Sprintf("a %s fault on line %d", f.Kind, f.FirstLine)
	case 1:
		return fmt.Sprintf("a %s fault on line %d or %d", f.Kind, f.FirstLine, f.LastLine)
	}
	return fmt.Sprintf("a %s fault on one of lines %d to %d", f.Kind, f.FirstLine, f.LastLine)
}

// A FaultKind tells which phase must find a fault. Kinds are in pipeline order.
type FaultKind int

// The kinds of fault.
const (
	Lexical FaultKind = iota + 1 // found by the lexer
	Syntax                       // found by the parser
	Type                         // found by the checker: any static rule, of names as well as types
	Runtime                      // found by running the program
)

var faultKindNames = [...]string{Lexical: "lexical", Syntax: "syntax", Type: "type", Runtime: "runtime"}

// String gives the kind's name in a case file.
func (k FaultKind) String() string {
	if k < Lexical || k > Runtime {
		return fmt.Sprintf("FaultKind(%d)", int(k))
	}
	return faultKindNames[k]
}
