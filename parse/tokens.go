package parse

import (
	"bufio"
	"fmt"
	"io"

	"pcat/internal/sourcefile"
	"pcat/internal/token"
)

// WriteTokens lists the tokens of src, one a line: the line number, a colon, a tab, the token's
// name, and for a name or literal a tab and its text. It leaves out faulty text, and returns
// the faults as a [diag.List] after listing the rest. The editions have the same tokens.
func WriteTokens(w io.Writer, src []byte) error {
	source, err := sourcefile.Decode(src)
	if err != nil {
		return err
	}
	out, l := bufio.NewWriter(w), newLexer(source)
	for t := l.next(); t.Kind != token.EOF; t = l.next() {
		if len(l.errors) == 0 || before(l.errors[len(l.errors)-1].Span, t.Span) {
			writeToken(out, t)
		}
	}
	if err := out.Flush(); err != nil || l.errors == nil {
		return err
	}
	return sourcefile.Capped(l.errors)
}

func writeToken(out io.Writer, t token.Token) {
	switch {
	case t.Kind == token.Integer:
		value, _ := integerValue(t.Text) // the lexer has checked its range
		fmt.Fprintf(out, "%d:\t%s\t%d\n", t.Span.Line, t.Kind, value)
	case t.Kind.HasText():
		fmt.Fprintf(out, "%d:\t%s\t%s\n", t.Span.Line, t.Kind, t.Text)
	default:
		fmt.Fprintf(out, "%d:\t%s\n", t.Span.Line, t.Kind)
	}
}
