// Package irsamples holds small programs of IR, for tests only. They use what PCAT does not, and every back end is held to them.
// What each must do was worked out by hand from docs/ir.md.
package irsamples

import (
	"fmt"
	"strings"
)

// A Sample is a program, and what it does with some inputs.
type Sample struct {
	Name, Text string
	Runs       []Run
}

// A Run is an input and its outcome. The message is empty if the run ends well, and otherwise ends with the code in brackets.
type Run struct{ Input, Output, Message string }

// Inputs returns the input of each run.
func (s Sample) Inputs() (inputs []string) {
	for _, run := range s.Runs {
		inputs = append(inputs, run.Input)
	}
	return inputs
}

// Portable returns the samples that every back end can run.
func Portable() []Sample {
	return append(append(fields(), lines()...), conversions(), movingIndex(), wideSwitch(), messages(), oddBytes(), longNames())
}

// inMain returns a program of one block, which has a variable of each basic type.
func inMain(operations string) string {
	return "(ir (proc main (var int i j) (var real x) (var bool b) (var char c) (block entry " + operations + " (return))))"
}

// repeating returns a program that does the operations until one fails.
func repeating(operations string) string { return inMain(operations + " (jump entry)) (block never") }

func ended(need string) string {
	return "read needs " + need + ", but the input has ended [input-missing]"
}

// table makes a sample of rows, each of some operations and the line that they write.
func table(name string, rows [][2]string) Sample {
	var operations, output strings.Builder
	for _, row := range rows {
		operations.WriteString(row[0] + " (writeln)\n")
		output.WriteString(row[1] + "\n")
	}
	return Sample{name, inMain(operations.String()), []Run{{Output: output.String()}}}
}

func conversions() Sample {
	const text = `(scan c) (scan x) (switch c root #114 round #116 trunc))
		(block root (sqrt x x) (writefixed x 1 3) (return))
		(block round (round i x) (write i " ") (scan x) (jump round))
		(block trunc (trunc i x) (write i " ") (scan x) (jump trunc)) (block never`
	return Sample{"conversions", inMain(text), []Run{
		{"s 2.25", "1.500", ""},
		{"s -0", "-0.000", ""},
		{"s -0.5", "", "sqrt needs a number of 0 or more, but was given -0.5 [outside-domain]"},
		{"r 0.5 -0.5 2.5 -2.5 0.49999999999999994 -0.49999999999999994 2147483647.49 -2147483648.49 2147483647.5",
			"1 -1 3 -3 0 0 2147483647 -2147483648 ", "round of 2147483647.5 does not fit an integer [int-out-of-range]"},
		{"r -2147483648.5", "", "round of -2147483648.5 does not fit an integer [int-out-of-range]"},
		{"t 0.9 -0.9 -7.5 2147483647.9 -2147483648.9 2147483648",
			"0 0 -7 2147483647 -2147483648 ", "trunc of 2147483648.0 does not fit an integer [int-out-of-range]"},
		{"t -2147483649", "", "trunc of -2147483649.0 does not fit an integer [int-out-of-range]"},
	}}
}

// movingIndex changes an index in every way, between two uses of the same place.
func movingIndex() Sample {
	const text = `(ir (struct Cell (int n)) (vector Row Cell 1 6)
		(proc main (var Row r) (var int i n) (var bool b)
		  (block entry (copy i 1) USE (add i i 1) USE (store i 3) USE (call inner) USE (call set i) USE (scan i) USE
		    (lt b i 6) (branch b more last))
		  (block more USE (copy i 2) (jump last))
		  (block last USE (assign (element r i) (element r 1)) USE (return)))
		(proc inner (block entry (store main.i 4) (return)))
		(proc set (ref int k) (block entry (store k 5) (return))))`
	const use = "(load n (field (element r i) n)) (add n n i) (store (field (element r i) n) n) (write n #32)"
	return Sample{"moving index", strings.ReplaceAll(text, "USE", use), []Run{
		{"3", "1 2 3 4 5 6 9 4 3 ", ""},
		{"6", "1 2 3 4 5 6 12 7 ", ""},
		{"7", "1 2 3 4 5 ", "index 7 is outside 1..6 [index-out-of-bounds]"},
	}}
}

func wideSwitch() Sample {
	const text = `(scan i) (switch i other 9 b 2147483647 a 1 a 2 a 3 b 5 b -2147483648 a 6 c 7 c 8 c 20 entry -1 c 11 a))
		(block a (write "a") (jump entry)) (block b (write "b") (jump entry)) (block c (write "c") (jump entry))
		(block other (write "-") (jump entry)) (block never`
	return Sample{"wide switch", inMain(text), []Run{
		{"-2147483648 -2147483647 -2 -1 0 1 2 3 4 5 6 7 8 9 10 11 12 20 21 2147483646 2147483647", "a--c-aab-bcccb-a---a", ended("an integer")},
	}}
}

func messages() Sample {
	const text = `(ir :words lower (vector Letters int 97 122 :index char) (vector Yes int 1 1 :index bool)
		(proc main (var int i j) (var real x) (var bool b) (var Letters l) (var Yes y)
		  (block entry (scan j) (scan i) (switch j other 1 letter 2 yes 3 div 4 mod 5 nan))
		  (block letter (check (element l i)) (return))
		  (block yes (check (element y i)) (return))
		  (block div (div i 7 i) (return))
		  (block mod (mod i 7 i) (return))
		  (block nan (mul x 1e300 1e300) (sub x x x) (sqrt x x) (round i x) (return))
		  (block other (write true) (fail odd true " " b))))`
	return Sample{"messages", text, []Run{
		{"1 122", "", ""},
		{"1 123", "", "index '{' is outside 'a'..'z' [index-out-of-bounds]"},
		{"1 39", "", "index '''' is outside 'a'..'z' [index-out-of-bounds]"},
		{"1 10", "", "index chr(10) is outside 'a'..'z' [index-out-of-bounds]"},
		{"1 -1", "", "index chr(-1) is outside 'a'..'z' [index-out-of-bounds]"},
		{"2 0", "", "index false is outside true..true [index-out-of-bounds]"},
		{"2 2", "", "index 2 is outside true..true [index-out-of-bounds]"},
		{"3 0", "", "division by zero: 7 div 0 [division-by-zero]"},
		{"4 0", "", "division by zero: 7 mod 0 [division-by-zero]"},
		{"5 0", "", "round of NaN does not fit an integer [int-out-of-range]"},
		{"6 0", "TRUE", "true false [odd]"},
	}}
}

func oddBytes() Sample {
	text := []byte("é😀 \\n ??/ %s ")
	for c := range 256 {
		if c != '"' && c != '\n' && c != '\r' {
			text = append(text, byte(c))
		}
	}
	return table("odd bytes", [][2]string{
		{`(write "` + string(text) + `")`, string(text)},
		{`(writeright "` + string(text) + `" 300)`, strings.Repeat(" ", 300-len(text)) + string(text)},
	})
}

func longNames() Sample {
	const text = `(ir (vector A_ int 1 2) (struct B_ (A_ C_))
		(proc D_ (var B_ E_) (block F_ (call G_ (element (field E_ C_) 2)) (return)))
		(proc G_ (ref int H_) (temp int I_)
		  (block J_ (store H_ 7) (jump K_))
		  (block K_ (load I_ (element (field D_.E_ C_) 2)) (write I_) (return))))`
	return Sample{"long names", strings.ReplaceAll(text, "_", strings.Repeat("x", 15_999)), []Run{{Output: "7"}}}
}

// Functions returns a sample of the operations that come from a library.
func Functions() Sample {
	const text = `(scan x) (sin y x) (writefixed y 10 6) (cos y x) (writefixed y 10 6) (arctan y x) (writefixed y 10 6)
		(exp y x) (writefixed y 10 6) (ln y x) (writefixed y 10 6)`
	return Sample{"functions", strings.Replace(inMain(text), "real x", "real x y", 1), []Run{
		{"1", "  0.841471  0.540302  0.785398  2.718282  0.000000", ""},
		{"2", "  0.909297 -0.416147  1.107149  7.389056  0.693147", ""},
		{"0", "  0.000000  1.000000  0.000000  1.000000", "ln needs a number above 0, but was given 0.0 [outside-domain]"},
		{"-1", " -0.841471  0.540302 -0.785398  0.367879", "ln needs a number above 0, but was given -1.0 [outside-domain]"},
	}}
}

// TooLarge returns programs that write 1, and then call a procedure at line 3 whose variable, of type T, fits no memory.
func TooLarge() (samples []Sample) {
	doubling := "(vector S0 real 1 100000000)"
	for i := range 70 {
		doubling += fmt.Sprintf("(struct S%d (S%d a) (S%[2]d b))", i+1, i)
	}
	for _, c := range []struct{ name, types, place, part string }{
		{"every int as an index", "(vector T char -2147483648 2147483647)", "(element v i)", "char"},
		{"nested vectors", "(vector A int -2147483648 2147483646) (vector B A -2147483648 2147483646) (vector T B 1 4)", "(element (element (element v 2) i) i)", "int"},
		{"a size that wraps to zero", "(vector A int 1 65536) (vector B A 1 65536) (vector C B 1 65536) (vector T C 1 65536)", "(element v i)", "C"},
		{"doubling structs", doubling + "(struct T (S70 a) (int b))", "(field v b)", "int"},
	} {
		text := fmt.Sprintf(`(ir %s (proc main (block entry (write 1) (call f) (return)))
			(proc f :line 3 (var T v) (var int i) (block entry (call g %s) (return)))
			(proc g (ref %s part) (block entry (return))))`, c.types, c.place, c.part)
		samples = append(samples, Sample{c.name, text, []Run{{"", "1", "a variable of type T needs more than the limit of 1GiB [memory-limit]"}}})
	}
	return samples
}
