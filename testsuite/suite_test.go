package testsuite

import (
	"testing"

	"pcat/sexpr/ast"
)

func TestBuiltinLoads(t *testing.T) {
	for _, edition := range []ast.Edition{ast.Edition1998, ast.Edition2004} {
		if cases, err := Builtin(edition); err != nil || len(cases) == 0 {
			t.Fatal(len(cases), err)
		}
	}
}
