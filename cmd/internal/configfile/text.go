package configfile

import (
	"bytes"
	"fmt"
	"regexp"
	"unicode/utf8"

	"pcat/internal/printable"
	"pcat/internal/text"
)

// tomlPieces matches a comment, a form feed, or a string, inside which neither is what it seems.
const tomlPieces = `#.*|\f` +
	`|"""(?s:[^\\]|\\.)*?"{3,5}|'''(?s:.)*?'{3,5}` +
	`|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'`

// settingsText turns a file saved in any way that source may be into strict TOML, with the same lines.
// As in source, a comment may hold any bytes, and a form feed is white space.
func settingsText(content []byte) ([]byte, error) {
	settings := regexp.MustCompile(tomlPieces).ReplaceAllFunc(text.Decode(content), func(piece []byte) []byte {
		if piece[0] == '#' || piece[0] == '\f' {
			return []byte(" ")
		}
		return piece
	})
	// A legacy byte is another letter in each code page. A guess could name the wrong folder or command.
	number := 0
	for line := range bytes.Lines(settings) {
		if number++; !utf8.Valid(line) {
			return nil, fmt.Errorf("line %d: a character is in a legacy encoding; save the file as UTF-8\n  %.200s",
				number, printable.Line(string(bytes.TrimSpace(line))))
		}
	}
	return settings, nil
}
