package diag_test

import (
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"

	"pcat/diag"
)

// crowded returns a source of n statements with the separator between them, and a diagnostic at each. Each has a note at the last.
func crowded(n int, separator string) (diag.Printer, diag.List) {
	const statement, width = "(*é*) x := 0;", 13
	at := func(i int) diag.Span {
		if separator == "\n" {
			return diag.Span{Line: int32(i + 1), Col: 7, EndCol: 8}
		}
		return diag.Span{Line: 1, Col: int32(i*(width+1) + 7), EndCol: int32(i*(width+1) + 8)}
	}
	list := make(diag.List, n)
	for i := range list {
		list[i] = diag.Diagnostic{Span: at(i), Message: "x is not declared", Related: []diag.Related{{Span: at(n - 1)}}}
	}
	return diag.Printer{Source: []byte(strings.Repeat(statement+separator, n))}, list
}

func TestEveryCaretIsUnderItsCharacter(t *testing.T) {
	const n = 200
	for _, separator := range []string{"\n", " "} {
		printer, list := crowded(n, separator)
		lines := strings.Split(printed(t, printer, list...), "\n")
		carets := 0
		for i, line := range lines {
			if column := strings.IndexByte(line, '^'); column >= 0 {
				if carets++; []rune(lines[i-1])[column] != 'x' {
					t.Fatalf("the caret is astray:\n%s\n%s", lines[i-1], line)
				}
			}
		}
		if carets != 2*n {
			t.Errorf("with separator %q there are %d carets, want %d", separator, carets, 2*n)
		}
	}
}

func TestOneHugeLineIsNotCopiedForEachDiagnostic(t *testing.T) {
	allocated := func(n int) uint64 {
		printer, list := crowded(n, " ")
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if err := printer.Print(io.Discard, list); err != nil {
			t.Fatal(err)
		}
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if few, many := allocated(200), allocated(2000); many > 20*few {
		t.Errorf("ten times the diagnostics took %d times the bytes", many/few)
	}
}

// BenchmarkPrint shows that the time for one diagnostic does not grow with their number.
func BenchmarkPrint(b *testing.B) {
	for _, form := range []struct {
		name, separator string
		print           func(diag.Printer, io.Writer, diag.List) error
	}{
		{"many lines", "\n", diag.Printer.Print},
		{"one line", " ", diag.Printer.Print},
		{"json", "\n", diag.Printer.PrintJSON},
	} {
		for _, n := range []int{2000, 20000} {
			b.Run(fmt.Sprint(form.name, "/", n), func(b *testing.B) {
				printer, list := crowded(n, form.separator)
				for b.Loop() {
					if err := form.print(printer, io.Discard, list); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/diagnostic")
			})
		}
	}
}
