package testsuite

import (
	"testing"

	"pcat/sexpr/ast"
)

var editions = []ast.Edition{ast.Edition1998, ast.Edition2004}

func builtinCases(t *testing.T, edition ast.Edition) []Case {
	t.Helper()
	cases, err := Builtin(edition)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

// forEachCase runs test on every embedded case, in both editions.
func forEachCase(t *testing.T, test func(*testing.T, Case)) {
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			t.Run(edition.String()+"/"+c.Name, func(t *testing.T) { test(t, c) })
		}
	}
}

func TestOurToolsPass(t *testing.T) {
	forEachCase(t, func(t *testing.T, c Case) {
		if err := c.Verify(t.Context()); err != nil {
			t.Errorf("%v\n%s\n%s", err, c.Rule, c.Source)
		}
	})
}
