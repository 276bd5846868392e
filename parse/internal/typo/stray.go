package typo

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"pcat/internal/abridge"
	"pcat/internal/character"
	"pcat/internal/codes"
	"pcat/internal/scan"
	"pcat/internal/token"
)

// Stray explains a character that starts no token.
func Stray(rest string) Typo {
	if t, found := foreignOperator(rest); found {
		return t
	}
	c := character.At(rest)
	if t, found := misquoted(rest, c); found {
		return t
	}
	switch plain := c.Plain(); {
	case plain == ' ':
		return whole(strayLength(rest), token.Blank, codes.LookalikeCharacter, c.String()+" cannot separate tokens", "type an ordinary space instead")
	case token.Symbol(string(rune(plain))) != token.EOF:
		return lookalikeSymbol(rest, c)
	case nameLength(rest) > 0:
		return Name(rest)
	}
	help := ""
	if !character.IsPrintable(c.Rune) {
		help = "delete it; outside comments, a program is written in printable ASCII"
	}
	return whole(strayLength(rest), token.Blank, codes.BadCharacter, c.String()+" is not allowed here", help)
}

// strayLength measures a run of stray characters, which gets one error.
func strayLength(text string) int {
	first := character.At(text)
	n := first.Size
	for n < len(text) {
		c := character.At(text[n:])
		isJunk := !character.IsPrintable(c.Rune) && c.Rune != '\n' && c.Lookalike() == 0
		if c != first && !isJunk {
			break
		}
		n += c.Size
	}
	return n
}

// lookalikeSymbol explains a symbol that starts with c, the lookalike of an ASCII character.
func lookalikeSymbol(rest string, c character.Character) Typo {
	second := character.At(rest[c.Size:])
	kind, n := token.Symbol(string([]byte{c.Plain(), second.Plain()})), c.Size
	if len(kind.String()) > 1 {
		n += second.Size
	}
	return whole(n, kind, codes.LookalikeCharacter, c.String()+" is not allowed here", "type '"+kind.String()+"' instead")
}

// nameLength measures what another language would take as a name.
func nameLength(text string) int {
	n := strings.IndexFunc(text, func(c rune) bool { return c != '_' && !unicode.In(c, unicode.Letter, unicode.Digit, unicode.Mn) })
	if n < 0 {
		return len(text)
	}
	return n
}

// ContinuesName reports whether text, which follows a word, starts with what another language allows in a name.
func ContinuesName(text string) bool {
	return text != "" && (text[0] == '_' || text[0] >= utf8.RuneSelf) && nameLength(text) > 0
}

// Name explains a name that holds '_' or a letter outside ASCII.
func Name(rest string) Typo {
	name := rest[:nameLength(rest)]
	bad := strings.IndexFunc(name, func(c rune) bool { return c == '_' || c >= utf8.RuneSelf })
	help := "a name is made of the letters A to Z and a to z, and digits"
	if joined := camelCase(name); scan.IsWord(joined) && !strings.ContainsFunc(joined, isUnprintable) {
		help = "a name is made of letters and digits; write " + abridge.Word(joined)
	}
	return whole(len(name), token.ID, codes.NameCharacter, fmt.Sprintf("the name %s cannot hold %s", abridge.Word(name), character.At(name[bad:])), help)
}

// camelCase turns row_sum into rowSum.
func camelCase(name string) string {
	var joined strings.Builder
	for part := range strings.FieldsFuncSeq(name, func(c rune) bool { return c == '_' }) {
		if joined.Len() > 0 && scan.IsWord(part) {
			part = strings.ToUpper(part[:1]) + part[1:]
		}
		joined.WriteString(part)
	}
	return joined.String()
}
