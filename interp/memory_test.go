package interp

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"pcat/check"
	"pcat/parse"
)

const memoryDeclarations = `PROGRAM IS
	TYPE Row IS ARRAY OF INTEGER; List IS RECORD item: List; next: List; END; Lists IS ARRAY OF List;
	VAR row := Row [< 0 >]; list: List := NIL; i, n := 0;
	PROCEDURE dive(depth: INTEGER) IS BEGIN IF depth > 0 THEN dive(depth - 1); END; END;
		litter(kibibytes: INTEGER) IS VAR j := 0; junk := Row [< 0 >]; BEGIN
			FOR j := 1 TO kibibytes DO junk := Row [< 254 OF 0 >]; END;
		END;
	`

// A gauge notes the bytes that the heap and the stack hold, whenever the program READs.
type gauge struct {
	machine  *machine
	readings []int
}

func (g *gauge) Read(p []byte) (int, error) {
	g.readings = append(g.readings, (len(g.machine.heap.words)+len(g.machine.stack.words))*wordSize)
	return copy(p, "0\n"), nil
}

// gauged runs the end of a program, and returns the readings and the output.
func gauged(t *testing.T, source string) ([]int, string) {
	t.Helper()
	program, err := parse.Parse([]byte(memoryDeclarations+source+" END;"), parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checked, err := check.Check(program, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	compiled, err := compile(program, checked)
	if err != nil {
		t.Fatal(err)
	}
	var g gauge
	var output strings.Builder
	g.machine = newMachine(compiled, Options{Input: &g, Output: &output}.withDefaults())
	defer g.machine.release()
	if err := g.machine.run(t.Context()); err != nil {
		t.Fatal(err)
	}
	if err := g.machine.output.Flush(); err != nil {
		t.Fatal(err)
	}
	return g.readings, output.String()
}

func TestMemoryFollowsWhatIsLive(t *testing.T) {
	for name, c := range map[string]struct {
		take string
		live int
	}{
		"an array":  {"row := Row [< 40000000 OF 1 >];", 160_000_000},
		"a list":    {"FOR i := 1 TO 1000000 DO list := List { item := NIL; next := list }; END;", 24_000_000},
		"recursion": {"dive(1500000);", 24_000_000},
	} {
		t.Run(name, func(t *testing.T) {
			// The collector waits until as much is allocated as was live.
			drop := fmt.Sprintf("row := Row [< 0 >]; list := NIL; litter(%d);", c.live/1000)
			readings, _ := gauged(t, "BEGIN "+c.take+" READ(n); "+drop+" READ(n);")
			if held := readings[0]; held < c.live || held > c.live+c.live/5+mebibyte {
				t.Errorf("%d bytes are held for %d that are live", held, c.live)
			}
			if held := readings[1]; held > 4*mebibyte {
				t.Errorf("%d bytes are held when nothing is live", held)
			}
		})
	}
}

func TestSwingingProgramKeepsItsMemory(t *testing.T) {
	readings, _ := gauged(t, "BEGIN FOR i := 1 TO 2 DO dive(1000000); litter(2000); READ(n); END;")
	if readings[0] > 4*mebibyte || readings[1] < 16_000_000 {
		t.Errorf("it held %d bytes after the first dive, and %d after the second", readings[0], readings[1])
	}
}

// In each of these, more objects wait to be scanned than the collector has room to list.
func TestCollectionWithFullTables(t *testing.T) {
	const cell = "List { item := List { item := NIL; next := NIL }; next := NIL }"
	for name, source := range map[string]string{
		"a wide array": `VAR all := Lists [< 300000 OF NIL >]; BEGIN
			FOR i := 0 TO 299999 DO all[i * 7 MOD 300000] := ` + cell + `; row := Row [< 1 >]; END; litter(30000);
			FOR i := 0 TO 299999 DO IF all[i].item.next = NIL THEN n := n + 1; END; END;`,
		"a long list of records": `BEGIN
			FOR i := 1 TO 300000 DO list := List { item := ` + cell + `; next := list }; row := Row [< 1 >]; END; litter(30000);
			WHILE list <> NIL DO IF list.item.item.next = NIL THEN n := n + 1; END; list := list.next; END;`,
		"a deep stack": `PROCEDURE hold(depth: INTEGER; own: List) IS BEGIN
				row := Row [< 1 >];
				IF depth > 1 THEN hold(depth - 1, ` + cell + `); ELSE litter(30000); END;
				IF own.item.next = NIL THEN n := n + 1; END;
			END;
			BEGIN hold(300000, ` + cell + `);`,
	} {
		if _, output := gauged(t, source+" WRITE(n);"); output != "300000\n" {
			t.Errorf("%s: it wrote %q", name, output)
		}
	}
}

func TestRunsLeaveNoMemoryBehind(t *testing.T) {
	mapped := func() (bytes int64) {
		text, err := os.ReadFile("/proc/self/statm")
		if err != nil {
			t.Skip("the system does not tell a process's size")
		}
		if _, err := fmt.Sscan(string(text), &bytes); err != nil {
			t.Fatal(err)
		}
		return bytes * int64(os.Getpagesize())
	}
	// Each run takes a block from the system for its heap, and one for its stack. Every other one fails.
	const runs = 600
	before := mapped()
	for i := range runs {
		source := fmt.Sprintf("%s BEGIN row := Row [< 40000 OF 1 >]; dive(10000); n := 1 DIV %d; END;", memoryDeclarations, i%2)
		program, err := parse.Parse([]byte(source), parse.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := Run(t.Context(), program, Options{}); (err == nil) != (i%2 == 1) {
			t.Fatalf("run %d gave %v", i, err)
		}
	}
	if grown := mapped() - before; grown >= runs/2*mebibyte {
		t.Errorf("the process grew by %d MiB", grown/mebibyte)
	}
}
