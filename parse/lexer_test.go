package parse_test

import (
	"encoding/binary"
	"errors"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"

	"pcat/diag"
	"pcat/parse"
)

func TestTokens(t *testing.T) {
	longest := strings.Repeat("7", 253)
	for _, c := range []struct{ source, want, errors string }{
		{"", "", ""},
		{"1TO", "1: INTEGER 1|1: TO", ""},
		{"1.x 1..2", "1: REAL 1.|1: ID x|1: REAL 1.|1: .|1: INTEGER 2", ""},
		{".5 1e5", "1: .|1: INTEGER 5|1: INTEGER 1|1: ID e5", ""},
		{"010 01.50 " + strings.Repeat("0", 300) + "7", "1: INTEGER 10|1: REAL 01.50|1: INTEGER 7", ""},
		{"END End ENDS END1 WRITE", "1: END|1: ID End|1: ID ENDS|1: ID END1|1: WRITE", ""},
		{"[<>]<>=:==>=", "1: [<|1: >]|1: <>|1: =|1: :=|1: =|1: >=", ""},
		{"[<= // *)", "1: [<|1: =|1: /|1: /|1: *|1: )", ""},
		{"a(*)b*)c(**)d(* (* \x00\xFF\n*)e", "1: ID a|1: ID c|1: ID d|2: ID e", ""},
		{"a\fb\r\nc\rd\n\x1A", "1: ID a|1: ID b|2: ID c|3: ID d", ""},
		{`"" "\" "(*"`, `1: STRING ""|1: STRING "\"|1: STRING "(*"`, ""},
		{"ab" + longest + " 1." + longest + ` "ab` + longest + `"`, "1: ID ab" + longest + "|1: REAL 1." + longest + `|1: STRING "ab` + longest + `"`, ""},
		{"abc" + longest + "\n11." + longest + "\n\"abc" + longest + `" x`, "3: ID x", "1 token-too-long, 2 token-too-long, 3 token-too-long"},
		{"2147483647 2147483648 4294967297", "1: INTEGER 2147483647", "1 integer-too-large, 1 integer-too-large"},
		{"a?b\n\v\n\x1Ac", "1: ID a|1: ID b|3: ID c", "1 bad-character, 2 bad-character, 3 bad-character"},
		{"\"a\x7F\" b \"c\nd \"", "1: ID b|2: ID d", "1 string-character, 1 unclosed-string, 2 unclosed-string"},
		{"a\xA0b \x93c\x94", "1: ID a|1: ID b", "1 lookalike-character, 1 wrong-quotes"},
		{"a (*)", "1: ID a", "1 unclosed-comment"},
	} {
		var listing strings.Builder
		list, _ := errors.AsType[diag.List](parse.WriteTokens(&listing, []byte(c.source)))
		got := strings.NewReplacer("\t", " ", "\n", "|").Replace(strings.TrimSuffix(listing.String(), "\n"))
		if got != c.want || summary(list) != c.errors {
			t.Errorf("%q:\n got %s with errors %q\nwant %s with errors %q", c.source, got, summary(list), c.want, c.errors)
		}
	}
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestEncodingsChangeNothing(t *testing.T) {
	const good = "PROGRAM IS (* 注释 é *) VAR a := 1;\nBEGIN\n  (* é *) WRITE(a);\nEND;\n"
	for _, source := range []string{good, strings.Replace(good, "(a);", "(a) ?", 1)} {
		wantTree, wantErr := parse.Parse([]byte(source), parse.Options{})
		if (wantErr == nil) != (source == good) {
			t.Fatalf("%q gives the error %v", source, wantErr)
		}
		crlf := strings.ReplaceAll(source, "\n", "\r\n")
		for name, saved := range map[string]string{
			"BOM":              "\uFEFF" + source,
			"CRLF and Ctrl-Z":  crlf + "\x1A",
			"CR":               strings.ReplaceAll(source, "\n", "\r"),
			"no last line end": strings.TrimSuffix(source, "\n"),
			"Latin-1":          strings.NewReplacer("é", "\xE9", "注释", "\xA7\xB5").Replace(source),
			"UTF-16LE":         inUTF16("\uFEFF"+crlf, binary.LittleEndian),
			"UTF-16BE":         inUTF16("\uFEFF"+source, binary.BigEndian),
			"UTF-16, no BOM":   inUTF16(source, binary.LittleEndian),
		} {
			if tree, err := parse.Parse([]byte(saved), parse.Options{}); !reflect.DeepEqual(tree, wantTree) || !reflect.DeepEqual(err, wantErr) {
				t.Errorf("%s changes the result of %q; the error is %v", name, source, err)
			}
		}
	}
}
