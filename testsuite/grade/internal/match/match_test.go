package match

import (
	"slices"
	"testing"

	"pcat/sexpr/ast"
	"pcat/testsuite/internal/subject"
)

func TestOutput(t *testing.T) {
	for _, test := range []struct {
		items, output string
		same, other   []string
	}{
		{"2.0", "2.0", []string{"2.000000", "2", "2.", "2e0", "+2.0"}, []string{"2.001", "-2.0", "2.0 ", "", "two"}},
		{"1 / 3", "0.3333333333333333", []string{"0.333333", "0.33333334"}, []string{"0.33", "0"}},
		{"123456789.0", "123456789.0", []string{"123456792.000000", "1.23457e+08", "1.23456792E8"}, []string{"123450000.0"}},
		{"1.5, 2.5", "1.52.5", []string{"1.5000002.500000"}, []string{"1.52", "1.5 2.5", "2.51.5"}},
		{"1.5, 3", "1.53", []string{"1.5000003"}, []string{"1.530000", "1.5000004"}},
		{"7, 0.5", "70.5", []string{"70.500000"}, []string{"70.6", "7.5"}},
		{`"x=", 0.5, "e1"`, "x=0.5e1", []string{"x=0.500000e1"}, []string{"x=5.0"}},
		{`"2.0"`, "2.0", nil, []string{"2.000000"}},
		{"2", "2", nil, []string{"2.0", "02"}},
		{"1000000", "1000000", nil, []string{"1000001"}},
		{"1 < 2, FALSE", "TRUEFALSE", []string{"truefalse", "TrueFalse"}, []string{"10", "falsetrue"}},
		{`"TRUE"`, "TRUE", nil, []string{"true"}},
		{"r", "0.25", []string{"0.250000"}, []string{"0.26"}},
	} {
		source := []byte("PROGRAM IS VAR r := 0.25; BEGIN WRITE(" + test.items + "); END;")
		marked := Mark(t.Context(), subject.PCAT(ast.Edition1998), source, nil, []byte(test.output+"\n"))[0]
		for _, got := range slices.Concat(test.same, test.other, []string{test.output}) {
			if want := !slices.Contains(test.other, got); (Style{Tolerance: 1e-5}).SameOutput(marked, got) != want {
				t.Errorf("WRITE(%s) against %q: want %v", test.items, got, want)
			}
		}
	}
}

func TestRealsThatAreNotNumbers(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"Inf", "inf"}: true, {"-Inf", "-Infinity"}: true, {"NaN", "-nan"}: true, {"-0.0", "0.000000"}: true,
		{"Inf", "-inf"}: false, {"Inf", "1e308"}: false, {"NaN", "0"}: false, {"1.0", "nan"}: false,
	} {
		if (Style{Tolerance: 1e-5}).SameOutput(realMark+pair[0]+endMark, pair[1]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}

func TestLineEndsNeverMatter(t *testing.T) {
	for _, text := range []string{"a\n\nb\n", "a\r\n\r\nb\r\n", "a\r\rb", "\uFEFFa\n\nb"} {
		if got := Lines([]byte(text)); !slices.Equal(got, []string{"a", "", "b"}) {
			t.Errorf("Lines(%q) = %q", text, got)
		}
	}
}

func TestTokens(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"3:\tID\tx", "  3: ID x "}: true, {"3:\tREAL\t1.", "3:\tREAL\t1.000000"}: true, {"3:\t:=", "3::="}: true,
		{"3:\tID\tx", "4:\tID\tx"}: false, {"3:\tID\tx", "3:\tID\tX"}: false, {"3:\tINTEGER\t0", "3:\tINTEGER"}: false,
		{"3:\tSTRING\t\"a  b\"", "3:\tSTRING\t\"a b\""}: false,
	} {
		if FromOne.SameToken(pair[0], pair[1], Style{Tolerance: 1e-5}) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
	if got := FromOne.Tokens([]byte("1:\tEND\n\n2:\tEOF\n")); !slices.Equal(got, []string{"1:\tEND"}) {
		t.Errorf("Tokens = %q", got)
	}
	for line, want := range map[string]bool{"1:\t;": true, "1:\tSTRING\t\"error\"": true, "1: bad token": false, "1:\tERROR": false, "Error: X": false} {
		if FromOne.IsToken(line, subject.PCAT(ast.Edition1998).IsKeyword) != want {
			t.Errorf("IsToken(%q): want %v", line, want)
		}
	}
}
