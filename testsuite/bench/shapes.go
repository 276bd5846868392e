package main

import (
	"strconv"
	"strings"
)

// A shape makes large programs of one kind.
type shape struct {
	name             string
	head, unit, tail string // the unit is repeated, with # standing for its number
}

// text returns a program of about so many lines.
func (s shape) text(lines int) []byte {
	text := []byte(s.head)
	for i := range lines / strings.Count(s.unit, "\n") {
		text = append(text, strings.ReplaceAll(s.unit, "#", strconv.Itoa(i))...)
	}
	return append(text, s.tail...)
}

var (
	procedures = shape{"procedures", "PROGRAM IS\n  TYPE Row IS ARRAY OF INTEGER;\n", `  PROCEDURE p#(a: Row; n: INTEGER): INTEGER IS
    VAR i := 0;
    VAR sum := #;
  BEGIN
    WHILE i < n DO
      IF a[i] MOD 2 = 0 THEN
        sum := sum + a[i] * (i - 1);
      ELSE
        a[i] := p#(a, i);
      END;
      i := i + 1;
    END;
    RETURN sum;
  END;
`, "BEGIN\nEND;\n"}

	// goProcedures is the same in Go, line for line.
	goProcedures = shape{"procedures", "package main\ntype Row []int\n", `func p#(a Row, n int) int {
	var i = 0
	var sum = #

	for i < n {
		if a[i]%2 == 0 {
			sum = sum + a[i]*(i-1)
		} else {
			a[i] = p#(a, i)
		}
		i = i + 1
	}
	return sum
}
`, "func main() {\n}\n"}

	shortProcedures = shape{"short procedures", "PROGRAM IS\n", `  PROCEDURE p#(a: INTEGER): INTEGER IS
    VAR x := #;
  BEGIN
    RETURN a + x;
  END;
`, "BEGIN\nEND;\n"}

	goShortProcedures = shape{"short procedures", "package main\n", `func p#(a int) int {
	x := #

	return a + x
}
`, "func main() {\n}\n"}

	// twins are the shapes that have a Go version.
	twins = []struct{ pcat, inGo shape }{{procedures, goProcedures}, {shortProcedures, goShortProcedures}}

	shapes = []shape{
		procedures,
		{"one scope", "PROGRAM IS\n  VAR first := 0;\n", "    v# := first + #;\n", "BEGIN\nEND;\n"},
		{"one bare scope", "PROGRAM IS\n  VAR\n", "    v# := 0;\n", "BEGIN\nEND;\n"},
		{"one record", "PROGRAM IS\n  TYPE R IS RECORD\n", "    c#: INTEGER;\n", "  END;\nBEGIN\nEND;\n"},
		{"one sequence", "PROGRAM IS\n  VAR x := 0;\nBEGIN\n", "  x := x + #;\n", "END;\n"},
	}
)
