package grading

import (
	"fmt"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang"
	"pcat/lang/pascals/internal/ast"
)

func probes(opts lang.Options) syllabus.Probes {
	p := wirthProbes()
	if opts.Dialect == ast.BUPT {
		p = buptProbes()
	}
	p.Faults = []syllabus.Fault{
		faulty("lexical", "begin write(# ?) end", "begin write(#) end"),
		faulty("syntax", "begin write(# +) end", "begin write(# + 1) end"),
		faulty("type", "var v#: integer; begin w# := 1 end", "var v#: integer; begin v# := 1 end"),
		faulty("type", "begin write(# + (1 < 2)) end", "begin write(# + (1 - 2)) end"),
		faulty("type", "begin if # + 1 then write(1) end", "begin if # > 1 then write(1) end"),
		faulty("type", "var v: integer; begin v := #.5 end", "var v: real; begin v := #.5 end"),
		faulty("type", "var v, v: integer; begin v := # end", "var v, w: integer; begin v := # end"),
	}
	p.FaultOn = faultOn
	return p
}

// wirthProbes mostly give widths, so that a wrong default is just one bug.
func wirthProbes() syllabus.Probes {
	return syllabus.Probes{
		Greetings: []syllabus.Program{
			valid("begin writeln(417:3) end", "", "417\n"),
			valid("var v: integer; begin v := 2 end", "", ""),
			valid("begin writeln('hello') end", "", "hello\n"),
			valid("begin writeln('a'); writeln('bc') end", "", "a\nbc\n"),
		},
		Twin: valid("begin writeln('done') end", "", "done\n"),
		Controls: []syllabus.Program{
			valid("begin writeln(#:3) end", "", "#\n"),
			valid("begin writeln(#) end", "", "       #\n"),
			valid("begin write('n#') end", "", "n#"),
			valid("var v: integer; begin v := # end", "", ""),
		},
		ReadsOne: valid("var v: integer; begin read(v); writeln(v + 1:2) end", "72\n", "73\n"),
		ReadsTwo: valid("var v, w: integer; begin read(v, w); writeln(v - w:2) end", "72 5\n", "67\n"),
		Booleans: []syllabus.Program{
			valid("begin writeln(true:4); writeln(false:5) end", "", "true\nfalse\n"),
			valid("begin writeln(1 < 2); writeln(2 < 1) end", "", "      true\n     false\n"),
		},
	}
}

// buptProbes keep to what the course's own tests use, which is neither writeln nor widths.
func buptProbes() syllabus.Probes {
	return syllabus.Probes{
		Greetings: []syllabus.Program{
			valid("begin write(417) end", "", "417"),
			valid("var v: integer; begin v := 2 end", "", ""),
			valid("begin write('h') end", "", "h"),
			valid("begin write(36); write(58) end", "", "3658"),
		},
		Twin: valid("begin write(1) end", "", "1"),
		Controls: []syllabus.Program{
			valid("begin write(#) end", "", "#"),
			valid("var v: integer; begin v := #; write(v); end", "", "#"),
			valid("begin write('n#') end", "", "n#"),
			valid("var v: integer; begin v := # end", "", ""),
		},
		ReadsOne: valid("var v: integer; begin read(v); write(v + 1) end", "72\n", "73"),
		ReadsTwo: valid("var v, w: integer; begin read(v); read(w); write(v - w) end", "72 5\n", "67"),
		Booleans: []syllabus.Program{
			valid("begin write(true); write(' '); write(false) end", "", "true false"),
			valid("begin write(1 < 2); write(' '); write(2 < 1) end", "", "true false"),
		},
	}
}

const heading = "program test(input, output);"

func program(block string) string { return heading + " " + block + ".\n" }

func valid(block, input, output string) syllabus.Program {
	return syllabus.Program{Source: program(block), Input: input, Output: output}
}

func faulty(kind, block, repaired string) syllabus.Fault {
	return syllabus.Fault{Kind: kind, Faulty: program(block), Repaired: program(repaired)}
}

func faultOn(kind string, line int) string {
	item := map[string]string{"lexical": "v ? v", "syntax": "v + * v", "type": "v + w", "runtime": "a[v]"}[kind]
	declarations := "var v: integer;"
	if kind == "runtime" {
		declarations += " a: array[1..3] of integer;"
	}
	return fmt.Sprintf("%s\n%s\nbegin\n%s\n  write(%s)\nend.\n", heading, declarations, strings.Repeat("  v := 30;\n", line-5), item)
}
