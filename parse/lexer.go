package parse

import (
	"strings"
	"unicode/utf8"

	"pcat/diag"
	"pcat/internal/token"
)

// maxErrors is where the lexer and the recovery give up on a file.
const maxErrors = 1000

// noToken is what a scan method returns after text that is to be skipped.
const noToken = token.Count

// A lexer cuts decoded source into tokens. It reports faulty text,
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
		l.skipBlanks()
		start, span := l.pos, diag.Span{Line: l.line, Col: l.col()}
		kind := token.EOF
		if start < len(l.src) && len(l.errors) < maxErrors {
			kind = l.scan(l.src[start:])
		}
		if kind != noToken {
			span.EndCol = span.Col + int32(l.pos-start)
			if l.errors != nil { // only faulty text has characters of several bytes
				span.EndCol = span.Col + int32(utf8.RuneCountInString(restOfLine(l.src[start:l.pos])))
			}
			return token.Token{Kind: kind, Span: span, Text: l.src[start:l.pos]}
		}
	}
}

func (l *lexer) skipBlanks() {
	for ; l.pos < len(l.src); l.pos++ {
		switch l.src[l.pos] {
		case ' ', '\t', '\f':
		case '\n':
			l.line, l.origin = l.line+1, l.pos
		default:
			return
		}
	}
}

// scan moves past the start of rest, which is the source from pos on, as in all the scan methods.
func (l *lexer) scan(rest string) token.Kind {
	if l.habits {
		if kind, found := l.habit(rest); found {
			return kind
		}
	}
	switch c := rest[0]; {
	case isLetter(c):
		return l.scanWord(rest)
	case isDigit(c):
		return l.scanNumber(rest)
	case c == '"':
		return l.scanString(rest)
	case strings.HasPrefix(rest, "(*"):
		return l.scanComment(rest)
	}
	kind := token.Symbol(rest)
	if kind == token.EOF {
		return l.scanStray(rest)
	}
	l.pos += len(kind.String())
	return kind
}

func (l *lexer) scanWord(rest string) token.Kind {
	n := 1
	for n < len(rest) && (isLetter(rest[n]) || isDigit(rest[n])) {
		n++
	}
	if n < len(rest) && (rest[n] == '_' || rest[n] >= utf8.RuneSelf) && nameLength(rest) > n {
		return l.scanForeignName(rest)
	}
	l.checkLength(0, n, "name")
	l.pos += n
	return token.OfWord(rest[:n])
}

func (l *lexer) scanComment(rest string) token.Kind {
	inside, _, closed := strings.Cut(rest[len("(*"):], "*)")
	if !closed {
		l.unclosedComment(rest)
		return noToken
	}
	l.skip(len("(*") + len(inside) + len("*)"))
	return noToken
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

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
