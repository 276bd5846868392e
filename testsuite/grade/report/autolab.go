package report

import (
	"bufio"
	"encoding/json"

	"pcat/testsuite/grade"
)

func writeAutolab(w *bufio.Writer, r *grade.Report, opts Options) error {
	if opts.Color = false; opts.Show < 0 || opts.Show > maxExplained {
		opts.Show = maxExplained
	}
	if err := writeText(w, r, opts); err != nil || !r.IsGrade() {
		return err
	}
	return json.NewEncoder(w).Encode(map[string]map[grade.Phase]float64{"scores": phasePoints(r, opts.Points)})
}
