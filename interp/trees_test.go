package interp_test

import (
	"strings"
	"testing"

	"pcat/check"
	"pcat/interp"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// twoScopes gives x another type and another slot in each scope.
const twoScopes = `PROGRAM IS
	VAR x := 3;
	VAR y := x + 1;
	PROCEDURE p(x : REAL) IS VAR y := x + 1; BEGIN WRITE(x * 2, " ", y); END;
	BEGIN WRITE(x * 2, " ", y); p(0.25); END;`

const twoScopesOutput = "6 4\n0.5 1.25\n"

func parsed(t *testing.T, source string) *ast.BodyDef {
	t.Helper()
	tree, err := parse.Parse([]byte(source), parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func expectTreeOutput(t *testing.T, tree *ast.BodyDef, want string) {
	t.Helper()
	var output strings.Builder
	if _, err := interp.Run(t.Context(), tree, interp.Options{Output: &output}); err != nil || output.String() != want {
		t.Errorf("got %q and %v, want %q", &output, err, want)
	}
}

func TestASharedNodeRunsAsItsCopyWould(t *testing.T) {
	statements := func(b *ast.BodyDef) []ast.Stmt { return b.Body.(*ast.SeqSt).List }
	write := func(b *ast.BodyDef) *ast.WriteSt { return statements(b)[0].(*ast.WriteSt) }
	for name, share := range map[string]func(main, p *ast.BodyDef){
		"expression":  func(main, p *ast.BodyDef) { write(p).Args[0] = write(main).Args[0] },
		"list":        func(main, p *ast.BodyDef) { write(p).Args = write(main).Args },
		"statement":   func(main, p *ast.BodyDef) { statements(p)[0] = write(main) },
		"declaration": func(main, p *ast.BodyDef) { p.Decls[0].(*ast.VarDecs).List[0] = main.Decls[1].(*ast.VarDecs).List[0] },
		"group":       func(main, p *ast.BodyDef) { p.Decls[0] = main.Decls[1] },
	} {
		t.Run(name, func(t *testing.T) {
			tree := parsed(t, twoScopes)
			share(tree, tree.Decls[2].(*ast.ProcDecs).List[0].Body)
			expectTreeOutput(t, tree, twoScopesOutput)
			expectTreeOutput(t, tree, twoScopesOutput) // now with its annotations
		})
	}
}

func TestChangingAnAnnotationHarmsNoOtherRun(t *testing.T) {
	const source = `PROGRAM IS VAR x : REAL := 1; BEGIN WRITE(x + 2, " ", TRUE, " ", 7 DIV 2); END;`
	spoilt, checkedBefore := parsed(t, source), parsed(t, source)
	for _, tree := range []*ast.BodyDef{spoilt, checkedBefore} {
		if _, err := check.Check(tree, check.Options{}); err != nil {
			t.Fatal(err)
		}
	}
	ast.Inspect(spoilt, func(n ast.Node) bool {
		if notes := ast.NotesOf(n); notes != nil {
			*notes = ast.Notes{Type: ast.TypeName{Name: "SPOILT", Depth: 9}, Coerce: !notes.Coerce}
		}
		return true
	})
	expectTreeOutput(t, checkedBefore, "3.0 TRUE 3\n")
	expectTreeOutput(t, parsed(t, source), "3.0 TRUE 3\n")
}
