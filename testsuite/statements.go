package testsuite

import (
	"bytes"
	"slices"

	"pcat/internal/syllabus"
	"pcat/internal/text"
	"pcat/testsuite/internal/subject"
)

// widenToStatements stretches a range of lines over the whole of the statements
// or declarations that it touches, since correct tools may name any of their lines.
func widenToStatements(s subject.Subject, source []byte, first, last int) (int, int) {
	source = text.Decode(source)
	list := syllabus.Words(s.Language, source)
	start, line := 0, 1 // the first line of the current stretch, and that of the current word
	counted := 0
	for i, w := range list {
		line += bytes.Count(source[counted:w.Offset], []byte("\n"))
		counted = w.Offset
		if start == 0 {
			start = line
		}
		endsLine := i+1 < len(list) && bytes.Contains(source[w.Offset:list[i+1].Offset], []byte("\n"))
		endsPhrase := w.Text == ";" || slices.Contains(s.PhraseEnds, s.Fold(w.Text))
		if !endsLine || !endsPhrase {
			continue
		}
		if line >= first {
			first = min(first, start)
		}
		if line >= last {
			return first, line
		}
		start = 0
	}
	return min(first, max(start, 1)), max(last, lineAfter(source))
}
