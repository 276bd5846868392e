// Package parse turns Pascal-S source into a tree.
//
// The parser is recursive descent, and recovers as Wirth's does. Each list of declarations or
// statements knows the tokens that may follow it, and after a fault skips to one that it can use.
// A small slip, such as = for :=, is reported and then read as what was meant (recovery.go).
// So is a misspelt keyword (misspelt.go).
package parse

import (
	"io"

	"pcat/internal/sourcefile"
	"pcat/internal/tabulate"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/tree"
)

// Parse returns the tree of the program in src, which is a file's bytes in any encoding.
// It rejects a program with a [pcat/diag.List] of its errors in source order, or of the one limit that it passes.
func Parse(src []byte, dialect string) (*ast.Program, error) {
	source, err := sourcefile.Decode(src)
	if err != nil {
		return nil, err
	}
	p := newParser(source, dialect)
	if fault := sourcefile.NotAProgram(source, "Pascal-S", ast.Grammar.Root(), p.tok.Kind != token.EOF || p.errors != nil); fault != nil {
		return nil, fault
	}
	program := p.program()
	switch {
	case p.tooDeep != nil:
		return nil, p.tooDeep
	case p.errors != nil:
		return nil, sourcefile.Capped(p.errors.Sorted())
	case p.taken > tree.MaxDepth/2: // a long sum is deep too, though it is parsed by a loop
		if err := ast.Grammar.CheckDepth(program); err != nil {
			return nil, err
		}
	}
	return program, nil
}

// WriteTokens lists the tokens of src, one a line: the line number, a colon, a tab, the token's
// name, and for a name or literal a tab and its text. It returns any faults after listing the rest.
func WriteTokens(w io.Writer, src []byte) error {
	source, err := sourcefile.Decode(src)
	if err != nil {
		return err
	}
	out, l := tabulate.NewTokens(w), newLexer(source)
	l.isListing = true
	for t := l.next(); t.Kind != token.EOF; t = l.next() {
		switch {
		case l.isFaulty(t):
		case t.Kind.HasText():
			out.Add(t.Span.Line, t.Kind.String(), t.Text)
		default:
			out.Add(t.Span.Line, t.Kind.String(), "")
		}
	}
	return out.Flush(l.errors)
}
