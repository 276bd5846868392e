package explore

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pcat/diag"
	"pcat/web/internal/listing"
)

const maxProblems = 50

// Marks are what an editor shows on its text.
type Marks struct {
	Colours  listing.Colours `json:"colours"`
	Problems []Problem       `json:"problems,omitempty"`
}

// A Problem is a diagnostic, placed in an editor's text.
type Problem struct {
	From     int       `json:"from"` // counted as listing.Length does
	To       int       `json:"to"`
	Line     int32     `json:"line"` // 0 if it is about the whole text
	Severity string    `json:"severity"`
	Message  string    `json:"message"`
	Code     diag.Code `json:"code"`
	Notes    []string  `json:"notes,omitempty"`
}

// problemsIn places the diagnostics of an error in the text that they are about.
func problemsIn(text string, err error) []Problem {
	list, ok := errors.AsType[diag.List](err)
	if !ok {
		return []Problem{{Severity: "error", Message: err.Error()}}
	}
	if len(list) > maxProblems { // warnings must not crowd out an error
		list = slices.Concat(list.Errors(), list)[:maxProblems].Sorted()
	}
	var problems []Problem
	for _, d := range list {
		p := Problem{Line: d.Span.Line, Severity: "error", Message: d.Message, Code: d.Code, Notes: notesOf(d)}
		if d.Class == diag.Warning {
			p.Severity = "warning"
		}
		p.From, p.To = offsetsOf(d.Span, text)
		problems = append(problems, p)
	}
	return problems
}

func notesOf(d diag.Diagnostic) []string {
	notes := slices.Clone(d.Details)
	for _, related := range d.Related {
		notes = append(notes, fmt.Sprintf("line %d: %s", related.Span.Line, related.Message))
	}
	if d.Help != "" {
		notes = append(notes, "help: "+d.Help)
	}
	return notes
}

// offsetsOf returns where a span starts and ends. One with no column is its whole line, and one with no end is a word.
func offsetsOf(span diag.Span, text string) (from, to int) {
	rest := text
	for range span.Line - 1 {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	start := listing.Length(text[:len(text)-len(rest)])
	line, _, _ := strings.Cut(rest, "\n")
	if span.Col == 0 {
		return start, start + listing.Length(line)
	}
	characters := []rune(line)
	before := func(column int32) string { return string(characters[:min(int(column)-1, len(characters))]) }
	from = start + listing.Length(before(span.Col))
	if span.EndCol == 0 {
		word := line[len(before(span.Col)):]
		if i := strings.IndexAny(word, " \t()"); i >= 0 {
			word = word[:max(i, 1)]
		}
		return from, from + listing.Length(word)
	}
	return from, start + listing.Length(before(max(span.EndCol, span.Col+1)))
}
