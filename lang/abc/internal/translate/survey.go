package translate

import (
	"slices"

	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
)

// A jump out of a block skips the ERASE at its end, so the label must erase instead.
// A survey of the whole program says which labels need to.
type survey struct {
	hasFormulas    bool
	proceduresJump bool                  // whether a goto may leave a procedure, and so any block
	innerJumps     map[*check.Scope]bool // whether a goto may leave an inner block that has formulas
	isDeclared     map[string]bool       // anywhere
}

func surveyOf(info *check.Info) *survey {
	s := &survey{proceduresJump: info.HasOuterLabel, innerJumps: map[*check.Scope]bool{}, isDeclared: map[string]bool{}}
	s.visit(info.Library.Inner[0])
	return s
}

// visit reports whether there is a goto anywhere in the scope.
func (s *survey) visit(scope *check.Scope) (hasGoto bool) {
	hasGoto = scope.HasGoto
	for _, inner := range scope.Inner {
		innerHasGoto := s.visit(inner)
		hasGoto = hasGoto || innerHasGoto
		if innerHasGoto && slices.ContainsFunc(inner.Symbols, takesNames) || s.innerJumps[inner] {
			s.innerJumps[scope] = true
		}
	}
	for _, symbol := range scope.Symbols {
		mayBeLabel := symbol.Is == ast.Unspecified || symbol.Is.Type() == ast.LabelType
		s.proceduresJump = s.proceduresJump || hasGoto && symbol.IsParameter() && mayBeLabel
		s.hasFormulas = s.hasFormulas || symbol.Is.Type() == ast.Formula
		s.isDeclared[symbol.Name] = true
	}
	return hasGoto
}

// takesNames reports whether s is on the run-time system's stack of names.
func takesNames(s *check.Symbol) bool {
	return s.Is.Type() == ast.Formula && !s.Is.IsProcedure() && s.Role != check.ByName
}

// labelsErase reports whether the scope's labels must drop the names that a jump has left behind.
func (s *survey) labelsErase(scope *check.Scope) bool {
	return s.hasFormulas && (s.proceduresJump || s.innerJumps[scope])
}
