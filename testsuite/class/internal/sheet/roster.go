package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pcat/testsuite/class/internal/download"
	"pcat/testsuite/grade"
)

// A Mark is one student's result.
type Mark struct {
	download.Student
	Graded bool
	Score  float64 // from 0 to 100
}

// A Roster is Canvas's exported gradebook, or Moodle's grading worksheet.
type Roster struct {
	Platform download.Platform
	CodePage string // that which was guessed, if the file was not in Unicode

	rows    [][]string // the header first
	people  []person
	column  int     // to fill in
	maximum float64 // zero if it does not say
}

// A person is a student's row.
type person struct {
	row   int
	id    string   // the platform's
	name  string   // empty if marking is anonymous
	keys  []string // student number, login and the like
	group string   // empty unless it is a Moodle assignment for groups

	isLocked bool // Moodle will not let its grade be changed
}

// Read reads a roster as a platform or a spreadsheet saved it. Column names the one
// to fill in, and may be empty if there is no doubt. The students help to guess its code page.
func Read(saved []byte, column string, students []download.Student) (*Roster, error) {
	var names []string
	for _, s := range students {
		names = append(names, s.Name)
	}
	content, codePage, err := decode(saved, strings.Join(names, "\n"))
	if err != nil {
		return nil, err
	}
	var malformed error
	for _, separator := range ",;\t|:" {
		rows, err := split(content, separator)
		if header, _, _ := strings.Cut(content, "\n"); err != nil && strings.ContainsRune(header, separator) {
			malformed = cmp.Or(malformed, err)
		}
		for i := range rows { // a title may come before the header
			r := &Roster{CodePage: codePage, rows: rows[i:]}
			read := r.readCanvas
			if !isCanvasHeader(rows[i]) {
				if read = r.readMoodle; !isMoodleHeader(rows[i:]) {
					continue
				}
			}
			if err := square(r.rows); err != nil {
				return nil, err
			}
			return r, read(column)
		}
	}
	return nil, cmp.Or(malformed, errors.New("it is not Canvas's gradebook, with the columns Student, ID and Section, "+
		"or Moodle's grading worksheet, with Identifier and Grade"))
}

// Fill gives the roster with the marks in it, and every other cell as it was. Points is what a perfect
// score is worth unless the roster says. The remarks name those who are on one side only.
func (r *Roster) Fill(marks []Mark, points float64) (filled string, remarks []string) {
	claims := map[int][]Mark{}
	var strangers []string
	for _, mark := range marks {
		people := r.find(mark.Student)
		if len(people) == 0 {
			strangers = append(strangers, mark.Label)
		}
		for _, p := range people {
			claims[p.row] = append(claims[p.row], mark)
		}
	}
	rows := slices.Clone(r.rows)
	var absent, contested, excused, locked, outdated []string
	for _, p := range r.people {
		who := strings.TrimSpace(fmt.Sprintf("%s (%s)", p.name, p.id))
		switch marks, old := claims[p.row], strings.TrimSpace(rows[p.row][r.column]); {
		case len(marks) == 0:
			absent = append(absent, who)
		case slices.ContainsFunc(marks, func(m Mark) bool { return m.Graded != marks[0].Graded || m.Score != marks[0].Score }):
			contested = append(contested, who)
		case strings.EqualFold(old, "EX"):
			excused = append(excused, who)
		case p.isLocked:
			locked = append(locked, who)
		case marks[0].Graded:
			rows[p.row] = slices.Clone(rows[p.row])
			rows[p.row][r.column] = Number(grade.Points(marks[0].Score, cmp.Or(r.maximum, points)))
		case old != "": // an empty cell would erase it in Canvas
			outdated = append(outdated, who)
		}
	}
	remarks = slices.Concat(
		[]string{fmt.Sprintf("The roster's column %q is filled in, out of %s.", r.rows[0][r.column], Number(cmp.Or(r.maximum, points)))},
		listing("Not found in the roster", strangers),
		listing("In the roster, with no submission", absent),
		listing("Left alone, as several submissions fit", contested),
		listing("Left excused", excused),
		listing("Left alone, as Moodle says that the grade cannot be changed", locked),
		listing("Not graded, so the roster's old mark stays", outdated),
	)
	return Encode(rows), remarks
}

// Has reports whether the student has a row.
func (r *Roster) Has(s download.Student) bool { return len(r.find(s)) > 0 }

func listing(title string, names []string) []string {
	if len(names) == 0 {
		return nil
	}
	return []string{title + ": " + strings.Join(names, "; ")}
}

// find gives the student's row, or a group's rows. A name counts only where there is no number, and just one row has it.
func (r *Roster) find(s download.Student) []person {
	switch {
	case s.Platform == download.Moodle && r.Platform == download.Moodle:
		return r.findInMoodle(s)
	case s.Platform == r.Platform:
		return r.where(func(p person) bool { return p.id == s.ID && s.ID != "" })
	}
	login, _, _ := strings.Cut(s.Email, "@")
	keys := []string{s.Email, login, s.Name}
	if s.Platform == download.Gradescope {
		keys = slices.Insert(keys, 0, s.ID)
	}
	for _, key := range keys {
		hasKey := func(p person) bool {
			return slices.ContainsFunc(p.keys, func(cell string) bool { return key != "" && sameKey(cell, key) })
		}
		if found := r.where(hasKey); len(found) == 1 {
			return found
		}
	}
	if found := r.where(func(p person) bool { return p.isCalled(s.Name) || s.Platform == "" && p.id == s.Name }); len(found) == 1 {
		return found
	}
	return nil
}

// sameKey overlooks the zeros that a spreadsheet drops from the front of a number.
func sameKey(a, b string) bool {
	return strings.EqualFold(strings.TrimLeft(strings.TrimSpace(a), "0"), strings.TrimLeft(b, "0"))
}

// isCalled takes "Family, Given" in either order.
func (p person) isCalled(name string) bool {
	family, given, _ := strings.Cut(p.name, ",")
	return fold(name) != "" && (fold(name) == fold(p.name) || fold(name) == fold(given+family))
}

func (r *Roster) where(holds func(person) bool) []person {
	return slices.DeleteFunc(slices.Clone(r.people), func(p person) bool { return !holds(p) })
}
