package oracle_test

import (
	"testing"

	"pcat/parse"
	"pcat/testsuite"
	"pcat/testsuite/internal/oracle"
)

// The suite's expectations were worked out from the language's definition, so they test the oracle too.
func TestSuite(t *testing.T) {
	cases, err := testsuite.Builtin(0)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		if !c.Reaches(testsuite.Runtime) || c.HasTag("large") || c.HasTag("encoding") {
			continue
		}
		tree, err := parse.Parse(c.Source, parse.Options{Edition: c.Edition})
		if err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
		got, _ := oracle.Run(tree, string(c.Input), 0)
		failed := got.Code != ""
		if got.Output != string(c.Output) || failed != (c.Fault != nil) || failed && !c.Fault.AllowsLine(int(got.Line)) {
			t.Errorf("%s: got %+v, want output %q and fault %v", c.Name, got, c.Output, c.Fault)
		}
	}
}

func TestRulingsAreNoticed(t *testing.T) {
	for statement, want := range map[string]string{
		"WRITE(7 DIV 2, 0.5 * 3, 1 / 3);": "",
		"WRITE(2147483647 + 1);":          "integer overflow",
		"WRITE(-7 MOD 2);":                "DIV or MOD of a negative number",
		"WRITE(NIL = NIL);":               "NIL = NIL",
		"WRITE(1 / 0);":                   "/ by zero",
		"WRITE(-0.0);":                    "-0.0, an infinity or NaN",
		"WRITE(0.1 < 1);":                 "a real that single precision cannot hold",
		"WRITE(16777217 = 1.0);":          "a real that single precision cannot hold",
		"READ(i);":                        "signed input",
	} {
		tree, err := parse.Parse([]byte("PROGRAM IS VAR i := 0; BEGIN "+statement+" END;"), parse.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if _, got := oracle.Run(tree, "-1", 10); got != want {
			t.Errorf("%s relies on %q, want %q", statement, got, want)
		}
	}
}
