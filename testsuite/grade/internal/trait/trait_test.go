package trait

import (
	"slices"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

func TestTraits(t *testing.T) {
	for _, test := range []struct{ body, has, lacks string }{
		{"VAR n := 2; BEGIN WRITE((n - 9) MOD 2); END", "MOD on a negative number", "a subtraction on a negative number"},
		{"VAR n := 2; BEGIN IF n > 5 THEN WRITE(-n MOD 2); END; END", "MOD", "MOD on a negative number"},
		{"BEGIN WRITE(1 <= 1.0); END", "'<=' on equal values", "'<=' on different values"},
		{"BEGIN WRITE(1 + 0.5); END", "an integer used as a real on the left of an addition", "an integer used as a real on the right of an addition"},
		{"BEGIN WRITE(FALSE AND TRUE, FALSE OR TRUE); END", "an AND that its left operand decides", "an OR that its left operand decides"},
		{"VAR i := 0; BEGIN FOR i := 3 TO 1 DO END; END", "a FOR that makes no pass", "a FOR with a negative step"},
		{"VAR i := 0; BEGIN FOR i := 1 TO 1 DO END; END", "a FOR without BY", "an integer literal as the step of FOR"},
		{"BEGIN LOOP IF TRUE THEN EXIT; END; END; END", "EXIT after THEN", "EXIT in an inner loop"},
		{"PROCEDURE p() IS BEGIN q(); END; q() IS BEGIN END; BEGIN END", "a call statement inside PROCEDURE", "a procedure that calls itself"},
		{"VAR n := 0; PROCEDURE p() IS BEGIN n := 1; END; BEGIN END", "a change to a variable of an outer scope", "a variable of an enclosing procedure"},
		{"TYPE INTEGER IS ARRAY OF REAL; BEGIN WRITE(-1 * 2); END", "'*' on a negative number", "one name declared in two places"},
		{"BEGIN (* a **) WRITE(1 +); END", "a comment that ends in '**)'", "a comment of several lines"},
	} {
		var words []string
		for trait := range OfRun(t.Context(), subject.PCAT(ast.Edition1998), testsuite.Program{Source: []byte("PROGRAM IS " + test.body + ";")}) {
			words = append(words, trait.Words)
		}
		if slices.Sort(words); !slices.Contains(words, test.has) || slices.Contains(words, test.lacks) {
			t.Errorf("%s should have %q and lack %q, but has\n%s", test.body, test.has, test.lacks, strings.Join(words, "\n"))
		}
	}
}

func TestAround(t *testing.T) {
	tree, err := parse.Parse([]byte("PROGRAM IS BEGIN\nIF a THEN ELSE x := 1 + b; END; END;"), parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"on the right of an addition", "as the value of an assignment", "after ELSE", "in the main program"}
	if got := Around(subject.PCAT(ast.Edition1998), tree, diag.Span{Line: 2, Col: 25, EndCol: 26}); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
