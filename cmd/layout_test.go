package cmd_test

import (
	"fmt"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

// A part is some packages that may import each other, and those of any lower layer.
type part struct {
	layer    int
	packages string // "a/..." is a and every package below it
	never    string // lower packages that it may not import
}

// parts is the layering that docs/architecture.md describes.
var parts = []part{
	{4, "internal/irbuild", ""}, // the first row that matches counts
	{5, "internal/syllabus", ""},
	{7, "internal/launch", ""},
	{4, "internal/asttest", ""},
	{3, "internal/claims", ""},
	{0, "internal/... diag", ""},
	{1, "sexpr sexpr/internal/...", ""},
	{2, "sexpr/tree", ""},
	{3, "sexpr/ast/...", ""},
	{3, "sexpr/ir/...", "sexpr/tree"},
	{4, "lang", ""},
	{4, "parse/...", ""},
	{4, "check/...", ""},
	{4, "ppr/...", ""},
	{5, "lower/...", "parse/..."},
	{6, "interp/...", "parse/... lang"}, // it needs the other phases only because its released Run takes a tree
	{6, "emit/...", "sexpr/tree sexpr/ast/... lang parse/... check/... ppr/... lower/..."},
	{6, "lang/pcat/...", ""},
	{6, "lang/pascals/...", "sexpr/ast/... parse/... check/... ppr/... lower/..."},
	{6, "lang/abc/...", "sexpr/ast/... parse/... check/... ppr/... lower/..."},
	{7, "lang/known", ""},
	{7, "sexpr/diff/...", ""},
	{8, "testsuite/...", ""},
	{8, "web/...", ""},
	{9, "cmd/...", ""},
}

func matches(patterns, pkg string) bool {
	return slices.ContainsFunc(strings.Fields(patterns), func(pattern string) bool {
		root, isTree := strings.CutSuffix(pattern, "/...")
		return pkg == root || isTree && strings.HasPrefix(pkg, root+"/")
	})
}

func partOf(pkg string) (part, error) {
	for _, p := range parts {
		if matches(p.packages, pkg) {
			return p, nil
		}
	}
	return part{}, fmt.Errorf("%s has no place in the table of parts", pkg)
}

// checkImports says why the package may not exist, or may not have these imports.
func checkImports(pkg string, imports ...string) error {
	from, err := partOf(pkg)
	if err != nil {
		return err
	}
	for _, imported := range imports {
		switch to, err := partOf(imported); {
		case err != nil:
			return err
		case to != from && to.layer >= from.layer:
			return fmt.Errorf("%s, in layer %d, imports %s, in layer %d", pkg, from.layer, imported, to.layer)
		case matches(from.never, imported):
			return fmt.Errorf("%s may never import %s", pkg, imported)
		}
	}
	return nil
}

// TestImportsRunOneWay reads the files itself, as "go list" would pass over those for other systems.
// A test may import anything.
func TestImportsRunOneWay(t *testing.T) {
	err := fs.WalkDir(os.DirFS(".."), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == "node_modules" || strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case path.Ext(name) == ".go" && !strings.HasSuffix(name, "_test.go"):
			if err := checkImports(path.Dir(name), ownImports(t, path.Join("..", name))...); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

// ownImports returns the packages of this module that a file imports.
func ownImports(t *testing.T, name string) (imports []string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
	if err != nil {
		t.Fatal(err)
	}
	for _, spec := range file.Imports {
		if pkg, isOwn := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "pcat/"); isOwn {
			imports = append(imports, pkg)
		}
	}
	return imports
}

func TestWrongImportsAreRefused(t *testing.T) {
	for _, c := range []struct{ pkg, imported string }{
		{"internal/text", "sexpr"},
		{"internal/new", "sexpr/ast"},
		{"sexpr", "sexpr/ast"},
		{"sexpr/ast", "sexpr/ir"},
		{"sexpr/ir", "sexpr/ast"},
		{"parse/internal/grammar", "check"},
		{"check", "lower"},
		{"lower", "parse"},
		{"emit", "interp"},
		{"emit", "check"},
		{"interp", "sexpr/diff"},
		{"testsuite/grade", "cmd/internal/cli"},
		{"sexpr/unplaced", "diag"},
		{"parser", "diag"},
	} {
		if checkImports(c.pkg, c.imported) == nil {
			t.Errorf("%s may import %s", c.pkg, c.imported)
		}
	}
}

func TestNoToolLinksTheTestEvaluator(t *testing.T) {
	listing, err := exec.Command("go", "list", "-deps", "./...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"oracle", "iroracle", "irgen", "irsamples"} {
		if slices.Contains(strings.Fields(string(listing)), "pcat/testsuite/internal/"+name) {
			t.Errorf("a command links testsuite/internal/%s", name)
		}
	}
}
