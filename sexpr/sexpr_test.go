package sexpr_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"pcat/sexpr"
)

func Example() {
	in, out := sexpr.NewScanner(strings.NewReader("( a ; tidy me\n  (\"b c\"  ) )")), sexpr.NewWriter(os.Stdout)
	for token := in.Scan(); token != sexpr.End; token = in.Scan() {
		switch token {
		case sexpr.Open:
			out.Open()
		case sexpr.Close:
			out.Close()
		case sexpr.Atom:
			out.Atom(string(in.Bytes()))
		case sexpr.String:
			out.Quoted(string(in.Bytes()))
		}
	}
	_ = out.Flush()
	// Output: (a ("b c"))
}

func TestWordsAndPlacesDoNotDependOnHowTextArrives(t *testing.T) {
	text := strings.Repeat(" ", 4094) + "long\r\n; (\"\n\t\"a;(\\\"b\"\""
	const want = `1:4095 long|3:2 a;(\|3:8 b|3:9 |`
	for _, r := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
		got, in := "", sexpr.NewScanner(r)
		for in.Scan() != sexpr.End {
			line, column := in.Position()
			got += fmt.Sprintf("%d:%d %s|", line, column, in.Bytes())
		}
		if got != want || in.Err() != nil {
			t.Errorf("got %s, %v; want %s", got, in.Err(), want)
		}
	}
}

func TestBadText(t *testing.T) {
	for text, want := range map[string]error{
		"\"open\nx\"":              sexpr.ErrUnclosedString,
		"\"open":                   sexpr.ErrUnclosedString,
		strings.Repeat("x", 70000): sexpr.ErrLongToken,
	} {
		if in := sexpr.NewScanner(strings.NewReader(text)); in.Scan() != sexpr.End || !errors.Is(in.Err(), want) {
			t.Errorf("%.10q gave %v, want %v", text, in.Err(), want)
		}
	}
}
