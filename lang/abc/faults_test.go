package abc_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/lang"
	"pcat/lang/abc"
)

// A fault is the inside of a block, with "|" for a line end, and each diagnostic that it earns as LINE:CODE.
type fault struct{ text, want string }

func summary(list diag.List) string {
	var found []string
	for _, d := range list {
		found = append(found, fmt.Sprintf("%d:%s", d.Span.Line, d.Code))
	}
	return strings.Join(found, " ")
}

func block(text string) string { return "begin " + strings.ReplaceAll(text, "|", "\n") + " end" }

func testFaults(t *testing.T, class diag.Class, faults []fault) {
	for _, f := range faults {
		_, err := run(t, block(f.text), lang.RunOptions{Input: strings.NewReader("1,5"), MaxSteps: 1e6})
		if list, _ := errors.AsType[diag.List](err); summary(list) != f.want || list.Class() != class {
			t.Errorf("%s\n  gave %s (%v), but should give %s", f.text, summary(list), err, f.want)
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	testFaults(t, diag.Invalid, []fault{
		{`integer x, y;| x := 1| y := 2`, "2:missing-semicolon"},
		{`integer x| real y;| x = 1;| if x := 1 then y := 2;| if true then x := 1;| else y := 3`,
			"1:missing-semicolon 3:equals-for-assign 4:assign-for-equals 5:extra-semicolon"},
		{`begin nlcr end| print(2);`, "1:missing-semicolon"},
		{`procedure p; begin end of p| integer i;| begin end| nlcr;| begin end| l: i := 1`, "1:missing-semicolon 3:missing-semicolon 5:missing-semicolon"},
		{`begin end| exit;| begin end| l: print(1);| begin end| if true then begin nlcr end`, "1:missing-semicolon 3:missing-semicolon 5:missing-semicolon"},
		{`procedure row sum(n); ;| begin end| row sum(1);| begin end of it| print text("a")`, "2:missing-semicolon 4:missing-semicolon"},
		{`procedure p(a) p := q(a);| procedure q(a) l: p(a);| procedure r(a) p(a);| p(1)`, "1:missing-semicolon 2:missing-semicolon 3:missing-semicolon"},
		{`Begin of program: nlcr;| print(row length)`, "1:keyword-as-name 2:keyword-as-name"},
		{`If true Then nlcr`, "1:keyword-case"},
		{`integer row length;| real value`, "1:keyword-as-name 2:keyword-as-name"},
		{`integer be gin;`, "1:keyword-as-name"},
		{`own integer i;`, "1:unexpected-token"},
		{`integer i; while i < 1 do| begin i = 3 end`, "1:unexpected-token 2:equals-for-assign"},
		{`print(2 * -1);| print(1 + if true then 1 else 2);| if not not true then`, "1:expression-form 2:expression-form 3:expression-form"},
		{`if true then if true then nlcr;| if true then l: for i := 1 do else`, "1:statement-form 2:statement-form"},
		{`if 1 < 2 < 3 then`, "1:chained-comparison"},
		{`procedure p(integer n);| begin n = 1 end;| procedure q(n); real n; value n; ;`, "1:declaration-form 2:equals-for-assign 3:declaration-form"},
		{`formula procedure monadic * (a); ;| integer i := 1;`, "1:declaration-form 2:declaration-form"},
		{`nlcr;| integer i;| real x;`, "2:late-declaration"},
		{`integer a, b; a := (b) := 1`, "1:unexpected-token"},
		{`print(2147483648);| print(1e999);| print(1.);| print(3 – 2)`, "1:integer-too-large 2:real-too-large 3:bad-character 4:lookalike-character"},
		{`printtext("é");| printtext("open);| nlcr`, "1:string-character 2:unclosed-string"},
		{`printtext(†a "quote"‡)`, "1:string-character"},
		{`integer ` + strings.Repeat("x", 256) + `;`, "1:token-too-long"},
		{`nlcr comment here; nlcr;| comment open`, "1:misplaced-comment 2:unclosed-comment"},
		{`begin nlcr;|`, "2:missing-end"},
		{`nlcr end;| nlcr`, "2:text-after-program"},
	})
}

func TestStaticErrors(t *testing.T) {
	testFaults(t, diag.Invalid, []fault{
		{`x := y;| x := 2;| goto 7`, "1:undeclared-name 1:undeclared-name 3:undeclared-name"},
		{`goto l; begin integer i; l: end`, "1:undeclared-name"},
		{`procedure p; l: ;| goto l`, "2:undeclared-name"},
		{`integer a;| real a;| procedure p(x, x); ;| l: ;| begin l: end`, "2:duplicate-name 3:duplicate-name 5:duplicate-name"},
		{`formula procedure f(f); ;`, "1:duplicate-name"},
		{`integer n;| array a[1:n];`, "2:local-bound"},
		{`procedure p(a, b, c); value a,| b,| c, z; string b; formula array c;| real b; ;`,
			"1:bad-specification 2:bad-specification 3:bad-specification 3:bad-specification 4:bad-specification"},
		{`integer procedure dyadic + (a, b); formula a, b; ;| formula procedure monadic ^ (a, b); formula a, b; ;|
			procedure p; begin formula procedure constant + (n); ; end;`, "1:bad-operator 2:bad-operator 4:bad-operator"},
		{`integer i; array a[1:2]; switch s := l;| i := a;| i := a[1, 2];| i[1] := 0;| i(1);| l: goto s[1, 2]`,
			"2:subscript-count 3:subscript-count 4:not-an-array 5:not-a-procedure 6:subscript-count"},
		{`real procedure f; f := 1; procedure p; p := 1;| f := 2;| l: l := 1;| print(p);| print(f(1));| sin`,
			"1:not-a-variable 2:not-a-variable 3:not-a-variable 4:procedure-as-value 5:argument-count 6:argument-count"},
		{`procedure p(g); real procedure g; g := 1;`, "1:not-a-variable"},
		{`formula f = 1; procedure p(g); value g; formula g; g := 1;| f := 2`, "1:constant-changed 2:constant-changed"},
		{`integer i; real x; Boolean b; formula f;| i := x := 1;| b := 1;| i := b;| f := b;| i := x div 2;| b := b = b;| goto i;|
			for f := 1 do;| i := "s";| i := if b then 1 else b;| f := 1 < 2;| f := rowadic(0, b, 1, 1)`,
			"2:type-mismatch 3:type-mismatch 4:type-mismatch 5:type-mismatch 6:type-mismatch 7:type-mismatch 8:type-mismatch " +
				"10:type-mismatch 11:type-mismatch 12:type-mismatch 13:type-mismatch 14:type-mismatch"},
		{`procedure p(a, g, s); array a; formula procedure g; switch s; ; procedure q(x); ; formula array h[1:1];| p(h,| sin,| l);| l: q(h)`,
			"2:type-mismatch 3:type-mismatch 4:type-mismatch 5:type-mismatch"},
		{`formula f; procedure p(x); f := x := 1;`, "1:type-mismatch"},
	})
}

// TestAdvice has slips that come from other languages, and from the blanks that a name may have in it.
func TestAdvice(t *testing.T) {
	for text, want := range map[string]string{
		`integer x| x := 1`:                    "is a `;` missing?",
		`integer x, y; x := y| y := 2`:         "missing between y and y?",
		`nlcr| print(1)`:                       "missing between nlcr and print?",
		`Integer x; nlcr`:                      "write `integer`",
		`integer i; for i := 1 to 9 do`:        "step 1 until",
		`integer i, n; for i := n to 9 do`:     "step 1 until",
		`print(7 mod 2)`:                       "remainder(a, b)",
		`integer n; print(n mod 2)`:            "remainder(a, b)",
		`integer procedure f; return 1;`:       "assigning to its own name",
		`integer count; cuont := 1`:            "did you mean count?",
		`own real x;`:                          "outer block",
		`array a[1:2]; a(1) := 0`:              "square brackets",
		`array a[1:2, 1:2]; a[1][1] := 0`:      "a[i, j]",
		`nlcr()`:                               "no parentheses",
		`print("hi")`:                          "printtext",
		`printtext('hi')`:                      `"text"`,
		`if 1 == 1 then`:                       "one `=`",
		`if 1 != 1 then`:                       "`<>`",
		`nlcr; // note`:                        "comment ... ;",
		`integer i;; real x;`:                  "empty statement",
		`real procedure f(n); f := f + n; ; ;`: "own name is a call",
	} {
		_, err := compile(block(text))
		if list, _ := errors.AsType[diag.List](err); len(list) != 1 || !strings.Contains(list[0].Help, want) {
			t.Errorf("%s\n  gave %+v, but should give one error whose help has %q", text, []diag.Diagnostic(list), want)
		}
	}
}

// TestWordsThatNoSourceGives keeps the printer, which trusts them, from writing what would not parse.
func TestWordsThatNoSourceGives(t *testing.T) {
	for _, e := range []string{`(Ident 1 length)`, `(Ident 1 "a b")`, `(RealConst 1 "2")`, `(RealConst 1 "Inf")`, `(StringConst 1 "é")`, `(UnOpExp 1 TIMES (IntConst 1 1))`} {
		_, err := abc.Language.About().Grammar.Read(strings.NewReader(`(AbcProgram 1 (GotoSt 1 ` + e + `))`))
		if list, _ := errors.AsType[diag.List](err); list.Class() != diag.Malformed {
			t.Errorf("%s gave %v", e, err)
		}
	}
}

func TestWarnings(t *testing.T) {
	checked, err := compile(block(`formula f, g; integer i; if f = g or lhs of f <> g then i := lhs of f;| if f = 0 then| print(g)`))
	if err != nil {
		t.Fatal(err)
	}
	if got := summary(checked.Warnings()); got != "2:formula-as-number 3:formula-as-number" {
		t.Errorf("the warnings are %s", got)
	}
}

// TestWhatTheCheckerCannotKnow uses an unspecified parameter in every way, with every argument that does not allow it.
func TestWhatTheCheckerCannotKnow(t *testing.T) {
	const declarations = `integer i; Boolean b; array a[1:1]; switch s := l; procedure q(y); ; procedure p(x);|`
	suits := map[string]string{ // for each use, the arguments that are right
		`print(x)`: "1 i", `print(-x)`: "1 i", `print(x + 1)`: "1 i", `i := x`: "1 i", `print(a[x])`: "1 i", `x := 1`: "i", `x := true`: "b",
		`if x then`: "b", `b := not x`: "b", `for x := 1 do`: "i", `for i := 1 step x until 0 do`: "1 i", `for i := 1 while x do`: "b",
		`print(x[1])`: "a", `x[1] := 1`: "a", `print(x[1, 1])`: "", `goto x`: "l", `goto x[1]`: "s", `printtext(x)`: `"text"`,
		`x(1)`: "q", `x`: "", `print(x(1))`: "",
		`begin procedure v(z); value z; array z; ; v(x) end`:  "a",
		`begin procedure v(z); value z; label z; ; v(x) end`:  "l",
		`begin procedure v(z); switch z; goto z[1]; v(x) end`: "s",
	}
	for use, right := range suits {
		for _, arg := range []string{"1", "i", "b", "a", "s", "q", "l", `"text"`} {
			want := "2:wrong-argument"
			if strings.Contains(" "+right+" ", " "+arg+" ") {
				want = ""
			}
			_, err := run(t, block(declarations+use+";| i := 1; p("+arg+"); l:"), lang.RunOptions{})
			if list, _ := errors.AsType[diag.List](err); summary(list) != want {
				t.Errorf("`%s` with %s for x gave %v, but should give %q", use, arg, err, want)
			}
		}
	}
}

func TestRunTimeErrors(t *testing.T) {
	testFaults(t, diag.Runtime, []fault{
		{`array a[1:2, 0:1];| a[2, 2] := 0`, "2:index-out-of-bounds"},
		{`formula array h[1:2];|| h[3] := 0`, "3:index-out-of-bounds"},
		{`procedure p(x);| print(x);| p(1 / 0)`, "3:division-by-zero"},
		{`print(1 div 0)`, "1:division-by-zero"},
		{`print(2147483647 + 1)`, "1:integer-overflow"},
		{`print(-(-2147483647 - 1))`, "1:integer-overflow"},
		{`print((-2147483647 - 1) div (-1))`, "1:integer-overflow"},
		{`integer i; i := 3e9`, "1:integer-overflow"},
		{`print(entier(exp(1000)))`, "1:integer-overflow"},
		{`print(0 ^ 0)`, "1:undefined-operation"},
		{`print((-8) ^ 2.0)`, "1:undefined-operation"},
		{`print(2 ^ (-1) div 1)`, "1:undefined-operation"},
		{`print(sqrt(-1))`, "1:undefined-operation"},
		{`real procedure f; ;| f;| print(f)`, "3:missing-return"},
		{`integer i; procedure p;| goto l;| p; for i := 1 do l:`, "2:jump-into-for"},
		{`print(read)`, "1:input-malformed"},
		{`integer i; for i := 1, 2, 3 do resym;| resym`, "2:input-missing"},
		{`prsym(36)`, "1:char-out-of-range"},

		{`formula f;| print(type of f)`, "2:formula-error"},
		{`formula f := 1;| f := lhs of f`, "2:formula-error"},
		{`formula f := 1;| print(length of f)`, "2:formula-error"},
		{`formula f := "abc";| print(lhs of f)`, "2:formula-error"},
		{`formula f := "abc";| print(el 2 of f)`, "2:formula-error"},
		{`formula f := "abc";| f := el 1 of f`, "2:formula-error"},
		{`formula f := -1;| replace(f, true, f)`, "2:formula-error"},
		{`formula f,| g := constant(31, 0, 0);`, "2:formula-error"},
		{`formula f := constant(0, 0, 131071);`, "1:formula-error"},
		{`integer i; formula f := rowadic(0, i, -1, 0);`, "1:formula-error"},
		{`formula f := exp(1000);`, "1:formula-error"},
		{`formula f; procedure p(n);| f := n;| p(3)`, "2:formula-error"},
		{`procedure p(f); formula f;| f := 1;| p(2)`, "2:formula-error"},
		{`formula g = 1; procedure p(f); formula f;| f := 1;| p(g)`, "2:formula-error"},
		{`procedure p(q); q(2); procedure r(f); value f; formula f;| ;| p(r)`, "2:formula-error"},
		{`formula procedure p;| if false then p := 1;| p`, "2:formula-error"},
		{`formula procedure p; begin p := 1; q end;| formula procedure q; begin q := 1; nlcr end;| p`, "2:formula-error"},
		{`formula procedure p; goto l; formula f := p;| l:`, "2:formula-error"},
	})
}
