package wrap_test

import (
	"errors"
	"strings"
	"testing"

	"pcat/internal/wrap"
)

// call writes "f(word, word, ...)".
func call(w *wrap.Writer, style wrap.Style, word string, count int) {
	w.Text("f(")
	w.Open(style)
	for i := range count {
		if i > 0 {
			w.Text(", ")
			w.Break()
		}
		w.Text(word)
	}
	w.Close()
	w.Text(")")
}

func TestFolding(t *testing.T) {
	word := strings.Repeat("x", 24)
	exact := strings.Repeat("x", 37) // "f(", two of these, ", " and ")" make 79; one more space makes 80
	for name, test := range map[string]struct {
		indent int
		style  wrap.Style
		word   string
		count  int
		want   string
	}{
		"80 columns fit":       {1, wrap.Stack, exact, 2, " f(X, X)\n"},
		"81 do not":            {2, wrap.Fill, exact, 2, "  f(X,\n    X)\n"},
		"fill":                 {0, wrap.Fill, word, 5, "f(X, X, X,\n  X, X)\n"},
		"stack":                {0, wrap.Stack, word, 4, "f(X,\n  X,\n  X,\n  X)\n"},
		"indentation stops":    {1000, wrap.Fill, word, 1, strings.Repeat(" ", 40) + "f(X)\n"},
		"longer than a queue":  {0, wrap.Stack, word, 2000, "f(X" + strings.Repeat(",\n  X", 1999) + ")\n"},
		"wider than the limit": {0, wrap.Fill, strings.Repeat("x", 99), 1, "f(X)\n"},
	} {
		var got strings.Builder
		w := wrap.NewWriter(&got)
		w.Line(test.indent)
		call(w, test.style, test.word, test.count)
		if err := w.Flush(); err != nil || got.String() != strings.ReplaceAll(test.want, "X", test.word) {
			t.Errorf("%s: error %v, text\n%s", name, err, &got)
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestFlushReturnsTheWritersError(t *testing.T) {
	w := wrap.NewWriter(fullDisk{})
	w.Line(0)
	w.Text("x")
	if err := w.Flush(); !errors.Is(err, errFull) {
		t.Errorf("got %v", err)
	}
}
