// Package listing gives what each phase prints, in colour, with the source lines that each row of it comes from.
//
// The text is that of the command-line tools. The lines are those that the phase itself
// recorded: in the nodes of the tree, in the operations of the IR, and in the back ends' comments and directives.
package listing

import (
	"slices"
	"strconv"
	"strings"

	"pcat/lang"
)

// A Listing is the text of one pane.
type Listing struct {
	Text    string    `json:"text"`
	Colours Colours   `json:"colours"`
	Lines   [][]int32 `json:"lines"` // for each row of the text, its source lines; most have one
}

func newListing(text string, syntax syntax) *Listing {
	return &Listing{Text: text, Colours: syntax.colour(text), Lines: make([][]int32, strings.Count(text, "\n"))}
}

// link notes that a row, counted from 0, comes from a source line. Line 0 is none.
func (l *Listing) link(row int, line int32) {
	if line > 0 && !slices.Contains(l.Lines[row], line) {
		l.Lines[row] = append(l.Lines[row], line)
	}
}

func (l *Listing) rows() []string { return strings.Split(l.Text, "\n")[:len(l.Lines)] }

// numberAfter returns the number that follows a prefix, if the row starts with that.
func numberAfter(prefix, row string) (number int32, ok bool) {
	rest, ok := strings.CutPrefix(row, prefix)
	if !ok {
		return 0, false
	}
	n, err := strconv.ParseInt(rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789"))], 10, 32)
	return int32(n), err == nil
}

// Tokens lists the tokens of a program. It leaves out faulty text, which the parser reports.
func Tokens(language lang.Language, source string) *Listing {
	var text strings.Builder
	_ = language.WriteTokens(&text, []byte(source))
	l := newListing(text.String(), tokenSyntax)
	for i, row := range l.rows() {
		line, _ := numberAfter("", row)
		l.link(i, line)
	}
	return l
}
