package parse

import (
	"strings"
	"unicode/utf8"

	"pcat/diag"
	"pcat/internal/scan"
	"pcat/internal/sourcefile"
	"pcat/internal/token"
	"pcat/parse/internal/typo"
)

// A lexer gives the tokens of decoded source. Package scan says where each one ends, and the
// lexer adds its line and column and checks its limits. For faulty text it reports what
// package typo says, and gives the token that was probably meant, so that parsing can go on.
type lexer struct {
	src    string
	pos    int   // the offset of the next byte
	line   int32 // the line that it is on
	origin int   // pos - origin is its column; a character of several bytes moves the origin
	errors diag.List

	foreign *typo.Foreign // finds the spellings of other languages; set only for error repair
}

func newLexer(src string) lexer { return lexer{src: src, line: 1, origin: -1} }

// next returns the next token, or EOF for ever.
func (l *lexer) next() token.Token {
	for {
		start, span := l.pos, diag.Span{Line: l.line, Col: l.col()}
		if kind := l.take(l.src[start:]); !kind.IsGap() {
			span.EndCol = span.Col + int32(l.pos-start)
			if l.errors != nil { // only faulty text has characters of several bytes
				span.EndCol = span.Col + int32(utf8.RuneCountInString(restOfLine(l.src[start:l.pos])))
			}
			return token.Token{Kind: kind, Span: span, Text: l.src[start:l.pos]}
		}
	}
}

// take moves past the first piece of rest, which is the source from pos on, and returns its kind.
func (l *lexer) take(rest string) token.Kind {
	kind, n := scan.Next(rest)
	switch {
	case kind == token.Blank:
		l.skipBlanks(n)
		return kind
	case kind == token.EOF || len(l.errors) >= sourcefile.MaxErrors:
		return token.EOF
	case l.foreign != nil:
		if t, found := l.foreign.Find(l.src[:l.pos], rest); found {
			return l.takeTypo(t)
		}
	}
	switch kind {
	case token.Comment:
		l.skip(n)
		return kind
	case token.UnclosedComment:
		return l.takeTypo(typo.UnclosedComment(rest))
	case token.UnclosedString:
		return l.takeTypo(typo.UnclosedString(rest))
	case token.Stray:
		return l.takeTypo(typo.Stray(rest))
	case token.String:
		if t, found := typo.InString(rest[:n]); found {
			return l.takeTypo(t)
		}
		l.checkLength(1, n-1, "string")
	case token.Integer:
		l.checkRange(rest[:n])
	case token.Real:
		l.checkLength(0, n, "real literal")
	default:
		if scan.IsWord(rest) && typo.ContinuesName(rest[n:]) {
			return l.takeTypo(typo.Name(rest))
		}
		l.checkLength(0, n, "name")
	}
	l.pos += n
	return kind
}

// takeTypo reports faulty text, moves past it, and returns the kind that was meant.
func (l *lexer) takeTypo(t typo.Typo) token.Kind {
	if t.Code != "" {
		d := diag.Diagnostic{Code: t.Code, Span: l.span(t.From, t.To), Message: t.Message, Help: t.Help}
		if t.Note != nil {
			d.Related = []diag.Related{{Span: l.span(t.Note.From, t.Note.To), Message: t.Note.Message}}
		}
		l.errors = append(l.errors, d)
	}
	l.skip(t.Length)
	return t.Meant
}

// skipBlanks moves past n bytes of white space.
func (l *lexer) skipBlanks(n int) {
	for end := l.pos + n; l.pos < end; l.pos++ {
		if l.src[l.pos] == '\n' {
			l.line, l.origin = l.line+1, l.pos
		}
	}
}

// skip moves past n bytes of any text.
func (l *lexer) skip(n int) {
	text := l.src[l.pos : l.pos+n]
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		l.line, l.origin = l.line+int32(strings.Count(text, "\n")), l.pos+last
		text = text[last+1:]
	}
	l.origin += len(text) - utf8.RuneCountInString(text)
	l.pos += n
}

func (l *lexer) col() int32 { return int32(l.pos - l.origin) }

// span returns the place of the bytes from pos+from up to pos+to, which are on one line.
func (l *lexer) span(from, to int) diag.Span {
	ahead := *l
	ahead.skip(from)
	width := utf8.RuneCountInString(l.src[l.pos+from : l.pos+to])
	return diag.Span{Line: ahead.line, Col: ahead.col(), EndCol: ahead.col() + int32(width)}
}

func (l *lexer) report(span diag.Span, c diag.Code, message, help string) {
	l.errors = append(l.errors, diag.Diagnostic{Code: c, Span: span, Message: message, Help: help})
}

// restOfLine returns text up to its first line end.
func restOfLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
