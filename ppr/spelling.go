package ppr

import (
	"fmt"

	"pcat/diag"
	"pcat/sexpr/ast"
)

const codeNoSpelling diag.Code = "no-spelling"

// unspellable finds what the abstract grammar allows but the edition's concrete one does not.
func unspellable(program *ast.BodyDef, edition ast.Edition) diag.List {
	s := spellChecker{edition: edition}
	s.check(program)
	return s.faults.Sorted()
}

type spellChecker struct {
	ast.SkipFields
	edition ast.Edition
	parent  ast.Node
	faults  diag.List
}

func (s *spellChecker) Child(_ string, child ast.Slot) {
	if n := child.Get(); n != nil {
		s.check(n)
	}
}

func (s *spellChecker) Children(_ string, children ast.List) {
	for i := range children.Len() {
		s.check(children.At(i).Get())
	}
}

func (s *spellChecker) check(n ast.Node) {
	s.inAnyEdition(n)
	if s.edition == ast.Edition2004 {
		s.in2004(n)
	} else {
		s.in1998(n)
	}
	parent := s.parent
	s.parent = n
	n.Fields(s)
	s.parent = parent
}

func (s *spellChecker) inAnyEdition(n ast.Node) {
	switch n := n.(type) {
	case ast.Type:
		s.typ(n)
	case *ast.ReadSt:
		if len(n.Targets) == 0 {
			s.report(n, "PCAT", "a READ with no variables", "remove the statement")
		}
	case *ast.RecordExp:
		if len(n.Inits) == 0 {
			s.report(n, "PCAT", "a record constructor with no components", "give each component of "+n.Name+" a value")
		}
	case *ast.StringConst:
		if _, written := s.parent.(*ast.WriteSt); !written {
			s.report(n, "PCAT", "a string outside WRITE", "a string can only be a whole argument of WRITE")
		}
	}
}

func (s *spellChecker) typ(t ast.Type) {
	declaration, declared := s.parent.(*ast.TypeDec)
	switch t := t.(type) {
	case *ast.NoTyp:
		if place := needsType(s.parent); place != "" {
			s.report(t, "PCAT", place+" with no type", "only a variable's type and a procedure's result can be (NoTyp)")
		}
	case *ast.NamedTyp:
		if declared {
			s.report(t, "PCAT", fmt.Sprintf("'%s' as another name for '%s'", declaration.Name, t.Name),
				"a declared type is an ARRAY or a RECORD; use "+t.Name+" itself")
		}
	default:
		if !declared {
			s.report(t, "PCAT", "an array or record type with no name", "declare it with TYPE, and use its name here")
		}
		if record, ok := t.(*ast.RecordTyp); ok && len(record.Comps) == 0 {
			s.report(t, "PCAT", "a record type with no components", "give it at least one")
		}
	}
}

// needsType describes n if its type cannot be left out.
func needsType(n ast.Node) string {
	switch n := n.(type) {
	case *ast.TypeDec:
		return "the declaration of '" + n.Name + "'"
	case *ast.Param:
		return "the parameter '" + n.Name + "'"
	case *ast.Comp:
		return "the component '" + n.Name + "'"
	case *ast.ArrayTyp:
		return "an array's elements"
	}
	return ""
}

func (s *spellChecker) in1998(n ast.Node) {
	if array, ok := n.(*ast.ArrayExp); ok && len(array.Inits) == 0 {
		s.report(n, "the 1998 edition", "an empty array constructor",
			"give it 0 OF some value, which makes an empty array too, or print with --edition 2004")
	}
}

func (s *spellChecker) in2004(n ast.Node) {
	if sign, ok := n.(*ast.UnOpExp); ok && sign.Op == ast.UPlus {
		s.report(n, "the 2004 edition", "unary '+'", "remove the '+'; the value stays the same")
	}
	if keyword := emptyGroup(n); keyword != "" {
		s.report(n, "the 2004 edition", "a "+keyword+" with no declaration after it",
			"remove that "+keyword+" from the declarations that start on this line")
	}
}

// emptyGroup returns the keyword of n if it is a group with no declarations.
func emptyGroup(n ast.Node) string {
	switch n := n.(type) {
	case *ast.VarDecs:
		if len(n.List) == 0 {
			return "VAR"
		}
	case *ast.TypeDecs:
		if len(n.List) == 0 {
			return "TYPE"
		}
	case *ast.ProcDecs:
		if len(n.List) == 0 {
			return "PROCEDURE"
		}
	}
	return ""
}

func (s *spellChecker) report(n ast.Node, language, what, help string) {
	span := n.Pos()
	if span.Line == 0 {
		span = s.parent.Pos()
	}
	s.faults = append(s.faults, diag.Diagnostic{
		Class: diag.Invalid, Code: codeNoSpelling, Span: span,
		Message: language + " has no way to write " + what, Help: help,
	})
}
