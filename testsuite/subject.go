package testsuite

import (
	"pcat/lang"
	"pcat/sexpr/ast"
	"pcat/testsuite/internal/subject"
)

// A Subject says what cases are written in. The zero Subject is the 1998 edition of PCAT.
type Subject struct {
	Language lang.Language // nil for PCAT
	Dialect  string        // one of the language's; empty for its default
	Edition  ast.Edition   // of PCAT
}

// Subject says what the case is written in.
func (c Case) Subject() Subject { return Subject{c.Language, c.Dialect, c.Edition} }

// Title gives the language's name, as messages spell it.
func (s Subject) Title() string { return s.resolve().About().Title }

// Ending gives that of a source file's name, such as ".pcat".
func (s Subject) Ending() string { return s.resolve().About().Ending }

func (s Subject) resolve() subject.Subject { return subject.Of(s.Language, s.Dialect, s.Edition) }

// label says in a case what it is written in.
func (s Subject) label(c *Case) {
	if resolved := s.resolve(); resolved.IsPCAT() {
		c.Edition = s.Edition
	} else {
		c.Language, c.Dialect = s.Language, resolved.Options.Dialect
	}
}
