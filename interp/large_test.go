package interp_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/interp"
	"pcat/sexpr/ir"
)

func runText(ctx context.Context, text string, opts interp.Options) (interp.Stats, diag.Diagnostic) {
	var stats interp.Stats
	program, err := ir.Read(strings.NewReader(text))
	if err == nil {
		stats, err = interp.RunIR(ctx, program, opts)
	}
	if list, ok := errors.AsType[diag.List](err); ok {
		return stats, list[0]
	}
	return stats, diag.Diagnostic{Message: fmt.Sprint(err)}
}

// upTo repeats a pattern for i from 1 to n, with i for %[1]d and i-1 for %[2]d.
func upTo(n int, pattern string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, pattern+" ", i+1, i)
	}
	return text.String()
}

// downFrom is upTo, from n down to 1.
func downFrom(n int, pattern string) string {
	var text strings.Builder
	for i := n; i > 0; i-- {
		fmt.Fprintf(&text, pattern+" ", i, i-1)
	}
	return text.String()
}

// largeIR gives programs that are n deep or wide in one way, and the code that each ends with.
func largeIR(n int) map[string]struct{ text, code string } {
	temps, long := upTo(n, "t%[1]d"), strings.Repeat("x", n)
	return map[string]struct{ text, code string }{
		"nested procedures": {`(proc p0 (var int x) (block e (call p1) (return)))` +
			upTo(n, "(proc p%[1]d (within p%[2]d) (var int x) (block e (load x p%[2]d.x) (fail done)))"), "done"},
		"nested loops": {`(proc m (var bool g) (block e (call p) (return))) (proc p (temp bool ` + temps + `)` +
			upTo(n, "(block body%[2]d (load t%[1]d m.g) (jump test%[1]d))") + fmt.Sprintf("(block body%d (fail wrong))", n) +
			downFrom(n, "(block test%[1]d (branch t%[1]d body%[1]d test%[2]d))") + "(block test0 (fail done)))", "done"},
		"nested places": {"(vector V0 int 0 0)" + upTo(n, "(vector V%[1]d V%[2]d 0 0)") + fmt.Sprintf("(proc m (var V%d v w)", n) +
			"(block e (assign v w) (check " + strings.Repeat("(element ", n) + "v" + strings.Repeat(" 0)", n) + ") (fail done)))", "done"},
		"nested indexes": {"(array A int) (proc m (var A a) (block e (check (field " + strings.Repeat("(element a ", n) + "0" +
			strings.Repeat(")", n) + " x)) (return)))", "ir-type"},
		"a long row": {"(array A A) (proc m (temp A " + temps + ") (block e " + upTo(n, "(newarray t%[1]d 99 nil)") +
			"(call p " + temps + ") (return))) (proc p (param A " + temps + ") (block e (fail done)))", "done"},
		"many rows": {"(proc m (temp int last " + temps + ") (block e " + upTo(n, "(add t%[1]d 1 1)") + "(add last 1 1)" +
			downFrom(n, "(call p t%[1]d)") + "(fail done last))) (proc p (param int a) (block e (return)))", "done"},
		"many wrong calls": {"(proc m (block " + long + strings.Repeat("(call p)", n) + "(return)))" +
			"(proc p (param int " + temps + ") (block e (return)))", "ir-operand"},
	}
}

func runLarge(t testing.TB, text, code string) {
	if _, got := runText(t.Context(), "(ir "+text+")", interp.Options{}); string(got.Code) != code {
		t.Errorf("got %.200s [%s], want %s", got.Message, got.Code, code)
	}
}

func TestLargeIR(t *testing.T) {
	for name, c := range largeIR(20_000) {
		t.Run(name, func(t *testing.T) { runLarge(t, c.text, c.code) })
	}
}

// BenchmarkLargeIR shows quadratic work: eight times the size should take about eight times as long.
func BenchmarkLargeIR(b *testing.B) {
	for _, n := range []int{6000, 48000} {
		for name, c := range largeIR(n) {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					runLarge(b, c.text, c.code)
				}
			})
		}
	}
}

func TestADumpCutsLongNamesShort(t *testing.T) {
	long, cut := strings.Repeat("x", 1000), strings.Repeat("x", 255)+"..."
	text := strings.ReplaceAll("(ir (record ~ (int ~)) (proc m (var ~ ~) (block e (newrecord ~ 1) (fail done))))", "~", long)
	_, got := runText(t.Context(), text, interp.Options{})
	if want := (diag.Variable{Name: cut, Value: cut + " { " + cut + " := 1 }"}); got.Stack[0].Variables[0] != want {
		t.Errorf("got %v", got.Stack)
	}
}

func TestALongLoopIsSoonCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	text := "(ir (proc m (var int x) (block e (call p) (read x) (jump loop)) (block loop " +
		strings.Repeat("(mul x x x)", 20_000) + "(jump loop))) (proc p (block e (return))))"
	stats, got := runText(ctx, text, interp.Options{Input: cancellingReader{cancel}, CountOperations: true})
	if got.Code != "interrupted" || stats.Operations > 300_000_000 {
		t.Errorf("got %s after %d operations", got.Code, stats.Operations)
	}
}
