package gen

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pcat/check"
	"pcat/diag"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/feature"
	"pcat/testsuite/internal/construct"
	"pcat/testsuite/internal/oracle"
)

var seeds = flag.Uint64("seeds", 1000, "how many valid programs to try")

var editions = []ast.Edition{ast.Edition1998, ast.Edition2004}

func generate(t *testing.T, opts Options) Program {
	t.Helper()
	p, err := Generate(opts)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// compile returns p's tree, if it has one, and its errors and warnings.
func compile(p Program) (*ast.BodyDef, diag.List) {
	tree, err := parse.Parse(p.Source, parse.Options{Edition: p.options.Edition})
	var result check.Result
	if err == nil {
		result, err = check.Check(tree, check.Options{Edition: p.options.Edition})
	}
	list, _ := errors.AsType[diag.List](err)
	return tree, slices.Concat(list, result.Warnings)
}

func quote(p Program, line int32) string {
	return strings.Split(string(p.Source), "\n")[max(0, line-1)]
}

// mustRunCleanly fails unless p is valid, earns no warning, ends soon,
// and needs no feature or ruling that it should not.
func mustRunCleanly(t *testing.T, p Program) *ast.BodyDef {
	t.Helper()
	tree, errs := compile(p)
	if len(errs) > 0 {
		t.Fatalf("%+v: %v\n%s", p.options, errs[0].Message, quote(p, errs[0].Span.Line))
	}
	if unwanted := feature.Of(tree) & p.options.Without; unwanted != 0 {
		t.Fatalf("%+v: uses %v", p.options, unwanted)
	}
	result, ruling := oracle.Run(tree, string(p.Input), int64(50_000+100*p.options.Size))
	if result.Code != "" || ruling != "" && !p.options.Rulings {
		t.Fatalf("%+v: error %q on line %d, ruling %q\n%s", p.options, result.Code, result.Line, ruling, quote(p, result.Line))
	}
	return tree
}

// mustHaveItsFault fails unless p has one fault, of the kind and on the line that it claims, and its twin none.
func mustHaveItsFault(t *testing.T, p Program) {
	t.Helper()
	tree, diagnostics := compile(p)
	errs := diagnostics.Errors()
	kind, line := None, int32(0)
	switch {
	case tree == nil:
		kind, line = Syntax, errs[0].Span.Line
	case len(errs) > 0:
		kind, line = Type, errs[0].Span.Line
	default:
		if result, _ := oracle.Run(tree, string(p.Input), 0); result.Code != "" {
			kind, line = Runtime, result.Line
		}
	}
	elsewhere := kind == Type && errs[len(errs)-1].Span.Line != line
	if kind != p.Fault.Kind || int(line) != p.Fault.Line || elsewhere {
		t.Errorf("%+v: %s\nfound a fault of kind %v on line %d (%v), not on %d:\n%s",
			p.options, p.Fault.Rule, kind, line, errs, p.Fault.Line, quote(p, int32(p.Fault.Line)))
	}
	if tree != nil && feature.Of(tree).Has(p.options.Without) {
		t.Errorf("%+v: %s uses %v", p.options, p.Fault.Rule, feature.Of(tree)&p.options.Without)
	}
	twin := p.Fault.Twin
	mustRunCleanly(t, twin)
	lines, twinLines := bytes.Split(p.Source, []byte("\n")), bytes.Split(twin.Source, []byte("\n"))
	twinLines[p.Fault.Line-1] = lines[p.Fault.Line-1]
	if !slices.EqualFunc(lines, twinLines, bytes.Equal) {
		t.Errorf("%+v: the twin differs on another line than %d", p.options, p.Fault.Line)
	}
}

func TestProgramsRunCleanlyAndUseEverything(t *testing.T) {
	const everything = `BodyDef VarDecs TypeDecs ProcDecs VarDec TypeDec ProcDec NamedTyp ArrayTyp RecordTyp NoTyp Comp
		Param AssignSt CallSt ReadSt WriteSt IfSt WhileSt LoopSt ForSt ExitSt RetSt SeqSt BinOpExp UnOpExp LvalExp CallExp
		RecordExp ArrayExp IntConst RealConst StringConst RecordInit ArrayInit Var ArrayDeref RecordDeref
		GT LT EQ GE LE NE PLUS MINUS TIMES SLASH DIV MOD AND OR UPLUS UMINUS NOT`
	for _, edition := range editions {
		t.Run(edition.String(), func(t *testing.T) {
			t.Parallel()
			seen := map[string]bool{"UPLUS": edition == ast.Edition2004} // which has none
			for seed := range *seeds {
				ast.Inspect(mustRunCleanly(t, generate(t, Options{Seed: seed, Edition: edition})), func(n ast.Node) bool {
					seen[n.Kind()] = true
					switch e := n.(type) {
					case *ast.BinOpExp:
						seen[e.Op.String()] = true
					case *ast.UnOpExp:
						seen[e.Op.String()] = true
					}
					return true
				})
			}
			for name := range strings.FieldsSeq(everything) {
				if !seen[name] {
					t.Errorf("no program has a %s", name)
				}
			}
		})
	}
}

func TestFaults(t *testing.T) {
	for _, kind := range []Kind{Syntax, Type, Runtime} {
		t.Run(kind.String(), func(t *testing.T) {
			t.Parallel()
			unseen := map[string]bool{}
			for _, f := range fragments().faults[kind] {
				unseen[f.rule] = true
			}
			for seed := range *seeds * 6 / 10 {
				p := generate(t, Options{Seed: seed, Size: 40, Edition: editions[seed%2], Fault: kind, Rulings: seed%3 == 0})
				mustHaveItsFault(t, p)
				delete(unseen, p.Fault.Rule)
			}
			if len(unseen) > 0 {
				t.Errorf("never planted: %q", slices.Sorted(maps.Keys(unseen)))
			}
		})
	}
}

func TestTwinsUseWhatTheirFaultsUse(t *testing.T) {
	t.Parallel()
	for seed := range *seeds * 3 / 2 {
		p := generate(t, Options{Seed: seed, Size: 5, Edition: editions[seed%2], Fault: Kind(1 + seed%3)})
		mustHaveItsFault(t, p)
		if missing := construct.Missing(p.Source, p.Fault.Twin.Source, p.options.Edition); len(missing) > 0 {
			t.Errorf("%+v: %s\nthe twin lacks %v", p.options, p.Fault.Rule, missing)
		}
	}
}

// The manual defines two run-time errors. One needs an array, and the other a record.
func TestOtherRuntimeFaultsAreALastResort(t *testing.T) {
	t.Parallel()
	const both = feature.Arrays | feature.Records
	for _, without := range []feature.Set{0, feature.Arrays, feature.Records, feature.All &^ feature.Arrays, both, feature.All} {
		for seed := range uint64(30) {
			p := generate(t, Options{Seed: seed, Size: 10, Without: without, Fault: Runtime})
			c, err := p.Case(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			tree, _ := compile(p)
			result, _ := oracle.Run(tree, string(p.Input), 0)
			defined := result.Code == "index-out-of-bounds" || result.Code == "nil-dereference"
			if defined != (without&both != both) || c.HasTag(testsuite.TagRuling) == defined {
				t.Errorf("%+v: the error is %s, and the tags are %v", p.options, result.Code, c.Tags)
			}
		}
	}
}

func TestEveryCombinationOfFeatures(t *testing.T) {
	t.Parallel()
	for without := range feature.All + 1 {
		seed := uint64(without) * *seeds
		opts := Options{Seed: seed, Size: 50, Edition: editions[without%3%2], Without: without, Fault: Kind(without % 5 % 4)}
		if p := generate(t, opts); p.Fault == nil {
			mustRunCleanly(t, p)
		} else {
			mustHaveItsFault(t, p)
		}
	}
}

func TestRulingsAreUsedOnRequest(t *testing.T) {
	t.Parallel()
	met := map[string]bool{}
	for seed := range uint64(200) {
		p := generate(t, Options{Seed: seed, Size: 30, Rulings: true})
		_, ruling := oracle.Run(mustRunCleanly(t, p), string(p.Input), 0)
		met[ruling] = true
	}
	for _, ruling := range []string{"integer overflow", "DIV or MOD of a negative number", "signed input"} {
		if !met[ruling] {
			t.Errorf("no program meets %s first", ruling)
		}
	}
}

func TestSize(t *testing.T) {
	t.Parallel()
	for _, size := range []int{DefaultSize, 2000} {
		const programs = 5
		lines := 0
		for seed := range uint64(programs) {
			p := generate(t, Options{Seed: seed, Size: size})
			mustRunCleanly(t, p)
			lines += bytes.Count(p.Source, []byte("\n"))
		}
		if mean := lines / programs; mean < size*2/3 || mean > size*4/3 {
			t.Errorf("size %d gives %d lines", size, mean)
		}
	}
	mustRunCleanly(t, generate(t, Options{Size: 1}))
	for _, opts := range []Options{{Size: -1}, {Size: MaxSize + 1}, {Fault: Runtime + 1}} {
		if _, err := Generate(opts); err == nil {
			t.Errorf("%+v is accepted", opts)
		}
	}
}

// The digest records what these seeds mean, so that a platform on which they mean something else is noticed.
// It must change whenever the generator does.
func TestSeedsMeanTheSameEverywhere(t *testing.T) {
	const want = "86c15cc570424f6a"
	digest := sha256.New()
	for seed := range uint64(24) {
		p := generate(t, Options{Seed: seed << (2 * seed), Edition: editions[seed%2], Fault: Kind(seed / 2 % 4), Rulings: seed%3 == 0})
		fmt.Fprintf(digest, "%s%s", p.Source, p.Input)
	}
	if got := fmt.Sprintf("%.8x", digest.Sum(nil)); got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}

func TestCase(t *testing.T) {
	for kind := range Runtime + 1 {
		c, err := generate(t, Options{Seed: 7, Fault: kind}).Case(t.Context())
		if err == nil {
			err = c.Verify(t.Context())
		}
		if err != nil || (c.Fault == nil) != (kind == None) {
			t.Errorf("%s: fault %v, error %v", c.Name, c.Fault, err)
		}
	}
}
