package diag

import (
	"bytes"
	"iter"
	"unicode/utf8"
)

// sourceLines holds the lines that are to be quoted, by number. A line that the source lacks is nil.
type sourceLines map[int32]*sourceLine

// linesNamed finds every line that the list points at, in one pass over the source.
func linesNamed(list List, source []byte) sourceLines {
	lines := sourceLines{}
	for _, d := range list {
		lines[d.Span.Line] = nil
		for _, r := range d.Related {
			lines[r.Span.Line] = nil
		}
	}
	var number int32
	left := len(lines)
	for text := range bytes.Lines(source) {
		number++
		if _, named := lines[number]; named {
			lines[number] = newSourceLine(bytes.TrimRight(text, " \t\n"))
			if left--; left == 0 {
				break
			}
		}
	}
	return lines
}

// stride is how many characters lie between two of a line's offsets.
const stride = 64

// A sourceLine finds any of its characters quickly, as one huge line may have thousands of diagnostics.
type sourceLine struct {
	text    []byte
	length  int   // in characters
	offsets []int // in text, of characters 0, stride, 2*stride and so on
}

func newSourceLine(text []byte) *sourceLine {
	line := &sourceLine{text: text}
	for offset := 0; offset < len(text); line.length++ {
		if line.length%stride == 0 {
			line.offsets = append(line.offsets, offset)
		}
		_, size := utf8.DecodeRune(text[offset:])
		offset += size
	}
	return line
}

// characters yields the characters from first to just before last, each with its index.
func (l *sourceLine) characters(first, last int) iter.Seq2[int, rune] {
	return func(yield func(int, rune) bool) {
		if first >= last {
			return
		}
		rest := l.text[l.offsets[first/stride]:]
		for i := first - first%stride; i < last; i++ {
			c, size := utf8.DecodeRune(rest)
			if rest = rest[size:]; i >= first && !yield(i, c) {
				return
			}
		}
	}
}
