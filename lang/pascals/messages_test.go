package pascals_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/lang"
	"pcat/lang/pascals"
	"pcat/sexpr/tree"
)

func faultsOf(source, dialect string) diag.List {
	program, err := pascals.Language.Parse([]byte(source), lang.Options{Dialect: dialect})
	if err == nil {
		_, err = pascals.Language.Check(program, lang.Options{})
	}
	list, _ := errors.AsType[diag.List](err)
	return list
}

// A slip is a program with one fault. Its number is that in the list at the end of Wirth's report, or -1.
type slip struct {
	text   string
	code   diag.Code
	number int
	words  string // that the message or the help must have
}

func declaring(declarations string) string { return "program p; " + declarations + " begin end." }

func doing(statements string) string {
	return `program p; const k = 1; type row = array [1..3] of integer;
		var i: integer; x: real; b: boolean; c: char; a: row; z: array [1..3] of integer; r: record left: integer end;
		procedure q(var n: integer; v: real); begin end;
		function f(n: integer): integer; begin f := n end;
		begin ` + statements + " end."
}

var slips = []slip{
	{doing("i := 1 ? "), "bad-character", 24, "'?'"},
	{doing("i := 1； i := 2"), "lookalike-character", 24, "type ';'"},
	{doing("i ：= 1"), "lookalike-character", 24, "type ':'"},
	{doing(`write("hi")`), "wrong-quotes", 24, "single quote"},
	{doing("write(‘hi’)"), "wrong-quotes", 24, "curly"},
	{doing("write('hi);\n"), "unclosed-string", -1, "closing quote"},
	{doing("write('')"), "empty-string", 38, "at least one"},
	{doing("i := 2147483648"), "integer-too-large", 21, "2147483647"},
	{doing("i := 1 - 2147483648"), "integer-too-large", 21, "2147483647"},
	{doing("x := 1e999"), "real-too-large", 21, "1e999"},
	{doing("x := .5"), "number-form", 58, "0.5"},
	{doing("x := 5.;"), "number-form", 6, "5.0"},
	{doing("{ open"), "unclosed-comment", -1, "}"},
	{doing("{ a { b } }"), "unopened-comment", 24, "do not nest"},
	{doing("/* c */"), "foreign-comment", -1, "(*"},
	{doing("b := i != 1"), "foreign-operator", 24, "<>"},
	{doing("b := i == 1"), "foreign-operator", 24, "'='"},
	{doing("b := i => 1"), "foreign-operator", 24, "'>='"},
	{doing("b := i =< 1"), "foreign-operator", 24, "'<='"},
	{doing("b := i >< 1"), "foreign-operator", 24, "'<>'"},
	{doing("i += 1"), "foreign-operator", 51, "x := x +"},
	{doing("x /= 2"), "foreign-operator", 51, "x := x /"},
	{doing("i--; i := 1"), "foreign-operator", 51, "i := i - 1"},
	{doing("x := x ** 2"), "foreign-operator", 24, "sqr"},
	{doing("x := (x + 1) ^ i"), "foreign-operator", 24, "sqr"},
	{doing("write('it''s', 'it's not', i)"), "unclosed-string", -1, "twice"},
	{doing("write('sum'i, 'end')"), "missing-token", 6, "','"},
	{doing("i := " + strings.Repeat("x", 10_001)), "token-too-long", -1, "10,000"},

	{"begin end.", "missing-token", 3, "program name;"},
	{"program p; begin end", "missing-token", 22, "'.'"},
	{"program p; begin end;", "unexpected-token", 22, "'.'"},
	{"program p; begin end end.", "extra-end", 22, "too many"},
	{"program p; begin begin end.", "missing-end", 57, "'end'"},
	{declaring("var to: integer;"), "keyword-as-name", 2, "'to'"},
	{declaring("var i j: integer;"), "missing-token", 6, "','"},
	{declaring("i: integer;"), "missing-token", 56, "'var'"},
	{declaring("var i integer;"), "missing-token", 5, "':'"},
	{declaring("var i: integer = 1;"), "declaration-form", 6, "assign it"},
	{declaring("var i: ;"), "unexpected-token", 10, "a type"},
	{declaring("var a: array [1 2] of char;"), "missing-token", 13, "'..'"},
	{declaring("var a: array [1..2] char;"), "missing-token", 8, "'of'"},
	{declaring("var a: array of char;"), "missing-bracket", 11, "fixed"},
	{declaring("const n := 1;"), "assign-for-equals", 16, "'='"},
	{declaring("const n = 2 * 3;"), "declaration-form", 6, "computed"},
	{declaring("const n = -'a';"), "unexpected-token", 50, "sign"},
	{declaring("var i: integer; const n = 1;"), "late-declaration", 56, "order"},
	{declaring("type t = record if end;"), "unexpected-token", 6, "field"},
	{declaring("procedure q(1); begin end;"), "unexpected-token", 7, "'var'"},
	{declaring("procedure q(a: array [1..2] of char); begin end;"), "type-form", 2, "type part"},
	{declaring("procedure q: integer; begin end;"), "declaration-form", 14, "function"},
	{declaring("function f; begin end;"), "missing-token", 5, "procedure"},
	{doing("i = 1"), "equals-for-assign", 51, "':='"},
	{doing("i : = 1"), "missing-token", 51, "no space"},
	{doing("i := 1 i := 2"), "missing-semicolon", 14, "';'"},
	{doing("if b i := 1"), "missing-token", 52, "'then'"},
	{doing("if i := 1 then"), "assign-for-equals", 16, "compare"},
	{doing("if b then i := 1; else i := 2"), "extra-semicolon", 6, "'else'"},
	{doing("if b then i := 1; i := 2 else i := 3"), "unexpected-token", 6, "'begin' and 'end'"},
	{doing("if i < 1 and i > 2 then"), "chained-comparison", 6, "parentheses"},
	{doing("while b i := 1"), "missing-token", 54, "'do'"},
	{doing("repeat i := 1"), "missing-end", 53, "'until'"},
	{doing("for i := 1 9 do"), "missing-token", 55, "'downto'"},
	{doing("i := (1 + 2"), "missing-bracket", 4, "')'"},
	{doing("i := a[1"), "missing-bracket", 12, "']'"},
	{doing("i := * 2"), "unexpected-token", 58, "an expression"},
	{doing("b := c = 'ab'"), "misplaced-string", 58, "one character"},
	{doing("write(#10)"), "unexpected-token", 58, "chr"},
	{doing("return i + 1; i := 2"), "unexpected-token", 6, "f := value"},
	{doing("for i := 1 to 9 step 2 do i := 1"), "missing-token", 54, "while"},
	{doing("for i := 9 down to 1 do i := 1"), "unexpected-token", 55, "one word"},
	{doing("if b then i := 1 elseif i > 1 then i := 2 else i := 3"), "unexpected-token", 6, "else if"},
	{doing("case i of 1: i := 1; write(i); if b then i := 3; 2: end"), "unexpected-token", 5, "'begin' and 'end'"},
	{doing("if b then begin i := 1; else begin i := 2 end"), "missing-end", 57, "found 'else'"},
	{doing("if b then begin if b then i := 1; i := 2 else i := 3 end"), "unexpected-token", 6, "no 'if'"},
	{doing("if b then begin i := 1 end if; i := 2"), "unexpected-token", 14, "take out the 'if'"},
	{doing("\n  repeat\n    i := 1\n  end;\n  i := 2"), "missing-end", 53, "'until'"},
	{doing("writeln 'sum', i; i := 2"), "missing-bracket", 9, "'('"},
	{declaring("var 2nd: integer;"), "unexpected-token", 2, "digit"},
	{declaring("var a: array [1...9] of char;"), "unexpected-token", 13, "two points"},
	{declaring("var a: array [10] of char;"), "missing-token", 13, "both bounds"},
	{"program p;\nprocedure q;\nbegin\n  if true then\n    q;\n  end;\n  q\nend;\nbegin q end.", "extra-end", 56, "closes q"},

	{"progam p; begin end.", "unexpected-token", 3, "'program'?"},
	{"program p; var i: integer; begn i := 1 end.", "unexpected-token", 56, "'begin'?"},
	{declaring("var i: integer; procedur q; begin end;"), "unexpected-token", 6, "'procedure'?"},
	{declaring("FUNC f: integer; begin end;"), "unexpected-token", 6, "'function'?"},
	{doing("whlie i < 3 do i := 1"), "unexpected-token", 6, "'while'?"},
	{doing("if b than i := 1"), "unexpected-token", 52, "'then'?"},
	{doing("if b then i := 1 elde i := 2"), "unexpected-token", 6, "'else'?"},
	{doing("if b then i := 1; elde i := 2"), "unexpected-token", 6, "'else'?"},
	{doing("repeat i := 1; untl b"), "unexpected-token", 53, "'until'?"},
	{doing("begin i := 1 edn; i := 2"), "unexpected-token", 57, "'end'?"},
	{"program p; procedure send; begin end; begin send send end.", "missing-semicolon", 14, "';'"},

	{declaring("type t = (red, green);"), "full-pascal", -1, "enumerations"},
	{declaring("type t = 1..9;"), "full-pascal", -1, "subranges"},
	{declaring("type t = set of char;"), "full-pascal", -1, "sets"},
	{declaring("type t = file of char;"), "full-pascal", -1, "files"},
	{declaring("type t = ^integer;"), "full-pascal", 24, "pointers"},
	{doing("if r^.left = a[1]^ then r := r^"), "full-pascal", 24, "indexes"},
	{doing("b := b xor b"), "full-pascal", -1, "xor"},
	{declaring("type t = packed array [1..2] of char;"), "full-pascal", -1, "packed"},
	{declaring("type t = array [char] of char;"), "full-pascal", -1, "both bounds"},
	{declaring("type t = record case b: boolean of true: (i: integer) end;"), "full-pascal", -1, "variants"},
	{declaring("var s: string;"), "full-pascal", 0, "array of chars"},
	{declaring("label 1;"), "full-pascal", -1, "labels"},
	{declaring("uses crt;"), "full-pascal", -1, "units"},
	{declaring("procedure q; forward; procedure q; begin end;"), "full-pascal", -1, "forward"},
	{declaring("procedure q(function f(n: integer): real); begin end;"), "full-pascal", -1, "routines as parameters"},
	{doing("with r do left := 1"), "full-pascal", -1, "with"},
	{doing("goto 1"), "full-pascal", -1, "goto"},
	{doing("b := i in [1, 2]"), "full-pascal", -1, "sets"},
	{doing("case i of 1: i := 2; else i := 3 end"), "full-pascal", -1, "other values"},
	{doing("case i of 1: i := 2; otherwise i := 3 end"), "full-pascal", -1, "other values"},
	{doing("case i of 1..2: end"), "full-pascal", -1, "ranges"},
	{doing("i := maxint"), "full-pascal", 0, "2147483647"},
	{"program p(data); begin end.", "full-pascal", 0, "data"},

	{doing("i := j"), "undeclared-name", 0, "j is not"},
	{doing("writln(1)"), "undeclared-name", 0, "writeln?"},
	{declaring("function f: integer; begin result := 1 end;"), "undeclared-name", 0, "f := value"},
	{doing("x := log(x)"), "undeclared-name", 0, "ln"},
	{declaring("procedure a; begin b end; procedure b; begin end;"), "undeclared-name", 0, "move that up"},
	{declaring("var n, N: integer;"), "duplicate-name", 1, "letter case"},
	{declaring("type t = record a, a: char end;"), "duplicate-component", 1, "field a"},
	{declaring("const c = c;"), "not-a-constant", 25, "own declaration"},
	{declaring("var n: integer; a: array [1..n] of char;"), "not-a-constant", 25, "variable"},
	{declaring("const c = 'a'; d = -c;"), "operand-type", 33, "sign"},
	{declaring("var a: array [2..1] of char;"), "array-bounds", 27, "2..1"},
	{declaring("var a: array [1..'z'] of char;"), "array-bounds", 27, "char"},
	{declaring("const k = 1; var v: k;"), "not-a-type", 29, "constant"},
	{declaring("type t = array [1..2] of t;"), "not-a-type", 30, "own declaration"},
	{declaring("type t = record end; function f: t; begin end;"), "type-mismatch", 15, "var parameter"},
	{doing("if i then"), "type-mismatch", 17, "boolean"},
	{doing("for x := 1 to 2 do"), "type-mismatch", 18, "x is real"},
	{doing("for i := 1 to c do"), "type-mismatch", 19, "char"},
	{doing("case x of 1: end"), "type-mismatch", 23, "real"},
	{doing("a[c] := 1"), "type-mismatch", 26, "index"},
	{doing("i[1] := 1"), "not-an-array", 28, "integer"},
	{doing("i.left := 1"), "not-a-record", 31, "integer"},
	{doing("r.lfet := 1"), "unknown-component", 0, "left?"},
	{doing("b := b and i"), "operand-type", 32, "booleans"},
	{doing("i := c + 1"), "operand-type", 33, "ord gives"},
	{doing("i := x div 2"), "operand-type", 34, "trunc"},
	{doing("b := i = c"), "operand-type", 35, "two chars"},
	{doing("b := a = a"), "operand-type", 35, "part by part"},
	{doing("q(x, x)"), "type-mismatch", 36, "exactly"},
	{doing("q((i), x)"), "not-a-variable", 37, "only a value"},
	{doing("q(i)"), "argument-count", 39, "2 arguments"},
	{doing("read(b)"), "read-type", 40, "boolean"},
	{doing("write(a)"), "write-type", 41, "each of its parts"},
	{doing("write(i:1:2)"), "write-type", 42, "only a real"},
	{doing("write(i:x)"), "type-mismatch", 43, "width"},
	{doing("i := q"), "procedure-as-value", 44, "no value"},
	{doing("i := a(1)"), "not-a-procedure", 44, "square brackets"},
	{doing("k := 2"), "constant-changed", 45, "constant"},
	{doing("f := 2"), "not-a-variable", 45, "own statements"},
	{doing("i := 7 / 2"), "type-mismatch", 46, "div"},
	{doing("a := z"), "type-mismatch", 46, "new type"},
	{doing("case i of 'a': end"), "type-mismatch", 47, "label"},
	{doing("case c of 'a', 'a': end"), "duplicate-label", 1, "'a'"},
	{doing("i := succ(i)"), "type-mismatch", 48, "char"},
}

func TestEachSlipGetsOneClearError(t *testing.T) {
	for _, s := range slips {
		faults := faultsOf(s.text, "")
		if len(faults) != 1 {
			t.Errorf("%.400s\ngave %d errors: %v", s.text, len(faults), []diag.Diagnostic(faults))
			continue
		}
		d := faults[0]
		isNumbered := strings.HasSuffix(d.Message, fmt.Sprintf("(Wirth's error %d)", s.number)) || s.number < 0 && !strings.Contains(d.Message, "Wirth")
		if d.Code != s.code || !isNumbered || !strings.Contains(d.Message+"\n"+d.Help, s.words) {
			t.Errorf("%.400s\ngave %s [%s], help: %s\nwant [%s], number %d and %q", s.text, d.Message, d.Code, d.Help, s.code, s.number, s.words)
		}
	}
}

func TestIndentationShowsWhichEndIsMissing(t *testing.T) {
	faults := faultsOf(`program p; var i: integer;
begin
  for i := 1 to 9 do begin
    if odd(i) then begin
      write(i);
    writeln
  end
end.`, "")
	if len(faults) != 1 || !slices.ContainsFunc(faults[0].Related, func(r diag.Related) bool { return r.Span.Line == 4 }) {
		t.Errorf("gave %+v, want one error with a note on line 4", []diag.Diagnostic(faults))
	}
}

func TestAChainOfTypesHasTheLimitOfATree(t *testing.T) {
	var types strings.Builder
	types.WriteString("type t0 = char;")
	for i := range tree.MaxDepth {
		fmt.Fprintf(&types, "t%d = array [1..1] of t%d;", i+1, i)
	}
	if faults := faultsOf(declaring(types.String()), ""); faults != nil {
		t.Errorf("at the limit: %v", faults)
	}
	fmt.Fprintf(&types, "past = record a: t%d end;", tree.MaxDepth)
	if faults := faultsOf(declaring(types.String()), ""); len(faults) != 1 || faults[0].Code != "depth-limit" {
		t.Errorf("past the limit: %v", faults)
	}
}

func TestWhatOnlyBUPTAllowsNamesTheFlag(t *testing.T) {
	for _, source := range []string{
		declaring("procedure q(); begin end;"),
		declaring("const s = 'text';"),
		declaring("function g: integer; begin read(g) end;"),
		doing("writeln()"),
		doing("i := i * -2"),
		doing("i := - -2"),
		doing("i := 1 + -2147483648"),
		doing("i := not i"),
		doing("f(1)"),
		doing("while b do break"),
	} {
		if faults := faultsOf(source, "bupt"); faults != nil {
			t.Errorf("%s\nis faulty in bupt: %v", source, faults)
		}
		if faults := faultsOf(source, "wirth"); len(faults) != 1 || !strings.Contains(faults[0].Help, "--dialect bupt") {
			t.Errorf("%s\ngave %v, want one error that names the flag", source, []diag.Diagnostic(faults))
		}
	}
}
