package reduce

import (
	"bytes"
	"context"
	"testing"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/gen"
)

var editions = []ast.Edition{ast.Edition1998, ast.Edition2004}

func rulingsIn(t *testing.T, source, input []byte, edition ast.Edition) rulings {
	t.Helper()
	return assess(t.Context(), source, Options{Edition: edition, Input: input}, nil).rulings
}

func TestRulingsAreFound(t *testing.T) {
	const start = `PROGRAM IS TYPE A IS ARRAY OF INTEGER; TYPE G IS ARRAY OF A; VAR i := 0; a := A [< 1 >]; g := G [< a >];
		PROCEDURE f() : INTEGER IS BEGIN a := A [< 2 >]; RETURN 0; END; `
	for rest, want := range map[string]rulings{
		"BEGIN WRITE(-0.0); END;":                                     unusualReal,
		"BEGIN WRITE(1.5, 2); END;":                                   realBesideValue,
		"BEGIN WRITE(NIL = NIL); END;":                                nilWithNil,
		"PROCEDURE h() : INTEGER IS BEGIN END; BEGIN END;":            reachableEnd,
		"PROCEDURE p(TRUE : INTEGER) IS BEGIN END; BEGIN END;":        builtInRedeclared,
		"VAR REAL := 1; BEGIN END;":                                   builtInRedeclared,
		"PROCEDURE p(REAL : INTEGER) IS BEGIN END; BEGIN END;":        0,
		"p() IS BEGIN FOR i := 1 TO 2 DO END; END; BEGIN END;":        outerForVariable,
		"BEGIN FOR i := 1 TO 2 DO END; END;":                          0,
		"VAR b, c := f(); BEGIN END;":                                 repeatedInitialiser,
		"VAR b, c := A [< 1 >]; BEGIN END;":                           repeatedInitialiser,
		"p() IS VAR i, j := i + 1; BEGIN END; BEGIN END;":             repeatedInitialiser,
		"VAR b, c := i + 1; d := f(); e := f(); BEGIN END;":           0,
		"BEGIN WRITE(a[f()]); END;":                                   selectorOrder,
		"BEGIN WRITE(g[f()][i]); END;":                                selectorOrder,
		"BEGIN WRITE(g[f()][0]); a[0] := f(); END;":                   0,
		"BEGIN WRITE(1 + (i - 7) MOD 2); END;":                        negativeDivision,
		"BEGIN WRITE(7 DIV (i - 2)); END;":                            negativeDivision,
		"BEGIN WRITE(2147483647 + 1 - 1); END;":                       overflow,
		"BEGIN WRITE(-2147483647 - 2); END;":                          overflow,
		"BEGIN WRITE(65536 * 65536); END;":                            overflow,
		"BEGIN WRITE(46340 * 46340 - 7 MOD 2); END;":                  0,
		"BEGIN READ(i); READ(i); END;":                                restOfLineRead,
		"BEGIN READ(i, i); READ(i); END;":                             0,
		"BEGIN WRITE(2147483647 + 1, NIL = NIL, (i - 7) DIV 2); END;": overflow | nilWithNil | negativeDivision,
	} {
		if got := rulingsIn(t, []byte(start+rest), []byte("1 2\n3\n"), ast.Edition1998); got != want {
			t.Errorf("%s: got %011b, want %011b", rest, got, want)
		}
	}
}

func TestOneRulingDoesNotLetInAnother(t *testing.T) {
	const source = `PROGRAM IS VAR i := 0;
		PROCEDURE p() IS VAR i := 0; BEGIN FOR i := 1 TO 2 DO END; END;
		BEGIN p(); WRITE(i, NIL = NIL); END;`
	small, err := Shrink(t.Context(), []byte(source), Options{Interesting: func(_ context.Context, candidate []byte) (bool, error) {
		return bytes.Contains(candidate, []byte("FOR")) && bytes.Contains(candidate, []byte("p()")) &&
			bytes.Index(candidate, []byte("FOR")) < bytes.LastIndex(candidate, []byte("BEGIN")) &&
			bytes.Contains(candidate, []byte("WRITE(i")), nil
	}})
	if err != nil || bytes.Count(small, []byte("VAR")) != 2 {
		t.Errorf("error %v, and the FOR has no local variable in\n%s", err, small)
	}
}

func TestUntaggedCasesRestOnNoRuling(t *testing.T) {
	t.Parallel()
	for _, edition := range editions {
		cases, err := testsuite.Builtin(edition)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range cases {
			found := rulingsIn(t, c.Source, c.Input, edition)
			if c.Fault != nil {
				found |= rulingsIn(t, c.Fault.Twin.Source, c.Fault.Twin.Input, edition)
				if c.Fault.Kind != testsuite.Runtime {
					found &^= realBesideValue // nobody reads what this twin writes
				}
			}
			if c.Name == "precedence/negation-before-product" {
				found &^= negativeDivision // its divisions are exact, so all ways to round agree
			}
			if found != 0 && !c.HasTag(testsuite.TagRuling) {
				t.Errorf("%v: %s rests on the rulings %011b", edition, c.Name, found)
			}
		}
	}
}

func TestGeneratedProgramsRestOnNoRuling(t *testing.T) {
	t.Parallel()
	for seed := range uint64(200) {
		opts := gen.Options{Seed: seed, Edition: editions[seed%2], Fault: gen.Kind(seed / 2 % 4)}
		p, err := gen.Generate(opts)
		if err != nil {
			t.Fatal(err)
		}
		found := rulingsIn(t, p.Source, p.Input, opts.Edition)
		if p.Fault != nil {
			found |= rulingsIn(t, p.Fault.Twin.Source, p.Fault.Twin.Input, opts.Edition)
		}
		if found != 0 {
			t.Errorf("%+v rests on the rulings %011b", opts, found)
		}
	}
}
