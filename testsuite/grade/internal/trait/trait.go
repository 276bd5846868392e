// Package trait says what a program has and does, in a student's words: "MOD", "a call as an
// index", "DIV on a negative number". A bug mostly shows in all the programs with some trait.
// So the grader uses traits to name the causes of failures, and to choose a fair sample.
package trait

import (
	"context"
	"slices"

	"pcat/internal/text"
	"pcat/lang"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

// A Trait is something about a program.
type Trait struct {
	Words string // these complete "every program with ..."
	Grain Grain
}

// A Grain is how particular a trait is. There are many more of the finer ones, so chance makes them fit more often.
type Grain uint8

// The grains, from coarse to fine.
const (
	Construct Grain = iota // such as "MOD"
	Use                    // such as "'*' on reals"
	Context                // such as "'*' as an index"
	Spelling               // such as "'(' before '-'"
)

// A Profile gives the lines on which each of a program's traits shows.
type Profile map[Trait][]int

func (p Profile) add(grain Grain, words string, line int) {
	trait := Trait{words, grain}
	if lines := p[trait]; len(lines) == 0 || lines[len(lines)-1] != line {
		p[trait] = append(lines, line)
	}
}

// addIf adds a trait of the grain Use, if it holds.
func (p Profile) addIf(holds bool, words string, line int) {
	if holds {
		p.add(Use, words, line)
	}
}

// ShowsOn reports whether the trait shows on the line.
func (p Profile) ShowsOn(trait Trait, line int) bool { return slices.Contains(p[trait], line) }

// OfSyntax finds the traits that a parser can see: those of a program's text, and of its tree if it has one.
func OfSyntax(language subject.Subject, source []byte) Profile {
	s := surveyText(language, source)
	if program, err := s.Tree(source); err == nil {
		s.addTree(program)
	}
	return s.Profile
}

// Of adds to [OfSyntax] the traits of names and types.
func Of(language subject.Subject, source []byte) Profile {
	s := surveyText(language, source)
	if program, _, _ := s.Checked(source); program != nil { // even a faulty tree gets most of its types
		s.addTree(program)
	}
	return s.Profile
}

// OfRun adds to [Of] the traits that show when a legal program runs.
func OfRun(ctx context.Context, language subject.Subject, p testsuite.Program) Profile {
	s := surveyText(language, p.Source)
	program, checked, err := s.Checked(p.Source)
	if program != nil {
		s.addTree(program)
	}
	if err != nil {
		return s.Profile
	}
	if body, isPCAT := program.(*ast.BodyDef); isPCAT {
		s.addPCATValues(ctx, body, p.Input)
	} else if lowerable, ok := checked.(lang.Lowerable); ok {
		s.addValues(ctx, lowerable.Lower(), p.Input)
	}
	return s.Profile
}

func surveyText(language subject.Subject, source []byte) *surveyor {
	s := &surveyor{Profile: Profile{}, namer: namer{language}}
	s.addEncoding(source)
	s.addText(string(text.Decode(source)))
	return s
}
