package testsuite

import (
	"slices"

	"pcat/internal/scan"
)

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
	if len(list) < 2 || !scan.IsWord(list[0].text) || slices.Contains([]string{"PROGRAM", "TYPE", "PROCEDURE"}, list[0].text) {
		return false
	}
	if list[1].text != "(" {
		return list[1].text == "IS"
	}
	next := 1 + slices.IndexFunc(list, func(w word) bool { return w.text == ")" })
	return next < len(list) && (list[next].text == "IS" || list[next].text == ":")
}
