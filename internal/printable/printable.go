// Package printable makes untrusted text safe to show, by spelling out what a
// terminal would obey or an XML file could not hold.
package printable

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text spells out everything but graphic characters, tabs and line ends, as in \x1b.
func Text(text string) string {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	var safe strings.Builder
	for i, c := range text {
		switch {
		case c == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)):
			fmt.Fprintf(&safe, `\x%02x`, text[i])
		case c == '\n' || c == '\t' || unicode.IsGraphic(c):
			safe.WriteRune(c)
		case c < utf8.RuneSelf:
			fmt.Fprintf(&safe, `\x%02x`, c)
		default:
			fmt.Fprintf(&safe, `\u%04x`, c)
		}
	}
	return safe.String()
}

// Line is [Text] for what must stay on one line.
func Line(text string) string { return strings.ReplaceAll(Text(text), "\n", `\n`) }

// Graphic replaces whatever a terminal would obey rather than show.
func Graphic(text string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case unicode.IsGraphic(c):
			return c
		case unicode.IsSpace(c):
			return ' '
		}
		return utf8.RuneError
	}, text)
}
