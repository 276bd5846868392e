// Package trait says what a program has and does, in a student's words: "MOD", "a call as an
// index", "DIV on a negative number". A bug mostly shows in all the programs with some trait.
// So the grader uses traits to name the causes of failures, and to choose a fair sample.
package trait

import (
	"context"
	"slices"

	"pcat/check"
	"pcat/internal/text"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite"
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
func OfSyntax(source []byte, edition ast.Edition) Profile {
	profile, tree := ofText(source, edition)
	if tree != nil {
		profile.addTree(tree)
	}
	return profile
}

// Of adds to [OfSyntax] the traits of names and types.
func Of(source []byte, edition ast.Edition) Profile {
	profile, tree := ofText(source, edition)
	profile.addChecked(tree, edition)
	return profile
}

// OfRun adds to [Of] the traits that show when a legal program runs.
func OfRun(ctx context.Context, p testsuite.Program, edition ast.Edition) Profile {
	profile, tree := ofText(p.Source, edition)
	if isLegal := profile.addChecked(tree, edition); isLegal {
		profile.addValues(ctx, tree, p.Input)
	}
	return profile
}

// ofText returns the program's tree as well, or nil.
func ofText(source []byte, edition ast.Edition) (Profile, *ast.BodyDef) {
	profile := Profile{}
	profile.addEncoding(source)
	profile.addText(string(text.Decode(source)))
	tree, err := parse.Parse(source, parse.Options{Edition: edition})
	if err != nil {
		return profile, nil
	}
	return profile, tree
}

func (p Profile) addChecked(tree *ast.BodyDef, edition ast.Edition) (isLegal bool) {
	if tree == nil {
		return false
	}
	_, err := check.Check(tree, check.Options{Edition: edition}) // even a faulty tree gets most of its types
	p.addTree(tree)
	return err == nil
}
