package interp_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"pcat/diag"
	"pcat/interp"
	"pcat/parse"
)

// The language's rules are tested by the conformance suite, and against the test evaluator.
// These tests are about limits, the dump, and the edges of the fast paths.

// A result is all that a run gives.
type result struct {
	output  string
	steps   int64
	failure diag.Diagnostic
}

func run(ctx context.Context, t *testing.T, source string, opts interp.Options) result {
	t.Helper()
	program, err := parse.Parse([]byte("PROGRAM IS "+source+" END;"), parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var output strings.Builder
	opts.Output = &output
	stats, err := interp.Run(ctx, program, opts)
	r := result{output: output.String(), steps: stats.Steps}
	if list, ok := errors.AsType[diag.List](err); ok && list.Class() != diag.Invalid {
		r.failure = list[0]
	} else if err != nil {
		t.Fatal(err)
	}
	return r
}

func expectOutput(t *testing.T, source string, opts interp.Options, want string) {
	t.Helper()
	if got := run(t.Context(), t, source, opts); got.output != want || got.failure.Code != "" {
		t.Errorf("%.300s\nwrote %q, want %q; %s", source, got.output, want, got.failure.Message)
	}
}

func TestLimitsAreExact(t *testing.T) {
	// Three passes, each with a call that recurses once: 9 steps, 2 calls deep, and 9 bytes.
	const source = `VAR i := 0;
		PROCEDURE p(n: INTEGER) IS BEGIN IF n > 0 THEN
			p(n - 1); END; END;
		BEGIN FOR i := 1 TO 3 DO p(1);
			WRITE(i, "!"); END;`
	for _, c := range []struct {
		limit  interp.Options
		code   diag.Code
		line   int32
		output string
		steps  int64
	}{
		{interp.Options{MaxSteps: 9, MaxDepth: 2, MaxOutput: 9}, "", 0, "1!\n2!\n3!\n", 9},
		{interp.Options{MaxSteps: 8}, "step-limit", 3, "1!\n2!\n", 8},
		{interp.Options{MaxSteps: 6}, "step-limit", 4, "1!\n2!\n", 6},
		{interp.Options{MaxDepth: 1}, "call-depth-limit", 3, "", 2},
		{interp.Options{MaxOutput: 8}, "output-limit", 5, "1!\n2!\n3!", 9},
	} {
		got := run(t.Context(), t, source, c.limit)
		if got.failure.Code != c.code || got.failure.Span.Line != c.line || got.output != c.output || got.steps != c.steps {
			t.Errorf("%+v gave %+v", c.limit, got)
		}
	}
}

func TestMemoryLimit(t *testing.T) {
	const types = `TYPE L IS RECORD next: L; END; B IS ARRAY OF BOOLEAN; I IS ARRAY OF INTEGER; R IS ARRAY OF REAL;
		VAR l: L := NIL; i := 0; `
	for source, fits := range map[string]bool{
		`VAR b := B [< 1000000 OF TRUE >]; BEGIN`:                                     true,
		`VAR b := B [< 1050000 OF TRUE >]; BEGIN`:                                     false,
		`VAR a := I [< 250000 OF 0 >]; BEGIN`:                                         true,
		`VAR a := R [< 250000 OF 0 >]; BEGIN`:                                         false,
		`VAR a, b := I [< 200000 OF 0 >]; BEGIN`:                                      false,
		`VAR b := B [< 2147483647 OF TRUE, 2147483647 OF TRUE, 2 OF TRUE >]; BEGIN`:   false,
		`BEGIN LOOP l := L { next := l }; END;`:                                       false,
		`PROCEDURE p() IS BEGIN p(); END; BEGIN p();`:                                 false,
		`BEGIN FOR i := 1 TO 2000000 DO l := L { next := L { next := NIL } }; END;`:   true,
		`VAR a := I [< 0 >]; BEGIN FOR i := 1 TO 99 DO a := I [< 99999 OF 0 >]; END;`: true,
	} {
		got := run(t.Context(), t, types+source, interp.Options{MaxMemory: 1 << 20}).failure
		if fits && got.Code != "" || !fits && got.Code != "memory-limit" {
			t.Errorf("%s gave %q", source, got.Message)
		}
	}
}

// The collector must find references in every kind of place, while expressions are half done.
func TestCollectionKeepsWhatIsLive(t *testing.T) {
	expectOutput(t, `
		TYPE T IS RECORD weight: REAL; left: T; n: INTEGER; right: T; END; Ts IS ARRAY OF T; B IS ARRAY OF BOOLEAN;
		VAR kept := Ts [< 3 OF NIL >]; i, sum := 0;
		PROCEDURE
			build(depth: INTEGER): T IS
				VAR litter := B [< 100 + depth OF TRUE >];
			BEGIN
				IF depth = 0 THEN RETURN NIL; END;
				RETURN T { right := build(depth - 1); n := depth; left := build(depth - 1); weight := 0.5 };
			END;
			total(a, b: T): INTEGER IS
				PROCEDURE own(): INTEGER IS VAR litter := B [< 999 OF TRUE >]; BEGIN RETURN a.n; END;
			BEGIN
				IF a = NIL THEN RETURN 0; END;
				RETURN total(a.left, a.right) + own() + b.n + total(b.left, b.right);
			END;
		BEGIN
			FOR i := 0 TO 29 DO kept[i MOD 3] := build(8); sum := sum + total(build(8), kept[0]); END;
			WRITE(sum, " ", kept[2].left.right.weight, " ", kept[0] = kept[1]);`,
		interp.Options{MaxMemory: 96 << 10},
		"30120 0.5 FALSE\n") // a tree of depth 8 sums to 2^9 - 8 - 2 = 502
}

func TestDeepRecursion(t *testing.T) {
	expectOutput(t, `PROCEDURE f(n: INTEGER): INTEGER IS BEGIN IF n = 0 THEN RETURN 0; END; RETURN 1 + f(n - 1); END;
		BEGIN WRITE(f(1999999));`, interp.Options{}, "1999999\n")
}

func TestDump(t *testing.T) {
	got := run(t.Context(), t, `TYPE N IS RECORD next: N; row: A; END; A IS ARRAY OF REAL;
		VAR long := A [< 9 OF 0.5 >]; none := A [< 0 OF 0 >]; node := N { next := NIL; row := long };
		PROCEDURE p(depth: INTEGER) IS VAR early := TRUE; late := 1 DIV depth; BEGIN
			p(depth - 1); END;
		BEGIN node.next := node; p(99);`, interp.Options{}).failure.Stack
	if len(got) != 10 || got[4].Omitted != 91 {
		t.Fatalf("the 101 frames are shown as %+v", got)
	}
	for i, want := range map[int]diag.Frame{
		0: {Procedure: "p", CalledFrom: 4, Variables: []diag.Variable{{Name: "depth", Value: "0"}, {Name: "early", Value: "TRUE"}}},
		8: {Procedure: "p", CalledFrom: 5, Variables: []diag.Variable{
			{Name: "depth", Value: "99"}, {Name: "early", Value: "TRUE"}, {Name: "late", Value: "0"},
		}},
		9: {Variables: []diag.Variable{
			{Name: "long", Value: "A of 9 [< " + strings.Repeat("0.5, ", 8) + "... >]"},
			{Name: "none", Value: "A of 0"},
			{Name: "node", Value: "N { next := N {...}; row := A of 9 }"},
		}},
	} {
		if !reflect.DeepEqual(got[i], want) {
			t.Errorf("frame %d is %+v, want %+v", i, got[i], want)
		}
	}
}

func TestMessagesNameTheValues(t *testing.T) {
	const setUp = `TYPE R IS RECORD next: R; END; A IS ARRAY OF R;
		VAR a := A [< 40 OF R { next := NIL } >]; none := A [< -1 OF NIL >]; i := 39; BEGIN `
	for statement, want := range map[string]string{
		"a[i + 1] := NIL;":        "index 40 is outside 0..39",
		"a[i - 40].next := NIL;":  "index -1 is outside 0..39",
		"none[0] := a[99];":       "index 0 is outside the array, which is empty",
		"a[i].next.next := a[0];": "a[i].next is NIL, so it has no component next",
		"WRITE(i / 0);":           "division by zero: 39.0 / 0.0",
	} {
		if got := run(t.Context(), t, setUp+statement, interp.Options{}).failure.Message; got != want {
			t.Errorf("%s gave %q, want %q", statement, got, want)
		}
	}
}

// cancellingReader gives one number, and cancels the run as it does.
type cancellingReader struct{ cancel func() }

func (r cancellingReader) Read(p []byte) (int, error) {
	r.cancel()
	return copy(p, "1 "), nil
}

func TestCancellingSaysWhere(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	got := run(ctx, t, "VAR n := 0; BEGIN WRITE(7); READ(n);\nLOOP END;", interp.Options{Input: cancellingReader{cancel}})
	if got.failure.Class != diag.Interrupted || got.failure.Span.Line != 2 || got.output != "7\n" {
		t.Errorf("got %+v", got)
	}
}

func TestInputErrorIsPassedOn(t *testing.T) {
	program, _ := parse.Parse([]byte("PROGRAM IS VAR n := 0; BEGIN READ(n); END;"), parse.Options{})
	if _, err := interp.Run(t.Context(), program, interp.Options{Input: iotest.ErrReader(io.ErrNoProgress)}); !errors.Is(err, io.ErrNoProgress) {
		t.Errorf("got %v", err)
	}
}

// Division has an instruction for powers of two, one for other constants and one for variables. Go's is the reference.
func TestDivision(t *testing.T) {
	edges := []int32{math.MinInt32, -math.MaxInt32, -1 << 30, -9, -8, -7, -1, 0, 1, 2, 3, 7, 8, 46341, 1 << 30, math.MaxInt32 - 1, math.MaxInt32}
	for _, divisor := range edges[1:] {
		if divisor == 0 {
			continue
		}
		input, want := "", ""
		for _, n := range edges {
			input += fmt.Sprintln(n)
			want += fmt.Sprintf("%[1]d %[1]d %[2]d %[2]d\n", n/divisor, n%divisor)
		}
		expectOutput(t, fmt.Sprintf(`VAR i, n := 0; d := %[1]d; BEGIN FOR i := 1 TO %[2]d DO
			READ(n); WRITE(n DIV %[1]d, " ", n DIV d, " ", n MOD %[1]d, " ", n MOD d); END;`, divisor, len(edges)),
			interp.Options{Input: strings.NewReader(input)}, want)
	}
}

func TestRealEdges(t *testing.T) {
	const setUp = `VAR x := 0.1; zero := 0.0; inf := 2.0; i := 0; nan := 0.0;
		BEGIN FOR i := 1 TO 11 DO inf := inf * inf; END; nan := inf - inf; `
	for args, want := range map[string]string{
		`inf, " ", -inf, " ", nan, " ", -zero, " ", zero - 0, " ", -zero - 0, " ", -0 * 1.0`: "Inf -Inf NaN -0.0 0.0 -0.0 0.0",
		`x * 10.0 + -1.0, " ", 1.0 - x * 10.0`:                                               "0.0 0.0", // fused, they would not be
		`x <= 0.1, x >= 0.1, x < 0.1, x > 0.1, 0.1 <= x, -zero >= 0, zero <= -0.0`:           "TRUETRUEFALSEFALSETRUETRUETRUE",
		`nan <= 1, nan >= 1, nan = nan, nan <> nan, NOT (nan < x), inf <= 1`:                 "FALSEFALSEFALSETRUETRUEFALSE",
	} {
		expectOutput(t, setUp+"WRITE("+args+");", interp.Options{}, want+"\n")
	}
}

// READ converts short reals itself. Go's conversion is the reference.
func TestReadingReals(t *testing.T) {
	for _, literal := range []string{
		"0.1", "+7.", "-0.3", "3000000000", "9007199254740991", "9007199254740993", "123456789.123456789",
		"0.0000000000000000000007", "0.00000000000000000000007", "0." + strings.Repeat("3", 253),
	} {
		got := run(t.Context(), t, "VAR x := 0.0; BEGIN READ(x); WRITE(x);", interp.Options{Input: strings.NewReader(literal)})
		value, _ := strconv.ParseFloat(strings.TrimSpace(got.output), 64)
		if want, _ := strconv.ParseFloat(literal, 64); value != want {
			t.Errorf("%s was read as %s", literal, got.output)
		}
	}
}

// A loop keeps copies of outer variables, and must still see, and show, every change.
func TestLoopsSeeOuterVariables(t *testing.T) {
	expectOutput(t, `VAR g, i := 0;
		PROCEDURE bump(): INTEGER IS BEGIN g := g + 100; i := i + 1; RETURN 0; END;
		PROCEDURE p() IS VAR j := 0; BEGIN
			FOR i := 1 TO 4 DO
				FOR j := 1 TO 2 DO g := g + i; END;
				WRITE(g + bump(), " ", g);
			END;
			WHILE i < 9 DO READ(i, g); END;
		END;
		BEGIN p(); WRITE(i, " ", g);`, interp.Options{Input: strings.NewReader("6 1 9 2")}, "2 102\n108 208\n9 2\n")
}
