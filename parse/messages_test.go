package parse_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"github.com/sebdah/goldie/v2"

	"pcat/diag"
	"pcat/sexpr/ast"
)

// TestMessages parses each program in testdata/*.txtar. A program's heading is its title, a colon, and
// the line and code of each error that it must get. The golden file beside it shows them as a user sees them.
func TestMessages(t *testing.T) {
	for _, subject := range []string{"text", "syntax", "blocks", "editions", "habits"} {
		t.Run(subject, func(t *testing.T) {
			var shown bytes.Buffer
			for _, file := range txtar.Parse(readFile(t, "testdata/"+subject+".txtar")).Files {
				title, want, _ := strings.Cut(file.Name, ": ")
				edition := ast.Edition1998
				if strings.HasPrefix(title, "2004 ") {
					edition = ast.Edition2004
				}
				list := errorsOf(t, string(file.Data), edition)
				if got := summary(list); got != want {
					t.Errorf("%s:\n got %s\nwant %s", title, got, want)
				}
				fmt.Fprintf(&shown, "== %s\n", title)
				if err := (diag.Printer{SourceName: "p", Source: file.Data}).Print(&shown, list); err != nil {
					t.Fatal(err)
				}
			}
			goldie.New(t).Assert(t, subject, shown.Bytes())
		})
	}
}

// summary gives the line and code of each error, as in "3 missing-end, 7 extra-semicolon".
func summary(list diag.List) string {
	var parts []string
	for _, d := range list {
		parts = append(parts, fmt.Sprintf("%d %s", d.Span.Line, d.Code))
	}
	return strings.Join(parts, ", ")
}
