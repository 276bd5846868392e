package ppr_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"pcat/internal/asttest"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
)

func eachRandomTree(t *testing.T, count uint64, test func(t *testing.T, program *ast.BodyDef, edition ast.Edition)) {
	for seed := range count {
		for _, edition := range []ast.Edition{e1998, e2004} {
			t.Run(fmt.Sprintf("%v-%d", edition, seed), func(t *testing.T) {
				test(t, asttest.Random(rand.New(rand.NewPCG(seed, 0)), edition), edition)
			})
		}
	}
}

func checkRoundTrip(t *testing.T, program *ast.BodyDef, edition ast.Edition) {
	source := printed(t, program, edition)
	again := parsed(t, source, edition)
	if asttest.Shape(again) != asttest.Shape(program) {
		t.Fatalf("this parses as another tree:\n%.2000s", source)
	}
	if printed(t, again, edition) != source || strings.Contains(source, " \n") {
		t.Fatalf("this prints differently the second time, or has a line that ends in a space:\n%.2000s", source)
	}
}

func TestRandomTreesParseBack(t *testing.T) { eachRandomTree(t, 300, checkRoundTrip) }

func TestProgramsAtHandParseBack(t *testing.T) {
	examples, _ := filepath.Glob("../examples/*.pcat")
	courses, _ := filepath.Glob("../../shared/courses/*/*.pcat")
	for _, path := range append(append(examples, courses...), "testdata/layout.pcat") {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, edition := range []ast.Edition{e1998, e2004} {
			if program, err := parse.Parse(source, parse.Options{Edition: edition}); err == nil {
				t.Run(path, func(t *testing.T) { checkRoundTrip(t, program, edition) })
			}
		}
	}
}

// In 2004, NOT is always in parentheses under a tighter operator, though some parsers can do without.
var guardedNot = regexp.MustCompile(`(?:[-+*/<=>]|DIV|MOD)\s*\($`)

func TestEveryParenthesisIsNeeded(t *testing.T) {
	eachRandomTree(t, 25, func(t *testing.T, program *ast.BodyDef, edition ast.Edition) {
		source, shape := printed(t, program, edition), asttest.Shape(program)
		var open []int
		for end, c := range source {
			if c == '(' {
				open = append(open, end)
			} else if c == ')' {
				start := open[len(open)-1]
				open = open[:len(open)-1]
				inside := source[start+1 : end]
				if strings.HasPrefix(inside, "*") || // within a string
					edition == e2004 && strings.HasPrefix(inside, "NOT") && guardedNot.MatchString(source[:start+1]) {
					continue
				}
				without, err := parse.Parse([]byte(source[:start]+" "+inside+" "+source[end+1:]), parse.Options{Edition: edition})
				if err == nil && asttest.Shape(without) == shape {
					t.Fatalf("(%s) needs no parentheses in\n%s", inside, source)
				}
			}
		}
	})
}

// extremes returns programs that repeat one construct n times.
func extremes(n int) map[string]string {
	repeat := func(before, middle, after string) string {
		return strings.Repeat(before, n) + middle + strings.Repeat(after, n)
	}
	programs := map[string]string{"procedures": "PROGRAM IS " + repeat("PROCEDURE f() IS ", "BEGIN END;", "BEGIN END;")}
	for name, statements := range map[string]string{
		"statements":  repeat("x := x + 1;", "", ""),
		"arms":        "IF a THEN " + repeat("ELSIF b THEN x := 1;", "END;", ""),
		"loops":       repeat("LOOP ", "", "END;"),
		"sum":         "x := " + repeat("a + ", "a;", ""),
		"parentheses": "x := " + repeat("a - (", "a - a", ")") + ";",
		"left":        "x := " + repeat("(", "a", " < a)") + ";",
		"signs":       "x := " + repeat("- ", "a;", ""),
		"calls":       "x := " + repeat("f(", "a", ")") + ";",
		"components":  "x := a" + repeat(".next", ";", ""),
		"elements":    "x := T [< " + repeat("1, ", "1 >];", ""),
	} {
		programs[name] = "PROGRAM IS BEGIN " + statements + " END;"
	}
	return programs
}

var printers = map[string]func(io.Writer, *ast.BodyDef) error{
	"source":  func(w io.Writer, program *ast.BodyDef) error { return ppr.Source(w, program, ppr.Options{}) },
	"outline": func(w io.Writer, program *ast.BodyDef) error { return ppr.Outline(w, program) },
	"dot":     func(w io.Writer, program *ast.BodyDef) error { return ppr.Dot(w, program) },
}

func TestSizeIsLinearAndLinesAreShort(t *testing.T) {
	small, large := extremes(500), extremes(5000)
	for name := range small {
		checkRoundTrip(t, parsed(t, small[name], e1998), e1998)
		for form, printer := range printers {
			var short, long bytes.Buffer
			if printer(&short, parsed(t, small[name], e1998)) != nil || printer(&long, parsed(t, large[name], e1998)) != nil {
				t.Fatalf("%s as %s failed", name, form)
			}
			if long.Len() > 12*short.Len() {
				t.Errorf("%s as %s: %d bytes, and %d for ten times the input", name, form, short.Len(), long.Len())
			}
			for line := range bytes.Lines(long.Bytes()) {
				if len(bytes.Runes(line)) > 160 {
					t.Fatalf("%s as %s has the line %.200s", name, form, line)
				}
			}
		}
	}
}

// BenchmarkSource reports the time of printing a tree over the time of reading its AST.
func BenchmarkSource(b *testing.B) {
	for name, source := range extremes(40_000) {
		b.Run(name, func(b *testing.B) {
			text := asttest.Text(parsed(b, source, e1998))
			var reading, printing time.Duration
			for b.Loop() {
				start := time.Now()
				program := asttest.Read(b, text)
				read := time.Now()
				printed(b, program, e1998)
				reading, printing = reading+read.Sub(start), printing+time.Since(read)
			}
			b.ReportMetric(printing.Seconds()/reading.Seconds(), "print/read")
		})
	}
}
