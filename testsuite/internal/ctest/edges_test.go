package ctest_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/testsuite/internal/irsamples"
)

// TestEdges has what neither the suite nor a generator is likely to reach.
func TestEdges(t *testing.T) {
	withEachToolchain(t, func(t *testing.T, _ uint64) []subject {
		subjects := []subject{
			pcat(t, "read integers", "PROGRAM IS VAR n := 0; BEGIN LOOP READ(n); WRITE(n); END; END;", oddInputs()...),
			pcat(t, "read reals", "PROGRAM IS VAR x := 0.0; BEGIN LOOP READ(x); WRITE(x); END; END;", oddInputs()...),
			pcat(t, "write reals", writesReals, hardReals()),
			pcat(t, "garbage", makesGarbage, "3000"),
			pcat(t, "large array", "PROGRAM IS TYPE A IS ARRAY OF REAL; VAR n := 0; a := A [< 0.0 >]; BEGIN READ(n); a := A [< n OF 1.0, n OF 2.0 >]; END;",
				"-1", "100000000", "2000000000"),
			written(t, "odd names", oddNames),
			written(t, "lent object", lentObject),
			written(t, "many references", manyReferences(100)),
			written(t, "large wholes", largeWholes),
			written(t, "scan bytes", "(ir (proc main (var char c) (var bool b) (block a (eoln b) (scan c) (write b c) (jump a))))", oddInputs()...),
			written(t, "scan reals", "(ir (proc main (var real x) (block a (scan x) (writeln x) (jump a))))", oddInputs()...),
			written(t, "places", irsamples.Places, irsamples.HardPlaces(500*int(*seeds))),
		}
		for _, sample := range slices.Concat(irsamples.Portable(), irsamples.TooLarge(), []irsamples.Sample{irsamples.Functions()}) {
			subjects = append(subjects, written(t, sample.Name, sample.Text, sample.Inputs()...))
		}
		deep := pcat(t, "depth", recurses, "999", "1000")
		deep.maxDepth = 1000
		hoards := pcat(t, "hoards", "PROGRAM IS TYPE L IS RECORD next: L; END; VAR l: L := NIL; BEGIN LOOP l := L { next := l }; END; END;")
		hoards.maxMemory = 100_000
		return append(subjects, deep, hoards)
	})
}

func pcat(t *testing.T, name, source string, inputs ...string) subject {
	t.Helper()
	if inputs == nil {
		inputs = []string{""}
	}
	return lowered(t, name, []byte(source), ast.Edition1998, inputs...)
}

func written(t *testing.T, name, text string, inputs ...string) subject {
	t.Helper()
	if inputs == nil {
		inputs = []string{""}
	}
	program, err := ir.Read(strings.NewReader(text))
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return subject{name: name, program: program, inputs: inputs}
}

func oddInputs() []string {
	inputs := []string{
		"", "\n", "7", "+1 -0 007\r\n2147483647\r-2147483648\f2147483648", "3. 0.5 -0.0 .5", "1.2.3", "-", "1e5", "\uFEFF1 2\x1a", "1\x1a 2", "1 \x1a",
		"9007199254740993 0.1234567890123456789012345", strings.Repeat("9", 255), strings.Repeat("0", 256), "0." + strings.Repeat("0", 30) + "1",
		strings.Repeat("0", 65535) + " 1", strings.Repeat("0", 65536) + " 1",
		"a\"\\\a\b\x7f\x00%s", "é−５😀\u00a0\u200b", "\xff\xc3(\xed\xa0\x80\xc0\x80", strings.Repeat("x", 39) + "é",
	}
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		for _, text := range []string{"\uFEFF1 2\r\n3\x1a", "12 é−😀"} {
			var data []byte
			for _, unit := range utf16.Encode([]rune(text)) {
				data = order.AppendUint16(data, unit)
			}
			inputs = append(inputs, string(data), string(data)+"x", string(order.AppendUint16(order.AppendUint16(data, 0xD800), 'a')))
		}
	}
	return inputs
}

// writesReals reads a number and a power of two, which reaches every real.
const writesReals = `PROGRAM IS VAR x := 0.0; e, i := 0; BEGIN LOOP
  READ(x, e);
  FOR i := 1 TO e DO x := x * 2; END;
  FOR i := e TO -1 DO x := x / 2; END;
  WRITE(x, " ", x - x);
END; END;`

func hardReals() string {
	var input strings.Builder
	for e := -1075; e <= 1024; e++ {
		fmt.Fprintf(&input, "1 %d\n", e)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 * *seeds {
		fmt.Fprintf(&input, "%d %d\n", random.Int64N(1<<53), random.IntN(2100)-1126)
		fmt.Fprintf(&input, "%d %d\n", -random.Int64N(1<<53), random.IntN(100)-85)
		fmt.Fprintf(&input, "%.*f 0\n", random.IntN(20), random.Float64()*math.Pow10(random.IntN(30)-10))
	}
	for e := range 30 {
		fmt.Fprintf(&input, "1%[1]s 0 0.%[1]s1 0 9%[2]s 0 0.9%[2]s 0\n", strings.Repeat("0", e), strings.Repeat("9", e))
	}
	return input.String()
}

const recurses = `PROGRAM IS VAR n := 0;
  PROCEDURE down(k: INTEGER): INTEGER IS BEGIN
    IF k = 0 THEN RETURN 0; END;
    RETURN down(k - 1) MOD 7 + 1;
  END;
BEGIN READ(n); WRITE(down(n)); END;`

// makesGarbage keeps a changing few of many objects of many sizes, so that blocks are swept, emptied and reused.
const makesGarbage = `PROGRAM IS
  TYPE Row IS ARRAY OF INTEGER;
       Node IS RECORD key: INTEGER; row: Row; next: Node; END;
       Table IS ARRAY OF Node;
  VAR n, i, seed, sum := 1;
      table := Table [< 500 OF NIL >];
  PROCEDURE chain(length: INTEGER): Node IS
    VAR head: Node := NIL;
    PROCEDURE grow() IS BEGIN
      seed := (seed * 1021 + 7) MOD 2000003;
      head := Node { key := seed; row := Row [< 1 + seed MOD 150 OF seed, length >]; next := head };
    END;
  BEGIN
    IF length > 0 THEN head := chain(length - 1); grow(); grow(); END;
    RETURN head;
  END;
  PROCEDURE add(l: Node) IS BEGIN
    WHILE l <> NIL DO sum := (sum * 31 + l.row[0] + l.row[1 + l.key MOD 150]) MOD 1000003; l := l.next; END;
  END;
BEGIN
  READ(n);
  FOR i := 1 TO n DO add(table[seed MOD 500]); table[seed MOD 500] := chain(i MOD 7); END;
  WRITE(sum);
END;`

const oddNames = `(ir
  (record FILE (int object) (int errno) (FILE NULL))
  (array rt_array int)
  (proc exit :line 2147483647
    (var int if __LINE_ _LINE_ rt roots calls %1 t1 t1_2 @ at printf)
    (var FILE record)
    (block leave
      (copy if 1) (copy __LINE_ 2) (copy %1 3) (copy t1 4) (copy t1_2 5) (copy @ 6)
      (call main if)
      (writeln if __LINE_ _LINE_ rt roots calls %1 t1 t1_2 @ at printf "%d ??/ ???= \n */ é\" #34 #0 #49 -2147483648 5e-324)
      (load if (field record errno :name "%s%n*/ \ ??/"))
      (return)))
  (proc main (param int main) (block default (writeln main) (return))))`

// In lentObject, the callee's parameter is all that is left of the array.
const lentObject = `(ir (array A int)
  (proc main (var A a) (block b (newarray a 3 7) (call f (element a 1)) (return)))
  (proc f (ref int n) (temp A t) (temp int i) (temp bool more)
    (block start (store main.a nil) (jump again))
    (block again (newarray t 3 9) (add i i 1) (lt more i 20000) (branch more again end))
    (block end (load i n) (writeln i) (fail odd-message "a	tab" #27 #10 #200 i))))`

// manyReferences has more of them live at once than liveness has bits for, in one block and across blocks.
func manyReferences(n int) string {
	var names, makes, writes strings.Builder
	for i := range 2 * n {
		if i == n {
			makes.WriteString("(jump c)) (block c")
		}
		fmt.Fprintf(&names, " r%d", i)
		fmt.Fprintf(&makes, "(newrecord r%d %[1]d)", i)
		fmt.Fprintf(&writes, "(load i (field r%d key)) (writeln i)", i)
	}
	return fmt.Sprintf(`(ir (record R (int key)) (proc main (block b (call f true) (return)))
		(proc f (param bool again) (temp int i) (temp R %s)
		  (block a (branch again down b)) (block down (call f false) (jump b)) (block b %s %s (return))))`, &names, &makes, &writes)
}

const largeWholes = `(ir
  (vector Big int -5 100000) (vector All real -2147483648 -2) (vector Vast All 1 2147483647) (struct Empty)
  (proc main (var Big v) (var Empty e) (temp int i)
    (block b (store (element v -5) 3) (assign e e) (call f v 2) (load i (element v -5)) (writeln i) (call g) (return)))
  (proc f (param Big v) (param int n) (var Big w) (temp int i j) (temp bool more)
    (block a (load i (element v -5)) (load j (element w 100000)) (writeln i j) (call inner) (sub n n 1) (gt more n 0) (branch more b c))
    (block b (call f v n) (jump c))
    (block c (return)))
  (proc inner (within f) (block b (store (element f.v -5) 4) (store (element f.w 100000) 5) (return)))
  (proc g :line 9 (var Vast v) (block b (store (element (element v 5) -7) 1.0) (return))))`
