package testsuite

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"pcat/sexpr/ast"
)

// To update the golden files: GOLDIE_UPDATE=true go test ./testsuite, then read the diff.

// Between them, these cases show every kind of node and annotation.
var treeCases = map[ast.Edition][]string{
	ast.Edition1998: {
		"arrays/counts", "compatibility/integer-expression-for-real", "for/nested", "grammar/lvalue-chain",
		"if/first-true-guard-only", "loops/exit-from-loop-in-while", "nesting/calls-sibling",
		"precedence/all-levels-together", "precedence/and-before-relation", "read/mixed-types",
		"scopes/value-of-hidden-type", "statements/return-kinds-nested", "variables/list-converts-each",
	},
	ast.Edition2004: {"edition2004/list-evaluates-once", "edition2004/relation-before-not", "edition2004/types-joined-by-and"},
}

func TestGoldenTrees(t *testing.T) {
	golden := goldie.New(t, goldie.WithFixtureDir("testdata/trees"))
	for edition, names := range treeCases {
		cases := builtinCases(t, edition)
		for _, name := range names {
			i := slices.IndexFunc(cases, func(c Case) bool { return c.Name == name })
			if i < 0 {
				t.Fatalf("there is no case %s", name)
			}
			tree := mustCheck(t, mustParse(t, cases[i].Source, edition), edition)
			golden.Assert(t, strings.ReplaceAll(name, "/", "-"), []byte(encode(t, tree)))
		}
	}
}

// TestGoldenMessages holds what our tools say about each faulty case, in a file for each topic.
func TestGoldenMessages(t *testing.T) {
	cases := builtinCases(t, ast.Edition1998)
	for _, c := range builtinCases(t, ast.Edition2004) {
		if path.Dir(c.Name) == "edition2004" {
			cases = append(cases, c)
		}
	}
	topics := map[string][]byte{}
	for _, c := range cases {
		if topic := path.Dir(c.Name); c.Fault != nil {
			topics[topic] = append(topics[topic], messagesOf(t, c)...)
		}
	}
	golden := goldie.New(t, goldie.WithFixtureDir("testdata/messages"))
	for topic, messages := range topics {
		golden.Assert(t, topic, messages)
	}
}

func messagesOf(t *testing.T, c Case) []byte {
	v, err := judge(t.Context(), c.Program, c.Subject().resolve())
	if err != nil {
		t.Fatalf("%s: %v", c.Name, err)
	}
	var text []byte
	for _, d := range v.errors {
		text = fmt.Appendf(text, "%s:%d:%d: %s [%s]\n", path.Base(c.Name), d.Span.Line, d.Span.Col, d.Message, d.Code)
		if d.Help != "" {
			text = fmt.Appendf(text, "    help: %s\n", d.Help)
		}
	}
	return text
}
