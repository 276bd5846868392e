package suites

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"pcat/internal/printable"
	"pcat/testsuite"
)

// ListText gives a line to a case, with a tab between its name and its rule.
func ListText(w io.Writer, cases []testsuite.Case) error {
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

// ListJSON writes an array with an object for each case.
func ListJSON(w io.Writer, cases []testsuite.Case) error {
	type entry struct {
		Name     string   `json:"name"`
		Rule     string   `json:"rule"`
		Fault    string   `json:"fault,omitempty"`
		Tags     []string `json:"tags,omitempty"`
		Features []string `json:"features,omitempty"`
	}
	entries := make([]entry, len(cases))
	for i, c := range cases {
		entries[i] = entry{Name: c.Name, Rule: c.Rule, Tags: c.Tags, Features: c.FeatureNames()}
		if c.Fault != nil {
			entries[i].Fault = c.Fault.Kind.String()
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(entries)
}
