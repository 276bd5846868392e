package construct

import (
	"strings"
	"testing"

	"pcat/sexpr/ast"
)

func TestMissing(t *testing.T) {
	for _, c := range []struct {
		faulty, twin, want string
		edition            ast.Edition
	}{
		{faulty: "a := NIL;", twin: "a := b;", want: "NIL"},
		{faulty: "a := 1.5;", twin: "a := 1;", want: "RealConst real"},
		{faulty: "a := -1;", twin: "a := 0 - 1;", want: "UMINUS UnOpExp"},
		{faulty: "RETURN;", twin: "RETURN a;", want: "bare-return"},
		{faulty: "a := A [< 2 OF 1 >];", twin: "a := A [< 2, 1 >];", want: "count"},
		{faulty: "IF a THEN ELSIF END;", twin: "IF a THEN END;", want: "ELSIF"},
		{faulty: `a := "NIL";`, twin: "a := b; (* NIL *)", want: "string"},
		{faulty: "a := b ? c;", twin: "a := b;"},
		{faulty: "(* 1 * 2", twin: "(* 1 * 2 *)"},
		{faulty: "a := [< b;", twin: "a := b;", want: "[<"},
		{faulty: "a := [< b;", twin: "a := b;", edition: ast.Edition2004},
	} {
		program := func(statements string) []byte { return []byte("PROGRAM IS BEGIN " + statements + " END;") }
		if got := strings.Join(Missing(program(c.faulty), program(c.twin), c.edition), " "); got != c.want {
			t.Errorf("%s against %s: got %q, want %q", c.faulty, c.twin, got, c.want)
		}
	}
}
