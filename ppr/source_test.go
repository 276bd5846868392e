package ppr_test

import (
	"cmp"
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"pcat/diag"
	"pcat/internal/asttest"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
)

const e1998, e2004 = ast.Edition1998, ast.Edition2004

func parsed(t testing.TB, source string, edition ast.Edition) *ast.BodyDef {
	t.Helper()
	program, err := parse.Parse([]byte(source), parse.Options{Edition: edition})
	if err != nil {
		t.Fatalf("%v in\n%.2000s", err, source)
	}
	return program
}

func printed(t testing.TB, program *ast.BodyDef, edition ast.Edition) string {
	t.Helper()
	var source strings.Builder
	if err := ppr.Source(&source, program, ppr.Options{Edition: edition}); err != nil {
		t.Fatal(err)
	}
	return source.String()
}

func onOneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestExpressions(t *testing.T) {
	// Each is read as 1998. An empty spelling is the same as the one before it.
	for _, test := range []struct{ source, in1998, in2004 string }{
		{"(a - b) - c", "a - b - c", ""},
		{"a - (b - c)", "", ""},
		{"a + (b + c)", "", ""},
		{"(a * b) + (c DIV d)", "a * b + c DIV d", ""},
		{"(a + b) MOD c", "", ""},
		{"a - (-b)", "a - -b", ""},
		{"-(-a)", "- -a", ""},
		{"(-a) * b", "-a * b", ""},
		{"-(a * b)", "", ""},
		{"(a < b) = c", "", ""},
		{"a = (b < c)", "", ""},
		{"(a + 1) < (b * 2)", "a + 1 < b * 2", ""},
		{"(a < b) AND (c < d)", "", "a < b AND c < d"},
		{"a AND b = c", "", "(a AND b) = c"},
		{"a OR b AND c", "", ""},
		{"(a OR b) AND c", "", ""},
		{"NOT (a = b)", "", "NOT a = b"},
		{"NOT a = b", "", "(NOT a) = b"},
		{"a = NOT b", "", "a = (NOT b)"},
		{"NOT (NOT a) AND b", "NOT NOT a AND b", ""},
		{"NOT (a AND b)", "", ""},
		{"f((a < b), (c))", "f(a < b, c)", ""},
		{"T[<1 OF 2,2 OF a>b>]", "T [< 2, 2 OF a > b >]", "T { 2, 2 OF a > b }"},
		{"T[<1.0 OF -1.>]", "T [< 1.0 OF -1. >]", "T { 1.0 OF -1. }"},
		{"T{a:=1;b:=c[(i)].d}", "T { a := 1; b := c[i].d }", ""},
	} {
		program := parsed(t, "PROGRAM IS BEGIN x := "+test.source+"; END;", e1998)
		for edition, want := range map[ast.Edition]string{
			e1998: cmp.Or(test.in1998, test.source), e2004: cmp.Or(test.in2004, test.in1998, test.source),
		} {
			if got := printed(t, program, edition); got != "PROGRAM IS\nBEGIN\n  x := "+want+";\nEND;\n" {
				t.Errorf("%s in %v: want %s, got\n%s", test.source, edition, want, got)
			}
		}
	}
}

func TestTranslationKeepsHowOftenAnInitialiserRuns(t *testing.T) {
	const source = "PROGRAM IS VAR a, b := f(); BEGIN END;"
	if got := onOneLine(printed(t, parsed(t, source, e1998), e2004)); !strings.Contains(got, "a := f(); b := f();") {
		t.Errorf("to 2004: %s", got)
	}
	if got := onOneLine(printed(t, parsed(t, source, e2004), e1998)); !strings.Contains(got, "a := f(); b := a;") {
		t.Errorf("to 1998: %s", got)
	}
}

func TestLayout(t *testing.T) {
	source, err := os.ReadFile("testdata/layout.pcat")
	if err != nil {
		t.Fatal(err)
	}
	for _, edition := range []ast.Edition{e1998, e2004} {
		goldie.New(t).Assert(t, "layout-"+edition.String(), []byte(printed(t, parsed(t, string(source), e1998), edition)))
	}
}

func TestForeignShapes(t *testing.T) {
	program := asttest.Read(t, `(BodyDef 0 ()
		(IfSt 0 (LvalExp (Var 0 a)) (ExitSt 0)
			(IfSt 0 (LvalExp (Var 0 b)) (SeqSt ((SeqSt ((ExitSt 0) (SeqSt ()))) (RetSt 0)))
				(SeqSt ((SeqSt ()))))))`)
	const want = "PROGRAM IS\nBEGIN\n  IF a THEN\n    EXIT;\n  ELSIF b THEN\n    EXIT;\n    RETURN;\n  END;\nEND;\n"
	if got := printed(t, program, e1998); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestNoSpelling(t *testing.T) {
	const integer, one = "(NamedTyp 7 INTEGER)", "(IntConst 7 1)"
	declared := func(group string) string { return "(BodyDef 7 (" + group + ") (SeqSt ()))" }
	typed := func(typ string) string { return declared("(TypeDecs ((TypeDec 7 T " + typ + ")))") }
	valued := func(e string) string { return declared("(VarDecs ((VarDec 7 v (NoTyp) " + e + ")))") }
	for _, test := range []struct {
		tree    string
		edition ast.Edition
		want    string
	}{
		{valued("(ArrayExp 7 T ())"), e1998, "an empty array constructor"},
		{valued("(RecordExp 7 T ())"), e2004, "a record constructor with no components"},
		{valued(`(StringConst 7 "s")`), e1998, "a string outside WRITE"},
		{valued("(UnOpExp 7 UPLUS " + one + ")"), e2004, "unary '+'"},
		{`(BodyDef 1 () (WriteSt 1 ((UnOpExp 1 NOT (StringConst 7 "s")))))`, e1998, "a string outside WRITE"},
		{"(BodyDef 1 () (ReadSt 7 ()))", e1998, "a READ with no variables"},
		{typed(integer), e1998, "'T' as another name for 'INTEGER'"},
		{typed("(NoTyp)"), e1998, "the declaration of 'T' with no type"},
		{typed("(RecordTyp 7 ())"), e1998, "a record type with no components"},
		{typed("(RecordTyp 1 ((Comp 7 c (NoTyp))))"), e1998, "the component 'c' with no type"},
		{typed("(ArrayTyp 7 (NoTyp))"), e1998, "an array's elements with no type"},
		{typed("(ArrayTyp 1 (ArrayTyp 7 " + integer + "))"), e1998, "an array or record type with no name"},
		{declared("(VarDecs ((VarDec 1 v (ArrayTyp 7 " + integer + ") " + one + ")))"), e1998, "an array or record type with no name"},
		{declared("(ProcDecs ((ProcDec 1 f ((Param 7 p (NoTyp))) (NoTyp) (BodyDef 1 () (SeqSt ())))))"), e1998, "the parameter 'p' with no type"},
		{declared("(VarDecs ())"), e2004, "a VAR with no declaration after it"},
		{declared("(TypeDecs ())"), e2004, "a TYPE with no declaration after it"},
		{declared("(ProcDecs ())"), e2004, "a PROCEDURE with no declaration after it"},
	} {
		var out strings.Builder
		err := ppr.Source(&out, asttest.Read(t, test.tree), ppr.Options{Edition: test.edition})
		faults, _ := errors.AsType[diag.List](err)
		if len(faults) != 1 || out.Len() > 0 {
			t.Errorf("%s: error %v, output %q", test.tree, err, &out)
			continue
		}
		if d := faults[0]; d.Class != diag.Invalid || d.Code != "no-spelling" || d.Span.Line != 7 ||
			d.Help == "" || !strings.HasSuffix(d.Message, test.want) {
			t.Errorf("%s: want %q on line 7, got %+v", test.tree, test.want, d)
		}
	}
}
