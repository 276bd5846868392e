package class

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pcat/internal/printable"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// A Gradebook is the results of a class.
type Gradebook struct {
	phases  []grade.Phase
	points  float64
	cases   []testsuite.Case
	entries []entry
}

// An entry is what the gradebook and overview need of one submission's report.
type entry struct {
	Name    string
	Graded  bool
	Unbuilt bool // its build failed
	Note    string
	Score   float64
	Phases  []grade.PhaseReport
	Failed  map[grade.Phase][]string // the names of the cases that were run, and failed
}

func entryOf(name string, results *grade.Report) entry {
	e := entry{Name: name, Graded: true, Unbuilt: results.Problem != "", Score: results.Score, Phases: results.Phases, Failed: map[grade.Phase][]string{}}
	for _, c := range results.Cases {
		if c.Failure != nil {
			e.Failed[c.Phase] = append(e.Failed[c.Phase], c.Name)
		}
	}
	buildProblem, _, _ := strings.Cut(results.Problem, "\n")
	notes := []string{buildProblem}
	for _, phase := range results.Phases {
		notes = append(notes, phase.Problem)
	}
	if results.Stopped == grade.OutOfBudget {
		notes = append(notes, "the time budget ran out")
	}
	e.Note = strings.Join(slices.DeleteFunc(notes, func(note string) bool { return note == "" }), "; ")
	return e
}

func (e entry) lacksProgram() bool {
	return slices.ContainsFunc(e.Phases, func(p grade.PhaseReport) bool { return p.Problem != "" })
}

func (e entry) news() string {
	switch note := printable.Line(e.Note); {
	case !e.Graded:
		return note
	case note != "":
		return fmt.Sprintf("%s%%, as %s", number(e.Score), note)
	}
	return number(e.Score) + "%"
}

// AllPassed reports whether every submission passed every case.
func (g *Gradebook) AllPassed() bool {
	return !slices.ContainsFunc(g.entries, func(e entry) bool {
		return !e.Graded || slices.ContainsFunc(e.Phases, func(p grade.PhaseReport) bool { return p.Passed < p.Total })
	})
}

// Ungraded names the submissions that have no grade.
func (g *Gradebook) Ungraded() (names []string) {
	for _, e := range g.entries {
		if !e.Graded {
			names = append(names, printable.Line(e.Name))
		}
	}
	return names
}

func (g *Gradebook) save(dir string) error {
	return errors.Join(
		writeText(filepath.Join(dir, "gradebook.csv"), g.csv()),
		writeText(filepath.Join(dir, "overview.txt"), g.Overview()),
	)
}

func (g *Gradebook) csv() string {
	header := []string{"student", "score", "points"}
	for _, phase := range g.phases {
		header = append(header, string(phase))
	}
	rows := [][]string{append(header, "note")}
	for _, e := range g.entries {
		row := make([]string, len(header)+1) // no grade is an empty cell, never a zero
		row[0], row[len(header)] = cell(e.Name), cell(e.Note)
		if e.Graded {
			row[1], row[2] = number(e.Score), number(e.Score/100*cmp.Or(g.points, 100))
		}
		for i, phase := range e.Phases {
			row[3+i] = number(phase.Score)
		}
		rows = append(rows, row)
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(rows) // a builder takes anything
	if strings.ContainsFunc(text.String(), func(c rune) bool { return c > unicode.MaxASCII }) {
		return "\uFEFF" + text.String() // without the mark, Excel misreads UTF-8
	}
	return text.String()
}

// formulaStart is where a spreadsheet would take text for a formula: at the start
// of a cell, which in some locales a semicolon or tab begins.
var formulaStart = regexp.MustCompile(`(^|[;\t])([\s"]*[-=+@])`)

// cell keeps a student's text from being run by a spreadsheet.
func cell(text string) string { return formulaStart.ReplaceAllString(printable.Line(text), "$1'$2") }

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }
