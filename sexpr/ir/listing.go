package ir

import (
	"strings"

	"pcat/internal/english"
)

// String shows the operation as a line of a listing, such as "sum := sum + i".
func (in *Instr) String() string {
	o := &operations[in.Op]
	pattern, groupPattern, _ := strings.Cut(o.listing, "|")
	var groups []string
	for rest := in.Args[len(o.operands):]; len(rest) > 0; rest = rest[len(o.repeated):] {
		groups = append(groups, fill(groupPattern, o.repeated, rest, ""))
	}
	return strings.TrimSpace(fill(pattern, o.operands, in.Args, strings.Join(groups, ", ")))
}

// fill puts an operand in the place of each of the letters, and the groups in the place of an underscore.
func fill(pattern, letters string, operands []Operand, groups string) string {
	var line strings.Builder
	for _, c := range pattern {
		if i := strings.IndexRune(letters, c); i >= 0 {
			line.WriteString(operands[i].String())
		} else if c == '_' {
			line.WriteString(groups)
		} else {
			line.WriteRune(c)
		}
	}
	return line.String()
}

// form shows how the operation is written, such as "(add X A B)".
func (o *operation) form() string {
	words := append([]string{o.name}, strings.Split(o.operands, "")...)
	if o.repeated != "" {
		words = append(words, "{"+strings.Join(strings.Split(o.repeated, ""), " ")+"}")
	}
	return "(" + strings.Join(words, " ") + ")"
}

// String names the kinds of type in the set, for a message.
func (s typeSet) String() string {
	var kinds []string
	for i, kind := range [...]string{"int", "real", "bool", "char", "an array", "a record", "a vector", "a struct"} {
		if s&(1<<i) != 0 {
			kinds = append(kinds, kind)
		}
	}
	return english.List(kinds, "or")
}
