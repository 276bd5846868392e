package diag_test

import (
	"os"
	"strings"
	"testing"

	"pcat/diag"
)

func Example() {
	printer := diag.Printer{SourceName: "sum.pcat", Source: []byte("BEGIN\n  totl := 0;\n")}
	list := diag.List{{
		Code: "undeclared-name", Span: diag.Span{Line: 2, Col: 3, EndCol: 7},
		Message: "totl is not declared", Help: "did you mean total?",
	}}
	_ = printer.Print(os.Stdout, list)
	_ = printer.PrintJSON(os.Stdout, list)
	// Output:
	// sum.pcat:2:3: error: totl is not declared [undeclared-name]
	//     2 |   totl := 0;
	//       |   ^^^^
	//   help: did you mean total?
	// {"severity":"error","code":"undeclared-name","file":"sum.pcat","line":2,"column":3,"endColumn":7,"message":"totl is not declared","help":"did you mean total?"}
}

func printed(t *testing.T, printer diag.Printer, list ...diag.Diagnostic) string {
	t.Helper()
	var out strings.Builder
	if err := printer.Print(&out, list); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestExcerpts(t *testing.T) {
	repeat := strings.Repeat
	for name, c := range map[string]struct {
		source      string
		col, endCol int32
		line, marks string
	}{
		"tabs":              {"\ta\tb", 4, 5, "    a   b", "        ^"},
		"wide characters":   {"(*中文*)x", 7, 8, "(*中文*)x", "        ^"},
		"control character": {"a\x1b[2Jb", 2, 3, "a\uFFFD[2Jb", " ^"},
		"after the end":     {"ab\r\n", 3, 4, "ab", "  ^"},
		"runs on":           {"abc  \nd", 2, 1000, "abc", " ^^"},
		"long line": {
			repeat("a", 500) + "X" + repeat("b", 500), 501, 502,
			"..." + repeat("a", 40) + "X" + repeat("b", 79) + "...", repeat(" ", 43) + "^",
		},
	} {
		t.Run(name, func(t *testing.T) {
			got := printed(t, diag.Printer{Source: []byte(c.source)}, diag.Diagnostic{Span: diag.Span{Line: 1, Col: c.col, EndCol: c.endCol}})
			if want := "\n    1 | " + c.line + "\n      | " + c.marks + "\n"; !strings.HasSuffix(got, want) {
				t.Errorf("got\n%swant it to end in%s", got, want)
			}
		})
	}
}

func TestWarningsDoNotCrowdOutErrors(t *testing.T) {
	warning, failure := diag.Diagnostic{Class: diag.Warning, Message: "w", Code: "a"}, diag.Diagnostic{Message: "e", Code: "b"}
	got := printed(t, diag.Printer{MaxErrors: 1}, warning, warning, failure, failure)
	if want := "<source>:0: warning: w [a]\n<source>:0: error: e [b]\n2 more not shown; --max-errors 0 shows all\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestSorted(t *testing.T) {
	at := func(line, col int32, message string) diag.Diagnostic {
		return diag.Diagnostic{Span: diag.Span{Line: line, Col: col}, Message: message}
	}
	got := ""
	for _, d := range (diag.List{at(2, 1, "d"), at(1, 5, "b"), at(1, 5, "c"), at(1, 5, "b"), at(1, 2, "a")}).Sorted() {
		got += d.Message
	}
	if got != "abcd" {
		t.Errorf("the order is %s", got)
	}
}
