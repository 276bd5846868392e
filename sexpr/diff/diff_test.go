package diff_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"pcat/internal/asttest"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/sexpr/diff"
)

// program parses statements, or declarations and "BEGIN statements", all on line 1.
func program(t testing.TB, text string) *ast.BodyDef {
	t.Helper()
	if !strings.Contains(text, "BEGIN") {
		text = "BEGIN " + text
	}
	tree, err := parse.Parse([]byte("PROGRAM IS "+text+" END;"), parse.Options{})
	if err != nil {
		t.Fatalf("%v in %.200s", err, text)
	}
	return tree
}

// summary gives each difference as "path: message".
func summary(r diff.Result) (lines []string) {
	for _, d := range r.Differences {
		lines = append(lines, strings.ReplaceAll(d.Path, ", line 1", "")+": "+d.Message)
	}
	return lines
}

func TestMessages(t *testing.T) {
	const f, g = "f() IS BEGIN END;", "g() IS BEGIN END;"
	for _, test := range [][]string{ // expected, actual, differences
		{"x := a + b * c;", "x := (a + b) * c;", "assignment > value: expected a + (b * c), got (a + b) * c"},
		{"x := -a * b;", "x := -(a * b);", "assignment > value: expected (-a) * b, got -(a * b)"},
		{"x := a - b - c - d;", "x := a - b - (c - d);", "assignment > value: expected ((a - b) - c) - d, got (a - b) - (c - d)"},
		{"x := (a + b) * c;", "x := (a - b) * c;", "assignment > value > left operand: expected a + b, got a - b"},
		{"x := a - b;", "x := b - a;", "assignment > value: expected a - b, got b - a"},
		{"x := a + b + c + d;", "x := a + c + d;", "assignment > value > left operand > left operand: expected a + b, got a"},
		{"x := 1 + 2;", "x := 3 + 4;", "assignment > value > left operand: expected 1, got 3", "assignment > value > right operand: expected 2, got 4"},
		{"x := 1;", "x := 1.0;", "assignment > value: expected 1, got 1.0"},
		{"f(a, b[i]);", "f(a, b[j]);", "call of f > argument 2 > index: expected i, got j"},
		{"f(a, b);", "f(b, a);", "call of f > argument 2: out of order: b (expected in place 2, got in place 1)"},
		{"RETURN a;", "RETURN;", "RETURN > value: missing: a"},
		{"a := 1; b := 2; c := 3;", "a := 1; c := 3;", "assignment: missing: b := 2"},
		{"EXIT;", "f(); EXIT;", "call of f: extra: f()"},
		{"a := 1; b := 2;", "b := 3;", "assignment: missing: a := 1", "assignment > value: expected 2, got 3"},
		{"LOOP EXIT; END;", "LOOP RETURN; END;", "LOOP > EXIT: expected EXIT, got RETURN"},
		{"FOR i := 1 TO 2 DO f(1); END;", "FOR j := 1 TO 2 BY 2 DO f(1); END;", "FOR: expected the name i, got j", "FOR > step: expected 1, got 2"},
		{"IF a THEN ELSIF b THEN ELSIF c THEN f(1); END;", "IF a THEN ELSIF b THEN ELSIF c THEN f(2); END;", "ELSIF > then > call of f > argument 1: expected 1, got 2"},
		{"IF a THEN ELSIF b THEN f(); ELSIF c THEN ELSE g(); END;", "IF a THEN ELSIF c THEN ELSE g(); END;", "ELSIF: missing arm: IF b THEN f(); END"},
		{"IF a THEN ELSIF c THEN END;", "IF a THEN ELSIF b THEN ELSIF c THEN END;", "ELSIF: extra arm: IF b THEN END"},
		{"IF a THEN ELSIF b THEN f(); ELSIF c THEN g(); ELSE h(); END;", "IF a THEN ELSIF c THEN g(); ELSIF b THEN f(); ELSE h(); END;",
			"ELSIF: arm out of order: IF c THEN g(); END (expected in place 3, got in place 2)"},
		{"IF a THEN ELSIF b THEN ELSIF c THEN ELSE f(1); END;", "IF b THEN ELSIF c THEN ELSIF a THEN ELSE f(2); END;",
			"IF: arm out of order: IF a THEN END (expected in place 1, got in place 3)", "ELSIF > else > call of f > argument 1: expected 1, got 2"},
		{"IF a THEN ELSIF b THEN ELSIF c THEN END;", "IF c THEN END;", "IF: missing arm: IF a THEN END", "ELSIF: missing arm: IF b THEN END"},
		{"IF a THEN f(); END;", "IF a THEN ELSE f(); END;", "IF > then > call of f: missing: f()", "IF > else > call of f: extra: f()"},
		{"IF a THEN ELSIF b THEN END;", "IF a THEN ELSE IF b THEN END; END;"},
		{"VAR a := 1; b := 2; BEGIN", "VAR a := 1; TYPE PROCEDURE VAR VAR b := 2; BEGIN"},
		{"VAR a : T := 1; BEGIN", "VAR a := 1; BEGIN", "variable a > type: expected T, got no type"},
		{"PROCEDURE " + f + g + " BEGIN", "PROCEDURE " + f + " PROCEDURE " + g + " BEGIN", "procedure g: expected procedure f and procedure g in one group, got separate groups"},
		{"TYPE A IS ARRAY OF B; VAR TYPE B IS ARRAY OF A; BEGIN", "TYPE A IS ARRAY OF B; B IS ARRAY OF A; BEGIN", "type B: expected type A and type B in separate groups, got one group"},
		{"PROCEDURE " + f + g + " BEGIN", "PROCEDURE " + g + " BEGIN", "procedure f: missing: PROCEDURE f() IS BEGIN END"},
		{"PROCEDURE f(a, b : T) IS BEGIN END; BEGIN", "PROCEDURE f(a : T; b : U) IS BEGIN END; BEGIN", "procedure f > parameter b > type: expected T, got U"},
	} {
		if got := summary(diff.Compare(program(t, test[0]), program(t, test[1]), diff.Options{})); !slices.Equal(got, test[2:]) {
			t.Errorf("%s against %s:\nwant %q\ngot  %q", test[0], test[1], test[2:], got)
		}
	}
}

func TestOptions(t *testing.T) {
	const plain = `(BodyDef 1 () (SeqSt ((RetSt 2 (RealConst 2 "1.0")))))`
	for _, test := range []struct {
		actual string
		seenBy diff.Options
		want   string
	}{
		{`(BodyDef 1 () (SeqSt ((RetSt 3 (RealConst 3 "1.0")))))`, diff.Options{Lines: true}, "expected line 2, got line 3, on RETURN 1.0"},
		{`(BodyDef 1 () (SeqSt ((RetSt 2 (RealConst 2 "1.0" :type REAL)))))`, diff.Options{Annotations: true}, "expected no annotations, got :type REAL, on 1.0"},
		{`(BodyDef 1 () (SeqSt ((RetSt 2 (RealConst 2 "01.")))))`, diff.Options{Exact: true}, "expected 1.0, got 01."},
		{`(BodyDef 1 () (RetSt 2 (RealConst 2 "1.0")))`, diff.Options{Exact: true}, "expected a SeqSt of RETURN 1.0, got RETURN 1.0"},
		{`(BodyDef 1 ((TypeDecs ())) (SeqSt ((RetSt 2 (RealConst 2 "1.0")))))`, diff.Options{Exact: true}, "extra: an empty TYPE group"},
	} {
		for _, opts := range []diff.Options{{}, {Lines: true}, {Annotations: true}, {Exact: true}} {
			result := diff.Compare(asttest.Read(t, plain), asttest.Read(t, test.actual), opts)
			if seen := opts == test.seenBy || opts.Exact; !seen && !result.Same() ||
				seen && (result.Total != 1 || result.Differences[0].Message != test.want) {
				t.Errorf("%s with %+v:\n%v", test.actual, opts, result)
			}
		}
	}
}

func TestPlacesInTheTextAreNeverCompared(t *testing.T) {
	tree := program(t, "x := 1;")
	if result := diff.Compare(tree, asttest.Read(t, asttest.Text(tree)), diff.Options{Exact: true}); !result.Same() {
		t.Errorf("columns count:\n%v", result)
	}
	const annotated = "(BodyDef 1 () (RetSt 1 (IntConst 1 1 :type INTEGER :coerce REAL)))"
	const laidOut = "(BodyDef 1 ()\n(RetSt 1 (IntConst 1 01\n:coerce REAL :type INTEGER)))"
	if text := (diff.Options{Exact: true}).Diff(laidOut, annotated); text != "" {
		t.Errorf("the place of annotations counts:\n%s", text)
	}
}

func TestSides(t *testing.T) {
	result := diff.Compare(program(t, "\nx := T [< 1 >];\nEXIT;"), program(t, "x := 2;"), diff.Options{Edition: ast.Edition2004})
	want := []diff.Difference{{
		Kind: diff.Changed, Path: "assignment, line 2 > value", Message: "expected T { 1 }, got 2",
		Expected: diff.Side{Line: 2, SExpr: "(ArrayExp 2 T ((ArrayInit (IntConst 2 1) (IntConst 2 1))))", PCAT: "T { 1 }"},
		Actual:   diff.Side{Line: 1, SExpr: "(IntConst 1 2)", PCAT: "2"},
	}, {
		Kind: diff.Missing, Path: "EXIT, line 3", Message: "missing: EXIT",
		Expected: diff.Side{Line: 3, SExpr: "(ExitSt 3)", PCAT: "EXIT;"},
	}}
	if !slices.Equal(result.Differences, want) {
		t.Errorf("got %#v", result.Differences)
	}
}

func TestText(t *testing.T) {
	for _, test := range [][3]string{ // expected, actual, the first difference
		{"LOOP\nLOOP f(1); END; END;", "LOOP\nLOOP f(2); END; END;", `
LOOP, line 1 > LOOP > call of f, line 2 > argument 1
  expected 1, got 2
  - (IntConst 2 1)
  + (IntConst 2 2)`},
		{"f(\n1);", "f(2);", `
line 2: call of f, line 1 > argument 1
  expected 1, got 2
  - (IntConst 2 1)
  + (IntConst 1 2)`},
		{"EXIT; f(); g();", "f(); g(); EXIT;", `
EXIT, line 1
  out of order: EXIT (expected in place 1, got in place 3)
    (ExitSt 1)`},
		{"TYPE A IS ARRAY OF B; B IS ARRAY OF A; BEGIN", "TYPE A IS ARRAY OF B; TYPE B IS ARRAY OF A; BEGIN", `
line 1: type B
  expected type A and type B in one group, got separate groups
  - (TypeDecs ((TypeDec 1 A (ArrayTyp 1 (NamedTyp 1 B))) (TypeDec 1 B (ArrayTyp 1 (NamedTyp 1 A)))))
  + (TypeDecs ((TypeDec 1 A (ArrayTyp 1 (NamedTyp 1 B))))) (TypeDecs ((TypeDec 1 B (ArrayTyp 1 (NamedTyp 1 A)))))`},
	} {
		result := diff.Compare(program(t, test[0]), program(t, test[1]), diff.Options{})
		if want := test[2][1:] + "\n\n1 difference\n"; result.String() != want {
			t.Errorf("got\n%vwant\n%s", result, want)
		}
	}
}

func TestTheCapStillCounts(t *testing.T) {
	result := diff.Compare(program(t, "f(1, 2, 3);"), program(t, "f(4, 5, 6);"), diff.Options{MaxDifferences: 2})
	if len(result.Differences) != 2 || !strings.HasSuffix(result.String(), "\n3 differences, 1 not shown\n") {
		t.Errorf("got\n%v", result)
	}
}

func TestGoldie(t *testing.T) {
	var opts diff.Options
	g := goldie.New(t, goldie.WithFixtureDir(t.TempDir()), goldie.WithEqualFn(opts.Equal), goldie.WithDiffFn(opts.Diff))
	const golden = "(BodyDef 1 () (SeqSt ((ExitSt 2))))"
	if err := g.Update(t, "exit", []byte(golden)); err != nil {
		t.Fatal(err)
	}
	g.Assert(t, "exit", []byte("(BodyDef 0 () (ExitSt 0))"))

	const malformed = "(BodyDef 1 () (Exit 2))"
	if opts.Equal([]byte(malformed), []byte(malformed)) || opts.Equal([]byte("(BodyDef 1 () (RetSt 2))"), []byte(golden)) {
		t.Error("a malformed or different tree is equal")
	}
	if text := opts.Diff(malformed, golden); !strings.HasPrefix(text, "actual:1:16: error: malformed AST") {
		t.Errorf("got %s", text)
	}
}
