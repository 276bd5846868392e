package interp

import (
	"slices"

	"pcat/sexpr/ast"
)

// Instructions work on the current frame, so each use of an outer variable costs one more to fetch it.
// A loop therefore keeps copies of those that nothing but the loop itself can change while it runs.
// An assignment sets both the copy and the variable, so the variable is never out of date.

const (
	maxCached      = 12 // copies made for one loop, which may not even run
	maxScanNesting = 4  // of loops that are scanned, so that no statement is scanned more often than that
)

func (c *compiler) cacheOuterVariables(l *loop, s ast.Stmt) {
	if c.proc.depth == mainDepth || l.nesting >= maxScanNesting {
		return
	}
	used, hasCalls := c.outerVariablesIn(s)
	for _, v := range used {
		// The variable's owner is waiting for us to return, so only an inner procedure could change it.
		if hasCalls && c.changedInner[v] {
			continue
		}
		slot, source := c.newTemp(), c.locateVariable(v)
		c.load(slot, source)
		c.filled(slot, source.class)
		c.slotOf(v).cache = slot
		l.cached = append(l.cached, v)
	}
}

// outerVariablesIn returns the first few variables of other frames that s names, and that have no copy yet.
func (c *compiler) outerVariablesIn(s ast.Stmt) (used []variable, hasCalls bool) {
	ast.Inspect(s, func(n ast.Node) bool {
		var v variable
		switch n := n.(type) {
		case *ast.CallSt, *ast.CallExp:
			hasCalls = true
		case *ast.Var:
			v = variableOf(n.Notes)
		case *ast.ForSt:
			v = variableOf(n.Notes)
		}
		isOuter := builtInDepth < v.depth && v.depth < c.proc.depth
		if isOuter && c.slotOf(v).cache == 0 && len(used) < maxCached && !slices.Contains(used, v) {
			used = append(used, v)
		}
		return true
	})
	return used, hasCalls
}

// changedByInnerProcedures finds the variables that are assigned outside the body that declares them.
// It does not tell apart two of one depth and index, which can only cost a little speed.
func changedByInnerProcedures(program *ast.BodyDef) map[variable]bool {
	changed := map[variable]bool{}
	depth := int32(mainDepth)
	note := func(notes *ast.Notes) {
		if notes.Scope != depth {
			changed[variableOf(notes)] = true
		}
	}
	noteTargets := func(targets ...ast.Lvalue) {
		for _, target := range targets {
			if v, ok := target.(*ast.Var); ok {
				note(v.Notes)
			}
		}
	}
	var visit func(ast.Node) bool
	visit = func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.ProcDec:
			depth++
			ast.Inspect(n.Body, visit)
			depth--
			return false
		case *ast.AssignSt:
			noteTargets(n.Target)
			return false
		case *ast.ReadSt:
			noteTargets(n.Targets...)
			return false
		case *ast.ForSt:
			note(n.Notes)
		case ast.Expr, *ast.VarDecs, *ast.TypeDecs:
			return false
		}
		return true
	}
	ast.Inspect(program, visit)
	return changed
}
