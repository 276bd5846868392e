package pascals_test

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/lang"
	"pcat/lang/pascals"
	"pcat/testsuite"
)

// validCases returns the suite's cases that get as far as running, in both dialects.
func validCases(t testing.TB) (valid []testsuite.Case) {
	t.Helper()
	seen := map[string]bool{}
	for _, dialect := range pascals.Language.About().Dialects {
		cases, err := testsuite.Subject{Language: pascals.Language, Dialect: dialect}.Builtin()
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range cases {
			if c.Reaches(testsuite.Runtime) && !seen[c.Name] && !strings.HasPrefix(c.Name, "encodings/") {
				valid, seen[c.Name] = append(valid, c), true
			}
		}
	}
	return valid
}

func syntaxErrors(source, dialect string) diag.List {
	_, err := pascals.Language.Parse([]byte(source), lang.Options{Dialect: dialect})
	list, _ := errors.AsType[diag.List](err)
	return list
}

// TestSingleTokenDeletions measures recovery: one slip should give one error, in the right place.
func TestSingleTokenDeletions(t *testing.T) {
	var rejected, single, near int
	for _, c := range validCases(t) {
		source, offset := string(c.Source), 0
		if len(source) > 2000 {
			continue
		}
		for class, piece := range pascals.Language.Pieces(source) {
			before, after := source[:offset], source[offset+len(piece):]
			if offset += len(piece); class == lang.Blank || class == lang.Comment {
				continue
			}
			if faults := syntaxErrors(before+" "+after, c.Dialect); faults != nil {
				rejected++
				if len(faults) == 1 {
					single++
				}
				if line := int32(strings.Count(before, "\n")) + 1; max(faults[0].Span.Line-line, line-faults[0].Span.Line) <= 1 {
					near++
				}
			}
		}
	}
	t.Logf("of %d rejected, %.1f%% have one error, and %.1f%% have the first within a line",
		rejected, 100*float64(single)/float64(rejected), 100*float64(near)/float64(rejected))
	if rejected == 0 || single*100 < rejected*90 || near*100 < rejected*95 {
		t.Error("want at least 90% and 95%")
	}
}

// TestWirthsFaultyProgram uses the report's own test of recovery, which is kept beside the checkout.
func TestWirthsFaultyProgram(t *testing.T) {
	source, err := os.ReadFile("../../../shared/pascal-s/wirth/syntaxerror.pas")
	if err != nil {
		t.Skip("the report's programs are not beside the checkout")
	}
	var marked []int32
	for _, d := range syntaxErrors(string(source), "") {
		marked = append(marked, d.Span.Line)
		if !strings.Contains(d.Message, "(Wirth's error ") {
			t.Errorf("line %d: %q has no number", d.Span.Line, d.Message)
		}
	}
	// Lines 1, 5 and 7 are right, and 18 has only a fault of types. The last lacks an "end".
	want := []int32{2, 3, 4, 6, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 19, 20, 21, 22, 23, 24}
	if marked = slices.Compact(marked); !slices.Equal(marked, want) {
		t.Errorf("marked lines %v, want %v", marked, want)
	}
}

// TestNoSlipIsSeenInTightText takes out every blank that separates nothing. The guesses at slips must not refuse the result.
func TestNoSlipIsSeenInTightText(t *testing.T) {
	isWord := func(class lang.Class) bool {
		return class == lang.Keyword || class == lang.Name || class == lang.Number
	}
	sources := []string{
		"program p; var c: char; begin if c = 'a' then write('b') else write('it', 's'); for c := 'a' to 'z' do case 'q' of 'q': end end.",
		"program p; var c: char; b: boolean; begin b := (c = 'a') or b; repeat c := 's' until c = 's'; if b then c := 't' else c := 'u' end.",
		"program p; var i: integer; begin i := i - - 1; i := - - i + + 2 * - i; if i = - 1 then i := + i end.",
	}
	for _, c := range validCases(t) {
		sources = append(sources, string(c.Source))
	}
	for _, source := range sources {
		var tight strings.Builder
		last := lang.Blank
		for class, piece := range pascals.Language.Pieces(source) {
			if class == lang.Blank || class == lang.Comment {
				continue
			}
			if isWord(last) && isWord(class) {
				tight.WriteByte(' ')
			}
			tight.WriteString(piece)
			last = class
		}
		if faults := syntaxErrors(tight.String(), "bupt"); faults != nil {
			t.Errorf("%.300s\ngave %v", &tight, faults)
		}
	}
}
