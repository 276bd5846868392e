package trait

import (
	"testing"

	"pcat/sexpr/ast"
	"pcat/testsuite/internal/subject"
)

func TestPitfalls(t *testing.T) {
	const changesX = "VAR x := 0; PROCEDURE f(): INTEGER IS BEGIN x := 1; RETURN 1; END; "
	for body, want := range map[string]string{
		"VAR nil := 0; BEGIN END": "a name such as main, nil or int",
		"VAR t12 := 0; BEGIN END": "a name such as t1",
		"PROCEDURE p() IS PROCEDURE p() IS BEGIN END; BEGIN END; BEGIN END": "two procedures of one name",
		changesX + "BEGIN WRITE(x + f()); END":                              "a variable that is used before a call that may change it",
		changesX + "BEGIN WRITE(f() + x); x := f(); END":                    "",
	} {
		profile := Profile{}
		profile.AddPitfalls(subject.PCAT(ast.Edition1998), []byte("PROGRAM IS "+body+";"))
		if _, has := profile[Trait{want, Use}]; len(profile) > 1 || has != (want != "") || want == "" && len(profile) > 0 {
			t.Errorf("%s: got %v, want just %q", body, profile, want)
		}
	}
}
