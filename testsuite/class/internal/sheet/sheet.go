// Package sheet writes the gradebooks that Canvas and Moodle import, and fills in those that they export.
package sheet

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"pcat/internal/printable"
	"pcat/internal/text"
	"pcat/testsuite/internal/charset"
)

// Encode writes rows as both importers take them by default: in UTF-8, with commas.
func Encode(rows [][]string) string {
	var out strings.Builder
	_ = csv.NewWriter(&out).WriteAll(rows) // a builder takes anything
	if strings.ContainsFunc(out.String(), func(c rune) bool { return c > unicode.MaxASCII }) {
		return "\uFEFF" + out.String() // without the mark, Excel misreads UTF-8
	}
	return out.String()
}

// formulaStart is where a spreadsheet would take text for a formula: at the start
// of a cell, which in some locales a semicolon or tab begins.
var formulaStart = regexp.MustCompile(`(^|[;\t])([\s"]*[-=+@])`)

// Cell keeps a student's text from being run by a spreadsheet.
func Cell(text string) string { return formulaStart.ReplaceAllString(printable.Line(text), "$1'$2") }

// Number spells x to two decimals at most.
func Number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

var decimal = regexp.MustCompile(`^\d+([.,]\d+)*$`)

// parseNumber reads a number of any locale as Canvas does: the last point or comma is the decimal one.
func parseNumber(cell string) (x float64, ok bool) {
	cell = strings.Join(strings.Fields(cell), "")
	if !decimal.MatchString(cell) {
		return 0, false
	}
	if last := strings.LastIndexAny(cell, ".,"); last >= 0 {
		cell = strings.NewReplacer(".", "", ",", "").Replace(cell[:last]) + "." + cell[last+1:]
	}
	x, err := strconv.ParseFloat(cell, 64)
	return x, err == nil
}

// decode gives a saved sheet as UTF-8, and names the code page if it had to guess. Names are those to expect in it.
func decode(saved []byte, names string) (content, guessed string, err error) {
	if bytes.HasPrefix(saved, []byte("PK\x03\x04")) || bytes.HasPrefix(saved, []byte("\xD0\xCF\x11\xE0")) {
		return "", "", errors.New("it is a workbook; save it as CSV")
	}
	content = string(text.Decode(saved))
	if utf8.ValidString(content) {
		return content, "", nil
	}
	page := charset.Guess(charset.OfDocuments(), content, names)
	return page.Decode(content), page.Name, nil
}

// split gives the rows that are not blank.
func split(content string, separator rune) (rows [][]string, err error) {
	reader := csv.NewReader(strings.NewReader(content))
	reader.Comma, reader.FieldsPerRecord = separator, -1
	rows, err = reader.ReadAll()
	if errors.Is(err, csv.ErrBareQuote) { // as in a nickname, typed in an editor
		reader = csv.NewReader(strings.NewReader(content))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, true
		rows, err = reader.ReadAll()
	}
	return slices.DeleteFunc(rows, isBlank), err
}

func isBlank(cells []string) bool { return strings.TrimSpace(strings.Join(cells, "")) == "" }

// square gives each row the header's length, as Moodle demands.
func square(rows [][]string) error {
	width := len(rows[0])
	for strings.TrimSpace(rows[0][width-1]) == "" && !slices.ContainsFunc(rows, func(row []string) bool { return len(row) >= width && !isBlank(row[width-1:]) }) {
		width--
	}
	for i, row := range rows {
		if len(row) > width && !isBlank(row[width:]) {
			return fmt.Errorf("the row for %s has more cells than the header", printable.Line(row[0]))
		}
		rows[i] = append(row, make([]string, width)...)[:width]
	}
	return nil
}

// fold makes a name comparable with what a platform leaves of it in a file's name.
func fold(name string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, name)
}

// columnCalled gives the first column with one of the titles, or -1.
func columnCalled(header []string, titles ...string) int {
	return slices.IndexFunc(header, func(cell string) bool {
		return slices.ContainsFunc(titles, func(title string) bool { return strings.EqualFold(strings.TrimSpace(cell), title) })
	})
}
