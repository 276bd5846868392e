package ast

import (
	"strconv"
	"strings"

	"pcat/internal/token"
)

// This file is the words that AST text may hold. Each function is a [pcat/sexpr/tree.Spelling].

func readName(word string) (name, expected string) {
	isName := word != "" && len(word) <= token.MaxLength && token.OfWord(word) == token.ID
	for i := 0; i < len(word) && isName; i++ {
		letter := word[i] | 0x20
		isName = 'a' <= letter && letter <= 'z' || i > 0 && isDigit(word[i])
	}
	if !isName {
		return "", "a name (a letter, then up to 254 letters and digits; not a keyword)"
	}
	return word, ""
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func readReal(word string) (literal, expected string) {
	switch literal = realLiteral(word); {
	case literal == "":
		return "", `a real literal with no sign, such as "2.5"`
	case len(literal) > token.MaxLength:
		return "", "a real literal that takes at most 255 characters when written with no exponent"
	}
	return literal, ""
}

// realLiteral returns text if it is a real literal, and respells what other languages
// print for one ("1e+06", "2"). It returns "" for anything else.
func realLiteral(text string) string {
	const digits = "0123456789"
	if strings.HasPrefix(text, ".") && len(text) > 1 {
		text = "0" + text
	}
	if text == "" || !isDigit(text[0]) || strings.Trim(text, digits+".eE+-") != "" {
		return ""
	}
	if strings.Trim(text, digits) == "." {
		return text
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return ""
	}
	if text = strconv.FormatFloat(value, 'f', -1, 64); !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

func readText(word string) (text, expected string) {
	if len(word) > token.MaxLength || strings.ContainsFunc(word, func(c rune) bool { return c < ' ' || c > '~' }) {
		return "", "a string in double quotes, of at most 255 printable ASCII characters"
	}
	return word, ""
}
