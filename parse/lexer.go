package parse

import (
	"strings"
	"unicode/utf8"

	"pcat/diag"
	"pcat/internal/scan"
	"pcat/internal/token"
)

// maxErrors is where the lexer and the recovery give up on a file.
const maxErrors = 1000

// A lexer gives the tokens of decoded source. Package scan says where each one ends. The lexer
// adds its line and column, and checks its limits. It reports faulty text,
// and gives the token that was probably meant, so that parsing can go on.
type lexer struct {
	src    string
	pos    int   // the offset of the next byte
	line   int32 // the line that it is on
	origin int   // pos - origin is its column; a character of several bytes moves the origin
	errors diag.List

	habits    bool // whether to look for the spellings of other languages; see [lexer.habit]
	noNesting bool // whether a search for the end of a nested comment has failed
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
	case kind == token.EOF || len(l.errors) >= maxErrors:
		return token.EOF
	case l.habits:
		if meant, found := l.habit(rest); found {
			return meant
		}
	}
	switch kind {
	case token.Comment:
		l.skip(n)
		return kind
	case token.UnclosedComment:
		l.unclosedComment(rest)
		return token.Comment
	case token.Stray:
		return l.scanStray(rest)
	case token.String, token.UnclosedString:
		if good := printableLength(rest[:n]); good < n || kind == token.UnclosedString {
			l.faultyString(rest, printableLength(rest))
			return token.String
		}
		l.checkLength(1, n-1, "string")
	case token.Integer:
		l.checkRange(rest[:n])
	case token.Real:
		l.checkLength(0, n, "real literal")
	default:
		if scan.IsWord(rest) && n < len(rest) && (rest[n] == '_' || rest[n] >= utf8.RuneSelf) && nameLength(rest) > n {
			return l.scanForeignName(rest)
		}
		l.checkLength(0, n, "name")
	}
	l.pos += n
	return kind
}

// skipBlanks moves past n bytes of white space.
func (l *lexer) skipBlanks(n int) {
	for end := l.pos + n; l.pos < end; l.pos++ {
		if l.src[l.pos] == '\n' {
			l.line, l.origin = l.line+1, l.pos
		}
	}
}

// unclosedComment is reported on the last line, where it is found out, with a note at its start.
func (l *lexer) unclosedComment(rest string) {
	opening := l.span(0, len("(*"))
	l.skip(len(strings.TrimSuffix(rest, "\n")))
	d := l.report(l.span(0, 0), codeUnclosedComment, "the file ends inside a comment", "close the comment with '*)'")
	d.Related = []diag.Related{{Span: opening, Message: "the comment starts here"}}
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

// span returns the place of the bytes from pos+from up to pos+to, which are on the current line.
func (l *lexer) span(from, to int) diag.Span {
	col := l.col() + int32(utf8.RuneCountInString(l.src[l.pos:l.pos+from]))
	return diag.Span{Line: l.line, Col: col, EndCol: col + int32(utf8.RuneCountInString(l.src[l.pos+from:l.pos+to]))}
}

func (l *lexer) report(span diag.Span, code diag.Code, message, help string) *diag.Diagnostic {
	l.errors = append(l.errors, diag.Diagnostic{Code: code, Span: span, Message: message, Help: help})
	return &l.errors[len(l.errors)-1]
}

// reject reports the next n bytes, and moves past them.
func (l *lexer) reject(n int, code diag.Code, message, help string) {
	l.report(l.span(0, n), code, message, help)
	l.skip(n)
}

// restOfLine returns text up to its first line end.
func restOfLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
