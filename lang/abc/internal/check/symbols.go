package check

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
)

// WriteSymbols writes a table for each scope that has names, in source order.
func (info *Info) WriteSymbols(w io.Writer) error {
	out := bufio.NewWriter(w)
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	gap := ""
	var write func(*Scope)
	write = func(scope *Scope) {
		if len(scope.Symbols) > 0 || scope.Depth == 1 {
			fmt.Fprintf(table, "%sscope of %s\n  name\tkind\tdepth\tline\ttype\n", gap, scope.describe())
			gap = "\n"
		}
		for _, s := range scope.Symbols {
			fmt.Fprintf(table, "  %s\t%s\t%d\t%d\t%s\n", s.Name, s.Role, scope.Depth, s.Decl.Pos().Line, s.describeType())
		}
		for _, inner := range scope.Inner {
			write(inner)
		}
	}
	write(info.Library.Inner[0])
	_ = table.Flush() // out keeps the error
	return out.Flush()
}

func (scope *Scope) describe() string {
	switch {
	case scope.Depth == 1:
		return "the program"
	case scope.Procedure != scope.Outer.Procedure:
		return "the parameters of " + scope.Procedure.Name
	}
	return fmt.Sprintf("the block on line %d", scope.Node.Pos().Line)
}

func (s *Symbol) describeType() string {
	var params []string
	for _, param := range s.Params {
		if param.Role == ByValue {
			params = append(params, param.Is.String()+" value")
		} else {
			params = append(params, param.Is.String())
		}
	}
	switch {
	case params != nil:
		return fmt.Sprintf("%s (%s)", s.Is, strings.Join(params, ", "))
	case s.subscripts > 0:
		return fmt.Sprintf("%s, %s", s.Is, count(s.subscripts, "subscript"))
	}
	return s.Is.String()
}
