// Package typo explains text that is no token: a curly quote, a name with '_', a string that is not closed.
//
// Each function looks at rest, the source from the faulty place on. It returns a [Typo], which
// gives the lexer its message and the token that was probably meant, so that parsing can go on.
package typo

import (
	"strings"

	"pcat/diag"
	"pcat/internal/character"
	"pcat/internal/token"
)

// A Typo is faulty text at the start of the rest of the source.
type Typo struct {
	Length int        // how many bytes the lexer should move past
	Meant  token.Kind // what to read them as; Blank or Comment if they are to be left out

	Code diag.Code // empty if these bytes are good, and only what follows them is faulty
	Mark
	Help string
	Note *Mark // a second place, if one explains the first
}

// A Mark is a message about the bytes of rest from From up to To, which are on one line.
type Mark struct {
	From, To int
	Message  string
}

// whole returns a typo of n bytes, with a message about all of them.
func whole(n int, meant token.Kind, c diag.Code, message, help string) Typo {
	return Typo{Length: n, Meant: meant, Code: c, Mark: Mark{To: n, Message: message}, Help: help}
}

// restOfLine returns text up to its first line end.
func restOfLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func isUnprintable(c rune) bool { return !character.IsPrintable(c) }
