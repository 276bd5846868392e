package mips_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"pcat/diag"
	"pcat/emit/mips"
	"pcat/sexpr/ir"
)

// The tests that run SPIM are in testsuite/internal/spimtest.

func read(t testing.TB, text string) *ir.Program {
	t.Helper()
	program, err := ir.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func emit(t *testing.T, text string, opts mips.Options) string {
	t.Helper()
	var assembly strings.Builder
	if err := mips.Emit(&assembly, read(t, text), opts); err != nil {
		t.Fatal(err)
	}
	return assembly.String()
}

func TestGolden(t *testing.T) {
	for name, path := range map[string]string{"nested": "testdata/nested.ir", "letters": "../../examples/letters.ir"} {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		assembly := emit(t, string(text), mips.Options{})
		firstRoutine := regexp.MustCompile(`\n\n(#.*\n)*rt\.`).FindStringIndex(assembly)[0]
		goldie.New(t).Assert(t, name, []byte(assembly[:firstRoutine+1]))
	}
}

func TestOnlyTheNeededRoutinesAreWritten(t *testing.T) {
	if assembly := emit(t, `(ir (proc main (block entry (writeln "hi" 1 2.0) (return))))`, mips.Options{}); strings.Contains(assembly, "rt.") {
		t.Errorf("a program that only writes has a routine:\n%s", assembly)
	}
	assembly := emit(t, `(ir (proc main (var int n) (block entry (read n) (return))))`, mips.Options{})
	if !strings.Contains(assembly, "rt.read_int:") || strings.Contains(assembly, "rt.read_real") {
		t.Errorf("a program that reads an integer has the wrong routines:\n%s", assembly)
	}
}

func TestAssemblyIsASCII(t *testing.T) {
	assembly := emit(t, `(ir (proc main (var int n) (block entry (div n n n :line 1) (write "é") (return))))`,
		mips.Options{SourceName: "é\n.pcat", Source: []byte("(* é \xff\x01 *)")})
	if found := regexp.MustCompile(`.*[^\t\n -~].*`).FindString(assembly); found != "" {
		t.Errorf("SPIM would hang on the line %q", found)
	}
}

// crowded returns a main program in which so many variables are live through as many blocks.
func crowded(count int) string {
	var variables, blocks, items strings.Builder
	for i := range count {
		fmt.Fprintf(&variables, " v%d", i)
		fmt.Fprintf(&blocks, "(block b%d (add v%[1]d v%[1]d 1) (branch again b%d b%d))\n", i, i/2, i+1)
		fmt.Fprintf(&items, "(write v%d)", i)
	}
	return fmt.Sprintf("(ir (proc main (var bool again) (var int%s) %s (block b%d %s (return))))", &variables, &blocks, count, &items)
}

func TestRegistersIsALimit(t *testing.T) {
	holder := regexp.MustCompile(`(?m)^# +(\$\w+)  `)
	for _, limit := range []int{0, 1, 2, 5, 16} {
		used := map[string]bool{}
		for _, row := range holder.FindAllStringSubmatch(emit(t, crowded(30), mips.Options{Registers: &limit}), -1) {
			used[row[1]] = true
		}
		if len(used) != limit {
			t.Errorf("with a limit of %d, 31 live values are in the registers %v", limit, used)
		}
	}
}

func TestRefusals(t *testing.T) {
	var out bytes.Buffer
	if _, ok := errors.AsType[diag.List](mips.Emit(&out, &ir.Program{}, mips.Options{})); !ok {
		t.Error("a program with no procedure is not refused as malformed")
	}
	if mips.Emit(&out, read(t, crowded(1)), mips.Options{Registers: new(-1)}) == nil {
		t.Error("-1 registers are not refused")
	}
	if out.Len() > 0 {
		t.Errorf("a refusal wrote %q", &out)
	}
}

// BenchmarkCrowdedProcedure shows that ten times the variables and blocks take about ten times as long.
func BenchmarkCrowdedProcedure(b *testing.B) {
	for _, count := range []int{5_000, 50_000} {
		program := read(b, crowded(count))
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				if err := mips.Emit(io.Discard, program, mips.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestALackingFunctionIsNamedWithItsLine(t *testing.T) {
	program, err := ir.Read(strings.NewReader(`(ir (proc main (var real x)
		(block entry (sqrt x x :line 2) (ln x x :line 3) (sin x x :line 4) (ln x x :line 5) (return))))`))
	if err != nil {
		t.Fatal(err)
	}
	var assembly strings.Builder
	list, _ := errors.AsType[diag.List](mips.Emit(&assembly, program, mips.Options{}))
	if assembly.Len() > 0 || len(list) != 2 {
		t.Fatalf("got %d bytes and %v", assembly.Len(), list)
	}
	for i, name := range []string{"ln", "sin"} {
		if d := list[i]; d.Span.Line != int32(3+i) || !strings.Contains(d.Message, "uses "+name+",") {
			t.Errorf("got %+v for %s", d, name)
		}
	}
}
