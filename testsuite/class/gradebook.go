package class

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"

	"pcat/internal/fileio"
	"pcat/testsuite/class/internal/download"
	"pcat/testsuite/class/internal/sheet"
	"pcat/testsuite/grade"
)

// The files at the top of a class's results.
const (
	gradebookFile = "gradebook.csv"
	overviewFile  = "overview.txt"
	canvasFile    = "canvas.csv"
	moodleFile    = "moodle.csv"
)

// A Roster names the instructor's own sheet, of which a copy is filled in. The zero value is none.
type Roster struct {
	File   string // Canvas's exported gradebook, or Moodle's grading worksheet
	Column string // the title of the column to fill in, or Canvas's number for it; needed only if there is a choice
}

func (r Roster) files() []string {
	if r.File == "" {
		return nil
	}
	return []string{r.File}
}

// A Gradebook is the results of a class.
type Gradebook struct {
	plan    plan
	entries []entry // one for each of the plan's members
	shard   Shard
	roster  *sheet.Roster // or nil
}

// AllPassed reports whether every submission of the shard passed every case.
func (g *Gradebook) AllPassed() bool {
	for i, e := range g.entries {
		if g.shard.has(i) && !e.passed() {
			return false
		}
	}
	return true
}

// Ungraded names the submissions of the shard that have no grade.
func (g *Gradebook) Ungraded() (names []string) {
	for i, e := range g.entries {
		if g.shard.has(i) && !e.Graded {
			names = append(names, e.Name)
		}
	}
	return names
}

// readRoster comes before any grading, so that a wrong file costs no time.
func (g *Gradebook) readRoster(roster Roster, results string, log io.Writer) error {
	if g.plan.HasRoster, g.plan.Column = roster.File != "", roster.Column; roster.File == "" {
		return nil
	}
	for _, name := range []string{gradebookFile, canvasFile, moodleFile} {
		if err := fileio.KeepInput(roster.File, filepath.Join(results, name)); err != nil {
			return err
		}
	}
	saved, err := os.ReadFile(roster.File)
	if err != nil {
		return fileio.Error("read", roster.File, err)
	}
	var students []download.Student
	for _, m := range g.plan.Members {
		students = append(students, m.Students...)
	}
	if g.roster, err = sheet.Read(saved, roster.Column, students); err != nil {
		return fmt.Errorf("%s: %w", roster.File, err)
	}
	if !slices.ContainsFunc(students, g.roster.Has) {
		return fmt.Errorf("%s has no row for %s or any other student of the download; give the roster of this course and assignment, or leave out --roster",
			roster.File, students[0].Label)
	}
	if g.roster.CodePage != "" {
		fmt.Fprintf(log, "%s is not in Unicode, and is read as %s. If names come out wrong, save it as CSV UTF-8.\n", roster.File, g.roster.CodePage)
	}
	return nil
}

// saveShared is save for a folder that other shards may be writing to. It takes in their results, and
// writes until they have not changed meanwhile. So whichever shard writes last has seen them all.
func (g *Gradebook) saveShared(store *store) (remarks []string, err error) {
	for g.takeInOthers(store); ; {
		if remarks, err = g.save(store); err != nil || !g.takeInOthers(store) {
			return remarks, err
		}
	}
}

func (g *Gradebook) takeInOthers(store *store) (changed bool) {
	for i, m := range g.plan.Members {
		if !g.shard.has(i) {
			e, _ := store.load(g.plan, m)
			changed = changed || !reflect.DeepEqual(e, g.entries[i])
			g.entries[i] = e
		}
	}
	return changed
}

// save writes the plan, the gradebooks and the overview, and gives what there is to say of the roster.
func (g *Gradebook) save(store *store) (remarks []string, err error) {
	p := g.plan
	if !slices.ContainsFunc(g.entries, entry.isWaiting) {
		p.Shards = 0
	}
	sheets, remarks := g.sheets()
	err = cmp.Or(store.savePlan(p), store.write(gradebookFile, []byte(g.csv())), store.write(overviewFile, []byte(g.Overview())))
	for _, name := range []string{canvasFile, moodleFile} {
		if text, isWanted := sheets[name]; isWanted {
			err = cmp.Or(err, store.write(name, []byte(text)))
		} else {
			err = cmp.Or(err, store.remove(name)) // an earlier run's marks may be out of date
		}
	}
	return remarks, err
}

// sheets gives the platforms' gradebooks, by their files' names. Only Canvas can match a student without its own number.
func (g *Gradebook) sheets() (sheets map[string]string, remarks []string) {
	var marks []sheet.Mark
	for i, m := range g.plan.Members {
		for _, student := range m.Students {
			marks = append(marks, sheet.Mark{Student: student, Graded: g.entries[i].Graded, Score: g.entries[i].Score})
		}
	}
	switch isFromMoodle := slices.ContainsFunc(marks, func(m sheet.Mark) bool { return m.Platform == download.Moodle }); {
	case g.roster != nil:
		name := map[download.Platform]string{download.Canvas: canvasFile, download.Moodle: moodleFile}[g.roster.Platform]
		filled, remarks := g.roster.Fill(marks, g.plan.Points)
		return map[string]string{name: filled}, remarks
	case isFromMoodle:
		return map[string]string{moodleFile: sheet.ForMoodle(marks, g.plan.Points)}, nil
	}
	return map[string]string{canvasFile: sheet.ForCanvas(marks, g.plan.Column, g.plan.Points)}, nil
}

func (g *Gradebook) csv() string {
	header := []string{"student", "score", "points"}
	for _, phase := range g.plan.Phases {
		header = append(header, string(phase))
	}
	rows := [][]string{append(header, "note")}
	for i, e := range g.entries {
		cells := make([]string, len(header)) // no grade is an empty cell, never a zero
		if e.Graded {
			cells[0], cells[1] = sheet.Number(e.Score), sheet.Number(grade.Points(e.Score, g.plan.Points))
			for i, phase := range e.Phases {
				cells[2+i] = sheet.Number(phase.Score)
			}
		}
		cells[len(cells)-1] = sheet.Cell(e.Note)
		for _, student := range g.plan.Members[i].Students {
			rows = append(rows, append([]string{sheet.Cell(student.Label)}, cells...))
		}
	}
	return sheet.Encode(rows)
}
