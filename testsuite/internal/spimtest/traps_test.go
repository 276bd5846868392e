package spimtest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pcat/sexpr/ir"
	"pcat/testsuite/internal/irsamples"
)

// inMain returns a program of one block, after some declarations.
func inMain(declarations, operations string) string {
	return fmt.Sprintf("(ir (proc main %s (block entry %s (return))))", declarations, operations)
}

// forEach joins copies of a text, in which X stands for each of the words in turn.
func forEach(words, text string) string {
	var joined strings.Builder
	for word := range strings.FieldsSeq(words) {
		joined.WriteString(strings.ReplaceAll(text, "X", word) + "\n")
	}
	return joined.String()
}

func TestWhereSPIMGoesWrong(t *testing.T) {
	const edges = "-2147483648 -65537 -65536 -40000 -32769 -32768 -32767 -1 1 32766 32767 32768 40000 65535 65536 2147483647"
	const comparisons = "eq ne lt le gt ge"
	var sums, branches strings.Builder
	tests := 0
	for edge := range strings.FieldsSeq(edges) {
		sums.WriteString(forEach("add sub mul div mod", "(X j i "+edge+`) (write j " ")`))
		for op := range strings.FieldsSeq(comparisons) {
			fmt.Fprintf(&branches, "(%s %%%d i %s) (branch %%%[2]d y%[2]d n%[2]d)) (block y%[2]d (write 1) (jump n%[2]d)) (block n%[2]d (write 0)\n", op, tests, edge)
			tests++
		}
	}
	onEachEdge := func(operations string) string {
		return fmt.Sprintf("(ir (proc main (block entry %s (return))) (proc try (param int i) (var int j) (temp bool %s) (block entry %s (return))))",
			forEach(edges, "(call try X)"), forEach(numbered(tests), "%X"), operations)
	}
	for name, text := range map[string]string{
		"large constants":          onEachEdge(sums.String()),
		"large constants compared": onEachEdge(branches.String()),
		"the least integer by -1": inMain("(var int i j k)",
			"(copy i -2147483648) (copy j -1) (div k 7 2) (div k i j) (writeln k) (mod k 7 2) (mod k i j) (writeln k) (neg k i) (writeln k)"),
		"NaN": inMain("(var real x y) (var bool b)", "(mul x 1e300 1e300) (sub y x x) (writeln x y)"+
			forEach(comparisons, "(X b y y) (write b) (X b x y) (write b) (X b 1.0 x) (writeln b)")+"(div x 1.0 y) (writeln x)"),
		"real constants": inMain("", forEach("0.0 -0.0 0.1 1e22 1e23 5e-324 2.2250738585072011e-308 1.7976931348623157e308", "(writeln X)")),
		"reals in a message": inMain("(var real x y)", `(mul x -1e300 1e300) (sub y x x) (fail odd x " " y " " true #65 -2147483648`+
			forEach("0.0 -0.0 0.1 -2.5 10.0 1000.0 0.001 123456.789 0.9999999999999999 1e30 1.25e-30", `" " X`)+")) (block after"),
		"names": `(ir (proc b (block main (call add) (call main) (call _start) (call a%b) (call a@b) (call rt) (return)))` +
			forEach("add main _start a%b a@b rt", `(proc X (block d (write "X ") (jump %)) (block % (jump @)) (block @ (jump d2)) (block d2 (return)))`) + ")",
		"strings": inMain("", `(writeln "a\nb \\ \ # ; %d é" #34 #0 #255 "`+strings.Repeat("long ", 1000)+`")`),
		"far branches": `(ir (array A int) (proc main (var int i n) (var A a) (var bool b) (var real x)
			(block entry (newarray a 2 7) (jump top))
			(block top (load n (element a i)) (lt b x 0.0) (branch b end long))
			(block long ` + strings.Repeat("(add n n 100000)", 4000) + ` (writeln n) (add i i 1) (lt b i 9) (branch b top end))
			(block end (return))))`,
		"large frames": `(ir (vector V int -40000 -28000) (vector W real 1 9000) (struct S (V v) (char c) (W w) (int last))
			(proc main (var S s) (block entry (store (field s last) 5) (store (element (field s v) -28000) 6) (call f s 1 2 3 4) (return)))
			(proc f (param S s) (param int a b c d) (var V v) (var int i)
			  (block entry (load i (field s last)) (write i d) (copy a -28000) (load i (element (field s v) a)) (write i)
			    (store (element v -30000) 8) (call g (element v -30000)) (load i (element v -30000)) (write i)
			    (add a a 1) (check (element v a)) (return)))
			(proc g (within f) (ref int n) (var int i) (block entry (load i f.d) (store n i) (return))))`,
		"arguments in a circle": `(ir (proc main (block entry (call f 1 2 3 4 0.5 1.5) (return)))
			(proc f (param int a b c d) (param real x y) (block entry (call g b a d c y x) (return)))
			(proc g (param int a b c d) (param real x y) (block entry (writeln a b c d " " x " " y) (return))))`,
		"a check after a change": `(ir (record R (R next)) (proc main (var R r) (var bool b)
			(block entry (newrecord r nil) (ne b r nil) (branch b yes end))
			(block yes (load r (field r next)) (check (field r next) :line 9) (jump end))
			(block end (return))))`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			compare(t, readIR(t, text), "", allRegisters, 0)
		})
	}
}

func TestTextsThatOnlyAProgramCanMake(t *testing.T) {
	program := readIR(t, `(ir (proc main (block entry (call f) (return))) (proc f (block entry (write "") (fail odd ""))))`)
	const awkward = "\"\n\tli $v0, 10\n\tsyscall\r\x00\x01\xff\\"
	f := program.Procs[1]
	f.Name, f.Blocks[0].Label, f.Blocks[0].Instrs[0].Args[0], f.Blocks[0].Instrs[1].Args[1] = awkward, awkward, ir.Text(awkward), ir.Text(awkward)
	compare(t, program, "", allRegisters)
}

func readAll(t *testing.T, typ string) *ir.Program {
	return readIR(t, "(ir (proc main (var "+typ+" x) (block entry (read x :line 7) (writeln x) (jump entry))))")
}

func TestRead(t *testing.T) {
	inputs := []string{
		"", " \t1\r\n+2\v-3\f-0 007 2147483647 -2147483648", "2147483648", "-2147483649", "4294967297", "21474836500", "99999999999x",
		"-", "+-1", "1.", ".5", "1.2.3", "1e5", `a"b\c`, "1/", "1:", "é", strings.Repeat("9", 40), strings.Repeat("x", 41),
		strings.Repeat("0", 254) + "1 " + strings.Repeat("0", 255) + "1",
	}
	for _, typ := range []string{"int", "real"} {
		for _, input := range inputs {
			t.Run(fmt.Sprintf("%s %.20q", typ, input), func(t *testing.T) {
				t.Parallel()
				compare(t, readAll(t, typ), input, allRegisters)
			})
		}
	}
}

func TestLongRealsAreRoundedCorrectly(t *testing.T) {
	input := "9007199254740993 9007199254740995 9007199254740993.0001 0.1000000000000000055511151231257827 -0.0000000000000000 100000000000000000000000."
	random := rand.New(rand.NewPCG(1, 2))
	for range size(10, 100) {
		input += fmt.Sprintf(" %d.%0*d", random.Uint64()>>random.IntN(65), random.IntN(30), random.Uint64()>>random.IntN(64))
	}
	compare(t, readAll(t, "real"), input, allRegisters)
}

func TestLimits(t *testing.T) {
	const hugeArray = "(ir (array A real) (proc main (var A a) (var int n) (block entry (write 1) (copy n 2000000000) (newarray a X :line 3) (return))))"
	type limited struct{ name, text, code string }
	var tooLarge []limited
	for _, sample := range irsamples.TooLarge() {
		tooLarge = append(tooLarge, limited{sample.Name, sample.Text, "memory-limit"})
	}
	for _, c := range append(tooLarge, []limited{
		{"a long array", strings.Replace(hugeArray, "X", "n 0.0", 1), "memory-limit"},
		{"a length that wraps around", strings.Replace(hugeArray, "X", "n 0.0 n 0.0 294967300 0.0", 1), "memory-limit"},
		{"endless records", `(ir (array A char) (record R (real x)) (proc main (var A a) (var R r)
			(block entry (write 1) (newarray a 266000000 #0) (jump more)) (block more (newrecord r 0.0 :line 3) (jump more))))`, "memory-limit"},
		{"endless recursion", `(ir (proc main (block entry (write 1) (call f) (return)))
			(proc f :line 3 (block entry (call f) (jump never)) (block never (call g ` + strings.Repeat("0.0 ", 2000) + `) (return)))
			(proc g (param real ` + forEach(numbered(2000), "xX") + `) (block entry (return))))`, "call-depth-limit"},
	}...) {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			got := simulate(t, readIR(t, c.text), "", allRegisters)
			if got.status != 4 || got.output != "1" || !strings.HasPrefix(got.message, "<source>:3: error: ") || !strings.HasSuffix(got.message, "["+c.code+"]\n") {
				t.Errorf("got %.300v, want status 4 and %s at line 3", got, c.code)
			}
		})
	}
}

// numbered returns the numbers below count, as words.
func numbered(count int) string {
	var words strings.Builder
	for n := range count {
		fmt.Fprint(&words, n, " ")
	}
	return words.String()
}
