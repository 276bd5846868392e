package scan

import (
	"strings"
	"testing"
)

func TestPieces(t *testing.T) {
	for _, c := range []struct{ pieces, kinds string }{
		{"", ""},
		{"x1|:=|1|TO| |2.|y|<>|3.25|;", "ID := INTEGER TO BLANK REAL ID <> REAL ;"},
		{"1.|.|2|e5| |End", "REAL . INTEGER ID BLANK ID"},
		{`T|[<|"a (* b"|""|>]`, "ID [< STRING STRING >]"},
		{"(*) a\n*)|(**)|(* (* *)|\t\f\r\n|*|)", "COMMENT COMMENT COMMENT BLANK * )"},
		{"\"|open|\n|\"|\r|\"", "UNCLOSED-STRING ID BLANK UNCLOSED-STRING BLANK UNCLOSED-STRING"},
		{"(|*|)|open", "UNCLOSED-COMMENT * ) ID"},
		{"a|_|é|\xff|\v|:", "ID STRAY STRAY STRAY STRAY :"},
	} {
		var pieces, kinds []string
		for kind, piece := range Pieces(strings.ReplaceAll(c.pieces, "|", "")) {
			pieces, kinds = append(pieces, piece), append(kinds, kind.String())
		}
		if strings.Join(pieces, "|") != c.pieces || strings.Join(kinds, " ") != c.kinds {
			t.Errorf("got %q as %v, want %q as %s", pieces, kinds, c.pieces, c.kinds)
		}
	}
}
