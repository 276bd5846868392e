package check

import (
	"io"
	"strings"

	"pcat/internal/tabulate"
)

// WriteSymbols writes a table for each scope, in source order, of its names with their kind, depth, line and type.
func (info *Info) WriteSymbols(w io.Writer) error {
	table := tabulate.NewSymbols(w)
	for _, scope := range info.Scopes {
		if routine := scope.Routine; routine == nil {
			table.Scope("the main program")
		} else {
			table.Scope(routine.Kind.String() + " " + routine.Name)
		}
		for _, s := range scope.Symbols {
			table.Add(s.Name, s.Kind.String(), int(s.Depth), int(s.Span.Line), s.describeType())
		}
	}
	return table.Flush()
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
