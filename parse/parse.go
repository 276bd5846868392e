// Package parse turns PCAT source into a tree.
package parse

import (
	"bufio"
	"fmt"
	"io"

	"pcat/diag"
	"pcat/internal/text"
	"pcat/parse/internal/token"
	"pcat/sexpr/ast"
)

// Options says how to parse. The zero value is the default.
type Options struct {
	Edition ast.Edition
}

// Parse returns the tree of the program in src. A rejection is a [diag.List].
func Parse(src []byte, opts Options) (*ast.BodyDef, error) {
	if len(src) > 64<<20 {
		return nil, diag.List{{Class: diag.Limit, Code: codeSourceLimit, Span: diag.Span{Line: 1}, Message: "the source is larger than 64 MiB"}}
	}
	program, errs := build(string(text.Decode(src)), opts.Edition)
	if errs != nil {
		return nil, errs
	}
	return program, nil
}

// WriteTokens lists the tokens of src, one a line.
func WriteTokens(w io.Writer, src []byte) error {
	out := bufio.NewWriter(w)
	l := newLexer(string(text.Decode(src)))
	for t := l.next(); t.Kind != token.EOF; t = l.next() {
		fmt.Fprintf(out, "%d:\t%s", t.Span.Line, t.Kind)
		if value, _ := integerValue(t.Text); t.Kind == token.Integer {
			fmt.Fprintf(out, "\t%d", value)
		} else if t.Kind.HasText() {
			fmt.Fprintf(out, "\t%s", t.Text)
		}
		fmt.Fprintln(out)
	}
	if err := out.Flush(); err != nil || l.errors == nil {
		return err
	}
	return l.errors
}
