package english_test

import (
	"strings"
	"testing"

	"pcat/internal/english"
)

func TestCount(t *testing.T) {
	for n, want := range []string{"0 files", "1 file", "2 files"} {
		if got := english.Count(n, "file"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestList(t *testing.T) {
	for items, want := range map[string]string{"": "", "a": "a", "a b": "a or b", "a b c": "a, b or c"} {
		if got := english.List(strings.Fields(items), "or"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
