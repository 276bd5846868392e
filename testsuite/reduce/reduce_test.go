package reduce_test

import (
	"bytes"
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/gen"
	"pcat/testsuite/internal/oracle"
	"pcat/testsuite/reduce"
)

type predicate func(source []byte) bool

func (p predicate) interesting(_ context.Context, source []byte) (bool, error) { return p(source), nil }

func matching(pattern string) predicate { return regexp.MustCompile(pattern).Match }

func lineCount(source []byte) int { return 1 + bytes.Count(bytes.TrimSpace(source), []byte("\n")) }

func generate(t *testing.T, opts gen.Options) gen.Program {
	t.Helper()
	p, err := gen.Generate(opts)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func shrink(t *testing.T, source []byte, opts reduce.Options, p predicate) []byte {
	t.Helper()
	asked := map[string]bool{}
	opts.Interesting = func(_ context.Context, candidate []byte) (bool, error) {
		if asked[string(candidate)] {
			t.Errorf("asked twice about\n%s", candidate)
		}
		asked[string(candidate)] = true
		return p(candidate), nil
	}
	small, err := reduce.Shrink(t.Context(), source, opts)
	if err != nil || !p(small) {
		t.Fatalf("error %v, and a result that may be boring:\n%s", err, small)
	}
	t.Logf("%d tests:\n%s", len(asked), small)
	return small
}

// A bug misreads one kind of node, as a faulty tool would.
type bug func(ast.Node)

// shows reports whether the bug changes what a program does.
func (b bug) shows(input []byte, edition ast.Edition) predicate {
	return func(source []byte) bool {
		tree, err := parse.Parse(source, parse.Options{Edition: edition})
		if err != nil {
			return false
		}
		want, _ := oracle.Run(tree, string(input), 0)
		ast.Inspect(tree, func(n ast.Node) bool { b(n); return true })
		got, _ := oracle.Run(tree, string(input), want.Steps+1)
		return got.Output != want.Output
	}
}

func mistaking(op, other ast.Op) bug {
	return func(n ast.Node) {
		if e, ok := n.(*ast.BinOpExp); ok && e.Op == op {
			e.Op = other
		}
	}
}

var bugs = map[string]bug{
	"<= as <":    mistaking(ast.LE, ast.LT),
	"MOD as DIV": mistaking(ast.Mod, ast.Div),
	"OR as AND":  mistaking(ast.Or, ast.And),
	"right operand first": func(n ast.Node) {
		if e, ok := n.(*ast.BinOpExp); ok && (e.Op == ast.Plus || e.Op == ast.Times) {
			e.Left, e.Right = e.Right, e.Left
		}
	},
	"BY ignored": func(n ast.Node) {
		if st, ok := n.(*ast.ForSt); ok {
			st.By = &ast.IntConst{Value: 1}
		}
	},
	"ELSE ignored": func(n ast.Node) {
		if st, ok := n.(*ast.IfSt); ok {
			st.Else = &ast.SeqSt{}
		}
	},
	"READ backwards": func(n ast.Node) {
		if st, ok := n.(*ast.ReadSt); ok {
			slices.Reverse(st.Targets)
		}
	},
	"elements backwards": func(n ast.Node) {
		if e, ok := n.(*ast.ArrayExp); ok {
			slices.Reverse(e.Inits)
		}
	},
}

func TestBugsShrinkToAFewLines(t *testing.T) {
	t.Parallel()
	var sizes []int
	for name, b := range bugs {
		for _, edition := range []ast.Edition{ast.Edition1998, ast.Edition2004} {
			for seed := uint64(len(name)); ; seed++ {
				p := generate(t, gen.Options{Seed: seed, Edition: edition})
				if shows := b.shows(p.Input, edition); shows(p.Source) {
					small := shrink(t, p.Source, reduce.Options{Edition: edition, Input: p.Input}, shows)
					mustHaveFault(t, small, p.Input, edition, 0)
					sizes = append(sizes, lineCount(small))
					break
				}
			}
		}
	}
	if slices.Sort(sizes); sizes[len(sizes)/2] > 10 || sizes[len(sizes)-1] > 25 {
		t.Errorf("the shrunk programs have %v lines", sizes)
	}
}

func mustHaveFault(t *testing.T, source, input []byte, edition ast.Edition, want testsuite.FaultKind) {
	t.Helper()
	c, err := testsuite.FromProgram(t.Context(), source, input, edition)
	if err != nil || (c.Fault == nil) != (want == 0) || c.Fault != nil && c.Fault.Kind != want {
		t.Errorf("want a fault of kind %v, got %v (%v) in\n%s", want, c.Fault, err, source)
	}
}

func TestFaultsAreKept(t *testing.T) {
	t.Parallel()
	for seed := range uint64(12) {
		p := generate(t, gen.Options{Seed: seed, Fault: gen.Kind(1 + seed%3)})
		c, err := p.Case(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		small := shrink(t, p.Source, reduce.Options{Input: p.Input}, matching(""))
		if mustHaveFault(t, small, p.Input, 0, c.Fault.Kind); lineCount(small) > 10 {
			t.Errorf("%s shrinks only to\n%s", c.Name, small)
		}
	}
}

func TestBugsOfSpelling(t *testing.T) {
	t.Parallel()
	for _, pattern := range []string{`\(\*\*\)`, `[0-9]THEN`, `\(\([a-z]+\)`, `[a-z]\t:=`} {
		for seed := uint64(0); ; seed++ {
			if p := generate(t, gen.Options{Seed: seed}); matching(pattern)(p.Source) {
				small := shrink(t, p.Source, reduce.Options{Input: p.Input}, matching(pattern))
				if mustHaveFault(t, small, p.Input, 0, 0); lineCount(small) > 12 {
					t.Errorf("%s shrinks only to\n%s", pattern, small)
				}
				break
			}
		}
	}
}

func TestStandingIsKept(t *testing.T) {
	for name, c := range map[string]struct{ body, interesting, want string }{
		"a loop still ends":                {"LOOP i := i + 1; IF i > 2 THEN EXIT; END; END;", "LOOP", "EXIT"},
		"no operand of MOD turns negative": {"WRITE((-5 + 9) MOD 3);", "-.*MOD", `\+|-0`},
		"reals stay apart":                 {`WRITE(1.5, " ", 2.5);`, `1\.5.*2\.5`, `" "`},
		"NIL is not compared with NIL":     {"WRITE(r = NIL);", "= NIL\\)", `r = NIL`},
	} {
		source := "PROGRAM IS TYPE R IS RECORD x : R; END; VAR i := 0; r : R := NIL; BEGIN " + c.body + " END;"
		if small := shrink(t, []byte(source), reduce.Options{}, matching(c.interesting)); !matching(c.want)(small) {
			t.Errorf("%s: got\n%s", name, small)
		}
	}
}

func TestEndlessProgram(t *testing.T) {
	t.Parallel()
	source := "PROGRAM IS VAR i := 0; PROCEDURE p() IS BEGIN p(); END; BEGIN WRITE(i); p(); END;"
	if small := shrink(t, []byte(source), reduce.Options{}, matching(`(?s)p\(\);.*p\(\);`)); bytes.Contains(small, []byte("VAR")) {
		t.Errorf("got\n%s", small)
	}
}

func TestAnyText(t *testing.T) {
	for _, source := range []string{"", "x", "\xff\xfe", "(*", `"`, ";;;", "END END", strings.Repeat("(", 30)} {
		if small := shrink(t, []byte(source), reduce.Options{}, matching("")); len(small) > len(source) {
			t.Errorf("%q grew to %q", source, small)
		}
	}
}

func TestStoppingEarly(t *testing.T) {
	source := generate(t, gen.Options{Seed: 1}).Source
	if _, err := reduce.Shrink(t.Context(), source, reduce.Options{Interesting: matching("^$").interesting}); !errors.Is(err, reduce.ErrNotInteresting) {
		t.Errorf("a boring original gives %v", err)
	}
	broken := errors.New("the test broke")
	for _, want := range []error{nil, broken} {
		ctx, cancel := context.WithCancel(t.Context())
		var last reduce.Status
		best, err := reduce.Shrink(ctx, source, reduce.Options{
			Progress: func(status reduce.Status) { last = status },
			Interesting: func(context.Context, []byte) (bool, error) {
				if last.Tests < 4 {
					return true, nil
				}
				if want == nil {
					cancel()
				}
				return true, want
			},
		})
		cancel()
		if !errors.Is(err, want) || !bytes.Equal(best, last.Best) || len(best) >= len(source) || last.Tests > 5 {
			t.Errorf("got error %v, want %v; %d of %d bytes after %d tests", err, want, len(best), len(source), last.Tests)
		}
	}
}
