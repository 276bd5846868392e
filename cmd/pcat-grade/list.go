package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"pcat/internal/fileio"
	"pcat/internal/printable"
	"pcat/testsuite"
	"pcat/testsuite/grade/report"
)

type listCommand struct{}

func (listCommand) Run(s *settings) error {
	write := listText
	if s.Format == report.JSON {
		write = listJSON
	} else if s.Format != report.Text && s.Config == "" {
		return errors.New("list writes only --format text or json")
	}
	cases, err := s.fixedCases("list")
	if err != nil {
		return err
	}
	return fileio.Write(s.Output, func(w io.Writer) error { return write(w, cases) })
}

// listText gives a line to a case, with a tab between its name and its rule.
func listText(w io.Writer, cases []testsuite.Case) error {
	out := bufio.NewWriter(w)
	for _, c := range cases {
		fmt.Fprintf(out, "%s\t%s", printable.Line(c.Name), printable.Line(c.Rule))
		for _, tag := range c.Tags {
			fmt.Fprintf(out, " [%s]", printable.Line(tag))
		}
		fmt.Fprintln(out)
	}
	return out.Flush()
}

func listJSON(w io.Writer, cases []testsuite.Case) error {
	type entry struct {
		Name     string   `json:"name"`
		Rule     string   `json:"rule"`
		Fault    string   `json:"fault,omitempty"`
		Tags     []string `json:"tags,omitempty"`
		Features []string `json:"features,omitempty"`
	}
	entries := make([]entry, len(cases))
	for i, c := range cases {
		entries[i] = entry{Name: c.Name, Rule: c.Rule, Tags: c.Tags, Features: c.Features().Names()}
		if c.Fault != nil {
			entries[i].Fault = c.Fault.Kind.String()
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(entries)
}
