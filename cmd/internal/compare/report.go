package compare

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"pcat/internal/english"
	"pcat/sexpr/diff"
)

// A verdict is how a pair of files compares.
type verdict string

const (
	same      verdict = "same"
	different verdict = "different"
	missing   verdict = "missing" // there is no actual file
	extra     verdict = "extra"   // there is no expected file
	trouble   verdict = "trouble" // a file is unreadable or malformed
)

// An outcome is what comparing one pair found.
type outcome struct {
	pair
	Verdict     verdict           `json:"verdict"`
	Total       int               `json:"total"`
	Differences []diff.Difference `json:"differences"`
	Errors      []string          `json:"errors,omitempty"`
	Git         gitChange         `json:"git,omitzero"`
}

// A Report is the outcomes of a run.
type Report struct {
	Same    bool            `json:"same"`
	Summary map[verdict]int `json:"summary"`
	Files   []outcome       `json:"files"`

	directories, forGit bool
}

func (r *Report) add(o outcome) {
	if r.Summary == nil {
		r.Summary = map[verdict]int{same: 0, different: 0, missing: 0, extra: 0, trouble: 0}
	}
	r.Files = append(r.Files, o)
	r.Summary[o.Verdict]++
	r.Same = r.Summary[same] == len(r.Files)
}

// HasTrouble reports whether some file could not be compared.
func (r *Report) HasTrouble() bool { return r.Summary[trouble] > 0 }

// WriteJSON writes the report as one object.
func (r *Report) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

// WriteText writes the report for a person.
func (r *Report) WriteText(w io.Writer, colour bool) error {
	out := page{Writer: bufio.NewWriter(w), colour: colour}
	out.report(r)
	return out.Flush()
}

// A page takes the report as text.
type page struct {
	*bufio.Writer
	colour bool
}

func (p page) report(r *Report) {
	for _, o := range r.Files {
		if r.forGit {
			p.gitFile(o)
		} else if o.Verdict == different {
			p.differences(o)
			if r.directories {
				fmt.Fprintln(p)
			}
		}
	}
	if r.directories {
		p.summary(r)
	}
}

// The terminal's codes for what is expected, what is actual, and places.
const red, green, bold = "31", "32", "1"

func (p page) line(code, text string) {
	if p.colour && code != "" {
		text = "\x1b[" + code + "m" + text + "\x1b[0m"
	}
	fmt.Fprintln(p, text)
}

func (p page) differences(o outcome) {
	p.line(red, "--- "+o.nameOf(o.Expected))
	p.line(green, "+++ "+o.nameOf(o.Actual))
	text := strings.TrimSuffix(diff.Result{Total: o.Total, Differences: o.Differences}.String(), "\n")
	if o.Total > len(o.Differences) {
		text += "; --max-differences 0 shows all"
	}
	for line := range strings.SplitSeq(text, "\n") {
		switch {
		case strings.HasPrefix(line, "  - "):
			p.line(red, line)
		case strings.HasPrefix(line, "  + "):
			p.line(green, line)
		case line == "" || line[0] == ' ':
			p.line("", line)
		default:
			p.line(bold, line)
		}
	}
}

func (p page) summary(r *Report) {
	why := map[verdict]string{missing: "missing", extra: "extra", trouble: "not compared"}
	for _, o := range r.Files {
		if why[o.Verdict] != "" {
			fmt.Fprintf(p, "%s: %s\n", why[o.Verdict], o.Name)
		}
	}
	var counts []string
	for _, v := range []verdict{same, different, missing, extra, trouble} {
		if r.Summary[v] > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", r.Summary[v], cmp.Or(why[v], string(v))))
		}
	}
	p.line(bold, english.Count(len(r.Files), "file")+": "+strings.Join(counts, ", "))
}
