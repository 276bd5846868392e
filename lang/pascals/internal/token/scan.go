package token

import (
	"strings"
	"unicode/utf8"
)

// Next returns the kind and length of the first piece of text. Only at the end of the text is the length 0.
func Next(text string) (kind Kind, length int) {
	if text == "" {
		return EOF, 0
	}
	switch c := text[0]; {
	case isBlank(c):
		return Blank, count(text, isBlank)
	case isLetter(c):
		length = count(text, isLetterOrDigit)
		return OfWord(text[:length]), length
	case isDigit(c):
		return number(text)
	case c == '\'':
		return quoted(text)
	case c == '{':
		return comment(text, "{", "}")
	case strings.HasPrefix(text, "(*"):
		return comment(text, "(*", "*)")
	case strings.HasPrefix(text, "//"):
		return Comment, count(text, isInLine)
	}
	return symbol(text)
}

// number takes a point or an e only if digits follow, as in 1..9 and 1else they belong to the next token.
func number(text string) (Kind, int) {
	kind, length := Integer, count(text, isDigit)
	extend := func(lead string) bool {
		end := length + len(lead)
		if end >= len(text) || !strings.EqualFold(text[length:end], lead) || !isDigit(text[end]) {
			return false
		}
		kind, length = Real, end+count(text[end:], isDigit)
		return true
	}
	extend(".")
	_ = extend("e") || extend("e+") || extend("e-")
	return kind, length
}

func quoted(text string) (Kind, int) {
	characters := 0
	for i := 1; i < len(text) && isInLine(text[i]); i, characters = i+1, characters+1 {
		switch {
		case strings.HasPrefix(text[i:], "''"):
			i++
		case text[i] == '\'' && characters == 1:
			return Char, i + 1
		case text[i] == '\'':
			return String, i + 1
		}
	}
	return UnclosedString, count(text, isInLine)
}

func comment(text, opener, closer string) (Kind, int) {
	inside := strings.Index(text[len(opener):], closer)
	if inside < 0 {
		return UnclosedComment, len(text)
	}
	return Comment, len(opener) + inside + len(closer)
}

func symbol(text string) (Kind, int) {
	for kind := Assign; kind <= Period; kind++ { // the longer ones come first
		if strings.HasPrefix(text, names[kind]) {
			return kind, len(names[kind])
		}
	}
	switch text[0] {
	case '#':
		return NotEqual, 1
	case '&':
		return And, 1
	}
	_, size := utf8.DecodeRuneInString(text)
	return Stray, size
}

// Unquote returns the characters of a Char or String token.
func Unquote(literal string) string { return strings.ReplaceAll(literal[1:len(literal)-1], "''", "'") }

// Quote returns the token that stands for some characters.
func Quote(characters string) string { return "'" + strings.ReplaceAll(characters, "'", "''") + "'" }

func count(text string, isMember func(byte) bool) (n int) {
	for n < len(text) && isMember(text[n]) {
		n++
	}
	return n
}

func isBlank(c byte) bool         { return c == ' ' || '\t' <= c && c <= '\r' }
func isLetter(c byte) bool        { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }
func isDigit(c byte) bool         { return '0' <= c && c <= '9' }
func isLetterOrDigit(c byte) bool { return isLetter(c) || isDigit(c) }
func isInLine(c byte) bool        { return c != '\n' }
