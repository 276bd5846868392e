package ast

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"pcat/lang/pascals/internal/token"
)

// Escape spells characters so that AST text can hold them: \\ for a backslash,
// and \x with two hex digits for a double quote and for any byte that cannot be shown.
func Escape(characters string) string {
	var text strings.Builder
	for characters != "" {
		c, size := utf8.DecodeRuneInString(characters)
		switch {
		case c == '\\':
			text.WriteString(`\\`)
		case c == '"' || c == utf8.RuneError || unicode.IsControl(c):
			size = 1
			fmt.Fprintf(&text, `\x%02x`, characters[0])
		default:
			text.WriteRune(c)
		}
		characters = characters[size:]
	}
	return text.String()
}

// Characters undoes [Escape].
func (n *StringConst) Characters() string { return unescape(n.Text) }

// unescape takes a backslash that starts no escape as itself.
func unescape(text string) string {
	const hexEscape = len(`\x22`)
	var characters []byte
	for text != "" {
		c, length := text[0], 1
		if strings.HasPrefix(text, `\\`) {
			length = 2
		} else if strings.HasPrefix(text, `\x`) && len(text) >= hexEscape {
			if code, err := strconv.ParseUint(text[2:hexEscape], 16, 8); err == nil {
				c, length = byte(code), hexEscape
			}
		}
		characters, text = append(characters, c), text[length:]
	}
	return string(characters)
}

// Each function below is a [pcat/sexpr/tree.Spelling].

func readName(word string) (name, expected string) {
	if !isOne(token.ID, word) {
		return "", "a name (letters, digits and _, with no digit first; not a keyword)"
	}
	return word, ""
}

// readReal also takes what other languages print for a real, such as 2 and .5, and respells it.
func readReal(word string) (literal, expected string) {
	value, err := strconv.ParseFloat(word, 64)
	switch {
	case err != nil || strings.Trim(word, "0123456789.eE+-") != "" || word[0] == '-':
		return "", `a real literal with no sign, such as "2.5"`
	case isOne(token.Real, word):
		return word, ""
	}
	if literal = strconv.FormatFloat(value, 'g', -1, 64); !isOne(token.Real, literal) {
		literal += ".0"
	}
	return literal, ""
}

func readText(word string) (text, expected string) {
	characters := unescape(word)
	if len(characters) > token.MaxLength || strings.ContainsAny(characters, "\r\n") {
		return "", "a string of at most 10,000 bytes, with no line end in it"
	}
	return Escape(characters), ""
}

func isOne(kind token.Kind, word string) bool {
	found, length := token.Next(word)
	return found == kind && length == len(word) && length <= token.MaxLength
}
