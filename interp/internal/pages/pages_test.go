package pages

import "testing"

func TestResizingKeepsTheContents(t *testing.T) {
	block := Block{Ceiling: 40 * Unit}
	defer block.Free()
	marked := 0
	for _, c := range []struct{ size, units int }{{1, 1}, {Unit, 1}, {Unit + 1, 2}, {40 * Unit, 40}, {3 * Unit, 3}, {9 * Unit, 9}, {0, 1}} {
		if err := block.Resize(c.size); err != nil || len(block.Bytes()) != c.units*Unit {
			t.Fatalf("asking for %d bytes gave %d, %v", c.size, len(block.Bytes()), err)
		}
		for i := range c.units {
			last := &block.Bytes()[(i+1)*Unit-1]
			if i < marked && *last != byte(i+1) {
				t.Errorf("at %d bytes, unit %d has lost its contents", c.size, i)
			}
			*last = byte(i + 1)
		}
		marked = c.units
	}
}
