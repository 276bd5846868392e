package tabulate

import (
	"bufio"
	"fmt"
	"io"

	"pcat/diag"
	"pcat/internal/sourcefile"
)

// Tokens is what pcat-parse --tokens prints: a line for each token.
type Tokens struct{ out *bufio.Writer }

// NewTokens writes to w. Call [Tokens.Flush] at the end.
func NewTokens(w io.Writer) Tokens { return Tokens{bufio.NewWriter(w)} }

// Add lists a token: its line, a colon, a tab and its kind. If it has text, a tab and that follow.
func (t Tokens) Add(line int32, kind, text string) {
	if text == "" {
		fmt.Fprintf(t.out, "%d:\t%s\n", line, kind)
	} else {
		fmt.Fprintf(t.out, "%d:\t%s\t%s\n", line, kind, text)
	}
}

// Flush ends the listing. It returns the first error that writing met, or else any faults of the source.
func (t Tokens) Flush(faults diag.List) error {
	if err := t.out.Flush(); err != nil || faults == nil {
		return err
	}
	return sourcefile.Capped(faults)
}
