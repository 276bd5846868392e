// Package scan cuts text into PCAT's tokens, comments and blanks.
//
// It never fails and it drops nothing, so it serves for faulty programs too. The lexer in
// package parse adds lines, columns, limits and messages. The test suite uses the bare pieces.
package scan

import (
	"iter"
	"strings"
	"unicode/utf8"

	"pcat/internal/token"
)

// Next returns the kind and the length of the piece that text starts with, or EOF if text is empty.
// A comment or string that is not closed gives only its first byte, so what follows can still be cut.
func Next(text string) (kind token.Kind, length int) {
	switch {
	case text == "":
		return token.EOF, 0
	case isBlank(text[0]):
		return token.Blank, count(text, isBlank)
	case isLetter(text[0]):
		n := count(text, isLetterOrDigit)
		return token.OfWord(text[:n]), n
	case isDigit(text[0]):
		return number(text)
	case text[0] == '"':
		return quoted(text)
	case strings.HasPrefix(text, "(*"):
		return comment(text)
	}
	if kind := token.Symbol(text); kind != token.EOF {
		return kind, len(kind.String())
	}
	_, n := utf8.DecodeRuneInString(text)
	return token.Stray, n
}

// Pieces yields the kind and the text of each piece in turn.
func Pieces(text string) iter.Seq2[token.Kind, string] {
	return func(yield func(token.Kind, string) bool) {
		for rest := text; rest != ""; {
			kind, n := Next(rest)
			if !yield(kind, rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// number -> digit {digit} ['.' {digit}]
func number(text string) (token.Kind, int) {
	n := Digits(text)
	if n == len(text) || text[n] != '.' {
		return token.Integer, n
	}
	return token.Real, n + 1 + Digits(text[n+1:])
}

// A string runs to the next '"', which must be on the same line.
func quoted(text string) (token.Kind, int) {
	end := 1 + strings.IndexAny(text[1:], "\"\r\n")
	if end == 0 || text[end] != '"' {
		return token.UnclosedString, 1
	}
	return token.String, end + 1
}

// A comment runs to the first "*)", as comments do not nest.
func comment(text string) (token.Kind, int) {
	inside, _, closed := strings.Cut(text[len("(*"):], "*)")
	if !closed {
		return token.UnclosedComment, 1
	}
	return token.Comment, len("(*") + len(inside) + len("*)")
}

// IsWord reports whether text starts with a name or a keyword.
func IsWord(text string) bool { return text != "" && isLetter(text[0]) }

// IsNumber reports whether text starts with an integer or real literal.
func IsNumber(text string) bool { return text != "" && isDigit(text[0]) }

// Digits returns how many digits text starts with.
func Digits(text string) int { return count(text, isDigit) }

// count returns how many bytes at the start of text are of a class.
func count(text string, isMember func(byte) bool) (n int) {
	for n < len(text) && isMember(text[n]) {
		n++
	}
	return n
}

func isBlank(c byte) bool         { return c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == '\r' }
func isLetter(c byte) bool        { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool         { return '0' <= c && c <= '9' }
func isLetterOrDigit(c byte) bool { return isLetter(c) || isDigit(c) }
