package trait

import (
	"slices"
	"strings"
	"testing"

	"pcat/lang/pascals"
	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

func TestTraitsOfPascal(t *testing.T) {
	for _, test := range []struct{ block, has, lacks string }{
		{"begin write((2 - 9) MOD 2) end", "'mod' on a negative number", "MOD"},
		{"begin write(7 / 2) end", "'/' with a remainder", "'div' with a remainder"},
		{"begin write('a') end", "a char literal", "a string"},
		{"{ a } begin end", "a comment that starts with '{'", "a comment that ends in '**)'"},
		{"var a: array[1..2] of char; begin end", "an array whose low bound is not 0", "an array of several dimensions"},
		{"var a, b: array[0..2] of char; begin a := b end", "an array as the value of an assignment", "an array whose low bound is not 0"},
		{"procedure p(var n: integer); begin N := 1 end; begin end", "a change to a parameter", "a value parameter"},
		{"var n: char; procedure p; begin n := n end; begin end", "a change to a variable of an outer scope", "a variable of an enclosing procedure"},
		{"var n: char; procedure p; var N: real; begin end; begin end", "one name declared in two places", "names that differ only in letter case"},
		{"function f: char; begin f := 'a'; write(1) end; begin end", "a function that goes on after it sets its result", "a procedure"},
		{"function f: char; begin while true do f := 'a' end; begin end", "a function that goes on after it sets its result", "a procedure"},
		{"function f: char; begin write(1); if true then f := 'a' else f := 'b' end; begin end", "a function", "a function that goes on after it sets its result"},
		{"var i, n: integer; begin for i := 1 to n do N := 2 end", "a 'for' whose limit may change as it runs", "a name that C uses, such as double or printf"},
		{"var i, double: integer; begin for i := 1 to double do end", "a name that C uses, such as double or printf", "a 'for' whose limit may change as it runs"},
		{"procedure p; begin repeat until true end; begin end", "'repeat' inside a procedure", "'repeat' in the main program"},
	} {
		var words []string
		source := []byte("program t; " + test.block + ".")
		for trait := range OfRun(t.Context(), subject.Of(pascals.Language, "", 0), testsuite.Program{Source: source}) {
			words = append(words, trait.Words)
		}
		if slices.Sort(words); !slices.Contains(words, test.has) || slices.Contains(words, test.lacks) {
			t.Errorf("%s should have %q and lack %q, but has\n%s", test.block, test.has, test.lacks, strings.Join(words, "\n"))
		}
	}
}
