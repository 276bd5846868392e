package testsuite

import (
	"strings"
	"testing"

	"pcat/testsuite/feature"
)

func TestSelect(t *testing.T) {
	program := func(body string) Program { return Program{Source: []byte("PROGRAM IS BEGIN " + body + " END;")} }
	cases := []Case{
		{Name: "loops/exit", Program: program("LOOP EXIT; END;")},
		{Name: "loops/while", Program: program("WHILE 1.5"), Tags: []string{"large"}},
		{Name: "read/exit-code", Program: program("?"), Fault: &Fault{Kind: Lexical, Twin: new(program("READ(a);"))}},
	}
	for _, test := range []struct {
		filter Filter
		want   string
	}{
		{Filter{}, "loops/exit loops/while read/exit-code"},
		{Filter{Names: []string{"exit"}}, "loops/exit read/exit-code"},
		{Filter{Names: []string{"loops/*"}}, "loops/exit loops/while"},
		{Filter{Names: []string{"*xit", "r*"}}, "loops/exit read/exit-code"},
		{Filter{Names: []string{"loops"}, SkipNames: []string{"while"}}, "loops/exit"},
		{Filter{Tags: []string{"large"}}, "loops/while"},
		{Filter{SkipTags: []string{"large", TagRuling}}, "loops/exit read/exit-code"},
		{Filter{Without: feature.Exit | feature.For}, "loops/while read/exit-code"},
		{Filter{Without: feature.Reals}, "loops/exit read/exit-code"}, // found in the tokens
		{Filter{Without: feature.Read}, "loops/exit loops/while"},     // found in the twin
		{Filter{Names: []string{"exot"}}, `no case has a name that matches "exot"`},
		{Filter{SkipNames: []string{"[a"}}, `case name pattern "[a": syntax error in pattern`},
		{Filter{SkipTags: []string{"rulings"}}, `no case has the tag "rulings"`},
	} {
		kept, err := Select(cases, test.filter)
		got := strings.Join(namesOf(kept), " ")
		if err != nil {
			got = err.Error()
		}
		if got != test.want {
			t.Errorf("%+v: got %s, want %s", test.filter, got, test.want)
		}
	}
}
