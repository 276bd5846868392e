package report

import (
	"bufio"
	"fmt"
	"math"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

type (
	gradescopeResults struct {
		Score            *float64         `json:"score,omitempty"`
		ExecutionTime    int              `json:"execution_time"`
		Output           string           `json:"output"`
		OutputFormat     string           `json:"output_format"`
		TestOutputFormat string           `json:"test_output_format"`
		TestNameFormat   string           `json:"test_name_format"`
		Visibility       string           `json:"visibility"`
		StdoutVisibility string           `json:"stdout_visibility"`
		Tests            []gradescopeTest `json:"tests,omitempty"`
	}
	gradescopeTest struct {
		Name         string        `json:"name"`
		Number       string        `json:"number"`
		Score        float64       `json:"score"`
		MaxScore     float64       `json:"max_score"`
		Status       string        `json:"status,omitempty"`
		Output       string        `json:"output,omitempty"`
		OutputFormat string        `json:"output_format"`
		Tags         []grade.Phase `json:"tags"`
		Visibility   string        `json:"visibility"`
	}
)

func writeGradescope(w *bufio.Writer, r *grade.Report, opts Options) error {
	results := gradescopeResults{
		ExecutionTime: int(math.Ceil(r.Elapsed.Seconds())),
		Output:        gradescopeOutput(r, opts), OutputFormat: "text", TestOutputFormat: "text", TestNameFormat: "text",
		Visibility: "visible", StdoutVisibility: "hidden",
	}
	if r.IsGrade() { // if not, the tests go too, as Gradescope would add them up
		tests, score := gradescopeTests(r, opts)
		results.Score, results.Tests = &score, tests
	}
	return encodeJSON(w, results)
}

// gradescopeOutput is what students see first, so it owes nothing to hidden cases.
func gradescopeOutput(r *grade.Report, opts Options) string {
	var output strings.Builder
	for _, warning := range warnings(r) {
		fmt.Fprintf(&output, "%s\n\n", warning)
	}
	visible := r.WithoutHidden()
	if len(r.Causes) > 0 {
		writeFailures(&output, visible, Options{Points: opts.Points})
	}
	writeLines(&output, slices.Concat(adviceLines(visible), markLines(visible), phaseLines(visible), notices(visible)))
	if hidden := len(r.Cases) - len(visible.Cases); hidden > 0 {
		fmt.Fprintf(&output, "Hidden cases, not counted above: %d.", hidden)
	}
	return strings.TrimSpace(output.String())
}

// gradescopeTests gives a test for each case, and the exact sum of their scores.
func gradescopeTests(r *grade.Report, opts Options) (tests []gradescopeTest, score float64) {
	s, earned := scaleFor(opts.Points, 1e6), int64(0)
	explained, hiddenExplained := map[int]bool{}, 0
	for _, e := range examples(r, maxExplained) {
		explained[e.index] = true
	}
	for i, units := range caseUnits(r, opts.Points, s) {
		c, points := r.Cases[i], s.points(units)
		test := gradescopeTest{
			Name: title(c), Number: fmt.Sprint(i + 1), MaxScore: points, Status: "failed",
			OutputFormat: "text", Tags: []grade.Phase{c.Phase}, Visibility: "visible",
		}
		if c.Hidden() { // Gradescope does the hiding, and staff see everything
			test.Visibility = opts.Visibility
			c.Tags = slices.DeleteFunc(slices.Clone(c.Tags), func(tag string) bool { return tag == grade.TagHidden })
			if explained[i] = isFailure(c) && hiddenExplained < maxExplained; explained[i] {
				hiddenExplained++
			}
		}
		if c.Advice {
			test.Name, test.Status = test.Name+" (advice)", ""
		}
		switch {
		case c.Status == grade.Pass:
			test.Status, test.Score = "passed", points
			earned += units
		case explained[i]:
			test.Output = explain(r, c)
		default:
			test.Output = fmt.Sprintf("  Rule: %s\n  What: %s\n", printable.Line(c.Rule), reasonIn(r, c))
		}
		tests = append(tests, test)
	}
	return tests, s.points(earned)
}
