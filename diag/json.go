package diag

import (
	"bufio"
	"encoding/json"
	"io"
	"math"
)

type jsonPlace struct {
	Line      int32  `json:"line"`
	Column    int32  `json:"column,omitempty"`
	EndColumn int32  `json:"endColumn,omitempty"`
	Message   string `json:"message"`
}

type jsonDiagnostic struct {
	Severity string `json:"severity"`
	Code     Code   `json:"code"`
	File     string `json:"file"`
	jsonPlace
	Details []string    `json:"details,omitempty"`
	Help    string      `json:"help,omitempty"`
	Related []jsonPlace `json:"related,omitempty"`
	Stack   []Frame     `json:"stack,omitempty"`
}

// PrintJSON writes each diagnostic as one line of JSON.
func (p Printer) PrintJSON(w io.Writer, list List) error {
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	shown, _ := p.limit(list)
	for _, d := range shown {
		record := jsonDiagnostic{
			Severity: d.severity(), Code: d.Code, File: p.fileOf(d), jsonPlace: placeOf(d.Span, d.Message),
			Details: d.Details, Help: d.Help, Stack: d.Stack,
		}
		for _, r := range d.Related {
			record.Related = append(record.Related, placeOf(r.Span, r.Message))
		}
		if err := encoder.Encode(record); err != nil {
			return err
		}
	}
	return out.Flush()
}

func placeOf(span Span, message string) jsonPlace {
	place := jsonPlace{Line: span.Line, Column: span.Col, Message: message}
	if span.Col > 0 && span.EndCol != math.MaxInt32 {
		place.EndColumn = span.EndCol
	}
	return place
}
