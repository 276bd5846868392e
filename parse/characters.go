package parse

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"pcat/internal/scan"
	"pcat/internal/token"
)

// A character is one that has no place in a token, or a byte that is not UTF-8.
type character struct {
	rune
	size  int
	isRaw bool // whether it is such a byte; its rune is then a guess
}

func characterAt(text string) character {
	c, size := utf8.DecodeRuneInString(text)
	if c == utf8.RuneError && size == 1 {
		return character{rune: rune(text[0]), size: 1, isRaw: true}
	}
	return character{rune: c, size: size}
}

// A familiarCharacter is one that comes with text pasted from a PDF or typed in a word processor.
type familiarCharacter struct {
	runes   string
	windows string // the same characters in the Windows-1252 encoding
	name    string
	plain   byte // what to type instead
}

var familiarCharacters = [...]familiarCharacter{
	{"\t", "", "a tab", ' '},
	{"\u00A0\u202F", "\xA0", "a no-break space", ' '},
	{"\u200B\u200C\u200D\u2060\uFEFF\u00AD", "\xAD", "an invisible character", 0},
	{"\u3000", "", "a full-width space", ' '},
	{"“”„", "\x93\x94\x84", "a curly quote", '"'},
	{"‘’", "\x91\x92", "a curly quote", '\''},
	{"−–—‐‑", "\x96\x97", "a dash", '-'},
	{"×∗", "", "a multiplication sign", '*'},
	{"÷", "", "a division sign", '/'},
	{"。", "", "a full-width stop", '.'},
	{"【", "", "a full-width bracket", '['},
	{"】", "", "a full-width bracket", ']'},
}

func (c character) familiar() familiarCharacter {
	for _, f := range familiarCharacters {
		if c.isRaw && strings.IndexByte(f.windows, byte(c.rune)) >= 0 || !c.isRaw && strings.ContainsRune(f.runes, c.rune) {
			return f
		}
	}
	switch {
	case c.isRaw:
		return familiarCharacter{name: "a non-ASCII character"}
	case '！' <= c.rune && c.rune <= '～':
		return familiarCharacter{name: "a full-width character", plain: byte(c.rune - '！' + '!')}
	case unicode.Is(unicode.Zs, c.rune) && c.rune != ' ':
		return familiarCharacter{name: "a typographic space", plain: ' '}
	case unicode.IsControl(c.rune):
		return familiarCharacter{name: "a control character"}
	}
	return familiarCharacter{name: "the character"}
}

// lookalike returns the ASCII character that c is likely to stand for, or 0.
func (c character) lookalike() byte { return c.familiar().plain }

// plain returns c itself if it is printable ASCII, and otherwise its lookalike.
func (c character) plain() byte {
	if isPrintable(c.rune) {
		return byte(c.rune)
	}
	return c.lookalike()
}

// String names the character, as in "a curly quote '“' (U+201C)".
func (c character) String() string {
	name := c.familiar().name
	switch {
	case isPrintable(c.rune):
		return describeASCII(byte(c.rune))
	case c.isRaw:
		return fmt.Sprintf("%s (byte 0x%02X)", name, c.rune)
	case unicode.IsPrint(c.rune):
		return fmt.Sprintf("%s '%c' (%U)", name, c.rune, c.rune)
	}
	return fmt.Sprintf("%s (%U)", name, c.rune)
}

func describeASCII(c byte) string {
	switch c {
	case ' ':
		return "an ordinary space"
	case '\'':
		return "a single quote"
	}
	return "'" + string(rune(c)) + "'"
}

// scanStray reports text that starts no token.
func (l *lexer) scanStray(rest string) token.Kind {
	if kind, found := l.foreignOperator(rest); found {
		return kind
	}
	c := characterAt(rest)
	switch plain := c.plain(); {
	case strings.IndexByte("'`\"", plain) >= 0 && l.scanMisquoted(rest, c):
		return token.String
	case plain == ' ':
		l.reject(strayLength(rest), codeLookalike, c.String()+" cannot separate tokens", "type an ordinary space instead")
		return token.Blank
	case token.Symbol(string(rune(plain))) != token.EOF:
		return l.scanLookalike(rest, c)
	case nameLength(rest) > 0:
		return l.scanForeignName(rest)
	}
	help := ""
	if !isPrintable(c.rune) {
		help = "delete it; outside comments, a program is written in printable ASCII"
	}
	l.reject(strayLength(rest), codeBadCharacter, c.String()+" is not allowed here", help)
	return token.Blank
}

// strayLength measures a run of stray characters, which gets one error.
func strayLength(text string) int {
	first := characterAt(text)
	n := first.size
	for n < len(text) {
		c := characterAt(text[n:])
		isJunk := !isPrintable(c.rune) && c.rune != '\n' && c.lookalike() == 0
		if c != first && !isJunk {
			break
		}
		n += c.size
	}
	return n
}

// scanLookalike takes a symbol that starts with c, the lookalike of an ASCII character.
func (l *lexer) scanLookalike(rest string, c character) token.Kind {
	second := characterAt(rest[c.size:])
	kind, n := token.Symbol(string([]byte{c.plain(), second.plain()})), c.size
	if len(kind.String()) > 1 {
		n += second.size
	}
	l.reject(n, codeLookalike, c.String()+" is not allowed here", "type '"+kind.String()+"' instead")
	return kind
}

// nameLength measures what another language would take as a name.
func nameLength(text string) int {
	n := strings.IndexFunc(text, func(c rune) bool { return c != '_' && !unicode.In(c, unicode.Letter, unicode.Digit, unicode.Mn) })
	if n < 0 {
		return len(text)
	}
	return n
}

func (l *lexer) scanForeignName(rest string) token.Kind {
	name := rest[:nameLength(rest)]
	bad := strings.IndexFunc(name, func(c rune) bool { return c == '_' || c >= utf8.RuneSelf })
	help := "a name is made of the letters A to Z and a to z, and digits"
	if joined := camelCase(name); scan.IsWord(joined) && !strings.ContainsFunc(joined, func(c rune) bool { return !isPrintable(c) }) {
		help = "a name is made of letters and digits; write " + shorten(joined)
	}
	l.reject(len(name), codeNameCharacter, fmt.Sprintf("the name %s cannot hold %s", shorten(name), characterAt(name[bad:])), help)
	return token.ID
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
