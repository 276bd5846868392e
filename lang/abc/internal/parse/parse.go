// Package parse turns ABC ALGOL source into a tree, by recursive descent.
//
// After a syntax error it skips to the end of the statement or declaration, and goes on from there.
package parse

import (
	"io"

	"pcat/internal/codes"
	"pcat/internal/sourcefile"
	"pcat/internal/tabulate"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/scan"
)

// Parse returns the tree of a source file's bytes, in any encoding. The error is a [diag.List].
func Parse(src []byte) (*ast.Program, error) {
	source, err := sourcefile.Decode(src)
	if err != nil {
		return nil, err
	}
	p := &parser{lexer: newLexer(source)}
	p.advance()
	if list := sourcefile.NotAProgram(source, "ABC ALGOL", ast.Grammar.Root(), !p.at(eof) || p.errors != nil); list != nil {
		return nil, list
	}
	var program *ast.Program
	if p.succeeds(func() { program = p.program() }); p.errors != nil {
		return nil, sourcefile.Capped(p.errors.Sorted())
	}
	if err := ast.Grammar.CheckDepth(program); err != nil {
		return nil, err
	}
	return program, nil
}

// WriteTokens lists the tokens of src, one a line: the line number, a colon, a tab, the token's kind,
// and for a name or literal a tab and its text. It returns any faults as a [diag.List], after listing the rest.
func WriteTokens(w io.Writer, src []byte) error {
	source, err := sourcefile.Decode(src)
	if err != nil {
		return err
	}
	out, l := tabulate.NewTokens(w), newLexer(source)
	for t := l.next(); t.kind != eof; t = l.next() {
		switch t.kind {
		case scan.String:
			out.Add(t.Line, string(t.kind), `"`+t.text+`"`)
		case scan.Name, scan.Integer, scan.Real:
			out.Add(t.Line, string(t.kind), t.text)
		default:
			out.Add(t.Line, string(t.kind), "")
		}
	}
	return out.Flush(l.errors)
}

func newLexer(source string) lexer {
	return lexer{scanner: scan.New(source), line: 1, col: 1, names: map[string]bool{}}
}

// program = { label ":" } block [ ";" ]
func (p *parser) program() *ast.Program {
	n := &ast.Program{Span: p.tok.Span}
	n.Body = p.labelled(func() ast.Stmt { return p.block() })
	if p.got(";"); !p.at(eof) && !p.lostBegin {
		p.fail(p.tok.Span, codes.TextAfterProgram, "the program has ended, but the text goes on", "look for an `end` too many, or a `begin` too few")
	}
	return n
}
