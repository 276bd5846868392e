package pascalsuite

import (
	"bytes"
	"errors"
	"slices"
	"testing"

	"pcat/diag"
	"pcat/sexpr/ir"
	"pcat/testsuite"
)

// In these cases the one slip shows in two places, and each deserves its message.
var slipsThatShowTwice = []string{
	"arrays/round-brackets", "bupt/string-constants-compared", "for/char-limits-for-integer", "literals/string-over-lines",
}

// TestCases runs every case and twin through our phases. To run one:
//
//	go test ./testsuite/internal/pascalsuite -run TestCases/for/counts-up
func TestCases(t *testing.T) {
	for _, c := range Cases(t) {
		t.Run(c.Name, func(t *testing.T) {
			if err := c.Verify(t.Context()); err != nil {
				t.Fatalf("%v\n%s\n%s", err, c.Rule, c.Source)
			}
			_, _, err := subjectOf(c).Checked(c.Source)
			if list, _ := errors.AsType[diag.List](err); len(list) > 1 && !slices.Contains(slipsThatShowTwice, c.Name) {
				t.Errorf("one fault gave %d errors; the second: %v\n%s", len(list), list[1:], c.Source)
			}
		})
	}
}

// printed returns source as pcat-ppr gives it back, from the text of its tree.
func printed(t *testing.T, c testsuite.Case, source []byte) []byte {
	t.Helper()
	s := subjectOf(c)
	program, err := s.Tree(source)
	if err == nil {
		program, err = s.About().Grammar.Read(bytes.NewReader(s.Encode(program)))
	}
	var text bytes.Buffer
	if err == nil {
		err = s.Print(&text, program, s.Options)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return text.Bytes()
}

func TestCasesOncePrinted(t *testing.T) {
	for _, c := range Cases(t) {
		t.Run(c.Name, func(t *testing.T) {
			if c.Fault != nil {
				c.Fault.Twin.Source = printed(t, c, c.Fault.Twin.Source)
			}
			if c.Reaches(testsuite.Type) {
				c.Source = printed(t, c, c.Source)
				if again := printed(t, c, c.Source); !bytes.Equal(again, c.Source) {
					t.Errorf("printed once:\n%s\nprinted twice:\n%s", c.Source, again)
				}
				if c.Fault != nil { // it has moved to another line
					c.Fault.FirstLine, c.Fault.LastLine = 1, bytes.Count(c.Source, []byte("\n"))
				}
			}
			if err := c.Verify(t.Context()); err != nil {
				t.Errorf("%v\n%s\n%s", err, c.Rule, c.Source)
			}
		})
	}
}

// The pipe hands the IR on as text, and reading that verifies it.
func TestLoweringsReadBack(t *testing.T) {
	for _, c := range Runnable(t) {
		var text bytes.Buffer
		err := ir.Write(&text, Lower(t, c), c.Source)
		if err == nil {
			_, err = ir.Read(bytes.NewReader(text.Bytes()))
		}
		if err != nil {
			t.Errorf("%s: %v\n%s", c.Name, err, &text)
		}
	}
}
