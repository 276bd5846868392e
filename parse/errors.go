package parse

import (
	"slices"

	"pcat/diag"
	"pcat/internal/sourcefile"
	"pcat/internal/token"
	"pcat/parse/internal/repair"
	"pcat/parse/internal/typo"
	"pcat/sexpr/ast"
)

// explain returns the errors of a program in which the parser has met a fault.
func explain(source string, edition ast.Edition, fault diag.Diagnostic) diag.List {
	l := newLexer(source)
	if fault := sourcefile.NotAProgram(source, "PCAT", "BodyDef", l.next().Kind != token.EOF || l.errors != nil); fault != nil {
		return fault
	}
	errors := findErrors(source, edition)
	if len(errors) == 0 {
		errors = []repair.Error{{Diagnostic: fault}}
	}
	if isInOtherEdition(source, errors, edition) {
		return diag.List{wrongEdition(errors[0].Diagnostic, edition)}
	}
	return sourcefile.Capped(withEditionHints(errors, edition))
}

// findErrors reads a faulty program again, and returns all its lexical and syntax errors.
func findErrors(source string, edition ast.Edition) []repair.Error {
	l := newLexer(source)
	l.foreign = new(typo.Foreign)
	return repair.FindErrors(repairLexer{&l}, edition, sourcefile.MaxErrors)
}

// A repairLexer lends a lexer to package repair.
type repairLexer struct{ *lexer }

func (l repairLexer) Source() string    { return l.src }
func (l repairLexer) Next() token.Token { return l.next() }
func (l repairLexer) Errors() diag.List { return l.errors }

func (l repairLexer) Withdraw(from, to diag.Span) {
	l.errors = slices.DeleteFunc(l.errors, func(d diag.Diagnostic) bool { return before(from, d.Span) && before(d.Span, to) })
}

// before reports whether a starts before b.
func before(a, b diag.Span) bool { return a.Line < b.Line || a.Line == b.Line && a.Col < b.Col }
