package report

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"

	"pcat/sexpr/ast"
)

// A row is a line of the expected text beside a line of the tool's. Either may be missing.
type row struct {
	Expected, Got string
	Differs       bool
}

const maxRows = 300

// sideBySide aligns two texts. Trees are first laid out alike, and their
// line numbers are passed over unless nothing else differs.
func sideBySide(expected, got string) []row {
	left, right := lines(expected), lines(got)
	leftKeys, rightKeys := left, right
	if tree, isTree := relaid(got); isTree {
		right, rightKeys = lines(tree), lines(tree)
		if l, r := withoutLineNumbers(left), withoutLineNumbers(right); !slices.Equal(l, r) {
			leftKeys, rightKeys = l, r
		}
	}
	var rows []row
	l, r := 0, 0
	end := lcs.Diff{Start: len(left), End: len(left), ReplStart: len(right), ReplEnd: len(right)}
	for _, change := range append(lcs.DiffLines(leftKeys, rightKeys), end) {
		for ; l < change.Start; l, r = l+1, r+1 {
			rows = append(rows, row{left[l], right[r], false})
		}
		for l < change.End || r < change.ReplEnd {
			changed := row{Differs: true}
			if l < change.End {
				changed.Expected, l = left[l], l+1
			}
			if r < change.ReplEnd {
				changed.Got, r = right[r], r+1
			}
			rows = append(rows, changed)
		}
	}
	if len(rows) > maxRows {
		rows = append(rows[:maxRows], row{Expected: "...", Got: "..."})
	}
	return rows
}

func relaid(text string) (string, bool) {
	tree, err := ast.Read(strings.NewReader(text))
	if err != nil {
		return "", false
	}
	var laidOut strings.Builder
	err = ast.Write(&laidOut, tree)
	return laidOut.String(), err == nil
}

var lineNumber = regexp.MustCompile(`(\([A-Z]\w*) \d+`)

func withoutLineNumbers(list []string) []string {
	keys := make([]string, len(list))
	for i, line := range list {
		keys[i] = lineNumber.ReplaceAllString(strings.TrimSpace(line), "$1")
	}
	return keys
}
