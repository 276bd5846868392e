package abc_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"pcat/diag"
	"pcat/internal/asttest"
	"pcat/lang"
	"pcat/lang/abc"
	"pcat/sexpr/diff"
	"pcat/sexpr/tree"
)

func allPrograms(t testing.TB) []program {
	return slices.Concat(programsIn(t, "algol60"), programsIn(t, "formulas"), programsIn(t, "listing"))
}

// goThrough takes a tree through every later phase, and reports whether it is legal. A legal one must print
// as legal source, and translate into legal ALGOL 60. When it runs, it may fail only in the ways that a program can.
func goThrough(t *testing.T, root tree.Node) (isLegal bool) {
	t.Helper()
	var source, translation strings.Builder
	printError := abc.Language.Print(&source, root, lang.Options{})
	checked, err := abc.Language.Check(root, lang.Options{})
	if err != nil {
		return false
	}
	if _, err := compile(source.String()); err != nil || printError != nil {
		t.Fatalf("as source: %v, %v\n%s", printError, err, &source)
	}
	err = errors.Join(checked.WriteSymbols(io.Discard), checked.(lang.Translatable).Translate(&translation, "algol60"))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := abc.Language.Parse([]byte(translation.String()), lang.Options{}); err != nil {
		t.Fatalf("as ALGOL 60: %v\n%s", err, &translation)
	}
	_, err = checked.(lang.Runnable).Run(t.Context(), lang.RunOptions{MaxSteps: 3000, MaxOutput: 1 << 12, MaxMemory: 1 << 20})
	if list, _ := errors.AsType[diag.List](err); err != nil && list.Class() != diag.Runtime && list.Class() != diag.Limit {
		t.Fatalf("running it: %v\n%s", err, &source)
	}
	return true
}

// chooser now and then changes a field that is one of some words.
type chooser struct {
	tree.SkipFields
	random *rand.Rand
}

func (c chooser) Choice(word *string, words []string) {
	if c.random.IntN(60) == 0 {
		*word = words[c.random.IntN(len(words))]
	}
}

// TestAnyTreeIsRunOrRefused makes the odd trees that a student's parser may write.
func TestAnyTreeIsRunOrRefused(t *testing.T) {
	random, legal := rand.New(rand.NewPCG(1, 2)), 0
	for _, p := range allPrograms(t) {
		original, err := abc.Language.Parse([]byte(p.source), lang.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for range 40 {
			root := tree.Clone(original)
			tree.Inspect(root, func(n tree.Node) bool {
				n.Fields(chooser{random: random})
				return true
			})
			parts := asttest.PartsOf(root)
			parts.CopyAbout(random, random.IntN(3))
			if random.IntN(3) == 0 {
				list := parts.Lists[random.IntN(len(parts.Lists))]
				list.Remove(random.IntN(list.Len()+1), list.Len())
			}
			if goThrough(t, root) {
				legal++
			}
			diff.Trees(abc.Language, original, root, diff.Options{})
		}
	}
	if legal < 300 {
		t.Errorf("only %d of the trees were legal", legal)
	}
}

func TestEncodings(t *testing.T) {
	const source = "begin integer row\n sum; comment é\n;\n rowsum := 6 ÷ 2;\n print(row sum ↑ 2);\n print(1 / 0)\nend\n"
	crlf := strings.ReplaceAll(source, "\n", "\r\n")
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{source, crlf, "\uFEFF" + crlf + "\x1a", strings.ReplaceAll(source, "\n", "\r"), utf16} {
		got, err := run(t, text, lang.RunOptions{})
		if list, _ := errors.AsType[diag.List](err); got != "9\n" || summary(list) != "6:division-by-zero" {
			t.Errorf("%q gave %s%v", text, got, err)
		}
	}
}

func FuzzSource(f *testing.F) {
	for _, p := range allPrograms(f) {
		f.Add([]byte(p.source))
	}
	f.Fuzz(func(t *testing.T, source []byte) {
		var pieces []byte
		for _, piece := range abc.Language.Pieces(string(source)) {
			pieces = append(pieces, piece...)
		}
		if !bytes.Equal(pieces, source) {
			t.Fatalf("the pieces give %q", pieces)
		}
		root, err := abc.Language.Parse(source, lang.Options{})
		if _, isExplained := errors.AsType[diag.List](err); err != nil && !isExplained {
			t.Fatal(err)
		} else if err == nil {
			goThrough(t, root)
		}
	})
}
