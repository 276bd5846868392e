package listing_test

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pcat/lang"
	"pcat/lang/pcat"
	"pcat/sexpr/ir"
	"pcat/web/internal/listing"
)

// Each literal is 1000 more than its line. The types are named to look like parts of the IR.
const source = `PROGRAM IS TYPE block IS ARRAY OF INTEGER; proc IS RECORD b: block; END;
  PROCEDURE get(row: block; i: INTEGER): INTEGER IS BEGIN
    RETURN row[i] + 1003;
  END;
  VAR row := block [< 1005 >]; n := 0; p: proc := NIL;
BEGIN READ(n);
  WHILE n < 1007 DO
    n := get(row, n) + 1008 +
      get(row, 1009);
  END;
  WRITE("# line 3", 1011);
END;`

func listings(t *testing.T) map[string]*listing.Listing {
	t.Helper()
	root, err := pcat.Language.Parse([]byte(source), lang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checked, err := pcat.Language.Check(root, lang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	program := checked.(lang.Lowerable).Lower()
	return map[string]*listing.Listing{
		"tokens": listing.Tokens(pcat.Language, source),
		"tree":   listing.Tree(pcat.Language.About().Grammar, root),
		"IR":     listing.IR(program, source),
		"MIPS":   listing.MIPS(program, "p.pcat", source),
		"C":      listing.C(program, "p.pcat", source),
	}
}

// linesOf returns the source lines of each row that holds some text.
func linesOf(l *listing.Listing, text string) (lines [][]int32) {
	for i, row := range strings.Split(l.Text, "\n") {
		if strings.Contains(row, text) {
			lines = append(lines, l.Lines[i])
		}
	}
	return lines
}

func TestEachLiteralIsLinkedToItsLine(t *testing.T) {
	for name, l := range listings(t) {
		for _, line := range []int32{3, 5, 7, 8, 9, 11} {
			rows := linesOf(l, strconv.Itoa(1000+int(line)))
			if len(rows) == 0 {
				t.Errorf("%s lacks the literal of line %d", name, line)
			}
			for _, lines := range rows {
				if !slices.Contains(lines, line) || name != "tree" && len(lines) > 1 {
					t.Errorf("%s: the literal of line %d is linked to %v", name, line, lines)
				}
			}
		}
	}
}

func TestRowsWithNoLiteral(t *testing.T) {
	all := listings(t)
	for _, c := range []struct {
		listing, text string
		want          []int32
	}{
		{"tree", "(SeqSt", nil},
		{"IR", "(proc get", []int32{2}},
		{"IR", "(array block", nil},
		{"MIPS", "_get:", []int32{2}},
		{"MIPS", "j       rt.bad_element", []int32{3}},
		{"MIPS", "while1_body:", []int32{8}},
		{"MIPS", "rt.bad_element:", nil},
		{"C", "get_(struct block_ *row_", []int32{2}},
		{"C", "rt_facts", nil},
	} {
		if rows := linesOf(all[c.listing], c.text); len(rows) == 0 || !slices.Equal(rows[0], c.want) {
			t.Errorf("%s: the rows with %q are linked to %v, want the first to %v", c.listing, c.text, rows, c.want)
		}
	}
}

func TestCLeavesOutItsRuntime(t *testing.T) {
	if text := listings(t)["C"].Text; strings.Contains(text, "#include") || strings.Contains(text, "#pragma") {
		t.Errorf("the listing is\n%s", text)
	}
}

func TestABackEndsRefusalIsShown(t *testing.T) {
	for _, l := range []*listing.Listing{listing.MIPS(&ir.Program{}, "", ""), listing.C(&ir.Program{}, "", "")} {
		if !strings.Contains(l.Text, "procedure") {
			t.Errorf("the listing of a program with no procedure is %q", l.Text)
		}
	}
}

func TestColoursCountAsJavaScriptDoes(t *testing.T) {
	got := listing.SourceColours(pcat.Language, `(*😀é*) IF x 12 "a"`)
	want := listing.Colours{"comment": {0, 7}, "keyword": {8, 10}, "number": {13, 15}, "text": {16, 19}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("source: got %v, want %v", got, want)
	}
	got = listing.SExprColours("(é😀 \"a;\\\" :k 1) ; (x\n")
	want = listing.Colours{"keyword": {1, 4}, "text": {5, 10}, "note": {11, 13}, "number": {14, 15}, "comment": {17, 22}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("s-expression: got %v, want %v", got, want)
	}
}
