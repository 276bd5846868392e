package c_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/emit/c"
	"pcat/sexpr/ir"
)

// The tests that compile and run the C are in testsuite/internal/ctest.

func read(t testing.TB, text string) *ir.Program {
	t.Helper()
	program, err := ir.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// programPart returns the C without the run-time system.
func programPart(t testing.TB, program *ir.Program, opts c.Options) string {
	t.Helper()
	var code strings.Builder
	if err := c.Emit(&code, program, opts); err != nil {
		t.Fatal(err)
	}
	_, part, _ := strings.Cut(code.String(), "\n// The program.")
	return part
}

func TestMalformedProgramIsRefused(t *testing.T) {
	var code strings.Builder
	err := c.Emit(&code, &ir.Program{}, c.Options{})
	if list, ok := errors.AsType[diag.List](err); !ok || list.Class() != diag.Malformed || code.Len() > 0 {
		t.Errorf("got %v and %d bytes", err, code.Len())
	}
}

func TestWriteErrorIsReturned(t *testing.T) {
	reader, writer := io.Pipe()
	reader.CloseWithError(io.ErrShortWrite)
	if err := c.Emit(writer, read(t, "(ir (proc main (block b (return))))"), c.Options{}); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v", err)
	}
}

func TestProceduresPayOnlyForWhatTheyNeed(t *testing.T) {
	program := read(t, `(ir (record R)
		(proc main (block b (call plain) (call loops) (call makes) (return)))
		(proc plain (block b (call leaf) (return)))
		(proc leaf (block b (return)))
		(proc loops (block b (call leaf) (call loops) (return)))
		(proc makes (temp R r) (block b (newrecord r) (return))))`)
	for maxDepth, headings := range map[int64][]string{
		0: {"plain_(void)", "leaf_(void)", "loops_(int64_t calls)", "makes_(rt_root *roots)"},
		1: {"plain_(int64_t calls)", "leaf_(void)"},
		2: {"plain_(void)"},
	} {
		code := programPart(t, program, c.Options{MaxDepth: maxDepth})
		for _, heading := range headings {
			if !strings.Contains(code, heading) {
				t.Errorf("with a depth of %d, there is no %s in\n%s", maxDepth, heading, code)
			}
		}
	}
}

func TestAProgramGetsOnlyThePartsThatItNeeds(t *testing.T) {
	functions := []string{"rt_read_int", "rt_scan_int", "rt_right_int", "rt_write_fixed", "rt_sqrt"}
	for operation, wanted := range map[string]string{
		"(write i)": "", "(read i)": "rt_read_int", "(scan i)": "rt_read_int rt_scan_int",
		"(writeright i i)": "rt_right_int", "(writefloat 1.0 i)": "rt_right_int rt_write_fixed", "(round i 1.0)": "rt_sqrt",
	} {
		var code strings.Builder
		if err := c.Emit(&code, read(t, "(ir (proc main (var int i) (block b "+operation+" (return))))"), c.Options{}); err != nil {
			t.Fatal(err)
		}
		for _, function := range functions {
			if has := strings.Contains(code.String(), function); has != strings.Contains(wanted, function) {
				t.Errorf("with %s, it is %t that the C has %s", operation, has, function)
			}
		}
	}
}

// numbered repeats text n times, with $ for the number and ^ for the next one.
func numbered(n int, text string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.NewReplacer("$", fmt.Sprint(i), "^", fmt.Sprint(i+1)).Replace(text))
	}
	return all.String()
}

func TestNoFunctionGrowsHugeByInlining(t *testing.T) {
	const body = "(var int x) (block b (add x x 1) (add x x 2) (call helper) (call helper) (return))"
	const helper = "(proc helper (block b (return)))"
	flat := func(n int) string {
		return "(ir (proc main (block b" + numbered(n, "(call p$)") + "(return)))" + numbered(n, "(proc p$ "+body+")") + helper + ")"
	}
	chain := "(ir" + numbered(3000, "(proc p$ "+strings.Replace(body, "(return)", "(call p^) (return)", 1)+")") + "(proc p3000 " + body + ")" + helper + ")"
	for _, want := range []struct {
		text        string
		least, most int
	}{
		{flat(100), 0, 0},
		{flat(3000), 3000, 3000}, // main is too large already
		{chain, 9, 10},           // 18,000 operations, in pieces of 2,000
	} {
		code := programPart(t, read(t, want.text), c.Options{})
		if apart := strings.Count(code, "RT_CALLED") / 2; apart < want.least || apart > want.most || !strings.Contains(code, "inline void helper_") {
			t.Errorf("%d procedures stay apart, want %d to %d, and never the helper", apart, want.least, want.most)
		}
	}
}

// shapes make programs on which a careless back end would be quadratic.
var shapes = map[string]func(n int) string{
	"long sum": func(n int) string {
		return "(ir (proc main (var int x) (block b" + numbered(n, "(add x x $)") + "(return))))"
	},
	"references live across many blocks": func(n int) string {
		return "(ir (record R) (proc main (var bool b) (var R" + numbered(n, " r$") + ")" + numbered(n, "(block b$ (newrecord r$) (jump b^))") +
			fmt.Sprintf("(block b%d", n) + numbered(n, "(eq b r$ nil)") + "(jump b0))))"
	},
	"references live in one block": func(n int) string {
		return "(ir (record R) (array A R) (proc main (var A a) (temp R" + numbered(n, " r$") + ") (block b" + numbered(n, "(newrecord r$)") +
			"(newarray a" + numbered(n, " 1 r$") + ") (return))))"
	},
	"nested procedures": func(n int) string {
		var text strings.Builder
		text.WriteString("(ir (proc main (block b (call p0) (return))) (proc p0 (var int x) (block b (call p1) (return)))")
		for i := 1; i < n; i++ {
			fmt.Fprintf(&text, "(proc p%d (within p%d) (block b (store p0.x 1) (call p%d) (return)))", i, i-1, (i+1)%n)
		}
		return text.String() + ")"
	},
	"nested places": func(n int) string {
		return "(ir (vector V0 int 1 1)" + numbered(n, "(vector V^ V$ 1 1)") + fmt.Sprintf("(proc main (var V%d v) (block b (store ", n) +
			strings.Repeat("(element ", n+1) + "v" + strings.Repeat(" 1)", n+1) + " 7) (return))))"
	},
}

func TestCodeIsLinearInSize(t *testing.T) {
	for name, shape := range shapes {
		small, large := programPart(t, read(t, shape(500)), c.Options{}), programPart(t, read(t, shape(2000)), c.Options{})
		if len(large) > 5*len(small) {
			t.Errorf("%s: four times the program gives %d bytes for %d", name, len(large), len(small))
		}
	}
}

func BenchmarkEmit(b *testing.B) {
	for name, shape := range shapes {
		for _, n := range []int{4000, 40000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				program := read(b, shape(n))
				for b.Loop() {
					programPart(b, program, c.Options{})
				}
			})
		}
	}
}
