package abc_test

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/lang/abc/internal/check"
	"pcat/lang/abc/internal/parse"
	"pcat/lang/abc/internal/ppr"
	"pcat/lang/abc/internal/translate"
)

// This file compares our translation, token by token, with the 18 that the tract prints for its examples 1.1 to 6.1.
// It reads them from a scan, whose faults are corrected below, each with its reason.
//
// The tract's compiler has faults too. These examples show none of them; TestFaultsOfTheListing shows that we lack them.

const tractFile = "../../../shared/abc-algol/tract-47.txt"

// A correction replaces every match of a regular expression. It must match somewhere.
type correction struct{ pattern, replacement, reason string }

// everywhere is applied to every source and translation, first.
var everywhere = []correction{
	{"(?m)^```\n", "", "the scan marks listings with these lines"},
	{`(?m)^7- \d+$`, "", "a page number"},
	{`(?i)\A(Example|Translation) \d\.\d\.`, "", "the heading"},
	{`(?s)(end)7\.4\. Translation.*`, "$1", "the next section's heading is run into the last line of 3.2"},
	{`\b([fgs])mn\b`, "${1}nn", "the compiler prints only fnn, gnn and snn (its lines 271 to 273)"},
	{`(?s)ERR\(\s*[†‡←]([a-z ]+)[†‡→]\)`, `ERR("$1")`, "the string quotes are read as any of four signs"},
}

// labelL mends the examples in which the label l is read as 1. Their translations show a Z, which an integer label never gets.
var (
	labelL      = correction{`\b1(:| end|\))`, "l$1", "the label is the letter l"}
	labelZl     = correction{`\bZ1\b`, "Zl", "the label is the letter l"}
	labelAsName = correction{`label\b`, "there", "label is a reserved word for us; in the tract only an underlined one is"}
)

type example struct {
	name                string
	source, translation [2]int // the first and last line of the scan
	inSource, inPrinted []correction
	undeclared          string // the tract's compiler does not look for these
}

var examples = []example{
	{name: "1.1", source: [2]int{3570, 3575}, translation: [2]int{3630, 3646},
		inSource: []correction{{`(?m)^\d+`, "", "the listing's line numbers"}}},
	{name: "1.2", source: [2]int{3651, 3671}, translation: [2]int{3745, 3786},
		inSource: []correction{
			{`(?m)^\d+`, "", "the listing's line numbers"},
			{`f \^ monadic`, "f ∧ monadic", "the sign for and is read as ^"},
			{`f : \(`, "f ÷ (", "integer division is an underlined colon, and the scan has no underlining"},
			{`31410-2`, "314₁₀-2", "the ten is a subscript"},
			{`, while`, " , i while", "a while element needs an expression, which the tract's compiler does not check"},
			{`\bdate\b`, "printpos", "we have no date; any standard procedure shows that those get no Z"},
		},
		inPrinted: []correction{
			{`\)\^1=`, ") ∧ 1=", "the sign for and is read as ^"},
			{`31410-2`, "314₁₀-2", "the ten is a subscript"},
			{`,while`, ",Zi while", "as in the source"},
			{`\bdate\b`, "printpos", "as in the source"},
			{`V\(Zh \[3\]\)+;`, "V(Zh [3]))))));", "six brackets are open, and five are closed"},
			{`PL\(V\(Zf \)\)\),`, "PL(V(Zf )),", "a bracket too many would leave S with one argument"},
			{`MI\(RN\(Zr \)\)\),`, "MI(RN(Zr )),", "a bracket too many would leave S with one argument"},
			{`-2\),V\(Zf \)\)\),V\(Zf \)\)\),`, "-2),V(Zf ))),V(Zf )),", "a bracket too many would leave E with one argument"},
			{`IN\(10\)+;\s*;`, "IN(10))))))));;", "eight brackets are open, and six are closed"},
		}},
	{name: "2.1", source: [2]int{3794, 3796}, translation: [2]int{3798, 3803}},
	{name: "2.2", source: [2]int{3805, 3807}, translation: [2]int{3809, 3818}, inSource: []correction{labelL}, inPrinted: []correction{labelZl}},
	{name: "2.3", source: [2]int{3820, 3822}, translation: [2]int{3824, 3839}, inSource: []correction{labelL}, inPrinted: []correction{labelZl}},
	{name: "2.4", source: [2]int{3841, 3847}, translation: [2]int{3849, 3863}, inPrinted: []correction{labelZl}},
	{name: "2.5", source: [2]int{3865, 3871}, translation: [2]int{3873, 3886}, inPrinted: []correction{labelZl}},
	{name: "2.6", source: [2]int{3888, 3899}, translation: [2]int{3901, 3925}, inSource: []correction{labelL}, inPrinted: []correction{labelZl}},
	{name: "2.7", source: [2]int{3927, 3933}, translation: [2]int{3935, 3951},
		inSource: []correction{labelL, labelAsName}, inPrinted: []correction{labelZl, labelAsName}},
	{name: "2.8", source: [2]int{3953, 3961}, translation: [2]int{3963, 3979},
		inSource: []correction{labelL, labelAsName}, inPrinted: []correction{labelZl, labelAsName}},
	{name: "3.1", source: [2]int{3987, 3995}, translation: [2]int{3997, 4020}},
	{name: "3.2", source: [2]int{4022, 4028}, translation: [2]int{4030, 4044}},
	{name: "4.1", source: [2]int{4048, 4063}, translation: [2]int{4065, 4105}},
	{name: "5.1", source: [2]int{4113, 4119}, translation: [2]int{4121, 4136},
		inPrinted: []correction{{`gnr\(3\)`, "gnn; lnr(3)", "the middle of these two statements is lost; every block has both"}}},
	{name: "5.2", source: [2]int{4138, 4144}, translation: [2]int{4146, 4165}, inPrinted: []correction{labelZl}},
	{name: "5.3", source: [2]int{4167, 4176}, translation: [2]int{4178, 4208}, undeclared: "4"},
	{name: "5.4", source: [2]int{4210, 4235}, translation: [2]int{4237, 4304}, undeclared: "i 1 2 3"},
	{name: "6.1", source: [2]int{4310, 4343}, translation: [2]int{4345, 4401},
		inSource: []correction{{`(p5\(p6,g\);\n)\n+`, "$1", "a page ends here; lnr(18), two lines after lnr(16), shows that no line is blank"}}},
}

func TestTheTractsTranslations(t *testing.T) {
	scan, err := os.ReadFile(tractFile)
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the tract is not here")
	} else if err != nil {
		t.Fatal(err)
	}
	lines := strings.SplitAfter(string(scan), "\n")
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			source := corrected(t, lines[e.source[0]-1:e.source[1]], e.inSource)
			if !strings.HasPrefix(e.name, "1.") { // those two show their line numbers; the rest start on line 2, as 1.2 does
				source = "\n" + strings.TrimSpace(source)
			}
			want := tokens(t, corrected(t, lines[e.translation[0]-1:e.translation[1]], e.inPrinted))
			got := tokens(t, translated(t, source, e.undeclared))
			for i := range max(len(got), len(want)) {
				if i == len(got) || i == len(want) || got[i] != want[i] {
					t.Fatalf("token %d differs:\nthe tract has %v\n      we have %v", i+1, around(want, i), around(got, i))
				}
			}
		})
	}
}

func corrected(t *testing.T, lines []string, own []correction) string {
	t.Helper()
	text := strings.Join(lines, "")
	for i, c := range slices.Concat(everywhere, own) {
		pattern := regexp.MustCompile(c.pattern)
		if i >= len(everywhere) && !pattern.MatchString(text) {
			t.Fatalf("nothing needs this correction: %s", c.reason)
		}
		text = pattern.ReplaceAllString(text, c.replacement)
	}
	return text
}

// translated goes through the phases one by one, since two of the examples do not pass the checker.
func translated(t *testing.T, source, undeclared string) string {
	t.Helper()
	program, err := parse.Parse([]byte(source))
	if err != nil {
		t.Fatal(err)
	}
	info, err := check.Check(program)
	faults, _ := errors.AsType[diag.List](err)
	isOther := func(d diag.Diagnostic) bool { return d.Code != "undeclared-name" }
	if len(faults) != len(strings.Fields(undeclared)) || slices.ContainsFunc(faults, isOther) {
		t.Fatalf("only %q should be undeclared, but the checker says %+v", undeclared, faults)
	}
	var text strings.Builder
	if err := ppr.Source(&text, translate.Translate(program, info).Program); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// tokens returns the text of each name and literal, and the kind of any other token.
func tokens(t *testing.T, text string) []string {
	t.Helper()
	var listing strings.Builder
	if err := parse.WriteTokens(&listing, []byte(text)); err != nil {
		t.Fatal(err)
	}
	var list []string
	for line := range strings.Lines(listing.String()) {
		list = append(list, line[strings.LastIndexByte(line, '\t')+1:len(line)-1])
	}
	return list
}

func around(tokens []string, i int) []string {
	return tokens[min(max(i-8, 0), len(tokens)):min(i+8, len(tokens))]
}
