package size

import "testing"

func TestReadingAndWriting(t *testing.T) {
	for _, c := range []struct {
		text  string
		bytes Bytes
		shown string
	}{
		{"0", 0, "0B"}, {"1023", 1023, "1023B"}, {"4096", 4096, "4KiB"}, {"256MiB", 256 << 20, "256MiB"},
		{"1.5 gib", 3 << 29, "1536MiB"}, {"2MB", 2e6, "2MB"}, {"64k", 64 << 10, "64KiB"},
	} {
		var got Bytes
		if err := got.UnmarshalText([]byte(c.text)); err != nil || got != c.bytes || got.String() != c.shown {
			t.Errorf("%q gave %d (%s), %v; want %d (%s)", c.text, int64(got), got, err, int64(c.bytes), c.shown)
		}
	}
	for _, bad := range []string{"", "MiB", "-1", "1e3", "1..2", "12 parsecs", "99999999999GiB"} {
		if new(Bytes).UnmarshalText([]byte(bad)) == nil {
			t.Errorf("%q was taken as a size", bad)
		}
	}
}
