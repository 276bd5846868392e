package match

import (
	"slices"
	"testing"

	"pcat/lang/pascals"
	"pcat/testsuite/internal/subject"
)

func TestOutputInFields(t *testing.T) {
	for _, test := range []struct {
		dialect, items, output string
		same, other            []string
	}{
		{"wirth", "7", "         7", nil, []string{"7", "          7"}},
		{"wirth", "2.5:6:2", "  2.50", nil, []string{"2.50", "   2.5", " 2.500", "  2.51", "2.5e+0"}},
		{"wirth", "1234567.125:1:3", "1234567.125", []string{"1234567.000"}, []string{"1234567.1", " 1234567.125"}},
		{"wirth", "2.5:12", " 2.5000e+000", []string{"  2.5000e+00", "2.500000"}, []string{" 2.5000e+001"}},
		{"wirth", "true, false", "      true     false", []string{"      TRUE     FALSE", "         1         0"}, []string{"truefalse", "10", "         0         1"}},
		{"wirth", "true:2", "tr", []string{"TR"}, []string{"true"}},
		{"wirth", "'true'", "true", nil, []string{"TRUE"}},
		{"wirth", "chr(1), chr(3)", "\x01\x03", nil, []string{""}},
		{"bupt", "0.1 + 100, 3, 1 < 2", "100.1000003true", []string{"100.09999831"}, []string{"100.13true", "100.1000004true"}},
	} {
		source := []byte("program p; begin writeln(" + test.items + ") end.")
		marked := Mark(t.Context(), subject.Of(pascals.Language, test.dialect, 0), source, nil, []byte(test.output+"\n"))[0]
		for _, got := range slices.Concat(test.same, test.other, []string{test.output}) {
			if want := !slices.Contains(test.other, got); (Style{Tolerance: 1e-5, True: "1", False: "0"}).SameOutput(marked, got) != want {
				t.Errorf("writeln(%s) against %q: want %v", test.items, got, want)
			}
		}
	}
}

func TestLiteralsOfPascal(t *testing.T) {
	literals := LiteralsIn(subject.Of(pascals.Language, "", 0), []byte("{ 'not' } write('it''s', 'E', '')"))
	for line, want := range map[string]bool{"it's        42": true, "      true": true, "not": false, "ERROR at line 7": false} {
		if literals.CouldStart(line) != want {
			t.Errorf("CouldStart(%q): want %v", line, want)
		}
	}
}
