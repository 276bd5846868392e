package sheet

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite/class/internal/download"
	"pcat/testsuite/grade"
)

// What is here follows Moodle's mod/assign/gradingtable.php, and importgradeslib.php and locallib.php
// in mod/assign/feedback/offline. Its importer wants the titles in the language of whoever uploads.

const lastModified = "Last modified (grade)"

// ForMoodle gives a grading worksheet in English. It claims no time of last change, so
// Moodle replaces an existing grade only if it is told to.
func ForMoodle(marks []Mark, points float64) string {
	rows := [][]string{{"Identifier", "Full name", "Grade", "Maximum Grade", lastModified}}
	for _, mark := range marks {
		if mark.Platform != download.Moodle || mark.ID == "" {
			continue
		}
		row := []string{"Participant " + mark.ID, Cell(mark.Name), "", Number(points), "-"}
		if mark.Graded {
			row[2] = Number(grade.Points(mark.Score, points))
		}
		rows = append(rows, row)
	}
	return Encode(rows)
}

// participant matches "Participant 123" in any language.
var participant = regexp.MustCompile(`^\s*\pL[^\d,;\t|@]*(\d+)\s*$`)

func isMoodleHeader(rows [][]string) bool {
	if columnCalled(rows[0], "Identifier") >= 0 && columnCalled(rows[0], "Grade") >= 0 {
		return true
	}
	const fewestColumns = 6
	titles := slices.DeleteFunc(slices.Clone(rows[0]), func(title string) bool { return title == "" })
	isOther := func(row []string) bool { return !participant.MatchString(row[0]) }
	return len(titles) >= fewestColumns && len(rows) > 1 && isOther(rows[0]) && !slices.ContainsFunc(rows[1:], isOther)
}

func (r *Roster) readMoodle(column string) error {
	r.Platform = download.Moodle
	header := r.rows[0]
	if err := r.chooseGrade(strings.TrimSpace(column)); err != nil {
		return err
	}
	if columnCalled(header, "Identifier") >= 0 && columnCalled(header, "Grade") >= 0 && columnCalled(header, lastModified) < 0 {
		return fmt.Errorf("it lacks the column %q, without which Moodle refuses it", lastModified)
	}
	id, name, group := max(columnCalled(header, "Identifier"), 0), columnCalled(header, "Full name"), columnCalled(header, "Group")
	if columnCalled(header, "Identifier") < 0 { // the order is the same in every language
		name, group = 1, r.column-1
	}
	for i, row := range r.rows[1:] {
		match := participant.FindStringSubmatch(row[id])
		if match == nil {
			return fmt.Errorf("%q is not an identifier such as \"Participant 12\"", row[id])
		}
		p := person{row: i + 1, id: match[1], keys: row[1:max(r.column, 1)], isLocked: r.isLocked(row)}
		if name >= 0 {
			p.name = row[name]
		}
		if group >= 0 {
			p.group = row[group]
		}
		r.people = append(r.people, p)
	}
	return nil
}

// no matches that word in the languages that Moodle is most used in.
var no = regexp.MustCompile(`(?i)^\s*(no|non|nein|nee|nej|nei|ne|nie|nem|nu|não|ei|hayır|tidak|không|όχι|нет|ні|не|لا|לא|否|いいえ|아니오|아니요)\s*$`)

// isLocked reads "Grade can be changed". In any language that follows the maximum, or the state of marking after it.
func (r *Roster) isLocked(row []string) bool {
	if column := columnCalled(r.rows[0], "Grade can be changed"); column >= 0 {
		return no.MatchString(row[column])
	}
	return columnCalled(r.rows[0], "Grade") < 0 && slices.ContainsFunc(row[min(r.column+2, len(row)):min(r.column+4, len(row))], no.MatchString)
}

// chooseGrade finds the column to fill in, and the maximum, above which Moodle passes over a grade.
func (r *Roster) chooseGrade(wanted string) error {
	header := r.rows[0]
	if columnCalled(header, "Scale") >= 0 {
		return errors.New("the assignment is graded on a scale; give it points in Moodle, and download the worksheet again")
	}
	if r.column = columnCalled(header, "Grade"); r.column < 0 && wanted != "" {
		r.column = columnCalled(header, wanted)
	}
	if r.column < 0 {
		var likely []int
		for i := 2; i < len(header)-1; i++ {
			if r.constant(i+1) > 0 && r.holdsMarks(i) && !r.holdsMarks(i-1) {
				likely = append(likely, i)
			}
		}
		if len(likely) != 1 {
			return errors.New("say with --column which column holds the grade")
		}
		r.column = likely[0]
	}
	if maximum := columnCalled(header, "Maximum Grade"); maximum >= 0 {
		if r.maximum = r.constant(maximum); r.maximum == 0 && len(r.rows) > 1 {
			return fmt.Errorf("the column %q must have the same number, above 0, in every row", header[maximum])
		}
	} else if r.column+1 < len(header) {
		r.maximum = r.constant(r.column + 1)
	}
	return nil
}

// constant gives the number that every student has in a column, or zero.
func (r *Roster) constant(column int) (x float64) {
	for i, row := range r.rows[1:] {
		next, _ := parseNumber(row[column])
		if i > 0 && next != x {
			return 0
		}
		x = next
	}
	return x
}

func (r *Roster) holdsMarks(column int) bool {
	return !slices.ContainsFunc(r.rows[1:], func(row []string) bool {
		_, isNumber := parseNumber(row[column])
		return !isNumber && strings.TrimSpace(row[column]) != ""
	})
}

// findInMoodle minds that a group's folder has the group's number, which may be some student's too.
// Older releases give each member a folder called GROUP-NAME, with the member's number.
func (r *Roster) findInMoodle(s download.Student) []person {
	numbered := r.where(func(p person) bool { return p.id == s.ID })
	if members := r.where(func(p person) bool { return fold(p.group) != "" && fold(p.group) == fold(s.Name) }); len(members) > 0 {
		return members
	}
	if len(numbered) == 1 && columnCalled(r.rows[0], "Group") >= 0 && !strings.HasPrefix(fold(s.Name), fold(numbered[0].group)) && !numbered[0].isCalled(s.Name) {
		return nil
	}
	return numbered
}
