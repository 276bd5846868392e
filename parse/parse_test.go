package parse_test

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/parse"
	"pcat/sexpr/ast"
)

const (
	in1998 = ast.Edition1998
	in2004 = ast.Edition2004
)

func mustParse(t testing.TB, source string, edition ast.Edition) *ast.BodyDef {
	t.Helper()
	tree, err := parse.Parse([]byte(source), parse.Options{Edition: edition})
	if err != nil {
		t.Fatalf("%.200s: %v", source, err)
	}
	return tree
}

// encode returns the official encoding of a tree, on one line.
func encode(t testing.TB, tree ast.Node) string {
	t.Helper()
	var out bytes.Buffer
	if err := ast.Write(&out, tree); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " ")
}

func firstStatement(tree *ast.BodyDef) ast.Stmt { return tree.Body.(*ast.SeqSt).List[0] }

// valueOf parses an expression that starts at line 2, column 1.
func valueOf(t *testing.T, expression string, edition ast.Edition) ast.Expr {
	t.Helper()
	return firstStatement(mustParse(t, "PROGRAM IS BEGIN x :=\n"+expression+"; END;", edition)).(*ast.AssignSt).Value
}

// shape abbreviates an expression's encoding: "(PLUS a (UMINUS 1))".
var shape = regexp.MustCompile(`\(LvalExp \(Var \d+ (\w+)\)\)|\(IntConst \d+ (\d+)\)|(?:BinOp|UnOp)Exp \d+ `)

func TestPrecedence(t *testing.T) {
	const rejected = ""
	for _, c := range []struct{ source, want1998, want2004 string }{
		{"a - b - c", "(MINUS (MINUS a b) c)", "(MINUS (MINUS a b) c)"},
		{"a + b * c", "(PLUS a (TIMES b c))", "(PLUS a (TIMES b c))"},
		{"((a + b)) * c", "(TIMES (PLUS a b) c)", "(TIMES (PLUS a b) c)"},
		{"a / b DIV c MOD d", "(MOD (DIV (SLASH a b) c) d)", "(MOD (DIV (SLASH a b) c) d)"},
		{"-a * b", "(TIMES (UMINUS a) b)", "(TIMES (UMINUS a) b)"},
		{"a * - - b", "(TIMES a (UMINUS (UMINUS b)))", "(TIMES a (UMINUS (UMINUS b)))"},
		{"a++b", "(PLUS a (UPLUS b))", rejected},
		{"a<-1", "(LT a (UMINUS 1))", "(LT a (UMINUS 1))"},
		{"a + 1 >= b", "(GE (PLUS a 1) b)", "(GE (PLUS a 1) b)"},
		{"a OR b AND c", "(OR a (AND b c))", "(OR a (AND b c))"},
		{"a OR b + c", "(PLUS (OR a b) c)", "(OR a (PLUS b c))"},
		{"a AND b = c", "(EQ (AND a b) c)", "(AND a (EQ b c))"},
		{"NOT a = b", "(EQ (NOT a) b)", "(NOT (EQ a b))"},
		{"NOT NOT a AND b", "(AND (NOT (NOT a)) b)", "(AND (NOT (NOT a)) b)"},
		{"a <> NOT b OR c", "(NE a (OR (NOT b) c))", "(OR (NE a (NOT b)) c)"},
		{"a < b AND c <= d", rejected, "(AND (LT a b) (LE c d))"},
		{"(a > b) = c", "(EQ (GT a b) c)", "(EQ (GT a b) c)"},
		{"a < b = c", rejected, rejected},
		{"NOT a < b < c", rejected, rejected},
		{"010 + 000000000002147483647", "(PLUS 10 2147483647)", "(PLUS 10 2147483647)"},
	} {
		for edition, want := range map[ast.Edition]string{in1998: c.want1998, in2004: c.want2004} {
			got := rejected
			if errorsOf(t, "PROGRAM IS BEGIN x := "+c.source+"; END;", edition) == nil {
				got = shape.ReplaceAllString(encode(t, valueOf(t, c.source, edition)), "$1$2")
			}
			if got != want {
				t.Errorf("%s in %v: got %q, want %q", c.source, edition, got, want)
			}
		}
	}
}

func TestTrees(t *testing.T) {
	const nothing = "(SeqSt ())"
	declares := func(groups string) string { return "(BodyDef 1 (" + groups + ") " + nothing + ")" }
	does := func(statements string) string { return "(BodyDef 1 () (SeqSt (" + statements + ")))" }
	for _, c := range []struct {
		edition    ast.Edition
		body, want string
	}{
		{in1998, "\n\nBEGIN END", "(BodyDef 3 () (SeqSt ()))"},
		{in1998, "VAR TYPE\nPROCEDURE BEGIN END", declares("(VarDecs ()) (TypeDecs ()) (ProcDecs ())")},
		{in1998, "VAR a,\nb : T :=\nf(); c := 01.50; BEGIN END", declares(`(VarDecs ((VarDec 1 a (NamedTyp 2 T) (CallExp 3 f ())) ` +
			`(VarDec 2 b (NamedTyp 2 T) (CallExp 3 f ())) (VarDec 3 c (NoTyp) (RealConst 3 "01.50"))))`)},
		{in2004, "VAR a,\nb, c : T :=\nf(); BEGIN END", declares("(VarDecs ((VarDec 1 a (NamedTyp 2 T) (CallExp 3 f ())) " +
			"(VarDec 2 b (NamedTyp 2 T) (LvalExp (Var 2 a))) (VarDec 2 c (NamedTyp 2 T) (LvalExp (Var 2 a)))))")},
		{in1998, "TYPE A IS\nARRAY OF\nB; B IS RECORD\nx : A; y : B; END; BEGIN END", declares("(TypeDecs ((TypeDec 1 A (ArrayTyp 2 (NamedTyp 3 B))) " +
			"(TypeDec 3 B (RecordTyp 3 ((Comp 4 x (NamedTyp 4 A)) (Comp 4 y (NamedTyp 4 B)))))))")},
		{in2004, "TYPE A IS ARRAY OF B; AND B IS ARRAY OF A; TYPE C IS ARRAY OF A; BEGIN END", declares("(TypeDecs ((TypeDec 1 A (ArrayTyp 1 (NamedTyp 1 B))) " +
			"(TypeDec 1 B (ArrayTyp 1 (NamedTyp 1 A))))) (TypeDecs ((TypeDec 1 C (ArrayTyp 1 (NamedTyp 1 A)))))")},
		{in1998, "PROCEDURE\nf(a,\nb : T; c : U) : V IS\nBEGIN END; g() IS\nVAR BEGIN END; BEGIN END", declares(
			"(ProcDecs ((ProcDec 2 f ((Param 2 a (NamedTyp 3 T)) (Param 3 b (NamedTyp 3 T)) (Param 3 c (NamedTyp 3 U))) (NamedTyp 3 V) (BodyDef 4 () (SeqSt ()))) " +
				"(ProcDec 4 g () (NoTyp) (BodyDef 5 ((VarDecs ())) (SeqSt ())))))")},
		{in1998, `BEGIN a[1].b := NIL; p(1, 2); READ(a, b); WRITE("\n", 1); WRITE(); END`, does(
			"(AssignSt 1 (RecordDeref 1 (ArrayDeref 1 (Var 1 a) (IntConst 1 1)) b) (LvalExp (Var 1 NIL))) (CallSt 1 p ((IntConst 1 1) (IntConst 1 2))) " +
				`(ReadSt 1 ((Var 1 a) (Var 1 b))) (WriteSt 1 ((StringConst 1 "\n") (IntConst 1 1))) (WriteSt 1 ())`)},
		{in1998, "BEGIN IF 1 THEN EXIT;\nELSIF 2 THEN END; END", does("(IfSt 1 (IntConst 1 1) (SeqSt ((ExitSt 1))) (IfSt 2 (IntConst 2 2) (SeqSt ()) (SeqSt ())))")},
		{in1998, "BEGIN IF 1 THEN ELSE IF 2 THEN END; END; END", does("(IfSt 1 (IntConst 1 1) (SeqSt ()) (SeqSt ((IfSt 1 (IntConst 1 2) (SeqSt ()) (SeqSt ())))))")},
		{in1998, "BEGIN WHILE 1 DO RETURN; END; LOOP RETURN 2; END; END", does("(WhileSt 1 (IntConst 1 1) (SeqSt ((RetSt 1)))) (LoopSt 1 (SeqSt ((RetSt 1 (IntConst 1 2)))))")},
		{in1998, "BEGIN FOR i:=1TO(\n9)\nDO END; FOR i := 1 TO 9BY 2DO END; END", does(
			"(ForSt 1 i (IntConst 1 1) (IntConst 2 9) (IntConst 2 1) (SeqSt ())) (ForSt 3 i (IntConst 3 1) (IntConst 3 9) (IntConst 3 2) (SeqSt ()))")},
		{in1998, "BEGIN RETURN T[<3 OF 0,(\n7)>]; END", does(
			"(RetSt 1 (ArrayExp 1 T ((ArrayInit (IntConst 1 3) (IntConst 1 0)) (ArrayInit (IntConst 2 1) (IntConst 2 7)))))")},
		{in2004, "BEGIN RETURN T {n OF U {}, R {a := 1; b := 2}}; END", does("(RetSt 1 (ArrayExp 1 T ((ArrayInit (LvalExp (Var 1 n)) (ArrayExp 1 U ())) " +
			"(ArrayInit (IntConst 1 1) (RecordExp 1 R ((RecordInit a (IntConst 1 1)) (RecordInit b (IntConst 1 2))))))))")},
		{in1998, "BEGIN RETURN (\n1 + 2)\n* 3; END", does("(RetSt 1 (BinOpExp 1 TIMES (BinOpExp 2 PLUS (IntConst 2 1) (IntConst 2 2)) (IntConst 3 3)))")},
	} {
		if got := encode(t, mustParse(t, "PROGRAM IS "+c.body+";", c.edition)); got != c.want {
			t.Errorf("%q in %v:\n got %s\nwant %s", c.body, c.edition, got, c.want)
		}
	}
}

func TestSpans(t *testing.T) {
	for source, want := range map[string][2]int32{ // the first column, and the one after the last
		"(a + b) * (c)":   {1, 14},
		"(a + b)":         {2, 7},
		"- (a)":           {1, 6},
		"\ta[i].next":     {2, 11},
		"f(1, 2)":         {1, 8},
		"T [< 1 >]":       {1, 10},
		"(* 数 *) 10":      {9, 11},
		"(* \xE9 *) 1.25": {9, 13},
	} {
		if got := valueOf(t, source, in1998).Pos(); got != (diag.Span{Line: 2, Col: want[0], EndCol: want[1]}) {
			t.Errorf("%q spans %v, want columns %v", source, got, want)
		}
	}
}

func TestNoNodeIsShared(t *testing.T) {
	for _, edition := range editions {
		seen := map[ast.Node]bool{}
		tree := mustParse(t, "PROGRAM IS VAR a, b, c : T := f(x[1]); PROCEDURE p(a, b : T) : T IS BEGIN END; BEGIN END;", edition)
		ast.Inspect(tree, func(n ast.Node) bool {
			if seen[n] {
				t.Errorf("in %v, a %s appears twice", edition, n.Kind())
			}
			seen[n] = true
			return true
		})
	}
}

func ExampleParse() {
	_, err := parse.Parse([]byte("PROGRAM IS BEGIN WRITE(6 * 7) END;"), parse.Options{})
	fmt.Println(err)

	program, _ := parse.Parse([]byte("PROGRAM IS BEGIN WRITE(6 * 7); END;"), parse.Options{})
	ast.Inspect(program.Body, func(n ast.Node) bool {
		fmt.Println(n.Kind())
		return true
	})
	// Output:
	// line 1: missing ';' after ')' [missing-semicolon]
	// SeqSt
	// WriteSt
	// BinOpExp
	// IntConst
	// IntConst
}
