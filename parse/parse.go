// Package parse turns PCAT source into a tree.
//
// [Parse] is the entry point, and [WriteTokens] shows the lexer's work on its own.
//
// The lexer is in lexer.go and literals.go. The parser is plain recursive descent (parser.go,
// declarations.go, statements.go, expressions.go), and stops at the first fault. A faulty program
// is then read again by package repair, which finds and words all its errors (errors.go).
package parse

import (
	"pcat/diag"
	"pcat/internal/sourcefile"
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
	source, err := sourcefile.Decode(src)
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
	return nil, explain(source, opts.Edition, fault[0])
}
