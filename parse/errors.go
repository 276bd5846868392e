package parse

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/token"
	"pcat/parse/internal/code"
	"pcat/parse/internal/repair"
	"pcat/parse/internal/typo"
	"pcat/sexpr/ast"
)

// explain returns the errors of a program in which the parser has met a fault.
func explain(source string, edition ast.Edition, fault diag.Diagnostic) diag.List {
	if d, found := notAProgram(source); found {
		return diag.List{d}
	}
	errors := findErrors(source, edition)
	if len(errors) == 0 {
		errors = []repair.Error{{Diagnostic: fault}}
	}
	if isInOtherEdition(source, errors, edition) {
		return diag.List{wrongEdition(errors[0].Diagnostic, edition)}
	}
	return capped(withEditionHints(errors, edition))
}

// findErrors reads a faulty program again, and returns all its lexical and syntax errors.
func findErrors(source string, edition ast.Edition) []repair.Error {
	l := newLexer(source)
	l.foreign = new(typo.Foreign)
	return repair.FindErrors(repairLexer{&l}, edition, maxErrors)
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

// capped cuts a list off at maxErrors, and says so.
func capped(list diag.List) diag.List {
	if len(list) >= maxErrors {
		list = list[:maxErrors]
		list[maxErrors-1].Details = []string{"there are too many errors to look for more"}
	}
	return list
}

// notAProgram explains input that is no attempt at a program at all.
func notAProgram(source string) (d diag.Diagnostic, found bool) {
	d = diag.Diagnostic{Code: code.NoProgram, Span: diag.Span{Line: 1}}
	switch l := newLexer(source); {
	case strings.Trim(source, " \t\f\n") == "":
		d.Message = "the input is empty, with no program; an earlier phase may have failed"
	case hasRoot(source, "ir"):
		d.Code, d.Message = code.ASTForSource, "this is IR, not PCAT source; give it to pcat-interp, pcat-emit, pcat-build or pcat-ppr"
	case hasRoot(source, "BodyDef"):
		d.Code, d.Message = code.ASTForSource, "this is an AST, not PCAT source; give it to pcat-check, pcat-interp or pcat-ppr"
	case l.next().Kind == token.EOF && l.errors == nil:
		d.Message = "the input has only comments, with no program"
	default:
		return d, false
	}
	return d, true
}

// hasRoot reports whether source starts as an s-expression with that first word does, perhaps after comments.
func hasRoot(source, word string) bool {
	for source = strings.TrimSpace(source); strings.HasPrefix(source, ";"); {
		source = strings.TrimSpace(source[len(restOfLine(source)):])
	}
	source, opened := strings.CutPrefix(source, "(")
	return opened && strings.HasPrefix(strings.TrimSpace(source), word)
}
