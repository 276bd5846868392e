package abc_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"runtime/debug"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/lang"
	"pcat/sexpr/tree"
)

// TestManOrBoy is Knuth's test, under the default limits. Go's own limit is lowered, to show that no one stack grows large.
func TestManOrBoy(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(16 << 20))
	got, err := run(t, `begin
		real procedure A(k, x1, x2, x3, x4, x5); value k; integer k;
		begin
			real procedure B; begin k := k - 1; B := A := A(k, B, x1, x2, x3, x4) end;
			if k <= 0 then A := x4 + x5 else B
		end;
		integer k;
		for k := 0 step 1 until 17 do print(A(k, 1, -1, -1, 1, 0))
	end`, lang.RunOptions{})
	if want := "1 0 -2 0 1 0 1 -1 -10 -30 -67 -138 -291 -642 -1446 -3250 -7244 -16065\n"; got != want || err != nil {
		t.Errorf("got %s%v", got, err)
	}
}

func TestAJumpLeavesDeepRecursion(t *testing.T) {
	got, err := run(t, block(`integer i; procedure p(n); value n; integer n;
		begin array a[1:10]; l: if n = 0 then goto next; p(n - 1) end;
		next: i := i + 1; if i < 20 then p(5000); print(i)`), lang.RunOptions{MaxDepth: 5001, MaxMemory: 8 << 20})
	if got != "20\n" || err != nil {
		t.Errorf("got %s%v", got, err)
	}
}

func TestLimits(t *testing.T) {
	const memory = 4 << 20
	for _, c := range []struct {
		text string
		opts lang.RunOptions
		want string
	}{
		{`procedure p;| p;| p`, lang.RunOptions{MaxDepth: 100}, "2:call-depth-limit"},
		{`formula procedure p;| p := 1 + p;| p`, lang.RunOptions{MaxDepth: 100}, "2:call-depth-limit"},
		{`switch s := s[1];| goto s[1]`, lang.RunOptions{MaxDepth: 100}, "1:call-depth-limit"},
		{`procedure p;| p;| p`, lang.RunOptions{MaxMemory: memory}, "2:memory-limit"},
		{`integer i;| array a[1:2000000000, 1:2000000000, 1:2000000000];`, lang.RunOptions{}, "2:memory-limit"},
		{`procedure p(a); value a; array a;| p(a);| array b[1:100000]; p(b)`, lang.RunOptions{MaxMemory: memory}, "2:memory-limit"},
		{`formula f;| l: f := -f; goto l`, lang.RunOptions{MaxMemory: memory / 8}, "2:memory-limit"},
		{`|l: goto l`, lang.RunOptions{MaxSteps: 1000}, "2:step-limit"},
		{`integer i;| for i := 1 step 0 until 0 do`, lang.RunOptions{MaxSteps: 1000}, "2:step-limit"},
		{`procedure p(x, n); value n; integer n; if n = 0 then print(x) else p(x * x, n - 1);| p(1, 60)`, lang.RunOptions{MaxSteps: 1000}, "1:step-limit"},
		{`|space(2000000000)`, lang.RunOptions{MaxOutput: 5000}, "2:output-limit"},
		{`|fixt(1, 2000000000, 0)`, lang.RunOptions{MaxOutput: 5000}, "2:output-limit"},
	} {
		output, err := run(t, block(c.text), c.opts)
		list, _ := errors.AsType[diag.List](err)
		if summary(list) != c.want || list.Class() != diag.Limit || list[0].Stack == nil || len(output) > 5001 {
			t.Errorf("%s\n  gave %v, but should give %s", c.text, err, c.want)
		}
	}
}

// TestGarbageIsReclaimed makes far more formulas, or names, than there is room for.
func TestGarbageIsReclaimed(t *testing.T) {
	for _, text := range []string{
		`formula f; for i := 1 step 1 until 8000 do f := i`,
		`for i := 1 step 1 until 4000 do begin formula f := -i; replace(f, false, f) end`,
		`l: i := i + 1; begin formula array h[1:9]; h[1] := i; if i < 4000 then goto l end`,
		// The tract would not erase here, since the goto is not inside the block that it leaves.
		`procedure again; if i < 8000 then goto l; l: i := i + 1; begin formula f := i; again end`,
		`formula procedure p; for i := 1 step 1 until 8000 do p := i; p`,
		`formula procedure p; begin p := i; goto l end; for i := 1 step 1 until 4000 do begin p; l: end`,
	} {
		source := block("integer i; " + text + `; printtext("done")`)
		small := strings.Replace(standalone(t, source), "base + 100000;", "base + 2000;", 1)
		for form, limit := range map[string]int64{source: 100 << 10, small: 0} {
			if got, err := run(t, form, lang.RunOptions{MaxMemory: limit}); got != "done\n" {
				t.Errorf("%s\n  gave %v and %s", text, err, got)
			}
		}
	}
}

func TestTheStandaloneProgramReportsErrors(t *testing.T) {
	for text, want := range map[string]string{
		`formula f := "a";| begin integer i; i := el 2 of f end; print(1)`: "error in the block on line 2 this row has no element 2",
		`formula f; l: f := -f; goto l`:                                    "error in the block on line 1 there is no room for another formula",
	} {
		small := strings.Replace(standalone(t, block(text)), "base + 100000;", "base + 2000;", 1)
		if got, err := run(t, small, lang.RunOptions{}); strings.TrimSpace(got) != want || err != nil {
			t.Errorf("%s\n  gave %v and %s", text, err, got)
		}
	}
}

func TestTheDump(t *testing.T) {
	_, err := run(t, block(`integer n, m; formula f; real x; Boolean array b[0:1];
		formula procedure constant + (i); constant + := inner(i, i + 1, "s", b);
		formula procedure inner(byValue, byName, s, a); value byValue; real byValue;
		begin integer k; k := 7; begin real gone; end; inner := constant(99, 0, 0) end;
		n := 3; x := 0.5; b[1] := true; f := n`), lang.RunOptions{})
	variables := func(pairs ...string) (list []diag.Variable) {
		for _, pair := range pairs {
			name, value, _ := strings.Cut(pair, " = ")
			list = append(list, diag.Variable{Name: name, Value: value})
		}
		return list
	}
	const array = "array [0:1] false, true"
	want := []diag.Frame{
		{Procedure: "inner", CalledFrom: 2, Variables: variables("byValue = 3", "byName = an expression", `s = "s"`, "a = "+array, "k = 7")},
		{Procedure: "constant +", CalledFrom: 5, Variables: variables("i = 3")},
		{Variables: variables("n = 3", "m = 0", "x = 0.5", "b = "+array)},
	}
	if list, _ := errors.AsType[diag.List](err); len(list) != 1 || !reflect.DeepEqual(list[0].Stack, want) {
		t.Errorf("got %+v", []diag.Diagnostic(list))
	}
}

// cancelling is an output that ends a context.
type cancelling struct{ cancel context.CancelFunc }

func (c cancelling) Write(p []byte) (int, error) {
	c.cancel()
	return len(p), nil
}

func TestInterrupt(t *testing.T) {
	checked, err := compile(block(`print(1); resym;| l: goto l`)) // reading sends out what has been printed
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	_, err = checked.(lang.Runnable).Run(ctx, lang.RunOptions{Input: strings.NewReader("ab"), Output: cancelling{cancel}})
	if list, _ := errors.AsType[diag.List](err); summary(list) != "2:interrupted" || list.Class() != diag.Interrupted {
		t.Errorf("got %v", err)
	}
}

func TestListsThatNestWhenTranslated(t *testing.T) {
	testFaults(t, diag.Limit, []fault{
		{"formula f;| " + strings.Repeat("f := ", 1001) + "1", "2:depth-limit"},
		{"formula array h[" + strings.Repeat("1:1, ", 1000) + "1:1];", "1:depth-limit"},
	})
}

func TestDeepPrograms(t *testing.T) {
	nested := func(before, inside, after string) func(int) string {
		return func(n int) string { return strings.Repeat(before, n) + inside + strings.Repeat(after, n) }
	}
	for form, shape := range map[string]func(n int) string{
		"print(%s)":                    nested("", "1", " * 1"),
		"print(%s + 0)":                nested("(", "1", ")"),
		"print(%s - 0)":                nested("abs(", "1", ")"),
		"formula f := %s; print(1)":    nested("", "f", " + f"),
		"%s":                           nested("if false then else ", "print(1)", ""),
		"%s; ":                         nested("begin integer i; ", "print(1)", " end"),
		"array a[1:1]; a[1] := 1; %s;": func(n int) string { return "print(" + nested("a[", "1", "]")(n) + ")" },
	} {
		_, err := compile(block(fmt.Sprintf(form, shape(tree.MaxDepth+1))))
		if list, _ := errors.AsType[diag.List](err); summary(list) != "1:depth-limit" {
			t.Errorf("past the limit, %s gave %v", fmt.Sprintf(form, shape(2)), err)
		}
		if got, err := run(t, block(fmt.Sprintf(form, shape(tree.MaxDepth/10))), lang.RunOptions{}); got != "1\n" {
			t.Errorf("within the limit, %s gave %v", fmt.Sprintf(form, shape(2)), err)
		}
	}
}
