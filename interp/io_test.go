package interp_test

import (
	"context"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/interp"
)

// A typist types a line each time that the program waits, and the line joins the output, as on a terminal.
type typist struct {
	lines  []string
	screen *strings.Builder
}

func (p *typist) Read(buffer []byte) (int, error) {
	if len(p.lines) == 0 {
		return 0, io.EOF
	}
	line := p.lines[0]
	p.lines = p.lines[1:]
	p.screen.WriteString(line)
	return copy(buffer, line), nil
}

func TestInputIsAwaitedOnlyWhenNeeded(t *testing.T) {
	var screen strings.Builder
	runText(t.Context(), `(ir (proc main (var int i) (var real x) (var char c) (var bool b) (block entry
		(write "a>") (skipline) (write "b>") (scan i) (eoln b) (write "c>") (skipline) (write "d>") (scan x) (scan c)
		(write "e>") (eof b) (write "f>") (read i) (write "g>") (return))))`,
		interp.Options{Input: &typist{[]string{"\n", "1\n", "2.\n", "3\n", "never\n"}, &screen}, Output: &screen})
	if want := "a>\nb>1\nc>d>2.\ne>3\nf>g>"; screen.String() != want {
		t.Errorf("the screen shows %q, want %q", &screen, want)
	}
}

// A cancellingWriter cancels the run when it is first written to.
type cancellingWriter struct {
	cancel  func()
	written int
}

func (w *cancellingWriter) Write(p []byte) (int, error) {
	w.cancel()
	w.written += len(p)
	return len(p), nil
}

func TestHugeFieldsCanBeStopped(t *testing.T) {
	for _, operation := range []string{`writeright "a"`, "writeright 1", "writefixed 0.5 1", "writeeven 0.5 2147483647", "writefloat 0.5"} {
		text := "(ir (proc main (block entry (" + operation + " 2147483647) (return))))"
		var output strings.Builder
		if _, got := runText(t.Context(), text, interp.Options{Output: &output, MaxOutput: 5000}); got.Code != "output-limit" || output.Len() != 5000 {
			t.Errorf("%s wrote %d bytes, and gave %q", operation, output.Len(), got.Message)
		}
		ctx, cancel := context.WithCancel(t.Context())
		w := &cancellingWriter{cancel: cancel}
		if _, got := runText(ctx, text, interp.Options{Output: w}); got.Code != "interrupted" || w.written > 1<<20 {
			t.Errorf("%s wrote %d bytes, and gave %q", operation, w.written, got.Message)
		}
	}
}

func TestDumpOfAll(t *testing.T) {
	_, got := runText(t.Context(), `(ir :words lower :dump all
		(vector Row int 1 3) (vector Long char 0 8) (struct Point (int x) (real y)) (vector Grid Row 1 7) (struct Both (Point p) (bool b))
		(proc main (var Row r) (var Long l) (var Grid g) (var Both both) (var real unused)
		  (block entry (store (element r 2) 5) (store (element l 0) #97) (store (element l 1) #39) (store (field (field both p) y) 2.5)
		    (call dirty) (call f (element r 2) r) (return)))
		(proc dirty (var int a b c d e) (block entry (copy a 9) (copy b 9) (copy c 9) (copy d 9) (copy e 9) (return)))
		(proc f (ref int n) (ref Row row) (var int left last late) (temp int %1)
		  (block entry (copy left 1) (jump again))
		  (block again (div %1 1 left) (copy left 0) (copy last 7) (switch %1 end 1 again))
		  (block end (copy late 3) (return))))`, interp.Options{})
	for i, want := range [][]string{
		{"n = 5", "row = [0, 5, 0]", "left = 0", "last = 7", "late = 0"},
		{"r = [0, 5, 0]", "l = ['a', '''', " + strings.Repeat("chr(0), ", 6) + "...]", "g = [" + strings.Repeat("[0, 0, 0], ", 6) + "...]",
			"both = (p: (x: 0; y: 2.5); b: false)", "unused = 0.0"},
	} {
		if shown := variablesOf(got.Stack[i]); !reflect.DeepEqual(shown, want) {
			t.Errorf("frame %d shows %q, want %q", i, shown, want)
		}
	}
}

func variablesOf(frame diag.Frame) (shown []string) {
	for _, v := range frame.Variables {
		shown = append(shown, fmt.Sprint(v.Name, " = ", v.Value))
	}
	return shown
}
