package grading

import (
	"testing"

	"pcat/lang"
	"pcat/sexpr/ast"
)

func TestRespell(t *testing.T) {
	opts := lang.Options{Edition: ast.Edition2004}
	for old, want := range map[string]string{
		`A [< 2 OF B[<1>] >] (* [< *) "[<"`:                    `A { 2 OF B{1} } (* [< *) "[<"`,
		"TYPE A IS RECORD a: B; END;\n B IS ARRAY OF A;":       "TYPE A IS RECORD a: B; END;\n AND B IS ARRAY OF A;",
		"PROCEDURE p() IS BEGIN q(); q(); END; q(a: A; b: B):": "PROCEDURE p() IS BEGIN q(); q(); END; AND q(a: A; b: B):",
		"VAR a := 1; b: A := f(1); TYPE A IS":                  "VAR a := 1; b: A := f(1); TYPE A IS",
	} {
		if got := string(respell([]byte(old), opts)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if got := string(respell([]byte(want), opts)); got != want {
			t.Errorf("2004 source changed to %s", got)
		}
	}
}
