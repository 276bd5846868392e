package diff_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"pcat/internal/asttest"
	"pcat/sexpr/diff"
)

// A largePair is two programs of about 10*n nodes, or n deep, and how many differences they have.
type largePair struct {
	name             string
	expected, actual string
	differences      int
}

func numbered(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func largePairs(n, depth int) []largePair {
	const same = "x := x + y * 2 - 1;\n"
	run := strings.Repeat(same, n/3)
	list := numbered(n, "x := x + y * %d - 1;\n")
	procedures := numbered(n/2, "PROCEDURE p%d(a : T) IS BEGIN IF a > 1 THEN x := a + 2; END; END;\n") + "BEGIN"
	arms := "IF a THEN\n" + numbered(depth, "ELSIF a = %d THEN f();\n") + "END;"
	sum := "x := a" + numbered(depth, " + %d") + ";"
	loops := strings.Repeat("LOOP f();\n", depth) + "g(1);" + strings.Repeat("END;", depth)
	edit := func(text string, oldAndNew ...string) string { return strings.NewReplacer(oldAndNew...).Replace(text) }
	middle := fmt.Sprintf("* %d -", n/2)
	return []largePair{
		{"few-differences", list, edit(list, "x := x + y * 3 - 1;", "", middle, middle+"-", "* 77 -", "* 77 +") + "EXIT;", 4},
		{"identical-statements", run + same + run + same + run, run + "f();" + run + "g();" + run, 2},
		{"nothing-shared", list, numbered(n, "WRITE(a, b, c, d, %d);\n"), n},
		{"all-slightly-changed", list, edit(list, "- 1", "- 2"), n},
		{"procedures", procedures, edit(procedures, "PROCEDURE p3(", "PROCEDURE q(", "PROCEDURE p70(", "p70("), 2},
		{"arm-missing", arms, edit(arms, "ELSIF a = 7 THEN f();", ""), 1},
		{"every-arm-changed", arms, edit(arms, "f()", "g()"), depth},
		{"deep-sum", sum, edit(sum, "a + 0", "b + 0"), 1},
		{"term-missing", sum, edit(sum, fmt.Sprintf(" + %d;", depth-1), ";"), 1},
		{"deep-loops", loops, edit(loops, "g(1)", "g(2)"), 1},
		{"deep-loops-missing", loops, "", 1},
	}
}

func TestLargeTreesGiveFewShortDifferences(t *testing.T) {
	for _, pair := range largePairs(3000, 3000) {
		result := diff.Compare(program(t, pair.expected), program(t, pair.actual), diff.Options{MaxDifferences: 5})
		if result.Total != pair.differences {
			t.Errorf("%s: want %d differences, got\n%v", pair.name, pair.differences, result)
		}
		for line := range strings.Lines(result.String()) {
			if len(line) > 200 {
				t.Errorf("%s has the line %.300s", pair.name, line)
			}
		}
	}
}

// BenchmarkCompare reports the time of comparing two trees over the time of reading both.
// The lists have a million nodes, and the chains are nearly as deep as a tree can be.
func BenchmarkCompare(b *testing.B) {
	for _, pair := range largePairs(100_000, 49_000) {
		b.Run(pair.name, func(b *testing.B) {
			expectedText, actualText := asttest.Text(program(b, pair.expected)), asttest.Text(program(b, pair.actual))
			var reading, comparing time.Duration
			for b.Loop() {
				start := time.Now()
				expected, actual := asttest.Read(b, expectedText), asttest.Read(b, actualText)
				read := time.Now()
				if total := diff.Compare(expected, actual, diff.Options{MaxDifferences: 20}).Total; total != pair.differences {
					b.Fatalf("%d differences, want %d", total, pair.differences)
				}
				reading, comparing = reading+read.Sub(start), comparing+time.Since(read)
			}
			b.ReportMetric(comparing.Seconds()/reading.Seconds(), "compare/read")
		})
	}
}
