package testsuite

import (
	"bytes"
	"slices"

	"pcat/internal/text"
)

// A word is a token, roughly. Faulty programs have words too, where they have no tree.
type word struct {
	text   string
	offset int
}

// words splits source into words, dropping blanks, comments and strings' contents.
func words(source []byte) []word {
	var list []word
	for offset := 0; offset < len(source); {
		rest := source[offset:]
		n := wordLength(rest)
		if rest[0] > ' ' && !bytes.HasPrefix(rest, []byte("(*")) {
			list = append(list, word{string(rest[:n]), offset})
		}
		offset += n
	}
	return list
}

// wordLength measures the word, comment or blank that rest starts with.
func wordLength(rest []byte) int {
	through := func(from int, end string) int {
		if i := bytes.Index(rest[from:], []byte(end)); i >= 0 {
			return from + i + len(end)
		}
		return len(rest)
	}
	span := func(from int, member func(byte) bool) int {
		for from < len(rest) && member(rest[from]) {
			from++
		}
		return from
	}
	switch {
	case bytes.HasPrefix(rest, []byte("(*")):
		return through(2, "*)")
	case bytes.HasPrefix(rest, []byte("[<")), bytes.HasPrefix(rest, []byte(">]")):
		return 2
	case rest[0] == '"':
		return min(through(1, `"`), through(1, "\n"))
	case isLetter(rest[0]):
		return span(1, func(b byte) bool { return isLetter(b) || isDigit(b) })
	case isDigit(rest[0]):
		n := span(1, isDigit)
		if n < len(rest) && rest[n] == '.' {
			return span(n+1, isDigit)
		}
		return n
	}
	return 1
}

func isLetter(b byte) bool { return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' }
func isDigit(b byte) bool  { return '0' <= b && b <= '9' }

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
		if !endsLine || !slices.Contains([]string{";", "IS", "BEGIN", "THEN", "ELSE", "DO", "LOOP"}, w.text) {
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
