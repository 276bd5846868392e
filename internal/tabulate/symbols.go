// Package tabulate writes the listings that look the same in every language: of symbols, and of tokens.
package tabulate

import (
	"bufio"
	"fmt"
	"io"
	"text/tabwriter"
)

// Symbols is what pcat-check --symbols prints: a table of names for each scope.
type Symbols struct {
	out     *bufio.Writer
	table   *tabwriter.Writer
	inScope bool // whether a scope has been started
	rows    int  // in that scope
}

// NewSymbols writes to w. Call [Symbols.Flush] at the end.
func NewSymbols(w io.Writer) *Symbols {
	out := bufio.NewWriter(w)
	return &Symbols{out: out, table: tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)}
}

// Scope starts the table of an owner, such as "the main program".
func (s *Symbols) Scope(owner string) {
	if s.endScope(); s.inScope {
		fmt.Fprintln(s.table)
	}
	fmt.Fprintf(s.table, "scope of %s\n", owner)
	s.inScope, s.rows = true, 0
}

// Add lists a name of the current scope.
func (s *Symbols) Add(name, kind string, depth, line int, typ string) {
	if s.rows++; s.rows == 1 {
		fmt.Fprintln(s.table, "  name\tkind\tdepth\tline\ttype")
	}
	fmt.Fprintf(s.table, "  %s\t%s\t%d\t%d\t%s\n", name, kind, depth, line, typ)
}

func (s *Symbols) endScope() {
	if s.inScope && s.rows == 0 {
		fmt.Fprintln(s.table, "  no names")
	}
}

// Flush ends the listing, and returns the first error that writing met.
func (s *Symbols) Flush() error {
	s.endScope()
	_ = s.table.Flush() // out keeps the error
	return s.out.Flush()
}
