// Package character names the characters that have no place in source, and knows what each was meant to be.
package character

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Character is one that has no place in a token, or a byte that is not UTF-8.
type Character struct {
	Rune  rune
	Size  int  // in bytes
	isRaw bool // whether it is such a byte; its rune is then a guess
}

// At returns the first character of text.
func At(text string) Character {
	c, size := utf8.DecodeRuneInString(text)
	if c == utf8.RuneError && size == 1 {
		return Character{Rune: rune(text[0]), Size: 1, isRaw: true}
	}
	return Character{Rune: c, Size: size}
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

func (c Character) familiar() familiarCharacter {
	for _, f := range familiarCharacters {
		if c.isRaw && strings.IndexByte(f.windows, byte(c.Rune)) >= 0 || !c.isRaw && strings.ContainsRune(f.runes, c.Rune) {
			return f
		}
	}
	switch {
	case c.isRaw:
		return familiarCharacter{name: "a non-ASCII character"}
	case '！' <= c.Rune && c.Rune <= '～':
		return familiarCharacter{name: "a full-width character", plain: byte(c.Rune - '！' + '!')}
	case unicode.Is(unicode.Zs, c.Rune) && c.Rune != ' ':
		return familiarCharacter{name: "a typographic space", plain: ' '}
	case unicode.IsControl(c.Rune):
		return familiarCharacter{name: "a control character"}
	}
	return familiarCharacter{name: "the character"}
}

// Lookalike returns the ASCII character that c is likely to stand for, or 0.
func (c Character) Lookalike() byte { return c.familiar().plain }

// Plain returns c itself if it is printable ASCII, and otherwise its lookalike.
func (c Character) Plain() byte {
	if IsPrintable(c.Rune) {
		return byte(c.Rune)
	}
	return c.Lookalike()
}

// String names the character, as in "a curly quote '“' (U+201C)".
func (c Character) String() string {
	name := c.familiar().name
	switch {
	case IsPrintable(c.Rune):
		return Describe(byte(c.Rune))
	case c.isRaw:
		return fmt.Sprintf("%s (byte 0x%02X)", name, c.Rune)
	case unicode.IsPrint(c.Rune):
		return fmt.Sprintf("%s '%c' (%U)", name, c.Rune, c.Rune)
	}
	return fmt.Sprintf("%s (%U)", name, c.Rune)
}

// Describe names a printable ASCII character.
func Describe(c byte) string {
	switch c {
	case ' ':
		return "an ordinary space"
	case '\'':
		return "a single quote"
	}
	return "'" + string(rune(c)) + "'"
}

// IsPrintable reports whether c is printable ASCII.
func IsPrintable(c rune) bool { return ' ' <= c && c <= '~' }
