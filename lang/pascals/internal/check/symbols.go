package check

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
)

// WriteSymbols writes a table for each scope, in source order, of its names with their kind, depth, line and type.
func (info *Info) WriteSymbols(w io.Writer) error {
	out := bufio.NewWriter(w)
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, scope := range info.Scopes {
		if routine := scope.Routine; routine == nil {
			fmt.Fprintln(table, "scope of the main program")
		} else {
			fmt.Fprintf(table, "\nscope of %s %s\n", routine.Kind, routine.Name)
		}
		if len(scope.Symbols) == 0 {
			fmt.Fprintln(table, "  no names")
			continue
		}
		fmt.Fprintln(table, "  name\tkind\tdepth\tline\ttype")
		for _, s := range scope.Symbols {
			fmt.Fprintf(table, "  %s\t%s\t%d\t%d\t%s\n", s.Name, s.Kind, s.Depth, s.Span.Line, s.describeType())
		}
	}
	_ = table.Flush() // out keeps the error
	return out.Flush()
}

// describeType spells a variable's type, a type's definition, or a routine's heading.
func (s *Symbol) describeType() string {
	switch s.Kind {
	case Procedure:
		return s.describeParams()
	case Function:
		return s.describeParams() + ": " + s.Type.String()
	}
	if isOwn := s.Type.Name.Depth == 0 || s.Kind == TypeName && s.Type.Name.Name == s.Name; isOwn && s.Type.IsWhole() {
		return s.Type.definition()
	}
	return s.Type.String()
}

func (s *Symbol) describeParams() string {
	types := make([]string, len(s.Params))
	for i, param := range s.Params {
		if types[i] = param.Type.String(); param.Kind == VarParameter {
			types[i] = "var " + types[i]
		}
	}
	return "(" + strings.Join(types, ", ") + ")"
}
