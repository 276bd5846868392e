package c

import (
	"fmt"
	"strconv"
	"strings"
)

// This file is the only way from the program's names and text into the C. None of them can become code.

// A scope hands out names. Each starts with a letter and ends with an underscore,
// which no keyword does, and no name in the C library or the run-time system.
type scope struct {
	outer *scope
	uses  map[string]int // for each name that is taken, the last number that was tried after it
}

func newScope(outer *scope) *scope { return &scope{outer: outer, uses: map[string]int{}} }

var signsInNames = strings.NewReplacer("%", "t", "@", "at")

// fresh returns a new name that is as like the IR's as can be.
func (s *scope) fresh(irName string) string {
	stem := signsInNames.Replace(irName) + "_"
	if stem[0] == '_' {
		stem = "u" + stem
	}
	name := stem
	for s.has(name) {
		s.uses[stem] = max(s.uses[stem], s.outer.lastNumber(stem), 1) + 1
		name = stem + strconv.Itoa(s.uses[stem]) + "_"
	}
	s.uses[name] = 1
	return name
}

func (s *scope) has(name string) bool { return s != nil && (s.uses[name] > 0 || s.outer.has(name)) }

func (s *scope) lastNumber(stem string) int {
	if s == nil {
		return 0
	}
	return s.uses[stem]
}

// stringLiteral spells any bytes in ASCII.
func stringLiteral(text string) string {
	literal := []byte{'"'}
	for i, c := range []byte(text) {
		switch startsTrigraph := c == '?' && i > 0 && text[i-1] == '?'; {
		case c == '"' || c == '\\' || startsTrigraph:
			literal = append(literal, '\\', c)
		case c < ' ' || c > '~':
			literal = fmt.Appendf(literal, `\%03o`, c) // unlike \x, this takes no digit that follows
		default:
			literal = append(literal, c)
		}
	}
	return string(append(literal, '"'))
}

// comment quotes a line of printable text. It puts a space in each pair that means something there.
func comment(text string) string {
	quoted := []byte("/* ")
	for i, c := range []byte(text) {
		if pair := text[max(i-1, 0) : i+1]; pair == "*/" || pair == "/*" || pair == "??" {
			quoted = append(quoted, ' ')
		}
		quoted = append(quoted, c)
	}
	return string(quoted) + " */"
}
