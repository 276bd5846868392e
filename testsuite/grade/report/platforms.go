package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/grade"
)

// maxExplained bounds the failures that are explained in full, as platforms cap their output.
const maxExplained = 20

// caseWorth gives the points for one case of each phase.
func caseWorth(r *grade.Report, points float64) map[grade.Phase]float64 {
	weights := 0.0
	for _, phase := range r.Phases {
		weights += phase.Weight
	}
	worth := map[grade.Phase]float64{}
	for _, phase := range r.Phases {
		worth[phase.Phase] = points * phase.Weight / weights / float64(phase.Total)
	}
	return worth
}

func round(x float64, decimals int) float64 {
	return math.Round(x*math.Pow10(decimals)) / math.Pow10(decimals)
}

func writeAutolab(w *bufio.Writer, r *grade.Report, opts Options) error {
	if opts.Color = false; opts.Show < 0 || opts.Show > maxExplained {
		opts.Show = maxExplained
	}
	if err := writeText(w, r, opts); err != nil || !r.IsGrade() {
		return err
	}
	worth, scores := caseWorth(r, opts.Points), map[grade.Phase]float64{}
	for _, phase := range r.Phases {
		scores[phase.Phase] = round(worth[phase.Phase]*float64(phase.Passed), 2)
	}
	return json.NewEncoder(w).Encode(map[string]map[grade.Phase]float64{"scores": scores})
}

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
		Status       string        `json:"status"`
		Output       string        `json:"output,omitempty"`
		OutputFormat string        `json:"output_format"`
		Tags         []grade.Phase `json:"tags"`
		Visibility   string        `json:"visibility"`
	}
)

func writeGradescope(w *bufio.Writer, r *grade.Report, opts Options) error {
	// Gradescope does the hiding, and staff see everything.
	unhidden := slices.Clone(r.Cases)
	for i, c := range unhidden {
		unhidden[i].Tags = slices.DeleteFunc(slices.Clone(c.Tags), func(tag string) bool { return tag == grade.TagHidden })
	}
	visible := *r
	visible.Cases = slices.DeleteFunc(slices.Clone(r.Cases), grade.Result.Hidden)
	summary := slices.Concat(problems(r), phaseLines(&visible), notices(r))
	if hidden := len(r.Cases) - len(visible.Cases); hidden > 0 {
		summary = append(summary, fmt.Sprintf("Hidden cases, not counted above: %d.", hidden))
	}
	results := gradescopeResults{
		ExecutionTime: int(math.Ceil(r.Elapsed.Seconds())),
		Output:        strings.Join(summary, "\n"), OutputFormat: "text", TestOutputFormat: "text", TestNameFormat: "text",
		Visibility: "visible", StdoutVisibility: "hidden",
	}
	if !r.IsGrade() { // without the tests too, as Gradescope would add them up
		return encodeJSON(w, results)
	}
	score := 0.0
	worth, explained, hiddenExplained := caseWorth(r, opts.Points), teaching(r.Cases, maxExplained), 0
	for i, c := range unhidden {
		test := gradescopeTest{
			Name: title(c), Number: fmt.Sprint(i + 1), MaxScore: round(worth[c.Phase], 8), Status: "failed",
			OutputFormat: "text", Tags: []grade.Phase{c.Phase}, Visibility: "visible",
		}
		if r.Cases[i].Hidden() {
			test.Visibility = opts.Visibility
			if explained[i] = isFailure(c) && hiddenExplained < maxExplained; explained[i] {
				hiddenExplained++
			}
		}
		switch {
		case c.Status == grade.Pass:
			test.Status, test.Score = "passed", test.MaxScore
			score += worth[c.Phase]
		case explained[i]:
			test.Output = explain(c)
		default:
			test.Output = fmt.Sprintf("  Rule: %s\n  What: %s\n", printable.Line(c.Rule), reason(c))
		}
		results.Tests = append(results.Tests, test)
	}
	results.Score = new(round(score, 4))
	return encodeJSON(w, results)
}
