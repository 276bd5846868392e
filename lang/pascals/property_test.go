package pascals_test

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/internal/asttest"
	"pcat/lang"
	"pcat/lang/pascals"
	"pcat/sexpr/diff"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

var grammar = pascals.Language.About().Grammar

// goThrough takes a tree through every later phase, and reports whether it is legal.
// A legal one must lower to sound IR, keep its annotations as text, and print as source with the same tree.
func goThrough(t *testing.T, program tree.Node, dialect string) (isLegal bool) {
	t.Helper()
	var source bytes.Buffer
	if err := pascals.Language.Print(&source, program, lang.Options{}); err != nil {
		t.Fatal(err)
	}
	checked, err := pascals.Language.Check(program, lang.Options{})
	if err != nil {
		return false
	}
	if err := ir.Verify(checked.(lang.Lowerable).Lower()); err != nil {
		t.Fatalf("%v\n%s", err, &source)
	}
	text := grammar.Encode(program)
	reread, err := grammar.Read(bytes.NewReader(text))
	if err == nil {
		_, err = pascals.Language.Check(reread, lang.Options{Verify: true})
	}
	if err != nil || !bytes.Equal(grammar.Encode(reread), text) {
		t.Fatalf("the tree does not read back: %v\n%s", err, text)
	}
	reparsed, err := pascals.Language.Parse(source.Bytes(), lang.Options{Dialect: dialect})
	if err != nil {
		t.Fatalf("%v\n%s", err, &source)
	}
	if differences := diff.Trees(pascals.Language, program, reparsed, diff.Options{}); !differences.Same() && !hasBareCall(program) {
		t.Fatalf("%s\n%s", differences, &source)
	}
	return true
}

// hasBareCall reports whether the tree has f(), which Wirth's dialect can only spell as f.
func hasBareCall(program tree.Node) (found bool) {
	tree.Inspect(program, func(n tree.Node) bool {
		found = found || n.Kind() == "CallExp" && len(asttest.PartsOf(n).Slots) == 0
		return true
	})
	return found
}

// TestAnyTreeIsCheckedOrRefused moves subtrees about, which gives the odd trees that a student's parser may write.
func TestAnyTreeIsCheckedOrRefused(t *testing.T) {
	random, legal := rand.New(rand.NewPCG(1, 2)), 0
	for _, c := range validCases(t) {
		original, err := pascals.Language.Parse(c.Source, lang.Options{Dialect: c.Dialect})
		if err != nil || len(c.Source) > 2000 {
			continue
		}
		for range 25 {
			program := tree.Clone(original)
			asttest.PartsOf(program).CopyAbout(random, 1+random.IntN(2))
			if goThrough(t, program, c.Dialect) {
				legal++
			}
			diff.Trees(pascals.Language, original, program, diff.Options{Annotations: true})
		}
	}
	if legal < 1000 {
		t.Errorf("only %d of the trees were legal", legal)
	}
}

func FuzzSource(f *testing.F) {
	for i, c := range validCases(f) {
		if i%10 == 0 && len(c.Source) < 1000 {
			f.Add(c.Source, c.Dialect == "bupt")
		}
	}
	for _, s := range slips {
		f.Add([]byte(s.text[:min(len(s.text), 1000)]), false)
	}
	f.Fuzz(func(t *testing.T, source []byte, isBUPT bool) {
		dialect := "wirth"
		if isBUPT {
			dialect = "bupt"
		}
		program, err := pascals.Language.Parse(source, lang.Options{Dialect: dialect})
		if _, isExplained := errors.AsType[diag.List](err); err != nil && !isExplained {
			t.Fatal(err)
		} else if err == nil {
			goThrough(t, program, dialect)
		}
	})
}

func TestDeepPrograms(t *testing.T) {
	shapes := map[string]func(n int) string{
		"sum":         func(n int) string { return doing("i := i" + strings.Repeat(" + i", n)) },
		"parentheses": func(n int) string { return doing("i := " + strings.Repeat("(", n) + "1" + strings.Repeat(")", n)) },
		"calls":       func(n int) string { return doing("i := " + strings.Repeat("f(", n) + "1" + strings.Repeat(")", n)) },
		"else ifs":    func(n int) string { return doing(strings.Repeat("if b then i := 1 else ", n)) },
		"blocks":      func(n int) string { return doing(strings.Repeat("begin ", n) + strings.Repeat("end ", n)) },
		"arrays":      func(n int) string { return declaring("var a: " + strings.Repeat("array [1..1] of ", n) + "char;") },
		"routines": func(n int) string {
			return declaring(strings.Repeat("procedure q; ", n) + strings.Repeat("begin end; ", n))
		},
	}
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			if faults := faultsOf(shape(tree.MaxDepth+1), ""); len(faults) != 1 || faults[0].Code != "depth-limit" {
				t.Errorf("past the limit, got %v", faults)
			}
			program, err := pascals.Language.Parse([]byte(shape(tree.MaxDepth-10)), lang.Options{})
			if err != nil || !goThrough(t, program, "") {
				t.Errorf("within the limit, it is refused: %v", err)
			}
		})
	}
}
