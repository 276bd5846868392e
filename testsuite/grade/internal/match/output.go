// Package match compares a program's output, or a token listing, with the reference's,
// allowing the differences that correct tools may have.
package match

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pcat/internal/text"
)

// Lines splits text of any encoding into lines. The last need not have an end.
func Lines(data []byte) []string {
	whole := string(text.Decode(data))
	if whole == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(whole, "\n"), "\n")
}

// Agreeing counts the lines at the start of got that are the same as those of want.
func Agreeing(want, got []string, same func(want, got string) bool) int {
	n := 0
	for n < len(want) && n < len(got) && same(want[n], got[n]) {
		n++
	}
	return n
}

// A Style is how a tool writes values.
type Style struct {
	Tolerance   float64 // how far off a real may be
	True, False string  // if not empty, other spellings of the booleans
	IgnoresCase bool    // a word in a listing of tokens may be in any letter case
}

// SameOutput reports whether got will do for a line from [Mark]: booleans may be
// in either case, and reals off by the tolerance. Reals may be in any notation, unless the program has chosen one.
func (s Style) SameOutput(marked, got string) bool {
	if marked == got { // a program may write any byte, marks too
		return true
	}
	// A real's end is not always plain to see, so follow every place that got may be read up to.
	places := []int{0}
	for piece := range strings.SplitSeq(marked, endMark) {
		literal, value := piece, ""
		if i := strings.IndexAny(piece, realMark+fixedMark+booleanMark); i >= 0 {
			literal, value = piece[:i], piece[i:]
		}
		var next []int
		for _, at := range places {
			if rest, ok := strings.CutPrefix(got[at:], literal); ok {
				for _, n := range s.valueLengths(value, rest) {
					next = append(next, at+len(literal)+n)
				}
			}
		}
		slices.Sort(next)
		places = slices.Compact(next)
	}
	return slices.Contains(places, len(got))
}

var realSpelling = regexp.MustCompile(`^(?i)[-+]?(?:\d[\d.]{0,700}(?:e[-+]?\d{1,4})?|inf(?:inity)?|nan)`)

// valueLengths gives the length of each start of text that spells the marked value.
func (s Style) valueLengths(value, text string) (lengths []int) {
	if value == "" {
		return []int{0}
	}
	mark, field := value[:1], value[1:]
	want := strings.TrimLeft(field, " ")
	blanks := len(text) - len(strings.TrimLeft(text, " "))
	fillsField := func(n int) bool { return blanks+n == len(field) || blanks == 0 && want == field }
	text = text[blanks:]
	if mark == booleanMark {
		if n := s.booleanLength(want, text); n >= 0 && fillsField(n) {
			return []int{blanks + n}
		}
		return nil
	}
	for n := len(realSpelling.FindString(text)); n > 0; n-- {
		fits := blanks == 0 || want != field
		if mark == fixedMark {
			fits = fillsField(n) && decimals(text[:n]) == decimals(want) && !strings.ContainsAny(text[:n], "eE")
		}
		if fits && sameReal(want, text[:n], s.Tolerance) {
			lengths = append(lengths, blanks+n)
		}
	}
	return lengths
}

// booleanLength gives the length of the boolean that text starts with, or -1 if it is not the one wanted.
func (s Style) booleanLength(want, text string) int {
	if len(text) >= len(want) && strings.EqualFold(text[:len(want)], want) {
		return len(want)
	}
	other := s.False
	if strings.HasPrefix(strings.ToLower(want), "t") { // a narrow field may have cut it
		other = s.True
	}
	if other != "" && strings.HasPrefix(text, other) {
		return len(other)
	}
	return -1
}

// decimals counts the point of a number, and the digits after it.
func decimals(number string) int {
	if point := strings.IndexByte(number, '.'); point >= 0 {
		return len(number) - point
	}
	return 0
}

// sameReal compares by value. The tolerance is relative, but absolute below 1,
// where %f keeps few digits.
func sameReal(want, got string, tolerance float64) bool {
	if want == "NaN" {
		return strings.EqualFold(strings.TrimLeft(got, "+-"), want)
	}
	w, wantErr := strconv.ParseFloat(want, 64)
	g, gotErr := strconv.ParseFloat(got, 64)
	if wantErr != nil || gotErr != nil {
		return want == got
	}
	return w == g || !math.IsInf(w, 0) && math.Abs(w-g) <= tolerance*max(1, math.Abs(w))
}
