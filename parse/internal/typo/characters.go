package typo

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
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

func isPrintable(c rune) bool   { return ' ' <= c && c <= '~' }
func isUnprintable(c rune) bool { return !isPrintable(c) }
