// Package syllabus describes what the grader must know of a language, beyond its phases.
//
// A language keeps its [Syllabus] in a package of its own, below its folder, so the pipe's tools do not carry it.
// Every field may be left zero. A language with no syllabus at all can still be graded on a folder of its programs.
package syllabus

import (
	"io/fs"

	"pcat/lang"
	"pcat/sexpr/tree"
)

// A Syllabus is all that grading needs of one language.
type Syllabus struct {
	// Cases has the built-in cases, as TOPIC/NAME.txtar. Package testsuite holds PCAT's itself.
	Cases fs.FS
	// Respell turns a program of the default edition and dialect into one of another. Each token stays on its line.
	Respell func(source []byte, opts lang.Options) []byte
	// OnlySpelling names the cases that test only how numbers are spelt or laid out, which is no part of a lowering.
	OnlySpelling []string

	// Probes returns the trivial programs of an edition or dialect.
	Probes func(lang.Options) Probes

	// Features are the parts of the language that an assignment may leave out, in the order of a report.
	Features []Feature
	// FeatureOfWord names the feature that a word shows, or is "". It is for programs that have no tree.
	FeatureOfWord func(Word) string

	Vocabulary

	// PhraseEnds are the words that end a statement, a declaration or the heading of one. A semicolon always does.
	PhraseEnds []string
	// PadsOutput says that a program may write a value with blanks before it.
	PadsOutput bool
	// HasIR says that its checked programs are [lang.Lowerable].
	HasIR bool
}

// Sealed is a Syllabus on its way from a language to the grader. The package that holds one cannot be
// internal, as it is used from outside the language's folder. The seal keeps these types out of the public API.
type Sealed struct{ contents *Syllabus }

// Seal is undone by [Open].
func Seal(s Syllabus) Sealed { return Sealed{&s} }

// Open returns what was sealed.
func Open(s Sealed) *Syllabus { return s.contents }

// A Vocabulary is what students call the parts of a program. The grader names the causes of failures with it.
// Each text completes "every program with ...". The grader has words of its own for what most languages share.
// If the language ignores letter case, its names are given here in small letters.
type Vocabulary struct {
	Kinds    map[string]string // for kinds of node, and for the names of operators
	Types    map[string]string // for the standard types
	Standard []string          // the names that need no declaration
	Bodies   []string          // the kinds of node that only hold a routine's declarations and statements

	Keyword func(string) string      // for a keyword or a standard name; by default it is put in quotes
	Token   func(Word) string        // if it is not "", it says more than the word's class does
	Node    func(tree.Node) string   // if it is not "", it says more than the node's kind does
	Remarks func(tree.Node) []string // whatever else a tool might get wrong about the node
}

// Probes are trivial programs. They show whether a tool works at all, and what its habits are.
type Probes struct {
	// Greetings have little in common, so what a tool does with all of them is a habit, and not a bug.
	Greetings []Program
	// Twin stands in for the repair of a faulty program that has none.
	Twin Program

	// Controls and Faults have # for a number of three digits, which a tool cannot foresee. Each is one line.
	Controls []Program
	Faults   []Fault

	ReadsOne Program   // reads a number, and writes just one other
	ReadsTwo Program   // reads two numbers from one line
	Booleans []Program // each writes true, and then false

	// FaultOn returns a program with a kind of fault in the middle of a line, which is 6 or more. The line
	// before it is empty, so that to name an earlier statement is not taken for counting from 0.
	FaultOn func(kind string, line int) string
}

// A Program is valid, and runs to its end.
type Program struct{ Source, Input, Output string }

// A Fault is a faulty program and its twin. Its kind is named as in a case file.
type Fault struct{ Kind, Faulty, Repaired string }
