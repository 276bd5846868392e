// Package match compares a program's output, or a token listing, with the reference's,
// allowing the differences that correct tools may have.
package match

import (
	"bytes"
	"context"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pcat/check"
	"pcat/internal/text"
	"pcat/interp"
	"pcat/sexpr/ast"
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

// In marked output, these surround each real and boolean. No string literal can hold them.
const (
	realMark    = "\x01"
	booleanMark = "\x02"
	endMark     = "\x03"
)

// Mark returns the lines of a program's output with its reals and booleans marked, for
// [Style.SameOutput]. The text alone cannot tell: 1.52.5 may be two reals, and 1.50 a string.
// So it runs a copy of the program that writes the marks as well.
func Mark(ctx context.Context, program *ast.BodyDef, input, output []byte) []string {
	program = ast.Clone(program)
	if _, err := check.Check(program, check.Options{}); err != nil {
		return Lines(output)
	}
	ast.Inspect(program, func(n ast.Node) bool {
		if write, ok := n.(*ast.WriteSt); ok {
			write.Args = withMarks(write.Args)
		}
		return true
	})
	ast.Strip(program)
	var written bytes.Buffer
	// The program may be meant to fail, and what it wrote until then is checked below.
	_, _ = interp.Run(ctx, program, interp.Options{Input: bytes.NewReader(input), Output: &written, MaxSteps: maxSteps})

	lines, marked := Lines(output), Lines(written.Bytes())
	unmark := strings.NewReplacer(realMark, "", booleanMark, "", endMark, "")
	for i := range min(len(lines), len(marked)) {
		if unmark.Replace(marked[i]) == lines[i] { // an instructor's case may rule otherwise than we do
			lines[i] = marked[i]
		}
	}
	return lines
}

// maxSteps ends a program that does not end under our rulings.
const maxSteps = 1 << 30

func withMarks(args []ast.Expr) []ast.Expr {
	var marked []ast.Expr
	for _, arg := range args {
		var typed ast.Node = arg
		if value, ok := arg.(*ast.LvalExp); ok {
			typed = value.Lvalue
		}
		var mark string
		if notes := ast.NotesOf(typed); notes != nil {
			mark = map[string]string{"REAL": realMark, "BOOLEAN": booleanMark}[notes.Type.String()]
		}
		if mark == "" {
			marked = append(marked, arg)
		} else {
			marked = append(marked, &ast.StringConst{Text: mark}, arg, &ast.StringConst{Text: endMark})
		}
	}
	return marked
}

// A Style is how a tool writes values.
type Style struct {
	Tolerance   float64 // how far off a real may be
	True, False string  // if not empty, other spellings of the booleans
}

// SameOutput reports whether got will do for a line from [Mark]: booleans may be
// in either case, and reals in any notation, off by the tolerance.
func (s Style) SameOutput(marked, got string) bool {
	// A real's end is not always plain to see, so follow every place that got may be read up to.
	places := []int{0}
	for piece := range strings.SplitSeq(marked, endMark) {
		literal, value := piece, ""
		if i := strings.IndexAny(piece, realMark+booleanMark); i >= 0 {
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
	if want, isReal := strings.CutPrefix(value, realMark); isReal {
		for n := len(realSpelling.FindString(text)); n > 0; n-- {
			if sameReal(want, text[:n], s.Tolerance) {
				lengths = append(lengths, n)
			}
		}
		return lengths
	}
	want := strings.TrimPrefix(value, booleanMark)
	if len(text) >= len(want) && strings.EqualFold(text[:len(want)], want) {
		return []int{len(want)}
	}
	if other := map[string]string{"TRUE": s.True, "FALSE": s.False}[want]; other != "" && strings.HasPrefix(text, other) {
		return []int{len(other)}
	}
	return nil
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
