package report

import (
	"fmt"
	"slices"
	"strings"

	"pcat/testsuite/grade"
)

// A table is a title and rows of cells. The first row is the heading.
type table struct {
	Title string
	Rows  [][]string
}

// markTables show how the mark is made. A grading that is no grade has none.
func markTables(r *grade.Report) (tables []table) {
	if !r.IsGrade() {
		return nil
	}
	if len(r.Kinds) > 0 {
		tables = append(tables, shareTable("Marks by kind of case", "kind", r.Kinds))
	}
	if len(r.Origins) > len(r.Phases) {
		tables = append(tables, shareTable("Marks by origin", "origin", r.Origins))
	}
	if len(r.Features) > 0 {
		tables = append(tables, featureTable(r))
	}
	return tables
}

func shareTable(title, column string, tallies []grade.Tally) table {
	t := table{title, [][]string{{"phase", column, "share", "earned", "passed"}}}
	for _, tally := range tallies {
		passed := fmt.Sprintf("%d of %d", tally.Passed, tally.Total)
		t.Rows = append(t.Rows, []string{string(tally.Phase), tally.Name, number(tally.Share) + "%", number(tally.Score) + "%", passed})
	}
	return t
}

func featureTable(r *grade.Report) table {
	names := slices.DeleteFunc(r.Subject().FeatureNames(), func(name string) bool {
		return !slices.ContainsFunc(r.Features, func(tally grade.Tally) bool { return tally.Name == name })
	})
	t := table{"Cases passed, by the features that they use", [][]string{append([]string{"phase"}, names...)}}
	for _, phase := range r.Phases {
		row := append([]string{string(phase.Phase)}, slices.Repeat([]string{"-"}, len(names))...)
		for _, tally := range r.Features {
			if i := slices.Index(names, tally.Name); tally.Phase == phase.Phase && i >= 0 && tally.Total > 0 {
				row[1+i] = fmt.Sprintf("%d%%", 100*tally.Passed/tally.Total)
			}
		}
		t.Rows = append(t.Rows, row)
	}
	if len(names) > mostColumns {
		t.Rows = transposed(t.Rows)
		t.Rows[0][0] = "feature"
	}
	return t
}

// mostColumns is how many features fit across a terminal.
const mostColumns = 10

func transposed(rows [][]string) [][]string {
	columns := make([][]string, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	return columns
}

// markLines sets the tables in plain text, with an empty line after each.
func markLines(r *grade.Report) (list []string) {
	for _, t := range markTables(r) {
		widths := make([]int, len(t.Rows[0]))
		for _, row := range t.Rows {
			for i, cell := range row {
				widths[i] = max(widths[i], len(cell))
			}
		}
		list = append(list, t.Title+":")
		for _, row := range t.Rows {
			line := ""
			for i, cell := range row {
				line += fmt.Sprintf("  %-*s", widths[i], cell)
			}
			list = append(list, strings.TrimRight(line, " "))
		}
		list = append(list, "")
	}
	return list
}
