package check_test

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pcat/check"
	"pcat/diag"
	"pcat/internal/asttest"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// The rules themselves are tested by the conformance suite. These tests are about what it cannot see.

// expectation is a comment "(* code: some of the text *)" on the line of each diagnostic.
var expectation = regexp.MustCompile(`\(\* ([a-z-]+): (.*) \*\)`)

func mustParse(t *testing.T, source string) *ast.BodyDef {
	t.Helper()
	program, err := parse.Parse([]byte(source), parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func diagnose(program *ast.BodyDef, opts check.Options) diag.List {
	result, err := check.Check(program, opts)
	if list, ok := errors.AsType[diag.List](err); ok {
		return list
	}
	return result.Warnings
}

func TestMessages(t *testing.T) {
	for _, name := range []string{"recovery", "hints", "warnings"} {
		t.Run(name, func(t *testing.T) {
			source, err := os.ReadFile(filepath.Join("testdata", name+".pcat"))
			if err != nil {
				t.Fatal(err)
			}
			byLine := map[int]diag.List{}
			for _, d := range diagnose(mustParse(t, string(source)), check.Options{}) {
				byLine[int(d.Span.Line)] = append(byLine[int(d.Span.Line)], d)
			}
			for i, line := range strings.Split(string(source), "\n") {
				var got strings.Builder
				_ = diag.Printer{}.Print(&got, byLine[i+1])
				want := expectation.FindStringSubmatch(line)
				if want == nil && got.Len() == 0 {
					continue
				}
				if want == nil || len(byLine[i+1]) != 1 || byLine[i+1][0].Code != diag.Code(want[1]) || !strings.Contains(got.String(), want[2]) {
					t.Errorf("line %d, %s, gave:\n%s", i+1, strings.TrimSpace(line), &got)
				}
			}
		})
	}
}

func TestAnnotations(t *testing.T) {
	const declarations = `PROGRAM IS
		TYPE R IS RECORD x: REAL; END; A IS ARRAY OF REAL;
		VAR i := 0; r: R := NIL;
		PROCEDURE f(x: REAL): REAL IS TYPE INTEGER IS ARRAY OF R; VAR a := INTEGER [< r >]; BEGIN RETURN i; END;
			p() IS BEGIN END;
		BEGIN FOR i := 1 TO 2 DO r.x := -i; p(); END; WRITE("s", f(i / 2), r = NIL, A [< i >] = A [< 2.0 >]); END;`
	program := mustParse(t, strings.ReplaceAll(declarations, "\n", ""))
	if _, err := check.Check(program, check.Options{}); err != nil {
		t.Fatal(err)
	}
	got := strings.Join(strings.Fields(asttest.Text(program)), " ")
	for _, want := range []string{
		`(VarDec 1 r (NamedTyp 1 R) (LvalExp (Var 1 NIL :scope 0 :type NIL)) :type R@1)`,
		`(LvalExp (Var 1 r :scope 1 :type R@1)))) :type INTEGER@2) :type INTEGER@2)`,
		`(RetSt 1 (LvalExp (Var 1 i :scope 1 :type INTEGER) :coerce REAL))`,
		`(RecordDeref 1 (Var 1 r :scope 1 :type R@1) x :type REAL)`,
		`(UnOpExp 1 UMINUS (LvalExp (Var 1 i :scope 1 :type INTEGER)) :type INTEGER :coerce REAL)`,
		`(CallSt 1 p () :scope 1))) :scope 1)`,
		`(StringConst 1 "s") (CallExp 1 f ((BinOpExp 1 SLASH (LvalExp (Var 1 i :scope 1 :type INTEGER) :coerce REAL) ` +
			`(IntConst 1 2 :type INTEGER :coerce REAL) :type REAL)) :scope 1 :type REAL)`,
		`(ArrayInit (IntConst 1 1 :type INTEGER) (LvalExp (Var 1 i :scope 1 :type INTEGER) :coerce REAL))`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("the tree lacks %s", want)
		}
	}
}

func TestVerify(t *testing.T) {
	for expr, isWrong := range map[string]bool{
		`(IntConst 1 2 :type INTEGER)`:                                                false,
		`(LvalExp (Var 1 TRUE :scope 0) :type BOOLEAN)`:                               false,
		`(BinOpExp 1 SLASH (IntConst 1 2 :type INTEGER) (IntConst 1 2 :coerce REAL))`: false,
		`(IntConst 1 2 :type REAL)`:                                                   true,
		`(IntConst 1 2 :type INTEGER@1)`:                                              true,
		`(IntConst 1 2 :coerce REAL)`:                                                 true,
		`(IntConst 1 2 :scope 0)`:                                                     true,
		`(StringConst 1 "" :type REAL)`:                                               true,
		`(LvalExp (Var 1 TRUE :scope 1))`:                                             true,
	} {
		text := "(BodyDef 1 () (WriteSt 1 (" + expr + ")))"
		if got := diagnose(asttest.Read(t, text), check.Options{Verify: true}); (got.Class() == diag.Malformed) != isWrong {
			t.Errorf("verifying %s gave %v", expr, got)
		}
		program := asttest.Read(t, text)
		if got := append(diagnose(program, check.Options{}), diagnose(program, check.Options{Verify: true})...); got != nil {
			t.Errorf("the annotations of %s were not replaced: %v", expr, got)
		}
	}
}

func TestTreesOutsideTheLanguage(t *testing.T) {
	for _, group := range []string{
		`(TypeDecs ((TypeDec 2 T (NamedTyp 2 REAL))))`,
		`(TypeDecs ((TypeDec 2 T (NoTyp))))`,
		`(TypeDecs ((TypeDec 2 T (RecordTyp 2 ()))))`,
		`(TypeDecs ((TypeDec 2 T (ArrayTyp 2 (ArrayTyp 2 (NamedTyp 2 REAL))))))`,
		`(TypeDecs ((TypeDec 2 T (RecordTyp 2 ((Comp 2 c (NoTyp)))))))`,
		`(VarDecs ((VarDec 2 v (ArrayTyp 2 (NamedTyp 2 REAL)) (IntConst 2 0))))`,
		`(VarDecs ((VarDec 2 v (NoTyp) (StringConst 2 "s"))))`,
		`(ProcDecs ((ProcDec 2 p ((Param 2 a (NoTyp))) (NoTyp) (BodyDef 2 () (SeqSt ())))))`,
		`(ProcDecs ((ProcDec 2 p () (NoTyp) (BodyDef 2 () (ReadSt 2 ())))))`,
	} {
		got := diagnose(asttest.Read(t, "(BodyDef 1 ("+group+") (SeqSt ()))"), check.Options{})
		if len(got) != 1 || got[0].Code != "not-in-language" || got[0].Span.Line != 2 {
			t.Errorf("%s gave %v", group, got)
		}
	}
}
