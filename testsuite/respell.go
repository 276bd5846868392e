package testsuite

import (
	"bytes"
	"slices"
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

// wordLength measures the word, comment or blank that text starts with.
func wordLength(text []byte) int {
	through := func(from int, end string) int {
		if i := bytes.Index(text[from:], []byte(end)); i >= 0 {
			return from + i + len(end)
		}
		return len(text)
	}
	span := func(from int, member func(byte) bool) int {
		for from < len(text) && member(text[from]) {
			from++
		}
		return from
	}
	switch {
	case bytes.HasPrefix(text, []byte("(*")):
		return through(2, "*)")
	case bytes.HasPrefix(text, []byte("[<")), bytes.HasPrefix(text, []byte(">]")):
		return 2
	case text[0] == '"':
		return min(through(1, `"`), through(1, "\n"))
	case isLetter(text[0]):
		return span(1, func(b byte) bool { return isLetter(b) || isDigit(b) })
	case isDigit(text[0]):
		n := span(1, isDigit)
		if n < len(text) && text[n] == '.' {
			return span(n+1, isDigit)
		}
		return n
	}
	return 1
}

func isLetter(b byte) bool { return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' }
func isDigit(b byte) bool  { return '0' <= b && b <= '9' }

// respell turns 1998 source into 2004 source, with every token on the line it
// was on: array constructors get braces, and a group's declarations are joined
// by AND. What is already spelt that way stays as it is. A case that leans on
// any other difference between the editions must name its edition.
func respell(source []byte) []byte {
	var out []byte
	copied := 0
	list := words(source)
	for i, w := range list {
		var spelling string
		switch {
		case w.text == "[<":
			spelling = "{"
		case w.text == ">]":
			spelling = "}"
		case i > 0 && list[i-1].text == ";" && startsGroupMember(list[i:]):
			spelling = "AND " + w.text
		default:
			continue
		}
		out = append(append(out, source[copied:w.offset]...), spelling...)
		copied = w.offset + len(w.text)
	}
	return append(out, source[copied:]...)
}

// startsGroupMember reports whether list starts "name IS", "name (...) IS" or "name (...) :".
func startsGroupMember(list []word) bool {
	if len(list) < 2 || !isLetter(list[0].text[0]) || slices.Contains([]string{"PROGRAM", "TYPE", "PROCEDURE"}, list[0].text) {
		return false
	}
	if list[1].text != "(" {
		return list[1].text == "IS"
	}
	next := 1 + slices.IndexFunc(list, func(w word) bool { return w.text == ")" })
	return next < len(list) && (list[next].text == "IS" || list[next].text == ":")
}
