package parse

import (
	"io"
	"strconv"

	"pcat/internal/sourcefile"
	"pcat/internal/tabulate"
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
	out, l := tabulate.NewTokens(w), newLexer(source)
	for t := l.next(); t.Kind != token.EOF; t = l.next() {
		if len(l.errors) == 0 || before(l.errors[len(l.errors)-1].Span, t.Span) {
			out.Add(t.Span.Line, t.Kind.String(), listedText(t))
		}
	}
	return out.Flush(l.errors)
}

func listedText(t token.Token) string {
	switch {
	case t.Kind == token.Integer:
		value, _ := integerValue(t.Text) // the lexer has checked its range
		return strconv.Itoa(int(value))
	case t.Kind.HasText():
		return t.Text
	}
	return ""
}
