package trait

import (
	"slices"
	"strings"

	"pcat/sexpr/ast"
)

// noteNames collects the declarations and uses of names.
func (s *surveyor) noteNames(at *place) {
	switch n := at.node.(type) {
	case *ast.TypeDec:
		if s.forms[n.Name] = "an array"; is[*ast.RecordTyp](n.Type) {
			s.forms[n.Name] = "a record"
		}
		s.declared[n.Name] = append(s.declared[n.Name], at)
	case *ast.VarDec, *ast.ProcDec, *ast.Param:
		s.declared[nameIn(n)] = append(s.declared[nameIn(n)], at)
	case *ast.Var, *ast.CallSt, *ast.CallExp, *ast.ForSt, *ast.NamedTyp, *ast.RecordExp:
		s.uses = append(s.uses, at)
	}
}

// addNames adds the traits of scopes. It goes by spelling where the tree's annotations do not say, which is near enough.
func (s *surveyor) addNames() {
	spellings := map[string]int{}
	for name := range s.declared {
		spellings[strings.ToLower(name)]++
	}
	for name, declarations := range s.declared {
		for _, at := range declarations {
			s.addIf(len(declarations) > 1, "one name declared in two places", at.line())
			s.addIf(len(declarations) > 1 && is[*ast.TypeDec](at.node), "a type whose name is declared in two places", at.line())
			s.addIf(slices.Contains(builtinNames, name), "a built-in name declared again", at.line())
			s.addIf(spellings[strings.ToLower(name)] > 1, "names that differ only in letter case", at.line())
		}
	}
	for _, at := range s.uses {
		s.addUse(at, s.declared[nameIn(at.node)])
	}
}

func (s *surveyor) addUse(at *place, declarations []*place) {
	line, isCall := at.line(), is[*ast.CallSt](at.node) || is[*ast.CallExp](at.node)
	if len(declarations) == 0 {
		return
	}
	if first := declarations[0]; first.line() > line {
		s.addIf(isCall, "a call of a procedure that is declared later", line)
		s.addIf(is[*ast.NamedTyp](at.node), "a use of a type that is declared later", line)
	}
	for outer := at.parent; outer != nil; outer = outer.parent {
		if slices.ContainsFunc(declarations, func(d *place) bool { return d.node == outer.node }) {
			s.addIf(isCall && is[*ast.ProcDec](outer.node), "a procedure that calls itself", line)
			s.addIf(is[*ast.TypeDec](outer.node), "a type that contains itself", line)
		}
	}
	if notes := ast.NotesOf(at.node); notes != nil && notes.HasScope && !isCall {
		levelsOut := depthOf(at) + 1 - int(notes.Scope)
		s.addIf(levelsOut > 0, "a variable of an outer scope", line)
		s.addIf(levelsOut > 0 && notes.Scope > 1, "a variable of an enclosing procedure", line)
		s.addIf(levelsOut > 0 && at.role == "target", "a change to a variable of an outer scope", line)
		s.addIf(levelsOut > 1, "a variable from two or more scopes out", line)
	}
	switch n := at.node.(type) {
	case *ast.Var:
		s.addIf(at.role == "target" && is[*ast.Param](declarations[0].node), "a change to a parameter", line)
	case *ast.RecordExp:
		s.addIf(isOutOfOrder(n, declarations[0].node), "components given in another order than their type's", line)
	}
}

func isOutOfOrder(constructor *ast.RecordExp, declaration ast.Node) bool {
	typ, ok := declaration.(*ast.TypeDec)
	if !ok {
		return false
	}
	record, ok := typ.Type.(*ast.RecordTyp)
	return ok && !slices.EqualFunc(constructor.Inits, record.Comps, func(i *ast.RecordInit, c *ast.Comp) bool { return i.Name == c.Name })
}

// nameIn gives the name that is one of a node's own fields.
func nameIn(n ast.Node) string {
	var finder nameFinder
	n.Fields(&finder)
	return finder.name
}

type nameFinder struct {
	ast.SkipFields
	name string
}

func (f *nameFinder) Name(name *string) { f.name = *name }
