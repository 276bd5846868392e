package check

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
)

// WriteSymbols writes a table for each scope, in source order, of its names with their kind, type, depth and line.
func (r Result) WriteSymbols(w io.Writer) error {
	if r.Info == nil {
		return nil
	}
	out := bufio.NewWriter(w)
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for i, sc := range r.Info.scopes {
		if i > 0 {
			fmt.Fprintln(table)
		}
		fmt.Fprintf(table, "scope of %s\n", sc.describe())
		if len(sc.symbols) == 0 {
			fmt.Fprintln(table, "  no names")
			continue
		}
		fmt.Fprintln(table, "  name\tkind\tdepth\tline\ttype")
		for _, s := range sc.symbols {
			fmt.Fprintf(table, "  %s\t%s\t%d\t%d\t%s\n", s.name, s.kind, s.depth, s.decl.Pos().Line, s.describeType())
		}
	}
	_ = table.Flush() // out keeps the error
	return out.Flush()
}

// describeType spells a variable's type, a type's definition, or a procedure's heading.
func (s *symbol) describeType() string {
	var parts []string
	switch {
	case s.kind == procedureSymbol:
		for _, param := range *s.params {
			parts = append(parts, param.TypeName.String())
		}
		heading := "(" + strings.Join(parts, ", ") + ")"
		if s.typ != nil {
			heading += ": " + s.typ.TypeName.String()
		}
		return heading
	case s.kind != typeSymbol:
		return s.typ.TypeName.String()
	case s.typ.form == arrayForm:
		return "ARRAY OF " + s.typ.elem.TypeName.String()
	}
	for _, comp := range s.typ.components {
		parts = append(parts, comp.Name+": "+comp.typ.TypeName.String()+"; ")
	}
	return "RECORD " + strings.Join(parts, "") + "END"
}
