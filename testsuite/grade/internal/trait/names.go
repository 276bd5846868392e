package trait

import (
	"slices"
	"strings"

	"pcat/sexpr/tree"
)

// noteNames collects the declarations and uses of names.
func (s *surveyor) noteNames(at *place) {
	n := at.node
	if is(n, "TypeDec") {
		own := fieldsOf(n)
		s.forms[s.Fold(own.name)] = map[string]string{"ArrayTyp": "an array", "RecordTyp": "a record"}[own.children[0].Kind()]
	}
	if isDeclaration(at) {
		s.declared[s.nameOf(n)] = append(s.declared[s.nameOf(n)], at)
	} else if is(n, "Var", "CallSt", "CallExp", "ForSt", "NamedTyp", "RecordExp") {
		s.uses = append(s.uses, at)
	}
}

// isDeclaration reports whether a place declares one name. A declaration of several has a node for each.
func isDeclaration(at *place) bool {
	if is(at.node, "ConstDec", "TypeDec", "VarDec", "ProcDec", "Param") {
		return nameIn(at.node) != ""
	}
	return at.role == "name" && at.parent != nil && is(at.parent.node, "VarDec")
}

func (v namer) nameOf(n tree.Node) string { return v.Fold(nameIn(n)) }

// addNames adds the traits of scopes. It goes by spelling where the tree's annotations do not say, which is near enough.
func (s *surveyor) addNames() {
	spellings := map[string]int{}
	for name := range s.declared {
		spellings[strings.ToLower(name)]++
	}
	for name, declarations := range s.declared {
		for _, at := range declarations {
			s.addIf(len(declarations) > 1, "one name declared in two places", at.line())
			s.addIf(len(declarations) > 1 && is(at.node, "TypeDec"), "a type whose name is declared in two places", at.line())
			s.addIf(s.isStandard(name), "a built-in name declared again", at.line())
			s.addIf(spellings[strings.ToLower(name)] > 1, "names that differ only in letter case", at.line())
		}
	}
	for _, at := range s.uses {
		s.addUse(at, s.declared[s.nameOf(at.node)])
	}
}

func (s *surveyor) addUse(at *place, declarations []*place) {
	line, isCall := at.line(), is(at.node, "CallSt", "CallExp")
	if len(declarations) == 0 {
		return
	}
	if first := declarations[0]; first.line() > line {
		s.addIf(isCall, "a call of a procedure that is declared later", line)
		s.addIf(is(at.node, "NamedTyp"), "a use of a type that is declared later", line)
	}
	for outer := at.parent; outer != nil; outer = outer.parent {
		if slices.ContainsFunc(declarations, func(d *place) bool { return d.node == outer.node }) {
			s.addIf(isCall && is(outer.node, "ProcDec"), "a procedure that calls itself", line)
			s.addIf(is(outer.node, "TypeDec"), "a type that contains itself", line)
		}
	}
	if notes := tree.NotesOf(at.node); notes != nil && notes.HasScope && !isCall {
		levelsOut := depthOf(at) + 1 - int(notes.Scope)
		s.addIf(levelsOut > 0, "a variable of an outer scope", line)
		s.addIf(levelsOut > 0 && notes.Scope > 1, "a variable of an enclosing procedure", line)
		s.addIf(levelsOut > 0 && at.role == "target", "a change to a variable of an outer scope", line)
		s.addIf(levelsOut > 1, "a variable from two or more scopes out", line)
	}
	s.addIf(is(at.node, "Var") && at.role == "target" && is(declarations[0].node, "Param"), "a change to a parameter", line)
}
