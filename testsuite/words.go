package testsuite

import (
	"bytes"
	"strings"

	"pcat/internal/scan"
	"pcat/internal/text"
	"pcat/internal/token"
)

// A word is a token, or a stray character. Faulty programs have words too, where they have no tree.
type word struct {
	kind   token.Kind
	text   string
	offset int
}

// words returns the words of source. A comment that is not closed takes
// the rest of the source, and such a string takes the rest of its line.
func words(source []byte) []word {
	var list []word
	for rest := string(source); rest != ""; {
		kind, n := scan.Next(rest)
		switch kind {
		case token.UnclosedComment:
			return list
		case token.UnclosedString:
			line, _, _ := strings.Cut(rest, "\n")
			n = len(line)
		}
		if isControl := rest[0] < ' '; !kind.IsGap() && !isControl {
			list = append(list, word{kind, rest[:n], len(source) - len(rest)})
		}
		rest = rest[n:]
	}
	return list
}

// widenToStatements stretches a range of lines over the whole of the statements
// or declarations that it touches, since correct tools may name any of their lines.
func widenToStatements(source []byte, first, last int) (int, int) {
	source = text.Decode(source)
	list := words(source)
	start, line := 0, 1 // the first line of the current stretch, and that of the current word
	counted := 0
	for i, w := range list {
		line += bytes.Count(source[counted:w.offset], []byte("\n"))
		counted = w.offset
		if start == 0 {
			start = line
		}
		endsLine := i+1 < len(list) && bytes.Contains(source[w.offset:list[i+1].offset], []byte("\n"))
		if !endsLine || !token.PhraseEnds.Has(w.kind) {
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
