package token

import "pcat/internal/abridge"

// Describe names a token as a message should.
func Describe(t Token) string {
	switch {
	case t.Kind == EOF:
		return "the end of the file"
	case t.Kind == String:
		return "a string"
	case t.Kind.HasText():
		return "'" + abridge.Word(t.Text) + "'"
	case t.Kind.IsKeyword():
		return t.Kind.String()
	}
	return "'" + t.Kind.String() + "'"
}
