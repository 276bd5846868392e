package match

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Numbering is how a listing of tokens gives their lines.
type Numbering uint8

// The numberings.
const (
	FromOne Numbering = iota
	FromZero
	Unnumbered
)

// A listed is one line of a listing.
type listed struct {
	line       int // counting from 1; 0 if it is Unnumbered
	name, text string
}

// These take a line with any spacing: the line number, the name, the text.
var (
	numberedLine   = regexp.MustCompile(`^\s*(\d+)\s*:\s*(\S+)\s*(.*?)\s*$`)
	unnumberedLine = regexp.MustCompile(`^\s*()(\S+)\s*(.*?)\s*$`)
)

func (n Numbering) read(line string) (token listed, ok bool) {
	form := numberedLine
	if n == Unnumbered {
		form = unnumberedLine
	}
	parts := form.FindStringSubmatch(line)
	if parts == nil {
		return listed{}, false
	}
	token = listed{name: parts[2], text: parts[3]}
	if token.line, _ = strconv.Atoi(parts[1]); n == FromZero { // no digits, or too many, match no line
		token.line++
	}
	return token, true
}

// Tokens returns the lines of a listing, without blank ones or a final EOF token.
func (n Numbering) Tokens(listing []byte) []string {
	lines := slices.DeleteFunc(Lines(listing), func(line string) bool { return strings.TrimSpace(line) == "" })
	if last := len(lines) - 1; last >= 0 {
		if token, _ := n.read(lines[last]); token.name == "EOF" {
			return lines[:last]
		}
	}
	return lines
}

// SameToken compares a line of our listing with one of a tool's. Spacing is free, and numbers compare by value.
func (n Numbering) SameToken(want, got string, style Style) bool {
	if want == got && n == FromOne {
		return true
	}
	w, _ := FromOne.read(want)
	g, ok := n.read(got)
	if !ok || !style.sameWord(w.name, g.name) || w.line != g.line && n != Unnumbered {
		return false
	}
	switch w.name {
	case "REAL":
		return sameReal(w.text, g.text, style.Tolerance)
	case "ID":
		return style.sameWord(w.text, g.text)
	case "INTEGER":
		return g.text != "" && strings.TrimLeft(w.text, "0") == strings.TrimLeft(g.text, "0")
	}
	return w.text == g.text
}

func (s Style) sameWord(a, b string) bool { return a == b || s.IgnoresCase && strings.EqualFold(a, b) }

// IsToken reports whether a line of a lexer's output lists a token, rather than being a message.
func (n Numbering) IsToken(line string, isKeyword func(string) bool) bool {
	token, ok := n.read(line)
	if token.text == "" {
		return ok && token.name != "ERROR" && (token.name == strings.ToUpper(token.name) || isKeyword(token.name))
	}
	return slices.Contains([]string{"ID", "INTEGER", "REAL", "STRING", "CHAR"}, token.name)
}
