// Package gen writes random PCAT programs, to find the bugs that a fixed suite misses.
//
// [Generate] is the entry point. Its programs are well typed, end within a bounded number of
// steps, and print their state as they go. Unless asked, they neither fail nor depend on a point
// that the manual leaves open, so every correct implementation gives the same output.
//
// That holds by construction. Every variable, parameter, component, element and result has a
// domain, such as "0 to 99" or "never NIL"; the domain of an expression follows from those of
// its operands; and nothing is stored where it might not fit.
package gen

import (
	"fmt"

	"pcat/sexpr/ast"
	"pcat/testsuite/feature"
)

// The default and the greatest [Options.Size].
const (
	DefaultSize = 150
	MaxSize     = 20_000
)

// Options choose a program. The same options give the same program on every platform.
type Options struct {
	Seed    uint64
	Size    int // roughly how many lines to write; 0 means DefaultSize
	Edition ast.Edition
	Without feature.Set // features to leave out
	Rulings bool        // also depend on points that the manual leaves open, such as overflow and division by zero

	// Fault is the kind of fault to plant. Evenly spaced seeds go through
	// all the faults of a kind before they plant one of them again.
	//
	// The manual's only run-time errors need an array or a record. Without both, a Runtime
	// fault rests on a ruling even if Rulings is false, and [Program.Case] tags it so.
	Fault Kind
}

// A Program is generated source text, with the input that it reads.
type Program struct {
	Source, Input []byte
	Fault         *Fault // nil unless one was planted

	options    Options
	ruledFault bool // whether the fault is one only by our ruling
}

// A Fault is the one thing wrong with a program.
type Fault struct {
	Kind    Kind
	Lexical bool    // whether a Syntax fault lies within one token
	Line    int     // where a tool must report it
	Rule    string  // the rule that it breaks, in a sentence
	Twin    Program // the same program, repaired: it is valid and runs to its end
}

// A Kind tells which phase must find a fault.
type Kind uint8

// The kinds of fault.
const (
	None    Kind = iota
	Syntax       // found by the lexer or the parser
	Type         // found by the checker: any static rule, of names as well as types
	Runtime      // found, for certain, by running the program on its input
)

var kindNames = [...]string{"none", "syntax", "type", "runtime"}

// String returns the kind's name in lower case.
func (k Kind) String() string {
	if k > Runtime {
		return fmt.Sprintf("Kind(%d)", k)
	}
	return kindNames[k]
}

// UnmarshalText sets k from its name.
func (k *Kind) UnmarshalText(name []byte) error {
	for kind, known := range kindNames {
		if string(name) == known {
			*k = Kind(kind)
			return nil
		}
	}
	return fmt.Errorf("the kinds of fault are syntax, type and runtime, not %q", name)
}

// Generate writes the program that opts choose. It fails only if they are out of range.
func Generate(opts Options) (Program, error) {
	if opts.Size < 0 || opts.Size > MaxSize {
		return Program{}, fmt.Errorf("the size must be from 1 to %d, not %d", MaxSize, opts.Size)
	}
	if opts.Fault > Runtime {
		return Program{}, fmt.Errorf("there is no fault of %v", opts.Fault)
	}
	if opts.Size == 0 {
		opts.Size = DefaultSize
	}
	g := newGenerator(opts)
	fault := g.chooseFault()
	g.program(fault)
	g.plantIdioms()
	if fault == nil {
		source, _ := g.layOut(repaired)
		return Program{Source: source, Input: []byte(repaired.of(g.input)), options: opts}, nil
	}
	return g.plantFault(fault), nil
}

// A generator is the state of one call of Generate.
type generator struct {
	Options
	random

	lines  []*line
	indent int
	sites  []site
	input  string

	used      map[string]bool // every name given out
	scope     scope
	frame     *frame
	recursion *recursion // set inside a group of recursive procedures
	focus     *procedure // a function that this statement favours, along with the variable it changes
	row       []*typ     // what every READ statement reads, so that any order of them suits the input
}

func newGenerator(opts Options) *generator {
	return &generator{Options: opts, random: newRandom(opts.Seed, 0), used: map[string]bool{}, scope: builtins()}
}

// may reports whether all the features are allowed.
func (g *generator) may(features feature.Set) bool { return !g.Without.Has(features) }

func (g *generator) is2004() bool { return g.Edition == ast.Edition2004 }

// program writes everything but the fragments, leaving room for them.
func (g *generator) program(fault *fragment) {
	if g.may(feature.Read) && (fault == nil || fault.input == "") {
		g.chooseRow()
	}
	g.frame = &frame{depth: 1, weight: 1, budget: 400 + 12*g.Size, sure: true, names: map[string]bool{}}
	g.emit("PROGRAM IS")
	g.body(g.Size * 2 / 3)
	g.input = g.rows(g.frame.cost.reads)
}

// emit adds a line to the program.
func (g *generator) emit(format string, args ...any) {
	g.lines = append(g.lines, &line{indent: g.indent, text: fmt.Sprintf(format, args...)})
}

func (g *generator) indented(write func()) {
	g.indent++
	write()
	g.indent--
}
