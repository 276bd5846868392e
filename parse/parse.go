// Package parse turns PCAT source into a tree.
//
// [Parse] is the entry point, and [WriteTokens] shows the lexer's work on its own.
//
// A correct program meets only the lexer (lexer.go, literals.go) and a plain recursive-descent
// parser (parser.go, declarations.go, statements.go, expressions.go), which stops at the first
// fault. A faulty one is then read again by the recovery (recovery*.go), which finds each error,
// tries small repairs until one lets it go on, and words its message after that repair.
package parse

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/text"
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// Options says how to parse. The zero value is the default.
type Options struct {
	Edition ast.Edition
}

// Parse returns the tree of the program in src, which is a file's bytes in UTF-8 or UTF-16,
// with any line ends. It rejects a program with a [diag.List] of its independent errors in
// source order, up to a thousand, or of the one limit that it passes.
func Parse(src []byte, opts Options) (*ast.BodyDef, error) {
	source, err := decode(src)
	if err != nil {
		return nil, err
	}
	program, fault := build(source, opts.Edition)
	switch {
	case fault == nil:
		return program, nil
	case fault.Class() == diag.Limit:
		return nil, fault
	}
	if d, found := notAProgram(source); found {
		return nil, diag.List{d}
	}
	if found := findErrors(source, opts.Edition); len(found) > 0 {
		fault = found
	}
	if !slices.ContainsFunc(fault, isMoreThanParentheses) {
		return nil, fault
	}
	if _, otherFault := build(source, otherEdition(opts.Edition)); otherFault == nil {
		return nil, diag.List{wrongEdition(fault[0], opts.Edition)}
	}
	return nil, fault
}

func decode(src []byte) (string, error) {
	if len(src) > maxSourceSize {
		return "", diag.List{{
			Class: diag.Limit, Code: codeSourceLimit, Span: diag.Span{Line: 1},
			Message: "the source is larger than the limit of 64 MiB",
		}}
	}
	return string(text.Decode(src)), nil
}

// notAProgram explains input that is no attempt at a program at all.
func notAProgram(source string) (d diag.Diagnostic, found bool) {
	d = diag.Diagnostic{Code: codeNoProgram, Span: diag.Span{Line: 1}}
	switch l := newLexer(source); {
	case strings.Trim(source, " \t\f\n") == "":
		d.Message = "the input is empty, with no program; an earlier phase may have failed"
	case isAST(source):
		d.Code, d.Message = codeASTForSource, "this is an AST, not PCAT source; give it to pcat-check, pcat-interp or pcat-ppr"
	case l.next().Kind == token.EOF && l.errors == nil:
		d.Message = "the input has only comments, with no program"
	}
	return d, d.Message != ""
}

// isAST reports whether source starts as an AST does, perhaps after comments.
func isAST(source string) bool {
	for source = strings.TrimSpace(source); strings.HasPrefix(source, ";"); {
		source = strings.TrimSpace(source[len(restOfLine(source)):])
	}
	source, opened := strings.CutPrefix(source, "(")
	return opened && strings.HasPrefix(strings.TrimSpace(source), "BodyDef")
}
