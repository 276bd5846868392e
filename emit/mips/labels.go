package mips

import (
	"strconv"
	"strings"
)

// A procedure's label is its name after "_", which keeps it apart from SPIM's own words, such as b and add.
// The labels inside it add a dot and a block's name or a number. Those of runtime.s start with "rt.".
type labels map[string]int // how often each has been wanted

// identifier spells any name with the characters that a label may have. It starts with a letter, as SPIM's own labels start with "__".
func identifier(name string) string {
	const longest = 60
	isLetter := func(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
	if strings.IndexFunc(name, isLetter) != 0 {
		name = "x" + name
	}
	return strings.Map(func(c rune) rune {
		if isLetter(c) || '0' <= c && c <= '9' {
			return c
		}
		return '_'
	}, name[:min(len(name), longest)])
}

// unique returns the label that is wanted or, if that has been given out, a numbered one.
func (l labels) unique(wanted string) string {
	if l[wanted]++; l[wanted] == 1 {
		return wanted
	}
	return wanted + "." + strconv.Itoa(l[wanted]-1)
}

// newLabel returns a numbered label. No block has it, as no identifier starts with a digit.
func (p *procedure) newLabel() string { return p.labels.unique(p.label) }
