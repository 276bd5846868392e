package reduce

import (
	"context"
	"regexp"
	"slices"

	"pcat/check"
	"pcat/diag"
	"pcat/sexpr/ast"
)

// A tool with a bug may also differ from ours where it is free to. Shrinking must not
// wander from the first difference to the second, and then blame the tool for that.

// rulings is a set of the points left open by the manual that edits are apt to run into.
type rulings uint16

const (
	unusualReal rulings = 1 << iota
	realBesideValue
	nilWithNil
	reachableEnd
	builtInRedeclared
	outerForVariable
	repeatedInitialiser
	selectorOrder
	negativeDivision
	overflow
	restOfLineRead
)

func (r rulings) when(applies bool) rulings {
	if applies {
		return r
	}
	return 0
}

var unusualRealText = regexp.MustCompile(`-0\.0\b|\bInf\b|\bNaN\b`)

// rulingsOf finds the rulings that a program may rest on.
// The tree is valid, has been run within limits, and is spoilt by the search.
func rulingsOf(ctx context.Context, tree *ast.BodyDef, input, output []byte) rulings {
	checked, _ := check.Check(tree, check.Options{}) // what is valid in 2004 is valid in 1998
	found := unusualReal.when(unusualRealText.Match(output)) |
		reachableEnd.when(slices.ContainsFunc(checked.Warnings, func(d diag.Diagnostic) bool { return d.Code == "reachable-end" }))
	calls := effectsOf(tree)
	walkBodies(tree, nil, func(n ast.Node, bodies []*ast.BodyDef) { found |= rulingsAt(n, bodies, calls) })
	return found | rulingsMet(ctx, tree, input)
}

// rulingsAt finds those that show in one node. The bodies are those around it, the outermost first.
func rulingsAt(n ast.Node, bodies []*ast.BodyDef, calls effects) rulings {
	switch n := n.(type) {
	case *ast.WriteSt:
		return realBesideValue.when(runsTogether(n.Args))
	case *ast.BinOpExp:
		return nilWithNil.when(typeOf(n.Left) == "NIL" && typeOf(n.Right) == "NIL")
	case *ast.ForSt:
		return outerForVariable.when(int(n.Notes.Scope) != len(bodies))
	case *ast.VarDecs:
		return repeatedInitialiser.when(repeatsInitialiser(n.List))
	case *ast.ArrayDeref:
		if array, plain := n.Array.(*ast.Var); plain {
			return selectorOrder.when(calls.mayAssign(n.Index, declarationOf(array, bodies), bodies))
		}
		_, literal := n.Index.(*ast.IntConst)
		return selectorOrder.when(has[*ast.CallExp](n) && !literal)
	case *ast.VarDec, *ast.TypeDec, *ast.ProcDec, *ast.Param:
		name := childrenOf(n).names[0]
		_, isParameter := n.(*ast.Param)
		global := len(bodies) == 1 && !isParameter
		return builtInRedeclared.when(slices.Contains([]string{"TRUE", "FALSE", "NIL"}, name) ||
			global && slices.Contains([]string{"INTEGER", "REAL", "BOOLEAN"}, name))
	}
	return 0
}

// runsTogether reports whether a real is written next to another value, so that where it ends depends on its format.
func runsTogether(args []ast.Expr) bool {
	previous := ""
	for _, arg := range args {
		if text, ok := arg.(*ast.StringConst); ok && text.Text == "" {
			continue
		}
		current := typeOf(arg)
		if previous != "" && current != "" && (previous == "REAL" || current == "REAL") {
			return true
		}
		previous = current
	}
	return false
}

// repeatsInitialiser looks for "VAR a, b := e" where it matters how often e is evaluated.
func repeatsInitialiser(group []*ast.VarDec) bool {
	for i := 1; i < len(group); i++ {
		earlier, e := group[i-1], group[i].Init
		if earlier.Init.Pos() == e.Pos() &&
			(has[*ast.CallExp](e) || has[*ast.ArrayExp](e) || has[*ast.RecordExp](e) || usesName(earlier.Init, earlier.Name)) {
			return true
		}
	}
	return false
}

func usesName(e ast.Expr, name string) bool {
	for v := range all[*ast.Var](e) {
		if v.Name == name {
			return true
		}
	}
	return false
}

func has[T ast.Node](root ast.Node) bool {
	for range all[T](root) {
		return true
	}
	return false
}

// typeOf returns the name of an annotated expression's type, or "" if it has none.
func typeOf(e ast.Expr) string {
	notes := ast.NotesOf(e)
	if l, ok := e.(*ast.LvalExp); ok {
		notes = ast.NotesOf(l.Lvalue)
	}
	if notes == nil {
		return ""
	}
	return notes.Type.String()
}
