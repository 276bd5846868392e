package match

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"pcat/internal/text"
	"pcat/lang"
	"pcat/testsuite/internal/subject"
)

// Literals are a program's strings, longest first. They tell its own words from a tool's.
type Literals []string

var value = regexp.MustCompile(`^(?:-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?|(?i:true|false))`)

// LiteralsIn finds a program's strings. If it may pad its values, a blank is one too.
func LiteralsIn(s subject.Subject, source []byte) (found Literals) {
	for class, piece := range s.Pieces(string(text.Decode(source))) {
		if quote := piece[:1]; class == lang.String && len(piece) > 2 && strings.HasSuffix(piece, quote) {
			found = append(found, strings.ReplaceAll(piece[1:len(piece)-1], quote+quote, quote))
		}
	}
	if s.PadsOutput {
		found = append(found, " ")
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
	if written == "" || strings.TrimSpace(rest) == "" {
		return written != ""
	}
	splitsWord := len(written) == 1 && isCapital(written[0]) // as the literal 'E' does ERROR
	return isCapital(rest[0]) && !splitsWord
}

func isCapital(c byte) bool { return 'A' <= c && c <= 'Z' }
