package ir_test

import (
	"errors"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/sexpr/ir"
)

const (
	mainProc = "(proc main (block e (return)))"
	leaves   = "(block e (return))"
)

func withTypes(types string) string { return "(ir " + types + "\n" + mainProc + ")" }
func withProcs(procs string) string { return "(ir (vector V int 1 2) " + mainProc + "\n" + procs + ")" }

// inBlock puts operations in a procedure that has something of every kind in reach.
func inBlock(operations string) string {
	return `(ir (array A int) (array B int) (record R (int key) (A row)) (vector V int 1 2) (struct S (V v))
		(proc main (var int g) (var A ga) (temp int %g) ` + leaves + `)
		(proc other (var int o) ` + leaves + `) (proc hidden (within other) ` + leaves + `)
		(proc p (ref int n) (ref A ra) (var int i) (var real x) (var bool b) (var char c)
		  (var A a) (var B a2) (var R r) (var V v) (var S s) (temp int %t)
		  (block e ` + operations + ` (return)))
		(proc f (result int) (param int k) (block e (return k)))
		(proc byRef (ref int k) ` + leaves + `) (proc byCopy (param V k) ` + leaves + `))`
}

// In each text, ^ stands just before the place that is to be blamed.
var brokenRules = map[diag.Code][]struct{ text, message string }{
	"ir-syntax": {
		{"^", "the input is empty"},
		{"(^BodyDef 1)", "this is an AST"},
		{"^PROGRAM IS", "expected (ir to start the program, found PROGRAM"},
		{"(ir " + mainProc + ") ^x", "expected the end of the file after the program's last ), found x"},
		{"(ir " + mainProc + "^", "expected ), found the end of the file"},
		{"(ir ^main)", "expected a type or a procedure, in parentheses, found main"},
		{withTypes("(^class C)"), "expected array, record, vector, struct or proc, found class"},
		{withTypes("(array ^1A int)"), "expected a name for the type, found 1A"},
		{withTypes("(array A^)"), "expected a type, found )"},
		{withTypes("(array A int ^int)"), "expected ) to close the array, found int"},
		{withTypes("(vector V int 1^)"), "expected the last index, found )"},
		{withTypes("(record R ^int key)"), "expected a field, such as (int count), found int"},
		{withTypes("(record R (int a ^b))"), "expected ) to close the field, found b"},
		{withTypes(`(record R :name ^"a b")`), "expected a name after :name, found a b"},
		{withProcs("(proc p (^local int x))"), "expected within, result, param, ref, var, temp or block, found local"},
		{withTypes("(vector V int 1 2 :index ^real)"), "expected int or char or bool after :index, found real"},
		{withTypes(":words ^small"), "expected upper or lower after :words, found small"},
		{inBlock("(^halt)"), "there is no operation halt"},
		{inBlock("(copy i (^add i 1))"), "expected element or field, found add"},
		{inBlock("(load i (element a 0 ^1))"), "expected ) to close the element, found 1"},
		{inBlock("(copy i ^2147483648)"), "2147483648 is no int"},
		{inBlock("(copy x ^1e999)"), "1e999 is no real"},
		{inBlock("(copy x ^0x1.8p1)"), "0x1.8p1 is no real"},
		{inBlock("(copy c ^#256)"), "#256 is no char"},
		{inBlock(`(jump ^"e")`), `expected a label, found the string "e"`},
		{inBlock("(writeln :line ^-1)"), "a line cannot be negative"},
		{inBlock("(writeln :key^)"), "expected a value after :key, found )"},
		{inBlock(`(writeln ^"open`), "string"},
		{inBlock("(writeln ^" + strings.Repeat("x", 70_000) + ")"), "longer than 64 KiB"},
	},
	"ir-name": {
		{withTypes("(array A ^B)"), "there is no type B"},
		{withTypes("(array A int) (record ^A)"), "there is already a type A"},
		{withTypes("(record ^int)"), "int has a meaning already"},
		{withTypes("(record R (int a) (real ^a))"), "R already has a field a"},
		{withProcs("(proc ^main " + leaves + ")"), "there is already a procedure main"},
		{withProcs("(proc p (var ^T x) " + leaves + ")"), "there is no type T"},
		{withProcs("(proc p (within ^q) " + leaves + ")"), "there is no procedure q"},
		{withProcs("(proc p (var int x) (temp real ^x) " + leaves + ")"), "there is already a variable x"},
		{withProcs("(proc p (var int ^nil) " + leaves + ")"), "nil has a meaning already"},
		{withProcs("(proc p " + leaves + " (block ^e (return)))"), "there is already a label e"},
		{inBlock("(jump ^away)"), "there is no label away"},
		{inBlock("(call ^q)"), "there is no procedure q"},
		{inBlock("(copy i ^g)"), "p has no variable g"},
		{inBlock("(copy i ^I)"), "p has no variable I"},
		{inBlock("(load i ^main.i)"), "main has no variable i"},
		{inBlock("(load i ^f.k)"), "no procedure f comes before this one"},
		{inBlock("(load i (field r ^next))"), "record R has no field next"},
	},
	"ir-structure": {
		{"^(ir)", "there is no procedure"},
		{withProcs("(^array A int)"), "this array comes after a procedure"},
		{withProcs("(proc p " + leaves + " (^var int x))"), "this var comes after a block"},
		{"(ir (proc ^main (result int) (block e (return 1))))", "main is the first procedure, so it can have no within or result"},
		{"(ir (proc ^main (within main) " + leaves + "))", "main is the first procedure, so it can have no within or result"},
		{"(ir (proc main (param int ^x) " + leaves + "))", "main is the first procedure, so it can have no parameter"},
		{withProcs("(proc ^p (within p) " + leaves + ")"), "p is not within a procedure that comes before it"},
		{withProcs("(proc ^p (within q) " + leaves + ") (proc q " + leaves + ")"), "p is not within a procedure that comes before it"},
		{withProcs("(proc ^p)"), "p has no block"},
		{withProcs("(proc p (var int x) (ref int ^y) " + leaves + ")"), "parameter y comes after a variable"},
		{withProcs("(proc p (block ^e))"), "block e of p has no operation that leaves it"},
		{withProcs("(proc p (block ^e (writeln)))"), "block e of p has no operation that leaves it"},
		{inBlock("(jump e) ^(writeln)"), "this writeln follows the jump that ends block e of p"},
		{inBlock("^(call main)"), "main is the main program, which cannot be called"},
		{inBlock("^(call hidden)"), "hidden is within other, so it can be called only from inside that"},
		{inBlock("^(load i other.o)"), "p is not within other, so it cannot reach other.o"},
		{inBlock("(check " + strings.Repeat("(element ", ir.MaxDepth) + "(^element"), "this place is nested more than 50000 deep"},
	},
	"ir-operand": {
		{inBlock("^(add i 1)"), "add cannot have 2 operands"},
		{inBlock("^(neg i i i)"), "neg cannot have 3 operands"},
		{inBlock("^(newarray a 1)"), "newarray cannot have 2 operands"},
		{inBlock("^(newrecord r 1)"), "R has 2 fields, but this gives 1 value"},
		{inBlock("^(call f)"), "f has 1 parameter, but this gives 0 arguments"},
		{withProcs("(proc p (block e ^(return 1)))"), "p has no result, so return can have no value"},
		{withProcs("(proc p (result int) (block e ^(return)))"), "p has a result, so return needs one value"},
		{inBlock("^(copy 1 2)"), "operand 1 of copy: 1 is a constant, but the result needs a variable"},
		{inBlock("^(copy n 2)"), "operand 1 of copy: n is a place, not a value"},
		{inBlock("^(add i main.g 1)"), "operand 2 of add: main.g is a place, not a value"},
		{inBlock("^(write (element a 0))"), "a[0] is a place, not a value"},
		{inBlock("^(copy v v)"), "v is a vector or struct, not a value"},
		{inBlock(`^(copy c "c")`), "a string can only be written"},
		{inBlock("^(store 1 1)"), "1 is a constant, not a place"},
		{inBlock("^(call byRef 1)"), "1 is a constant, not a place"},
		{inBlock("^(call byRef %t)"), "%t is a temp, so it cannot be passed for ref k"},
		{inBlock("^(load i main.%g)"), "main.%g is a temp, which only main can reach"},
		{inBlock("^(load i (element a (element a 0)))"), "an index is a constant or a variable"},
		{inBlock("^(load i (element a n))"), "n is a place, not a value"},
		{inBlock("^(load i (element main.ga 0))"), "main.ga is not one of this procedure's own variables"},
		{inBlock("^(load i (element ra 0))"), "ra is not one of this procedure's own variables"},
		{inBlock("^(load i (element (field r row) 0))"), "r.row is not one of this procedure's own variables"},
		{inBlock("^(switch i e i e)"), "i is a variable, but a case is a constant"},
		{inBlock("^(switch i e 1 e 2 e 1 e)"), "switch has two cases for 1"},
		{inBlock("^(fail Bad_Code)"), "the code of an error has small letters, digits and hyphens"},
	},
	"ir-type": {
		{withTypes("(vector ^V int 2 1)"), "vector V goes from 2 to 1"},
		{withTypes("(struct S) (array ^A S)"), "array A cannot hold struct S"},
		{withTypes("(record R) (struct ^S (R r))"), "struct S cannot hold record R"},
		{withTypes("(struct ^S (S s))"), "S holds S, so it must be declared after it"},
		{withTypes("(vector ^V S 1 1) (struct S)"), "V holds S, so it must be declared after it"},
		{withProcs("(proc ^p (result V) " + leaves + ")"), "the result of p must be int, real, bool, char, an array or a record"},
		{withProcs("(proc p (temp V ^v) " + leaves + ")"), "v cannot be a temp"},
		{withProcs("(proc p (result int) (block e ^(return true)))"), "true is bool, but must be int"},
		{inBlock("^(add x x 1)"), "operand 3 of add: 1 is int, but must be real"},
		{inBlock("^(add b b b)"), "b is bool, but must be int or real"},
		{inBlock("^(mod x x x)"), "x is real, but must be int"},
		{inBlock("^(lt b b b)"), "operand 2 of lt: b is bool, but must be int, real or char"},
		{inBlock("^(lt b nil nil)"), "this is nil, but must be int, real or char"},
		{inBlock("^(copy a a2)"), "a2 is B, but must be A"},
		{inBlock("^(copy i nil)"), "this is nil, but must be int"},
		{inBlock("^(eq b i nil)"), "this is nil, but must be int"},
		{inBlock("^(eq b nil i)"), "i is int, so it cannot be compared with nil"},
		{inBlock("^(eq b a r)"), "r is R, but must be A"},
		{inBlock("^(toint i x)"), "x is real, but must be bool or char"},
		{inBlock("^(load x (element a 0))"), "a[0] is int, but must be real"},
		{inBlock("^(store (field r row) 1)"), "1 is int, but must be A"},
		{inBlock("^(load i (element r 0))"), "r is R, but must be an array or a vector"},
		{inBlock("^(load i (element a c))"), "c is char, but an index must be int"},
		{inBlock("^(load i (element a nil))"), "this is nil, but an index must be int"},
		{inBlock("(load i (field a ^key))"), "a has no field key, as it is not a record or a struct"},
		{inBlock("^(assign a a)"), "a is A, but must be a vector or a struct"},
		{inBlock("^(assign v s)"), "s is S, but must be V"},
		{inBlock("^(newarray r)"), "r is R, but must be an array"},
		{inBlock("^(newarray a x 0)"), "x is real, but must be int"},
		{inBlock("^(newarray a 1 0 1 x)"), "operand 5 of newarray: x is real, but must be int"},
		{inBlock("^(newrecord a)"), "a is A, but must be a record"},
		{inBlock("^(newrecord r 1 a2)"), "a2 is B, but must be A"},
		{inBlock("^(call f x)"), "x is real, but must be int"},
		{inBlock("^(call byRef c)"), "c is char, but must be int"},
		{inBlock("^(call byCopy s)"), "s is S, but must be V"},
		{inBlock("^(callfn x f 1)"), "x is real, but must be int"},
		{inBlock("^(callfn i other)"), "other has no result"},
		{inBlock("^(read c)"), "c is char, but must be int or real"},
		{inBlock("^(write a)"), "a is A, but must be a string, int, real, bool or char"},
		{inBlock("^(scan b)"), "b is bool, but must be int, real or char"},
		{inBlock("^(sqrt x i)"), "i is int, but must be real"},
		{inBlock("^(round x x)"), "x is real, but must be int"},
		{inBlock("^(writeright x 1)"), "x is real, but must be a string, int or char"},
		{inBlock(`^(writeright "a" c)`), "c is char, but must be int"},
		{inBlock("^(writefixed x 1 x)"), "operand 3 of writefixed: x is real, but must be int"},
		{inBlock("^(branch i e e)"), "i is int, but must be bool"},
		{inBlock("^(switch x e)"), "x is real, but must be int or char"},
		{inBlock("^(switch c e 1 e)"), "1 is int, but must be char"},
	},
}

func TestEachRuleGivesItsCodePlaceAndMessage(t *testing.T) {
	for code, cases := range brokenRules {
		for _, c := range cases {
			before, after, _ := strings.Cut(c.text, "^")
			at := diag.Span{Line: int32(1 + strings.Count(before, "\n")), Col: int32(len(before) - strings.LastIndex(before, "\n"))}
			_, err := ir.Read(strings.NewReader(before + after))
			if d := firstFault(t, err); d.Code != code || d.Span != at || !strings.Contains(d.Message, c.message) {
				t.Errorf("got %s at %v: %s\nwant %s at %v: %s", d.Code, d.Span, d.Message, code, at, c.message)
			}
		}
	}
}

func firstFault(t *testing.T, err error) diag.Diagnostic {
	t.Helper()
	list, _ := errors.AsType[diag.List](err)
	if list == nil || list.Class() != diag.Malformed {
		t.Errorf("the error does not call it malformed: %v", err)
		return diag.Diagnostic{}
	}
	return list[0]
}

func read(t *testing.T, text string) *ir.Program {
	t.Helper()
	program, err := ir.Read(strings.NewReader(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return program
}

func TestTheVerifierListsFaultsUpToALimit(t *testing.T) {
	for faults, want := range map[int]int{3: 3, 500: 100} {
		_, err := ir.Read(strings.NewReader(inBlock(strings.Repeat("(add)", faults))))
		if list, _ := errors.AsType[diag.List](err); len(list) != want {
			t.Errorf("%d faults give %d errors, want %d", faults, len(list), want)
		}
	}
}
