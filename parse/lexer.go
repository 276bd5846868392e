package parse

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"pcat/diag"
	"pcat/parse/internal/token"
)

// maxTokenLength is the limit on a name, a real literal, and the inside of a string.
const maxTokenLength = 255

// A lexer cuts decoded source into tokens.
type lexer struct {
	src    string
	pos    int   // the offset of the next byte
	line   int32 // the line that it is on
	origin int   // pos - origin is its column; a character of several bytes moves the origin
	errors diag.List
}

func newLexer(src string) lexer { return lexer{src: src, line: 1, origin: -1} }

func (l *lexer) next() token.Token {
	for {
		l.skipBlanks()
		start, col := l.pos, l.col()
		kind := token.EOF
		if start < len(l.src) {
			kind = l.scan()
		}
		if kind != token.EOF || start == len(l.src) {
			return token.Token{Kind: kind, Span: diag.Span{Line: l.line, Col: col, EndCol: l.col()}, Text: l.src[start:l.pos]}
		}
	}
}

func (l *lexer) col() int32 { return int32(l.pos - l.origin) }

func (l *lexer) report(code diag.Code, message string) {
	l.errors = append(l.errors, diag.Diagnostic{Code: code, Span: diag.Span{Line: l.line, Col: l.col(), EndCol: l.col()}, Message: message})
}

func (l *lexer) skipBlanks() {
	for l.pos < len(l.src) {
		switch l.src[l.pos] {
		case ' ', '\t', '\f':
			l.pos++
		case '\n':
			l.line, l.origin = l.line+1, l.pos
			l.pos++
		default:
			return
		}
	}
}

func (l *lexer) skip(n int) {
	text := l.src[l.pos : l.pos+n]
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		l.line, l.origin = l.line+int32(strings.Count(text, "\n")), l.pos+last
		text = text[last+1:]
	}
	l.origin += len(text) - utf8.RuneCountInString(text)
	l.pos += n
}

func (l *lexer) scan() token.Kind {
	rest := l.src[l.pos:]
	n, kind := 1, token.EOF
	switch c := rest[0]; {
	case isLetter(c):
		for n < len(rest) && (isLetter(rest[n]) || isDigit(rest[n])) {
			n++
		}
		if kind = token.OfWord(rest[:n]); n > maxTokenLength {
			l.report(codeTooLong, "this name is too long")
		}
	case isDigit(c):
		n, kind = digits(rest), token.Integer
		if strings.HasPrefix(rest[n:], ".") {
			if n, kind = n+1+digits(rest[n+1:]), token.Real; n > maxTokenLength {
				l.report(codeTooLong, "this real is too long")
			}
		} else if _, ok := integerValue(rest[:n]); !ok {
			l.report(codeIntegerRange, "this integer is too large")
		}
	case c == '"':
		n, kind = 1+strings.IndexAny(rest[1:], "\"\n")+1, token.String
		if n == 1 || rest[n-1] != '"' {
			l.report(codeUnclosedString, "this string is not closed")
		} else if n-2 > maxTokenLength {
			l.report(codeTooLong, "this string is too long")
		} else if strings.ContainsFunc(rest[:n], func(c rune) bool { return c < ' ' || c > '~' }) {
			l.report(codeStringCharacter, "a string holds only printable ASCII")
		}
	case strings.HasPrefix(rest, "(*"):
		if n = strings.Index(rest[2:], "*)") + 4; n < 4 {
			l.report(codeUnclosedComment, "this comment is not closed")
			n = len(rest)
		}
		l.skip(n)
		return token.EOF
	default:
		if kind = token.Symbol(rest); kind != token.EOF {
			n = len(kind.String())
		} else {
			l.report(codeBadCharacter, fmt.Sprintf("%q cannot be used here", c))
		}
	}
	l.pos += n
	return kind
}

func digits(text string) (n int) {
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

func integerValue(digits string) (value int32, inRange bool) {
	var n int64
	for i := range len(digits) {
		if n = n*10 + int64(digits[i]-'0'); n > math.MaxInt32 {
			return 0, false
		}
	}
	return int32(n), true
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
