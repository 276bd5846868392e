package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite/class/internal/download"
	"pcat/testsuite/grade"
)

// What is here follows Canvas's lib/gradebook_importer.rb.

const (
	pointsPossible = "Points Possible"
	defaultTitle   = "PCAT"
)

// ForCanvas gives a gradebook with one assignment. Canvas knows a row by its ID, else
// by its SIS columns, else by its name, and asks about a title that it does not know.
func ForCanvas(marks []Mark, title string, points float64) string {
	rows := [][]string{
		{"Student", "ID", "SIS User ID", "SIS Login ID", "Section", cmp.Or(title, defaultTitle)},
		{pointsPossible, "", "", "", "", Number(points)},
	}
	for _, mark := range marks {
		row := []string{Cell(mark.Name), "", "", Cell(mark.Email), "", ""}
		switch mark.Platform {
		case download.Canvas:
			row[1] = mark.ID
		case download.Gradescope:
			row[2] = Cell(mark.ID)
		case "":
			row[3] = Cell(mark.Name) // a folder is often named after a login
		}
		if strings.Contains(row[0], pointsPossible) { // it would set the assignment's points
			row[0] = fold(row[0])
		}
		if mark.Graded {
			row[5] = Number(grade.Points(mark.Score, points))
		}
		rows = append(rows, row)
	}
	return Encode(rows)
}

func isCanvasHeader(row []string) bool {
	return slices.Contains([]int{1, 2}, columnCalled(row, "ID")) && columnCalled(row, "Section") > 0 &&
		(strings.Contains(row[0], "Student") || columnCalled(row, "LastName") == 0)
}

// An assignment's column ends in its number. The totals' columns may too, if a grading period is named so.
var (
	assignmentTitle = regexp.MustCompile(`^(.*?)\s*\((\d+)\)$`)
	totalTitle      = regexp.MustCompile(`(Current|Final|Override) (Score|Points|Grade|Status)`)
)

func (r *Roster) readCanvas(column string) error {
	r.Platform = download.Canvas
	if err := r.chooseAssignment(strings.TrimSpace(column)); err != nil {
		return err
	}
	id, section := columnCalled(r.rows[0], "ID"), columnCalled(r.rows[0], "Section")
	for i, row := range r.rows {
		switch {
		case i == 0:
		case isPointsRow(row):
			var isNumber bool
			if r.maximum, isNumber = parseNumber(row[r.column]); !isNumber && !isBlank(row[r.column:r.column+1]) {
				return fmt.Errorf("the %s of %q, %q, is not a number", pointsPossible, r.rows[0][r.column], row[r.column])
			}
		case !isBlank(row[:section]): // unlike the row that says how marks are posted
			r.people = append(r.people, person{
				row: i, id: strings.TrimSpace(row[id]), name: strings.Join(row[:id], ", "), keys: row[id+1 : max(section, id+1)],
			})
		}
	}
	return nil
}

// chooseAssignment finds the column to fill in, or adds it if the course has no assignment yet.
func (r *Roster) chooseAssignment(wanted string) error {
	var titles []string
	var chosen []int
	for i, title := range r.rows[0] {
		title = strings.TrimSpace(title)
		parts := assignmentTitle.FindStringSubmatch(title)
		if i <= columnCalled(r.rows[0], "Section") || totalTitle.MatchString(title) || parts == nil && !r.hasPoints(i) && title != wanted {
			continue
		}
		titles = append(titles, fmt.Sprintf("%q", title))
		if wanted == "" || strings.EqualFold(title, wanted) || parts != nil && (strings.EqualFold(parts[1], wanted) || parts[2] == wanted) {
			chosen = append(chosen, i)
		}
	}
	switch {
	case len(chosen) == 1:
		r.column = chosen[0]
	case len(titles) > 0:
		return fmt.Errorf("say with --column which assignment to fill in: %s", strings.Join(titles, ", "))
	default:
		r.column = len(r.rows[0])
		for i := range r.rows {
			r.rows[i] = append(r.rows[i], "")
		}
		r.rows[0][r.column] = cmp.Or(wanted, defaultTitle)
	}
	return nil
}

func isPointsRow(row []string) bool { return fold(row[0]) == fold(pointsPossible) }

func (r *Roster) hasPoints(column int) bool {
	return slices.ContainsFunc(r.rows, func(row []string) bool {
		_, isNumber := parseNumber(row[column])
		return isNumber && isPointsRow(row)
	})
}
