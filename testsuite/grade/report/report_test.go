package report_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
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
