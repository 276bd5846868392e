package parse_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/parse"
	"pcat/sexpr/ast"
)

func withStatements(statements string) string { return "PROGRAM IS BEGIN " + statements + " END;" }

func nested(n int, opening, middle, closing string) string {
	return strings.Repeat(opening, n) + middle + strings.Repeat(closing, n)
}

// Each of these gives a program whose tree is n deep.
var deepPrograms = map[string]func(n int) string{
	"sum":       func(n int) string { return withStatements("x := " + nested(n-1, "", "1", "+1") + ";") },
	"right sum": func(n int) string { return withStatements("x := " + nested(n-1, "1+(", "1", ")") + ";") },
	"sum of a deep term": func(n int) string {
		return withStatements("x := " + nested(n/2, "-", "1", "") + nested(n-n/2-1, "", "", "+1") + ";")
	},
	"calls":        func(n int) string { return withStatements("x := " + nested(n, "f(", "", ")") + ";") },
	"constructors": func(n int) string { return withStatements("x := " + nested(n-1, "T{a:=", "1", "}") + ";") },
	"selectors":    func(n int) string { return withStatements(nested(n-1, "", "x", ".a") + " := 1;") },
	"indices":      func(n int) string { return withStatements(nested(n-1, "a[", "1", "]") + " := 1;") },
	"arms":         func(n int) string { return withStatements("IF a THEN " + nested(n-2, "ELSIF a THEN ", "END;", "")) },
	"loops":        func(n int) string { return withStatements(nested(n, "LOOP ", "", "END;")) },
	"procedures":   func(n int) string { return "PROGRAM IS " + nested(n, "PROCEDURE p() IS ", "BEGIN END;", "BEGIN END;") },
}

func requireLimit(t *testing.T, source string, code diag.Code) {
	t.Helper()
	if list := errorsOf(t, source, in1998); len(list) != 1 || list.Class() != diag.Limit || list[0].Code != code {
		t.Errorf("got %v, want the limit %s", list, code)
	}
}

func TestDepthLimit(t *testing.T) {
	for name, generate := range deepPrograms {
		t.Run(name, func(t *testing.T) {
			if err := ast.CheckDepth(mustParse(t, generate(ast.MaxDepth), in1998)); err != nil {
				t.Error(err)
			}
			requireLimit(t, generate(ast.MaxDepth+1), "depth-limit")
		})
	}
	requireLimit(t, withStatements("x := "+strings.Repeat("(", 1_000_000)), "depth-limit")
}

func TestSizeLimits(t *testing.T) {
	const empty = "PROGRAM IS BEGIN END;"
	largest := empty + strings.Repeat(" ", 64<<20-len(empty))
	mustParse(t, largest, in1998)
	requireLimit(t, largest+" ", "source-size-limit")

	squared := "PROGRAM IS VAR " + nested(10_000, "a, ", "a := 1", "+1") + "; BEGIN END;"
	requireLimit(t, squared, "copy-limit")
	mustParse(t, squared, in2004)
}

func TestErrorsAreCapped(t *testing.T) {
	for _, line := range []string{"x := 1\n", "x := ?;\n"} {
		list := errorsOf(t, withStatements(strings.Repeat(line, 5000)), in1998)
		if len(list) != 1000 || list[999].Span.Line != 1000 || list[999].Details == nil {
			t.Errorf("5000 lines of %q give %v", line, list)
		}
	}
}

func TestErrorsInLongConstructs(t *testing.T) {
	for name, source := range map[string]string{
		"sum":  withStatements("x := 1 1" + strings.Repeat(" + 1", 40_000) + " 1;"),
		"arms": withStatements("IF a " + strings.Repeat("ELSIF a THEN x := 1;\n", 10_000) + "END"),
	} {
		if list := errorsOf(t, source, in1998); len(list) != 2 {
			t.Errorf("%s: got %v, want two errors", name, list)
		}
	}
}

// The recovery keeps only recent tokens, but must still find the start of a long construct.
func TestDistantOpeners(t *testing.T) {
	filler := strings.Repeat("    x := 1;\n", 30_000)
	if got := summary(errorsOf(t, "PROGRAM IS\nBEGIN\n  LOOP\n"+filler+"  END;\n", in1998)); got != "2 missing-end" {
		t.Errorf("a long body with no END gives %s", got)
	}
	list := errorsOf(t, withStatements("WRITE(\n"+strings.Repeat("1, ", 50_000)+"1;"), in1998)
	if summary(list) != "2 missing-bracket" || list[0].Related[0].Span.Line != 1 {
		t.Errorf("a long list with no ')' gives %+v", list)
	}
}

// typicalProgram returns a program of about so many lines.
func typicalProgram(lines int) []byte {
	const procedure = `PROCEDURE step%d(row : Row; size : INTEGER) : INTEGER IS
  VAR i, total : INTEGER := 0;
BEGIN
  FOR i := 0 TO size - 1 DO (* one pass *)
    IF (row[i] > 0) AND (i MOD 2 = 0) THEN total := total + row[i] * 3;
    ELSE WRITE("skipped ", i, " of ", size);
    END;
  END;
  RETURN total;
END;
`
	source := bytes.NewBufferString("PROGRAM IS\n")
	for i := range lines / strings.Count(procedure, "\n") {
		fmt.Fprintf(source, procedure, i)
	}
	return append(source.Bytes(), "BEGIN END;\n"...)
}

// Time and memory per byte should not grow with the size.
func BenchmarkParse(b *testing.B) {
	for _, lines := range []int{10_000, 100_000} {
		good := typicalProgram(lines)
		for _, c := range []struct {
			name   string
			source []byte
		}{
			{"correct", good},
			{"faulty", bytes.ReplaceAll(good, []byte("00(row :"), []byte("00(row"))}, // an error every 1,000 lines
		} {
			b.Run(fmt.Sprintf("%s/%d", c.name, lines), func(b *testing.B) {
				b.SetBytes(int64(len(c.source)))
				b.ReportAllocs()
				for b.Loop() {
					if _, err := parse.Parse(c.source, parse.Options{}); (err == nil) != (c.name == "correct") {
						b.Fatalf("the error is %v", err)
					}
				}
			})
		}
	}
}

func BenchmarkWriteTokens(b *testing.B) {
	source := typicalProgram(100_000)
	b.SetBytes(int64(len(source)))
	for b.Loop() {
		if err := parse.WriteTokens(io.Discard, source); err != nil {
			b.Fatal(err)
		}
	}
}
