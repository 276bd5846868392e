package lexeme

import (
	"strings"
	"testing"
)

func TestSplit(t *testing.T) {
	for _, want := range []string{
		"x1|:=|1|TO| |2.|y|<>|3.25|;", `T| |[<|"a (* b"|>]`, "(*) a\n*)|(**)|\t\r\n|é",
		`"|open|` + "\n" + `|"`, "(|*| |open", "\xff|:",
	} {
		if got := strings.Join(Split(strings.ReplaceAll(want, "|", "")), "|"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
