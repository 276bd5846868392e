package text

import (
	"bytes"
	"io"
	"testing"
	"testing/iotest"
)

func TestDecoding(t *testing.T) {
	for name, c := range map[string]struct{ saved, want string }{
		"empty":                  {"", ""},
		"one byte":               {"7", "7"},
		"line ends":              {"a\r\nb\rc\n\r\n\r\rd", "a\nb\nc\n\n\n\nd"},
		"mark":                   {"\xEF\xBB\xBFa\r\n", "a\n"},
		"UTF-16LE":               {"\xFF\xFEa\x00\r\x00\n\x00\x2D\x4E", "a\n中"},
		"UTF-16BE":               {"\xFE\xFF\x00a\x00\r\x4E\x2D", "a\n中"},
		"UTF-16LE without mark":  {"a\x00b\x00", "ab"},
		"UTF-16BE without mark":  {"\x00a\x00b", "ab"},
		"Latin-1 passes through": {"\xE9t\xE9", "\xE9t\xE9"},
		"final Ctrl-Z":           {"a\r\n\x1A", "a\n"},
		"inner Ctrl-Z stays":     {"a\x1Ab", "a\x1Ab"},
	} {
		t.Run(name, func(t *testing.T) {
			saved := []byte(c.saved)
			if got := Decode(saved); string(got) != c.want || string(saved) != c.saved {
				t.Errorf("Decode gave %q, want %q, and left its argument as %q", got, c.want, saved)
			}
			for _, r := range []io.Reader{
				NewReader(bytes.NewReader(saved)),
				iotest.OneByteReader(NewReader(iotest.OneByteReader(bytes.NewReader(saved)))),
			} {
				if got, err := io.ReadAll(r); string(got) != c.want || err != nil {
					t.Errorf("the reader gave %q, %v; want %q", got, err, c.want)
				}
			}
		})
	}
}
