package grading

import (
	"fmt"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang"
)

func probes(opts lang.Options) syllabus.Probes {
	return syllabus.Probes{
		Greetings: []syllabus.Program{
			valid("BEGIN WRITE(417); END", "", "417\n"),
			valid("VAR v := 1; BEGIN v := 2; END", "", ""),
			valid(`BEGIN WRITE("hello"); END`, "", "hello\n"),
			valid("BEGIN WRITE(36); WRITE(58); END", "", "36\n58\n"),
		},
		Twin: syllabus.Program{Source: "PROGRAM IS\nBEGIN\n  WRITE(1);\nEND;\n", Output: "1\n"},
		Controls: []syllabus.Program{
			valid("BEGIN WRITE(#); END", "", "#\n"),
			valid(`BEGIN WRITE("n#"); END`, "", "n#\n"),
			valid("VAR v := #; BEGIN END", "", ""),
		},
		Faults: []syllabus.Fault{
			faulty("lexical", "BEGIN WRITE(# ?); END", "BEGIN WRITE(#); END"),
			faulty("syntax", "BEGIN WRITE(# +); END", "BEGIN WRITE(# + 1); END"),
			faulty("type", "VAR v# := 1; BEGIN WRITE(w#); END", "VAR v# := 1; BEGIN WRITE(v#); END"),
			faulty("type", "BEGIN WRITE(# + (1 < 2)); END", "BEGIN WRITE(# + (1 - 2)); END"),
			faulty("type", "BEGIN IF # + 1 THEN END; END", "BEGIN IF # > 1 THEN END; END"),
			faulty("type", "VAR v := #; BEGIN v := TRUE; END", "VAR v := #; BEGIN v := 1; END"),
			faulty("type", "VAR v := #; v := 1; BEGIN END", "VAR v := #; w := 1; BEGIN END"),
		},
		ReadsOne: valid("VAR v := 0; BEGIN READ(v); WRITE(v + 1); END", "72\n", "73\n"),
		ReadsTwo: valid("VAR v := 0; w := 0; BEGIN READ(v, w); WRITE(v - w); END", "72 5\n", "67\n"),
		Booleans: []syllabus.Program{
			valid("BEGIN WRITE(TRUE); WRITE(FALSE); END", "", "TRUE\nFALSE\n"),
			valid("BEGIN WRITE(1 < 2); WRITE(2 < 1); END", "", "TRUE\nFALSE\n"),
		},
		FaultOn: func(kind string, line int) string { return string(respell(faultOn(kind, line), opts)) },
	}
}

func program(body string) string { return "PROGRAM IS " + body + ";\n" }

func valid(body, input, output string) syllabus.Program {
	return syllabus.Program{Source: program(body), Input: input, Output: output}
}

func faulty(kind, body, repaired string) syllabus.Fault {
	return syllabus.Fault{Kind: kind, Faulty: program(body), Repaired: program(repaired)}
}

func faultOn(kind string, line int) []byte {
	item := map[string]string{"lexical": "v ? v", "syntax": "v + * v", "type": "v + w", "runtime": "v[30]"}[kind]
	declarations := "VAR v := 1;"
	if kind == "runtime" {
		declarations = "TYPE Row IS ARRAY OF INTEGER; VAR v := Row [< 1 >];"
	}
	assignments := strings.Repeat("  v := v;\n", line-5)
	return fmt.Appendf(nil, "PROGRAM IS\n  %s\nBEGIN\n%s\n  WRITE(%s);\nEND;\n", declarations, assignments, item)
}
