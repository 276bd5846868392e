package printable

import "testing"

func TestLine(t *testing.T) {
	for text, want := range map[string]string{
		"plain\tnaïve \uFFFD": "plain\tnaïve \uFFFD",
		"\x1b[2J\x00\x7f":     `\x1b[2J\x00\x7f`,
		"a\r\nb\rc\n":         `a\nb\x0dc\n`,
		"\xff\xc3":            `\xff\xc3`,
		"\u202e\u009b\uFFFE":  `\u202e\u009b\ufffe`,
	} {
		if got := Line(text); got != want {
			t.Errorf("Line(%q) = %q, want %q", text, got, want)
		}
	}
}
