// Package lexeme cuts any text into pieces much as PCAT's lexer would, but never fails.
package lexeme

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Split returns the tokens, comments and runs of white space that make up text.
func Split(text string) []string {
	pieces := make([]string, 0, len(text)/2)
	for text != "" {
		n := pieceLength(text)
		pieces, text = append(pieces, text[:n]), text[n:]
	}
	return pieces
}

func pieceLength(text string) int {
	switch {
	case IsSpace(text):
		return span(text, 1, IsSpace)
	case IsWord(text):
		return span(text, 1, func(rest string) bool { return IsWord(rest) || IsNumber(rest) })
	case IsNumber(text):
		n := span(text, 1, IsNumber)
		if strings.HasPrefix(text[n:], ".") {
			return span(text, n+1, IsNumber)
		}
		return n
	case strings.HasPrefix(text, "(*") && strings.Contains(text[2:], "*)"):
		return strings.Index(text[2:], "*)") + 4
	case text[0] == '"':
		if n := 1 + strings.IndexAny(text[1:], "\"\r\n"); text[n] == '"' {
			return n + 1
		}
	case len(text) > 1 && slices.Contains([]string{":=", "<=", ">=", "<>", "[<", ">]"}, text[:2]):
		return 2
	}
	_, n := utf8.DecodeRuneInString(text)
	return n
}

// span returns the first offset, from n on, at which the rest of text does not start with a member.
func span(text string, n int, member func(string) bool) int {
	for member(text[n:]) {
		n++
	}
	return n
}

// IsSpace reports whether a piece is white space.
func IsSpace(piece string) bool {
	return piece != "" && (piece[0] == ' ' || '\t' <= piece[0] && piece[0] <= '\r')
}

// IsWord reports whether a piece is a name or a keyword.
func IsWord(piece string) bool { return piece != "" && 'a' <= piece[0]|0x20 && piece[0]|0x20 <= 'z' }

// IsNumber reports whether a piece is an integer or real literal.
func IsNumber(piece string) bool { return piece != "" && '0' <= piece[0] && piece[0] <= '9' }
