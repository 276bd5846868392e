// Package report writes a grading's results for people, test harnesses and course platforms.
//
// Whatever a graded tool printed stays plain text in every format: it cannot end
// an element, forge a result or steer a terminal.
package report

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"

	"pcat/testsuite/grade"
)

// A Format is a way to write a report.
type Format string

// The formats. Only JSON and Gradescope, which students do not read as they are,
// say what went wrong in a hidden case.
const (
	Text       Format = "text"
	JSON       Format = "json"
	TAP        Format = "tap"
	JUnit      Format = "junit"
	Gradescope Format = "gradescope"
	Autolab    Format = "autolab"
	HTML       Format = "html"
)

// A writer need not check its writes: flushing gives the first error.
type writer func(*bufio.Writer, *grade.Report, Options) error

func (f Format) writer() (write writer, extension string) {
	switch f {
	case Text, "":
		return writeText, ".txt"
	case JSON:
		return writeJSON, ".json"
	case TAP:
		return writeTAP, ".tap"
	case JUnit:
		return writeJUnit, ".xml"
	case Gradescope:
		return writeGradescope, ".json"
	case Autolab:
		return writeAutolab, ".txt"
	case HTML:
		return writeHTML, ".html"
	}
	return nil, ""
}

// Extension returns the usual ending of a file's name in this format, such as ".xml".
func (f Format) Extension() string {
	_, extension := f.writer()
	return extension
}

// Options adjust a report. The zero value gives plain text.
type Options struct {
	Format     Format
	Title      string  // whose work it is, for HTML
	Show       int     // how many failures text explains in full; one for each of the first ten causes if zero, all if negative
	Color      bool    // whether text uses a terminal's colours
	Points     float64 // what a perfect score is worth on a course platform; 100 if zero
	Visibility string  // when Gradescope shows hidden cases; "after_published" if empty
}

// Write writes the report.
func Write(w io.Writer, r *grade.Report, opts Options) error {
	write, _ := opts.Format.writer()
	if write == nil {
		return fmt.Errorf("%q is not a report format", opts.Format)
	}
	opts.Points = cmp.Or(opts.Points, 100)
	opts.Visibility = cmp.Or(opts.Visibility, "after_published")
	out := bufio.NewWriter(w)
	if err := write(out, r, opts); err != nil {
		return err
	}
	return out.Flush()
}

func writeJSON(w *bufio.Writer, r *grade.Report, _ Options) error { return encodeJSON(w, r) }

func encodeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// maxExplained bounds the failures that are explained in full, as platforms cap their output.
const maxExplained = 20

// isFailure reports whether the case was tried, or could not be, and did not pass.
func isFailure(c grade.Result) bool { return c.Status != grade.Pass && c.Status != grade.Skip }

// shown returns the failure that a student should see: the smallest, and none for a hidden case.
func shown(c grade.Result) *grade.Failure {
	if c.Hidden() {
		return nil
	}
	return cmp.Or(c.Shrunk, c.Failure)
}

// casesOf returns one phase's results, with its advice.
func casesOf(r *grade.Report, phase grade.Phase) (cases []grade.Result) {
	for _, c := range r.Cases {
		if c.Phase == phase {
			cases = append(cases, c)
		}
	}
	return cases
}
