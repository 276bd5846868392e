package check

import (
	"io"
	"strings"

	"pcat/internal/tabulate"
)

// WriteSymbols writes a table for each scope, in source order, of its names with their kind, type, depth and line.
func (r Result) WriteSymbols(w io.Writer) error {
	if r.Info == nil {
		return nil
	}
	table := tabulate.NewSymbols(w)
	for _, sc := range r.Info.scopes {
		table.Scope(sc.describe())
		for _, s := range sc.symbols {
			table.Add(s.name, s.kind.String(), int(s.depth), int(s.decl.Pos().Line), s.describeType())
		}
	}
	return table.Flush()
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
