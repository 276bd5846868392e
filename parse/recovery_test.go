package parse_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"pcat/diag"
	"pcat/internal/text"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite"
)

var editions = []ast.Edition{ast.Edition1998, ast.Edition2004}

// A program is decoded source that parses.
type program struct {
	name, source string
	edition      ast.Edition
}

// errorsOf returns the errors of source, or nil.
func errorsOf(t testing.TB, source string, edition ast.Edition) diag.List {
	t.Helper()
	tree, err := parse.Parse([]byte(source), parse.Options{Edition: edition})
	list, isList := errors.AsType[diag.List](err)
	if (tree == nil) != isList || isList && len(list) == 0 {
		t.Errorf("Parse returned the tree %v and the error %v", tree, err)
	}
	return list
}

func suiteCases(t testing.TB) (all []testsuite.Case) {
	t.Helper()
	for _, edition := range editions {
		cases, err := testsuite.Builtin(edition)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, cases...)
	}
	return all
}

// ownPrograms returns the valid programs of the suite, the examples and the benchmarks, each once.
func ownPrograms(t testing.TB) []program {
	t.Helper()
	programs := programsIn(t, "../examples/*.pcat", "../testsuite/bench/*.pcat", "../testsuite/bench/*/*.pcat")
	seen := map[string]bool{}
	for _, c := range suiteCases(t) {
		if source := string(text.Decode(c.Source)); c.Fault == nil && !seen[source] {
			seen[source] = true
			programs = append(programs, program{c.Name, source, c.Edition})
		}
	}
	return programs
}

// programsIn returns the files that match a pattern, each under the first edition that it parses in.
func programsIn(t testing.TB, patterns ...string) (programs []program) {
	t.Helper()
	for _, pattern := range patterns {
		paths, err := filepath.Glob(pattern)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range paths {
			source := string(text.Decode(readFile(t, path)))
			if i := slices.IndexFunc(editions, func(e ast.Edition) bool { return errorsOf(t, source, e) == nil }); i >= 0 {
				programs = append(programs, program{path, source, editions[i]})
			}
		}
	}
	return programs
}

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSingleTokenDeletions(t *testing.T) {
	t.Run("own", func(t *testing.T) {
		programs := ownPrograms(t)
		if !testing.Verbose() { // the figures are not shown, so a sample will do
			rand.New(rand.NewPCG(1, 2)).Shuffle(len(programs), reflect.Swapper(programs))
			programs = programs[:len(programs)/8]
		}
		measureDeletions(t, programs)
	})
	t.Run("courses", func(t *testing.T) {
		programs := programsIn(t, coursesDir+"/*/*.pcat")
		if len(programs) == 0 {
			t.Skip("no course programs beside the checkout")
		}
		measureDeletions(t, programs)
	})
}

// A tally counts the deletions of one token, and what became of them.
type tally struct{ deletions, rejected, single, near int }

func measureDeletions(t *testing.T, programs []program) {
	const wantSingle, wantNear = 90.0, 95.0
	tallies := make([]tally, len(programs))
	var running errgroup.Group
	running.SetLimit(runtime.GOMAXPROCS(0))
	for i, p := range programs {
		running.Go(func() error {
			tallies[i] = deleteEachToken(t, p)
			return nil
		})
	}
	_ = running.Wait() // none fails
	var sum tally
	for _, one := range tallies {
		sum = tally{sum.deletions + one.deletions, sum.rejected + one.rejected, sum.single + one.single, sum.near + one.near}
	}
	single, near := 100*float64(sum.single)/float64(sum.rejected), 100*float64(sum.near)/float64(sum.rejected)
	t.Logf("%d programs, %d deletions, %d rejected: %.2f%% get exactly one error, %.2f%% have the first within a line",
		len(programs), sum.deletions, sum.rejected, single, near)
	if sum.rejected == 0 || single < wantSingle || near < wantNear {
		t.Errorf("the targets are %.0f%% and %.0f%%", wantSingle, wantNear)
	}
}

func deleteEachToken(t *testing.T, p program) (count tally) {
	for _, token := range parse.TokenOffsets(p.source) {
		count.deletions++
		mutant := without(p.source, token)
		list := errorsOf(t, mutant, p.edition)
		if list == nil {
			requireRecoveryAccepts(t, mutant, p.edition)
			continue
		}
		count.rejected++
		if len(list) == 1 {
			count.single++
		}
		if distance := int(list[0].Span.Line) - lineAt(p.source, token[0]); -1 <= distance && distance <= 1 {
			count.near++
		}
	}
	return count
}

// without blanks out a token, so that the others keep their offsets.
func without(source string, token [2]int) string {
	return source[:token[0]] + strings.Repeat(" ", token[1]-token[0]) + source[token[1]:]
}

func lineAt(source string, offset int) int { return 1 + strings.Count(source[:offset], "\n") }

// One error must neither hide another nor breed a third.
func TestTwoDeletions(t *testing.T) {
	const want = 95.0
	random := rand.New(rand.NewPCG(1, 2))
	var pairs, both float64
	for _, p := range ownPrograms(t) {
		tokens := parse.TokenOffsets(p.source)
		for range 1 + len(tokens)/20 {
			a, b := tokens[random.IntN(len(tokens))], tokens[random.IntN(len(tokens))]
			if lineAt(p.source, b[0]) < lineAt(p.source, a[0])+2 ||
				errorsOf(t, without(p.source, a), p.edition) == nil || errorsOf(t, without(p.source, b), p.edition) == nil {
				continue
			}
			if pairs++; len(errorsOf(t, without(without(p.source, a), b), p.edition)) == 2 {
				both++
			}
		}
	}
	t.Logf("%.0f pairs of deletions: %.2f%% get exactly two errors", pairs, 100*both/pairs)
	if pairs == 0 || 100*both/pairs < want {
		t.Errorf("the target is %.0f%%", want)
	}
}

// requireRecoveryAccepts holds the recovery's grammar to the parser's, on a program that parses.
func requireRecoveryAccepts(t testing.TB, source string, edition ast.Edition) {
	t.Helper()
	if list := parse.FindErrors(source, edition); len(list) > 0 {
		t.Errorf("the %v parser accepts this, but the recovery finds %v:\n%s", edition, list, source)
	}
}

// The parser and the recovery describe expressions in quite different ways, and must agree on each.
func TestGrammarsAgreeOnExpressions(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] + " " }
	var expression func(operands int) string
	expression = func(operands int) string {
		operand := pick("", "", "", "", "", "", "-", "NOT", "NOT -", "- NOT", "+") + pick("a", "1", "a.b")
		if random.IntN(6) == 0 {
			operand = fmt.Sprintf(pick("(%s)", "f(%s)", "T {%s}", "T {a := %s}", "T {%s OF 1, 2}", "T [< %s >]"), expression(2))
		}
		if operands == 1 {
			return operand
		}
		return operand + pick("+", "*", "<", "=", "AND", "OR") + expression(operands-1)
	}
	for range 1000 {
		source := withStatements("x := " + expression(1+random.IntN(4)) + ";")
		for _, edition := range editions {
			if parsed, found := errorsOf(t, source, edition), parse.FindErrors(source, edition); (parsed == nil) != (len(found) == 0) {
				t.Errorf("%s in %v: the parser gives %v, and the recovery %v", source, edition, parsed, found)
			}
		}
	}
}

func TestSuiteVerdicts(t *testing.T) {
	for _, c := range suiteCases(t) {
		name := fmt.Sprintf("%s (%v)", c.Name, c.Edition)
		switch list := errorsOf(t, string(c.Source), c.Edition); {
		case c.Reaches(testsuite.Type) && list != nil:
			t.Errorf("%s is rejected: %v", name, list)
		case c.Reaches(testsuite.Type):
			requireRecoveryAccepts(t, string(text.Decode(c.Source)), c.Edition)
		case list == nil:
			t.Errorf("%s is accepted", name)
		case len(list) > 1 || !c.Fault.AllowsLine(int(list[0].Span.Line)):
			t.Errorf("%s: %v; want one error, on lines %d to %d", name, list, c.Fault.FirstLine, c.Fault.LastLine)
		}
	}
}
