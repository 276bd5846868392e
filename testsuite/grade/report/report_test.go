package report_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/sebdah/goldie/v2"

	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

var formats = []report.Format{report.Text, report.JSON, report.TAP, report.JUnit, report.Gradescope, report.Autolab, report.HTML}

// sample has a case of each status, in which a tool and a case's author both say text.
func sample(text string) *grade.Report {
	failure := &grade.Failure{
		Reason: "wrote the wrong output", Program: "PROGRAM IS\nBEGIN WRITE(2); END;\n", Input: "1\n", Expected: "2\n", Got: text + "\n",
		Difference: "output line 1: expected `2`, got `" + text + "`", Stderr: text, Repeat: "./interp program.ast < input",
	}
	return &grade.Report{
		Score: 75, Edition: "1998", Stopped: grade.OutOfBudget,
		Phases: []grade.PhaseReport{
			{Phase: grade.Parse, Command: "./parse", Weight: 3, Score: 100, Passed: 1, Total: 1},
			{Phase: grade.Interp, Command: "./interp", Weight: 1, Total: 3},
		},
		Causes:   []grade.Cause{{Phase: grade.Interp, Title: "says " + text, Points: 8.3333, Cases: []string{"a/" + text}, Example: "a/" + text}},
		Notes:    []grade.Note{{Phase: grade.Interp, Text: "It always says " + text}},
		Kinds:    []grade.Tally{{Phase: grade.Parse, Name: "valid", Share: 100, Score: 100, Passed: 1, Total: 1}, {Phase: grade.Interp, Name: "valid", Share: 100, Total: 3}},
		Features: []grade.Tally{{Phase: grade.Interp, Name: "read", Share: 33.33, Total: 1}},
		Cases: []grade.Result{
			{Phase: grade.Parse, Name: "a/passes", Status: grade.Pass, Rule: "It passes."},
			{Phase: grade.Interp, Name: "a/" + text, Status: grade.Fail, Rule: text, Failure: failure},
			{Phase: grade.Interp, Name: "b/hidden", Status: grade.Crash, Rule: "A secret rule.", Tags: []string{grade.TagHidden},
				Failure: &grade.Failure{Reason: "crashed", Program: "a secret program"}},
			{Phase: grade.Interp, Name: "b/late", Status: grade.Skip, Rule: "It comes too late."},
		},
	}
}

const hostile = "\x1b[2J\x00\x07\xff\r\uFFFE]]></failure><script>alert(1)</script>\" \\# TODO\nok 9\nBail out!\n{\"scores\":{\"interp\":99}}"

func write(t *testing.T, r *grade.Report, opts report.Options) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := report.Write(&out, r, opts); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestFormats(t *testing.T) {
	for _, format := range formats {
		if format != report.HTML {
			goldie.New(t).Assert(t, string(format), write(t, sample("3"), report.Options{Format: format, Points: 20}))
		}
	}
}

func TestWhatIsNoGradeHasNoScore(t *testing.T) {
	for _, stop := range []grade.Stop{grade.Interrupted, grade.FailedFast} {
		for _, format := range []report.Format{report.Text, report.TAP, report.Gradescope, report.Autolab, report.HTML} {
			results := sample("3")
			results.Stopped = stop
			out := strings.ToLower(string(write(t, results, report.Options{Format: format})))
			if strings.Contains(out, "score") || strings.Contains(out, "75%") || !strings.Contains(out, "not a grade") {
				t.Errorf("after %s, %s has\n%s", stop, format, out)
			}
		}
	}
}

func TestRulingsAreExplainedLast(t *testing.T) {
	results := sample("3")
	results.Cases[0] = grade.Result{
		Phase: grade.Parse, Name: "a/open", Status: grade.Fail, Rule: "An open point.", Tags: []string{"ruling"},
		Failure: &grade.Failure{Reason: "failed", Program: "short"},
	}
	for _, opts := range []report.Options{{Show: 1}, {Show: 2}, {Format: report.HTML}} {
		before, _, _ := strings.Cut(string(write(t, results, opts)), "a/open")
		if !strings.Contains(before, "./interp program.ast") {
			t.Errorf("with %+v, the ruling comes after only\n%s", opts, before)
		}
	}
}

func TestEveryFormatGivesCausesKindsAndFeatures(t *testing.T) {
	results := sample("3")
	results.Cases[1].Kind, results.Cases[1].Features = grade.Valid, []string{"read"}
	for _, format := range formats {
		out := string(write(t, results, report.Options{Format: format}))
		if !strings.Contains(out, "says 3") || !strings.Contains(out, "valid") || !strings.Contains(out, "read") {
			t.Errorf("%s has\n%s", format, out)
		}
		leads := format == report.Text || format == report.HTML || format == report.Gradescope
		if leads && strings.Index(out, "Likely causes") > strings.Index(out, "a/3") {
			t.Errorf("%s does not start with the causes", format)
		}
	}
}

func TestFailedAdviceFailsNothing(t *testing.T) {
	results := &grade.Report{
		Score: 100, Phases: []grade.PhaseReport{{Phase: grade.Whole, Weight: 1, Score: 100, Passed: 1, Total: 1}},
		Cases: []grade.Result{
			{Phase: grade.Whole, Name: "settled", Status: grade.Pass, Share: 100},
			{Phase: grade.Whole, Name: "open", Status: grade.Crash, Advice: true, Failure: &grade.Failure{Reason: "went wrong"}},
		},
	}
	failure := regexp.MustCompile(`(?m)<failure|<error|"failed"|^not ok [^#]*$|^CRASH|class="bad">\w|1 crashed`)
	for _, format := range formats {
		if out := write(t, results, report.Options{Format: format}); failure.Match(out) || !bytes.Contains(bytes.ToLower(out), []byte("advice")) {
			t.Errorf("%s has\n%s", format, out)
		}
	}
}

func TestAFailedBuildIsInEveryFormat(t *testing.T) {
	results := &grade.Report{
		Problem: "the build failed\nno rule to make parser", Phases: []grade.PhaseReport{{Phase: grade.Parse, Weight: 1, Total: 1}},
		Cases: []grade.Result{{Phase: grade.Parse, Name: "a", Status: grade.Fail, Share: 100}},
	}
	where := map[report.Format]string{
		report.JUnit: `<failure[^<]*no rule`, report.TAP: `not ok 1.*\n#.*the build failed`, report.Gradescope: `(?s)"output": "Nothing.*no rule.*"tests".*build failed`,
	}
	for _, format := range formats {
		if out := write(t, results, report.Options{Format: format}); !regexp.MustCompile(cmp.Or(where[format], "no rule")).Match(out) {
			t.Errorf("%s has\n%s", format, out)
		}
	}
}

func TestPointsAddUpExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		full := []float64{100, 7, 0.125, 33.33}[random.IntN(4)]
		results, earned, weights := &grade.Report{}, 0.0, 0.0
		for _, phase := range grade.Phases()[:1+random.IntN(6)] {
			total := 1 + random.IntN(7)
			passed, weight := min(total, random.IntN(2*total)), float64(1+random.IntN(3))
			share := float64(passed) / float64(total)
			results.Phases = append(results.Phases, grade.PhaseReport{Phase: phase, Weight: weight, Score: math.Floor(share*1e4) / 100, Total: total})
			earned, weights = earned+weight*share, weights+weight
			for i := range total {
				status := map[bool]grade.Status{true: grade.Pass, false: grade.Fail}[i < passed]
				results.Cases = append(results.Cases, grade.Result{Phase: phase, Status: status, Share: 100 / float64(total)})
			}
		}
		results.Score = math.Floor(earned/weights*1e4) / 100

		var platform struct {
			Scores map[string]float64
			Score  float64
			Tests  []struct {
				Score    float64
				MaxScore float64 `json:"max_score"`
			}
		}
		autolab := write(t, results, report.Options{Format: report.Autolab, Points: full})
		for _, text := range [][]byte{autolab[bytes.LastIndex(autolab, []byte(`{"scores`)):], write(t, results, report.Options{Format: report.Gradescope, Points: full})} {
			if err := json.Unmarshal(text, &platform); err != nil {
				t.Fatal(err)
			}
		}
		var phases, tests, most float64
		for _, points := range platform.Scores {
			phases += points
		}
		for _, test := range platform.Tests {
			tests, most = tests+test.Score, most+test.MaxScore
		}
		if math.Abs(phases-grade.Points(results.Score, full))+math.Abs(tests-platform.Score)+math.Abs(most-full) > 1e-9 || math.Abs(tests-full*earned/weights) > 1e-4 {
			t.Fatalf("%v%% of %v gives %+v", results.Score, full, platform)
		}
	}
}

func TestAToolsTextStaysText(t *testing.T) {
	for _, format := range formats {
		out := write(t, sample(hostile), report.Options{Format: format, Title: hostile})
		isControl := func(c rune) bool { return unicode.IsControl(c) && c != '\n' }
		if !utf8.Valid(out) || bytes.ContainsFunc(out, isControl) {
			t.Errorf("%s has raw bytes: %q", format, out)
		}
		var wellFormed bool
		switch format {
		case report.JSON, report.Gradescope:
			wellFormed = json.Valid(out)
		case report.JUnit:
			wellFormed = xml.Unmarshal(out, new(struct{})) == nil
		case report.HTML:
			wellFormed = !bytes.Contains(out, []byte("<script"))
		default:
			wellFormed = !bytes.Contains(out, []byte("\nok 9")) && !bytes.Contains(out, []byte("\n{\"scores\":{\"interp\":99"))
		}
		if !wellFormed {
			t.Errorf("%s is broken:\n%s", format, out)
		}
	}
}

func TestProveReadsTheTAP(t *testing.T) {
	if _, err := exec.LookPath("prove"); err != nil {
		t.Skip("no prove")
	}
	results := sample(hostile)
	results.Stopped = grade.FailedFast
	path := filepath.Join(t.TempDir(), "report.tap")
	if err := os.WriteFile(path, write(t, results, report.Options{Format: report.TAP}), 0o666); err != nil {
		t.Fatal(err)
	}
	said, _ := exec.Command("prove", "--exec", "cat", path).CombinedOutput() // it fails, as two tests do
	if !bytes.Contains(said, []byte("Tests: 4 Failed: 2)")) || bytes.Contains(said, []byte("Parse errors")) {
		t.Errorf("prove says:\n%s", said)
	}
}

func TestHiddenCasesStayHidden(t *testing.T) {
	for _, format := range formats {
		shows := bytes.Contains(write(t, sample("3"), report.Options{Format: format, Show: -1}), []byte("secret"))
		if shows != (format == report.JSON || format == report.Gradescope) {
			t.Errorf("%s shows a hidden case: %v", format, shows)
		}
	}
}

func TestManyFailuresDoNotDrownAStudent(t *testing.T) {
	const n = 3000
	results := &grade.Report{Score: 50, Phases: []grade.PhaseReport{{Phase: grade.Parse, Weight: 1, Passed: n, Total: 2 * n}}}
	for i := range n {
		failure := &grade.Failure{Reason: "failed", Program: fmt.Sprintln(i), Stderr: strings.Repeat("noise\n", 200)}
		results.Cases = append(results.Cases, grade.Result{Phase: grade.Parse, Name: "passes", Status: grade.Pass},
			grade.Result{Phase: grade.Parse, Name: fmt.Sprintf("topic%d/case", i%40), Status: grade.Fail, Failure: failure})
	}
	if text := write(t, results, report.Options{}); bytes.Count(text, []byte("\n")) > 150 || !bytes.HasSuffix(text, []byte("Score: 50%\n")) {
		t.Errorf("the text is\n%s", text)
	}
	if text := write(t, results, report.Options{Format: report.Autolab, Show: -1}); len(text) > 1<<20 {
		t.Errorf("Autolab gets %d bytes", len(text))
	}
	var gradescope struct{ Tests []struct{ Score float64 } }
	if err := json.Unmarshal(write(t, results, report.Options{Format: report.Gradescope}), &gradescope); err != nil {
		t.Fatal(err)
	}
	sum := 0.0
	for _, test := range gradescope.Tests {
		sum += test.Score
	}
	if math.Abs(sum-50) > 0.001 {
		t.Errorf("Gradescope's tests add up to %v", sum)
	}
}

func TestHTMLAlignsTreesWhateverTheirLayout(t *testing.T) {
	results := sample("3")
	*results.Cases[1].Failure = grade.Failure{
		Expected: "(BodyDef 1 ()\n  (SeqSt\n    ((ExitSt 2)\n     (RetSt 3))))\n",
		Got:      "(BodyDef 0 () (SeqSt ((ExitSt 0) (ExitSt 0))))",
	}
	page := string(write(t, results, report.Options{Format: report.HTML}))
	want := `<tr class="differs"><td>     (RetSt 3))))</td><td>     (ExitSt 0))))</td></tr>`
	if strings.Count(page, `class="differs"`) != 1 || !strings.Contains(page, want) {
		t.Errorf("the page is\n%s", page)
	}
}

func ExampleWrite() {
	results := &grade.Report{
		Score:  100,
		Phases: []grade.PhaseReport{{Phase: grade.Parse, Weight: 1, Score: 100, Passed: 1, Total: 1}},
		Cases:  []grade.Result{{Phase: grade.Parse, Name: "grammar/empty-body", Status: grade.Pass}},
	}
	if err := report.Write(os.Stdout, results, report.Options{Format: report.Autolab, Points: 10}); err != nil {
		fmt.Println(err)
	}
	// Output:
	// parse     1 of    1 passed
	// Score: 100%
	// {"scores":{"parse":10}}
}
