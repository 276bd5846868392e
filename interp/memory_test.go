package interp

import (
	"fmt"
	"os"
	"testing"

	"pcat/check"
	"pcat/lower"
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

// A readerFunc gives the number 0 each time that it is read, after a call of itself.
type readerFunc func()

func (f readerFunc) Read(p []byte) (int, error) {
	f()
	return copy(p, "0\n"), nil
}

// inspect runs the end of a program, and shows the machine to look at each READ.
func inspect(t *testing.T, source string, look func(*machine)) {
	t.Helper()
	program, err := parse.Parse([]byte(memoryDeclarations+source+" END;"), parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checked, err := check.Check(program, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	compiled, err := compile(lower.Lower(checked.Info), Options{})
	if err != nil {
		t.Fatal(err)
	}
	var m *machine
	m = newMachine(compiled, Options{Input: readerFunc(func() { look(m) })}.withDefaults())
	defer m.release()
	if err := m.run(t.Context()); err != nil {
		t.Fatal(err)
	}
}

// bytesHeld returns the size of the heap and the stack at each READ.
func bytesHeld(t *testing.T, source string) (readings []int) {
	t.Helper()
	inspect(t, source, func(m *machine) { readings = append(readings, (len(m.heap.words)+len(m.stack.words))*wordSize) })
	return readings
}

func TestMemoryFollowsWhatIsLive(t *testing.T) {
	for name, c := range map[string]struct {
		take string
		live int
	}{
		"an array":  {"row := Row [< 3000000 OF 1 >];", 12_000_000},
		"a list":    {"FOR i := 1 TO 500000 DO list := List { item := NIL; next := list }; END;", 12_000_000},
		"recursion": {"dive(750000);", 12_000_000},
	} {
		t.Run(name, func(t *testing.T) {
			// The collector waits until as much is allocated as was live.
			drop := fmt.Sprintf("row := Row [< 0 >]; list := NIL; litter(%d);", c.live/1000)
			readings := bytesHeld(t, "BEGIN "+c.take+" READ(n); "+drop+" READ(n);")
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
	readings := bytesHeld(t, "BEGIN FOR i := 1 TO 2 DO dive(500000); litter(2000); READ(n); END;")
	if readings[0] > 4*mebibyte || readings[1] < 8_000_000 {
		t.Errorf("it held %d bytes after the first dive, and %d after the second", readings[0], readings[1])
	}
}

// In each of these, more objects wait to be scanned than a full heap has room to list.
func TestCollectionWithFullHeap(t *testing.T) {
	const (
		cells      = 2000
		cell       = "List { item := List { item := NIL; next := NIL }; next := NIL }"
		cellSize   = 6 // two records, each a header and two components
		besideThem = 3 // NIL's word, and row
	)
	for name, c := range map[string]struct {
		source string
		live   int
	}{
		"a wide array": {`VAR all := Lists [< 2000 OF NIL >]; BEGIN
			FOR i := 0 TO 1999 DO all[i * 7 MOD 2000] := ` + cell + `; row := Row [< 1 >]; END; READ(n);`, 1 + cells/2},
		"a long list of records": {`BEGIN
			FOR i := 1 TO 2000 DO list := List { item := ` + cell + `; next := list }; row := Row [< 1 >]; END; READ(n);`, 3 * cells},
		"a deep stack": {`PROCEDURE hold(depth: INTEGER; own: List) IS BEGIN
				row := Row [< 1 >];
				IF depth > 1 THEN hold(depth - 1, ` + cell + `); ELSE READ(n); END;
			END;
			BEGIN hold(2000, ` + cell + `);`, 0},
	} {
		kept := 0
		inspect(t, c.source, func(m *machine) {
			m.heap.words = m.heap.words[:withTables(m.heap.used)]
			m.collect()
			kept = m.heap.used
		})
		if want := c.live + cells*cellSize + besideThem; kept != want {
			t.Errorf("%s: %d words are kept, want %d", name, kept, want)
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
		source := fmt.Sprintf("%s BEGIN row := Row [< 34000 OF 1 >]; dive(8500); n := 1 DIV %d; END;", memoryDeclarations, i%2)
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
