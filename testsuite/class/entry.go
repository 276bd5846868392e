package class

import (
	"fmt"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/testsuite/class/internal/sheet"
	"pcat/testsuite/grade"
)

// An entry is what the gradebooks and overview need of one submission's report.
type entry struct {
	Name        string
	Graded      bool
	Unbuilt     bool // its build failed
	OutOfBudget bool `json:",omitempty"`
	Note        string
	Score       float64
	Phases      []grade.PhaseReport
	Causes      []grade.Cause `json:",omitempty"`
	Features    []grade.Tally `json:",omitempty"`
}

const notYet = "not graded yet"

func waiting(m member) entry { return entry{Name: m.name(), Note: notYet} }

func (e entry) isWaiting() bool { return e.Note == notYet }

func ungraded(m member, cause error) entry {
	return entry{Name: m.name(), Note: printable.Line("not graded: " + cause.Error())}
}

func entryOf(name string, results *grade.Report, remark string) entry {
	e := entry{
		Name: name, Graded: true, Unbuilt: results.Problem != "", OutOfBudget: results.Stopped == grade.OutOfBudget,
		Score: results.Score, Phases: results.Phases, Causes: slices.Clone(results.Causes), Features: results.Features,
	}
	for i, cause := range e.Causes { // as JSON cannot hold every byte
		e.Causes[i].Title = printable.Line(cause.Title)
	}
	buildProblem, _, _ := strings.Cut(results.Problem, "\n")
	notes := []string{buildProblem}
	for _, phase := range results.Phases {
		notes = append(notes, phase.Problem)
	}
	if e.OutOfBudget {
		notes = append(notes, "the time budget ran out")
	}
	notes = slices.DeleteFunc(append(notes, remark), func(note string) bool { return note == "" })
	e.Note = printable.Line(strings.Join(notes, "; "))
	return e
}

func (e entry) lacksProgram() bool {
	return slices.ContainsFunc(e.Phases, func(p grade.PhaseReport) bool { return p.Problem != "" })
}

func (e entry) passed() bool {
	return e.Graded && !slices.ContainsFunc(e.Phases, func(p grade.PhaseReport) bool { return p.Passed < p.Total })
}

func (e entry) news() string {
	switch {
	case !e.Graded:
		return e.Note
	case e.Note != "":
		return fmt.Sprintf("%s%%, as %s", sheet.Number(e.Score), e.Note)
	}
	return sheet.Number(e.Score) + "%"
}
