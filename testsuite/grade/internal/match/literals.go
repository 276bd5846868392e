package match

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// Literals are a program's strings, longest first. They tell its own words from a tool's.
type Literals []string

var (
	stringLiteral = regexp.MustCompile(`"[^"\n]+"|""`)
	value         = regexp.MustCompile(`^(?:-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?|(?i:true|false))`)
)

// LiteralsIn finds a program's strings.
func LiteralsIn(source []byte) (found Literals) {
	for _, quoted := range stringLiteral.FindAll(source, -1) {
		if text := string(quoted[1 : len(quoted)-1]); text != "" {
			found = append(found, text)
		}
	}
	slices.SortFunc(found, func(a, b string) int { return cmp.Or(cmp.Compare(len(b), len(a)), cmp.Compare(a, b)) })
	return slices.Compact(found)
}

// Without blanks out the literals in text, but for those so short that they occur by chance.
func (l Literals) Without(text string) string {
	for _, literal := range l {
		if len(strings.TrimSpace(literal)) > 3 {
			text = strings.ReplaceAll(text, literal, "_")
		}
	}
	return text
}

// after returns what is left of a line after the literals and values that it starts with.
func (l Literals) after(line string) string {
	for {
		n := len(value.FindString(line))
		if i := slices.IndexFunc(l, func(literal string) bool { return strings.HasPrefix(line, literal) }); i >= 0 {
			n = max(n, len(l[i]))
		}
		if n == 0 {
			return line
		}
		line = line[n:]
	}
}

// CouldWrite reports whether a line is made of values and of the program's strings.
func (l Literals) CouldWrite(line string) bool { return strings.TrimSpace(l.after(line)) == "" }

// CouldStart reports whether the program could have written the line, or a start of it that a message then follows.
func (l Literals) CouldStart(line string) bool {
	rest := l.after(line)
	written := strings.TrimSpace(line[:len(line)-len(rest)])
	return written != "" && (strings.TrimSpace(rest) == "" || 'A' <= rest[0] && rest[0] <= 'Z')
}
