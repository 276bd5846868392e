package check

import (
	"fmt"
	"io"
	"strings"

	"pcat/internal/english"
	"pcat/internal/tabulate"
)

// WriteSymbols writes a table for each scope that has names, in source order.
func (info *Info) WriteSymbols(w io.Writer) error {
	table := tabulate.NewSymbols(w)
	info.Library.Inner[0].list(table)
	return table.Flush()
}

func (scope *Scope) list(table *tabulate.Symbols) {
	if len(scope.Symbols) > 0 || scope.Depth == 1 {
		table.Scope(scope.describe())
	}
	for _, s := range scope.Symbols {
		table.Add(s.Name, string(s.Role), scope.Depth, int(s.Decl.Pos().Line), s.describeType())
	}
	for _, inner := range scope.Inner {
		inner.list(table)
	}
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
		return fmt.Sprintf("%s, %s", s.Is, english.Count(s.subscripts, "subscript"))
	}
	return s.Is.String()
}
