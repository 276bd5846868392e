package printable

import (
	"bytes"
	"strings"

	"pcat/internal/text"
)

// Lines is a source file, ready to be quoted in the comments of code that was made from it.
type Lines [][]byte

// LinesOf splits a file in any encoding. If there is no file, every line is empty.
func LinesOf(source []byte) Lines { return bytes.Split(text.Decode(source), []byte("\n")) }

// At returns a line without its indentation, cut short if it is long. Lines count from 1.
func (l Lines) At(number int32) string {
	const shown = 100
	if number < 1 || int(number) > len(l) {
		return ""
	}
	line := bytes.TrimSpace(l[number-1])
	if len(line) > shown {
		return Line(strings.ToValidUTF8(string(line[:shown]), "")) + "..."
	}
	return Line(string(line))
}
