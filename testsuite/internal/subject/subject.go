// Package subject is a language as the test suite meets it: in one edition and dialect, with
// its syllabus and our own phases. Every reference result comes from here.
package subject

import (
	"slices"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang"
	pascalsgrading "pcat/lang/pascals/grading"
	"pcat/lang/pcat"
	pcatgrading "pcat/lang/pcat/grading"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// A Subject is a language, and how its programs are to be read.
type Subject struct {
	lang.Language
	*syllabus.Syllabus
	Options lang.Options // its Dialect is empty only if the language has none
}

var syllabuses = map[string]*syllabus.Syllabus{
	"pcat":     syllabus.Open(pcatgrading.Syllabus),
	"pascal-s": syllabus.Open(pascalsgrading.Syllabus),
}

// Of fills in the defaults: PCAT for a nil language, and a language's first dialect. Only PCAT has editions.
func Of(language lang.Language, dialect string, edition ast.Edition) Subject {
	if language == nil || language == pcat.Language {
		return Subject{pcat.Language, syllabuses["pcat"], lang.Options{Edition: edition}}
	}
	about := language.About()
	s := Subject{language, syllabuses[about.Name], lang.Options{Dialect: dialect}}
	if s.Syllabus == nil {
		s.Syllabus = &syllabus.Syllabus{}
	}
	if dialect == "" && len(about.Dialects) > 0 {
		s.Options.Dialect = about.Dialects[0]
	}
	return s
}

// PCAT is that language, in an edition.
func PCAT(edition ast.Edition) Subject { return Of(nil, "", edition) }

// IsPCAT reports whether the language is the default one. It alone has editions and a generator, and reports do not name it.
func (s Subject) IsPCAT() bool { return s.Language == pcat.Language }

// HasOtherDialect reports whether the dialect is not the language's default.
func (s Subject) HasOtherDialect() bool {
	return slices.Index(s.About().Dialects, s.Options.Dialect) > 0
}

// String gives the language's title, with the dialect or edition.
func (s Subject) String() string {
	switch {
	case s.IsPCAT():
		return "the " + s.Options.Edition.String() + " edition"
	case s.Options.Dialect != "":
		return "the " + s.Options.Dialect + " dialect of " + s.About().Title
	}
	return s.About().Title
}

// Fold gives the one spelling of all the words that the language takes for the same.
func (s Subject) Fold(word string) string {
	if s.About().Grammar.IgnoresCase {
		return strings.ToLower(word)
	}
	return word
}

// IsKeyword reports whether a word is one.
func (s Subject) IsKeyword(word string) bool {
	for class, piece := range s.Pieces(word) {
		return class == lang.Keyword && piece == word
	}
	return false
}

// Tree parses source.
func (s Subject) Tree(source []byte) (tree.Node, error) { return s.Parse(source, s.Options) }

// Encode gives a tree's text.
func (s Subject) Encode(program tree.Node) []byte { return s.About().Grammar.Encode(program) }

// Checked parses and checks source. It returns the tree if there is one, even with an error.
func (s Subject) Checked(source []byte) (tree.Node, lang.Checked, error) {
	program, err := s.Tree(source)
	if err != nil {
		return nil, nil, err
	}
	checked, err := s.Check(program, s.Options)
	return program, checked, err
}

// IR returns a new lowering of source, or nil if it is not legal or the language has no IR.
func (s Subject) IR(source []byte) *ir.Program {
	_, checked, err := s.Checked(source)
	if lowerable, ok := checked.(lang.Lowerable); ok && err == nil {
		return lowerable.Lower()
	}
	return nil
}
