package testsuite

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite/feature"
)

var editions = []ast.Edition{ast.Edition1998, ast.Edition2004}

func builtinCases(t *testing.T, edition ast.Edition) []Case {
	t.Helper()
	cases, err := Builtin(edition)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func mustParse(t *testing.T, source []byte, edition ast.Edition) *ast.BodyDef {
	t.Helper()
	tree, err := parse.Parse(source, parse.Options{Edition: edition})
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return tree
}

// In these cases the one slip shows in several places, and each deserves its message.
var slipsThatShowTwice = []string{
	"calls/procedure-returned", "calls/procedures-compared", "comments/blank-in-opening",
	"literals/string-across-lines", "statements/for-all-real",
}

// TestCases runs every case through our phases. To run one:
//
//	go test ./testsuite -run TestCases/1998/arrays/index-at-length
func TestCases(t *testing.T) {
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			t.Run(edition.String()+"/"+c.Name, func(t *testing.T) {
				if err := c.Verify(t.Context()); err != nil {
					t.Fatalf("%v\n%s\n%s", err, c.Rule, c.Source)
				}
				if v, _ := judge(t.Context(), c.Program, c.Subject().resolve()); len(v.errors) > 1 && !slices.Contains(slipsThatShowTwice, c.Name) {
					t.Errorf("one fault gave %d errors; the second: %v\n%s", len(v.errors), v.errors[1:], c.Source)
				}
			})
		}
	}
}

func TestProgramsGiveNothingAway(t *testing.T) {
	telltale := regexp.MustCompile(`(?i)\b(error|fix|or here|bad|wrong|illegal|invalid|undeclared|ok|valid)\b`)
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			if word := telltale.Find(c.Source); word != nil {
				t.Errorf("%s: the program says %q", c.Name, word)
			}
		}
	}
}

func TestSilenceFailsValidCases(t *testing.T) {
	for _, c := range builtinCases(t, ast.Edition1998) {
		if c.Fault == nil && len(c.Output) == 0 && c.Name != "grammar/smallest-program" {
			t.Errorf("%s writes nothing, so a tool that does nothing passes it", c.Name)
		}
	}
}

func TestNoProgramIsThereTwice(t *testing.T) {
	for _, edition := range editions {
		nameOf := map[[2]string]string{}
		for _, c := range builtinCases(t, edition) {
			key := [2]string{string(c.Source), string(c.Input)}
			if other, taken := nameOf[key]; taken {
				t.Errorf("%v: %s repeats %s", edition, c.Name, other)
			}
			nameOf[key] = c.Name
		}
	}
}

func TestRulesAreSentencesAndTagsAreKnown(t *testing.T) {
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			if !strings.HasSuffix(c.Rule, ".") || strings.Contains(c.Rule, ". ") {
				t.Errorf("%s: the rule is not one sentence: %s", c.Name, c.Rule)
			}
			for _, tag := range c.Tags {
				if !slices.Contains([]string{TagRuling, "encoding", "large", "lowering", "backend"}, tag) {
					t.Errorf("%s: docs/suite.md does not list the tag %q", c.Name, tag)
				}
			}
		}
	}
}

func TestValidCasesReachEveryNodeAndOperator(t *testing.T) {
	const nodeKinds = 38 // in the abstract grammar
	kinds, operators := map[string]bool{}, map[ast.Op]bool{}
	for _, c := range builtinCases(t, ast.Edition1998) {
		if c.Fault != nil {
			continue
		}
		ast.Inspect(mustParse(t, c.Source, c.Edition), func(n ast.Node) bool {
			kinds[n.Kind()] = true
			switch n := n.(type) {
			case *ast.BinOpExp:
				operators[n.Op] = true
			case *ast.UnOpExp:
				operators[n.Op] = true
			}
			return true
		})
	}
	if len(kinds) != nodeKinds || len(operators) != int(ast.Not)+1 {
		t.Errorf("reached %d kinds of node and %d operators: %v %v", len(kinds), len(operators), kinds, operators)
	}
}

func TestSubsetsKeepMostCases(t *testing.T) {
	all := builtinCases(t, ast.Edition1998)
	kept, err := Select(all, Filter{Without: feature.Reals | feature.Records | feature.Loop | feature.Exit})
	if err != nil || len(kept) < len(all)*6/10 {
		t.Errorf("a course without reals, records, LOOP and EXIT keeps %d of %d cases (%v)", len(kept), len(all), err)
	}
	if n := len(builtinCases(t, ast.Edition2004)); n < len(all)*9/10 {
		t.Errorf("the 2004 edition has %d cases, against %d", n, len(all))
	}
}
