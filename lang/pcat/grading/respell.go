package grading

import (
	"slices"

	"pcat/internal/scan"
	"pcat/internal/syllabus"
	"pcat/lang"
	"pcat/lang/pcat"
	"pcat/sexpr/ast"
)

// respell turns 1998 source into 2004 source, with every token on the line it
// was on: array constructors get braces, and a group's declarations are joined
// by AND. What is already spelt that way stays as it is. A case that leans on
// any other difference between the editions must name its edition.
func respell(source []byte, opts lang.Options) []byte {
	if opts.Edition == ast.Edition1998 {
		return source
	}
	var out []byte
	copied := 0
	list := syllabus.Words(pcat.Language, source)
	for i, w := range list {
		var spelling string
		switch {
		case w.Text == "[<":
			spelling = "{"
		case w.Text == ">]":
			spelling = "}"
		case i > 0 && list[i-1].Text == ";" && startsGroupMember(list[i:]):
			spelling = "AND " + w.Text
		default:
			continue
		}
		out = append(append(out, source[copied:w.Offset]...), spelling...)
		copied = w.Offset + len(w.Text)
	}
	return append(out, source[copied:]...)
}

// startsGroupMember reports whether list starts "name IS", "name (...) IS" or "name (...) :".
func startsGroupMember(list []syllabus.Word) bool {
	if len(list) < 2 || !scan.IsWord(list[0].Text) || slices.Contains([]string{"PROGRAM", "TYPE", "PROCEDURE"}, list[0].Text) {
		return false
	}
	if list[1].Text != "(" {
		return list[1].Text == "IS"
	}
	next := 1 + slices.IndexFunc(list, func(w syllabus.Word) bool { return w.Text == ")" })
	return next < len(list) && (list[next].Text == "IS" || list[next].Text == ":")
}
