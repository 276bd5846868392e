package testsuite

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"pcat/check"
	"pcat/diag"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
)

func TestPropertiesOfCases(t *testing.T) {
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			source := c.Source
			if !c.Reaches(Runtime) {
				source = c.Fault.Twin.Source
			}
			t.Run(edition.String()+"/"+c.Name, func(t *testing.T) { testProperties(t, source, edition) })
		}
	}
}

func TestPropertiesOfOtherPrograms(t *testing.T) {
	for _, pattern := range []string{"../examples/*.pcat", "bench/programs/*.pcat", "../../shared/bench/*.pcat", "../../shared/courses/*/*.pcat"} {
		t.Run(pattern, func(t *testing.T) {
			files, _ := filepath.Glob(pattern)
			if len(files) == 0 && strings.Contains(pattern, "shared") {
				t.Skip("no shared folder beside the checkout")
			}
			valid := 0
			for _, file := range files {
				valid += testFileInItsEditions(t, file)
			}
			if valid == 0 {
				t.Error("found no valid program")
			}
		})
	}
}

// testFileInItsEditions tests a program in each edition in which it is valid, and counts those.
func testFileInItsEditions(t *testing.T, file string) (valid int) {
	source, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, edition := range editions {
		tree, err := parse.Parse(source, parse.Options{Edition: edition})
		if err == nil {
			_, err = check.Check(tree, check.Options{Edition: edition})
		}
		if err == nil {
			valid++
			t.Run(edition.String()+"/"+filepath.Base(file), func(t *testing.T) { testProperties(t, source, edition) })
		}
	}
	return valid
}

// testProperties checks what must hold of any valid program.
func testProperties(t *testing.T, source []byte, edition ast.Edition) {
	tree := mustParse(t, source, edition)
	plain := encode(t, tree)
	expectSame(t, "reading the plain tree", plain, encode(t, decode(t, plain)))

	var printed bytes.Buffer
	if err := ppr.Source(&printed, tree, ppr.Options{Edition: edition}); err != nil {
		t.Fatal(err)
	}
	reparsed := mustParse(t, printed.Bytes(), edition)
	expectSame(t, "parsing the printed source", encode(t, withoutLines(tree)), encode(t, withoutLines(reparsed)))

	annotated := encode(t, mustCheck(t, tree, edition))
	tree = decode(t, annotated)
	expectSame(t, "reading the annotated tree", annotated, encode(t, tree))
	expectSame(t, "checking twice", annotated, encode(t, mustCheck(t, tree, edition)))
	ast.Strip(tree)
	expectSame(t, "removing annotations", plain, encode(t, tree))
}

func expectSame(t *testing.T, action, before, after string) {
	t.Helper()
	if before != after {
		t.Errorf("%s changed the tree:\n%s", action, udiff.Unified("before", "after", before, after))
	}
}

func encode(t *testing.T, tree *ast.BodyDef) string {
	t.Helper()
	var text strings.Builder
	if err := ast.Write(&text, tree); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func decode(t *testing.T, text string) *ast.BodyDef {
	t.Helper()
	tree, err := ast.Read(strings.NewReader(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return tree
}

func mustCheck(t *testing.T, tree *ast.BodyDef, edition ast.Edition) *ast.BodyDef {
	t.Helper()
	if _, err := check.Check(tree, check.Options{Edition: edition}); err != nil {
		t.Fatal(err)
	}
	return tree
}

type lineEraser struct{ ast.SkipFields }

func (lineEraser) Line(span *diag.Span) { *span = diag.Span{} }

func withoutLines(tree *ast.BodyDef) *ast.BodyDef {
	tree = ast.Clone(tree)
	ast.Inspect(tree, func(n ast.Node) bool {
		n.Fields(lineEraser{})
		return true
	})
	return tree
}
