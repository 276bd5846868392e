package token

import "strings"

// Describe names a token as a message should.
func Describe(t Token) string {
	switch {
	case t.Kind == EOF:
		return "the end of the file"
	case t.Kind == String:
		return "a string"
	case t.Kind.HasText():
		return "'" + Shorten(t.Text) + "'"
	case t.Kind.IsKeyword():
		return t.Kind.String()
	}
	return "'" + t.Kind.String() + "'"
}

// Shorten cuts text down to a length that suits a message.
func Shorten(text string) string {
	const longest = 40
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + "..."
}
