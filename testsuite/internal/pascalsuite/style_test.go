package pascalsuite

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pcat/internal/syllabus"
	"pcat/lang"
	"pcat/sexpr/tree"
	"pcat/testsuite"
)

func TestRulesAreSentencesAndTagsAreKnown(t *testing.T) {
	for _, c := range Cases(t) {
		if !strings.HasSuffix(c.Rule, ".") || strings.Contains(c.Rule, ". ") {
			t.Errorf("%s: the rule is not one sentence: %s", c.Name, c.Rule)
		}
		for _, tag := range c.Tags {
			if !slices.Contains([]string{testsuite.TagRuling, "encoding", "large", "lowering", "backend", "quirk", "operand-order"}, tag) {
				t.Errorf("%s: docs/suite.md does not list the tag %q", c.Name, tag)
			}
		}
	}
}

func TestProgramsGiveNothingAway(t *testing.T) {
	telltale := regexp.MustCompile(`(?i)\b(error|fix|or here|bad|wrong|illegal|invalid|undeclared|ok|valid)\b`)
	for _, c := range Cases(t) {
		if word := telltale.Find(c.Source); word != nil {
			t.Errorf("%s: the program says %q", c.Name, word)
		}
	}
}

func TestSilenceFailsValidCases(t *testing.T) {
	for _, c := range Cases(t) {
		if c.Fault == nil && len(c.Output) == 0 && c.Name != "programs/smallest" {
			t.Errorf("%s writes nothing, so a tool that does nothing passes it", c.Name)
		}
	}
}

func TestNoProgramIsThereTwice(t *testing.T) {
	nameOf := map[[3]string]string{}
	for _, c := range Cases(t) {
		key := [3]string{c.Dialect, string(c.Source), string(c.Input)}
		if other, isTaken := nameOf[key]; isTaken {
			t.Errorf("%s repeats %s", c.Name, other)
		}
		nameOf[key] = c.Name
	}
}

// A tool that rejects every repeat must not earn a case about a faulty repeat, and so for each construct.
func TestTwinsUseWhatTheirCasesUse(t *testing.T) {
	for _, c := range Cases(t) {
		if c.Fault == nil {
			continue
		}
		ofTwin := constructs(c, c.Fault.Twin.Source)
		for name := range constructs(c, c.Source) {
			if !ofTwin[name] {
				t.Errorf("%s: the twin lacks %s", c.Name, name)
			}
		}
	}
}

const standardNames = `integer real boolean char true false read readln write writeln eof eoln
	abs sqr odd chr ord succ pred round trunc sin cos exp ln sqrt arctan`

// constructs returns the keywords, symbols and standard names of some source and, if it parses, its kinds of node.
func constructs(c testsuite.Case, source []byte) map[string]bool {
	found := map[string]bool{}
	for _, word := range syllabus.Words(c.Language, source) {
		text := strings.ToLower(word.Text)
		if word.Class == lang.Keyword || word.Class == lang.Symbol || slices.Contains(strings.Fields(standardNames), text) {
			found[text] = true
		}
	}
	if program, err := subjectOf(c).Tree(source); err == nil {
		tree.Inspect(program, func(n tree.Node) bool {
			found[n.Kind()] = true
			return true
		})
	}
	return found
}
