package testsuite

import (
	"reflect"
	"strings"
	"testing"

	"pcat/sexpr/ast"
)

func buildCase(text string) (Case, error) {
	f, err := parseCaseFile("x.txtar", text)
	if err != nil {
		return Case{}, err
	}
	return f.build()
}

func TestCaseFiles(t *testing.T) {
	program := func(source, input, output string) Program {
		bytesOrNil := func(s string) []byte { return append([]byte(nil), s...) }
		return Program{bytesOrNil(source), bytesOrNil(input), bytesOrNil(output)}
	}
	for name, test := range map[string]struct {
		file string
		want Case
	}{
		"valid": {
			"# a remark\nRule: One\nrule: two.\ntags: a, b\n\n-- program --\np // kept\n\n-- input -- \n\n1\n \n-- output (escaped) --\n2\\n\n\n",
			Case{Rule: "One two.", Tags: []string{"a", "b"}, Program: program("p // kept\n", "\n1\n", "2\n\n")},
		},
		"repairs keep their indentation": {
			"rule: R.\n-- program --\na\n  b  // ERROR type, FIX c := 1;\n d // FIX\ne\n",
			Case{Rule: "R.", Program: program("a\n  b\n d\ne\n", "", ""),
				Fault: &Fault{Type, 2, 2, new(program("a\n  c := 1;\n\ne\n", "", ""))}},
		},
		"range of lines": {
			"rule: R.\n-- program --\na // OR HERE\nb // ERROR syntax, FIX b;\nc // OR HERE\nd\n",
			Case{Rule: "R.", Program: program("a\nb\nc\nd\n", "", ""),
				Fault: &Fault{Syntax, 1, 3, new(program("a\nb;\nc\nd\n", "", ""))}},
		},
		"the end of the file may be on the line after the last": {
			"rule: R.\n-- program --\na // ERROR syntax, FIX a;\n",
			Case{Rule: "R.", Program: program("a\n", "", ""), Fault: &Fault{Syntax, 1, 2, new(program("a;\n", "", ""))}},
		},
		"escapes": {
			"rule: R.\n-- program (escaped) --\na\\r\nb\\r\\\n\\t\\xff // ERROR lexical, FIX \\u00e9\\\\\nz\\\n",
			Case{Rule: "R.", Program: program("a\r\nb\r\t\xff\nz", "", ""),
				Fault: &Fault{Lexical, 3, 3, new(program("a\r\nb\ré\\\nz", "", ""))}},
		},
		"repaired in the input": {
			"rule: R.\n-- program --\na // ERROR runtime\n-- input --\nx\n-- fixed input --\n1\n-- fixed output --\n2\n",
			Case{Rule: "R.", Program: program("a\n", "x\n", ""), Fault: &Fault{Runtime, 1, 1, new(program("a\n", "1\n", "2\n"))}},
		},
	} {
		if got, err := buildCase(test.file); err != nil || !reflect.DeepEqual(got, test.want) {
			t.Errorf("%s: got %q, %v, twin %+v; want %q", name, got.Program, err, got.Fault, test.want.Program)
		}
	}
}

func TestMalformedCaseFiles(t *testing.T) {
	const start = "rule: R.\n-- program --\n"
	for file, want := range map[string]string{
		"":                   `x.txtar:1: the case has no "-- program --" section`,
		"-- program --\n":    `x.txtar:1: the case has no "rule:" line`,
		"rule: R.\ntag: a\n": `x.txtar:2: expected "rule:", "tags:", "edition:", "dialect:" or "-- program --", found "tag: a"`,
		"\nedition: 1999\n":  `x.txtar:2: `,

		start + "a\n-- outptu --\n":                                   `x.txtar:4: unknown section "outptu"`,
		start + "a\n-- program --\n":                                  `x.txtar:4: a second "program" section`,
		start + "a\nb // ERROR semantic, FIX c\n":                     `x.txtar:4: unknown kind of fault "semantic"`,
		start + "a // ERROR\n":                                        `x.txtar:3: a marker reads`,
		start + "a // error type, fix b\n":                            `x.txtar:3: a marker reads`,
		start + "a // ERROR type; FIX b\n":                            `x.txtar:3: a marker reads`,
		start + "a // ERROR type\n":                                   `x.txtar:3: the fault has no repair`,
		start + "a\nb // FIX c\n":                                     `x.txtar:4: a marker, but no line is marked`,
		start + "a // ERROR type, FIX b\nc // ERROR type, FIX d\n":    `x.txtar:4: a second ERROR marker`,
		start + "a // ERROR type, FIX b\n-- output --\n":              `x.txtar:4: a program with a type fault never runs`,
		start + "a // ERROR runtime, FIX b\n":                         `x.txtar:2: a case with a runtime fault needs`,
		start + "a\n-- fixed output --\n":                             `x.txtar:4: only a case with a runtime fault`,
		start + "a\n-- input (escaped) --\n1\n\\q\n":                  `x.txtar:6: bad escape at "\\q"`,
		"rule: R.\n-- program (escaped) --\na // ERROR type, FIX \\x": `x.txtar:3: bad escape`,
	} {
		if _, err := buildCase(file); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", file, err, want)
		}
	}
}

func TestVerifyFindsSlips(t *testing.T) {
	const start = "rule: R.\n-- program --\nPROGRAM IS BEGIN\n"
	for body, want := range map[string]string{
		"WRITE(1);\nEND;\n-- output --\n2\n":                                   `expected the output "2\n", but found "1\n"`,
		"EXIT;\nEND;\n":                                                        "expected no fault, but found a type fault on line 2",
		"WRITE(); // ERROR type, FIX\nEND;\n":                                  "expected a type fault on line 2, but found no fault",
		"EXIT; // ERROR syntax, FIX\nEND;\n":                                   "expected a syntax fault on line 2, but found a type fault",
		"? // ERROR syntax, FIX\nEND;\n":                                       "expected a syntax fault on line 2, but found a lexical fault",
		"WRITE(); // ERROR type, FIX\nEXIT;\nEND;\n":                           "expected a type fault on line 2, but found a type fault on line 3",
		"EXIT; // ERROR type, FIX RETURN;\nEND;\n":                             "once repaired: expected no fault",
		"WRITE(1 DIV 0); // ERROR runtime, FIX\nEND;\n-- fixed output --\n1\n": "once repaired: expected the output",
	} {
		c, err := buildCase(start + body)
		if err != nil {
			t.Fatal(err)
		}
		if err := c.Verify(t.Context()); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", body, err, want)
		}
	}
}

func TestFromProgramAllowsTheLinesOfAStatement(t *testing.T) {
	for body, want := range map[string]Fault{
		"WRITE(1);\nEXIT;\nWRITE(2);\nEND;":               {Kind: Type, FirstLine: 3, LastLine: 3},
		"WRITE(1);\nWRITE(1,\nNIL,\n2);\nWRITE(2);\nEND;": {Kind: Type, FirstLine: 3, LastLine: 5},
		"EXIT;\nWRITE(1);\nEXIT;\nEND;":                   {Kind: Type, FirstLine: 2, LastLine: 4},
		"WRITE(1)\n\nWRITE(2);\nEND;":                     {Kind: Syntax, FirstLine: 2, LastLine: 4},
		"WRITE(1);\nEND\n":                                {Kind: Syntax, FirstLine: 3, LastLine: 4},
		"WRITE(1);\r(* ; *)\rWRITE(1 DIV 0);\rEND;":       {Kind: Runtime, FirstLine: 4, LastLine: 4},
		"IF TRUE THEN\nWRITE(?);\nEND;\nEND;":             {Kind: Lexical, FirstLine: 3, LastLine: 3},
	} {
		c, err := FromProgram(t.Context(), []byte("PROGRAM IS BEGIN\n"+body), nil, ast.Edition1998)
		if err != nil || c.Fault == nil || *c.Fault != want {
			t.Errorf("%q: got %v, %v; want %v", body, c.Fault, err, &want)
		}
	}
}
