package grading

import (
	"slices"
	"strings"

	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

// remarks are mostly about where Pascal and C differ, as that is where translators go wrong.
func remarks(n tree.Node) (list []string) {
	add := func(holds bool, words string) {
		if holds {
			list = append(list, words)
		}
	}
	add(slices.Contains(namesOfC, strings.ToLower(nameDeclaredBy(n))), "a name that C uses, such as double or printf")
	switch n := n.(type) {
	case *ast.ArrayTyp:
		low, isNumber := n.Low.(*ast.IntConst)
		add(!isNumber || low.Value != 0, "an array whose low bound is not 0")
		add(n.Elem.Kind() == "ArrayTyp", "an array of several dimensions")
	case *ast.ProcDec:
		add(len(n.Params) == 0, "a "+n.Keyword()+" without parameters")
		add(n.IsFunction() && assignsBeforeEnd(n.Block.Body, n.Name), "a function that goes on after it sets its result")
	case *ast.ForSt:
		add(limitMayChange(n), "a 'for' whose limit may change as it runs")
	case *ast.StringConst:
		add(strings.Contains(n.Text, "%"), "'%' in a string")
	case *ast.FormatExp:
		add(n.Digits != nil, "a real with a number of decimals")
	}
	return list
}

var namesOfC = strings.Fields(`auto break continue default double enum extern float goto int long register return short signed
	sizeof static struct switch typedef union unsigned void volatile main printf scanf exit`)

func nameDeclaredBy(n tree.Node) string {
	switch n := n.(type) {
	case *ast.ID:
		return n.Name
	case *ast.ProcDec:
		return n.Name
	case *ast.Param:
		return n.Name
	}
	return ""
}

// assignsBeforeEnd reports whether more of a statement may run after it has assigned to the name.
func assignsBeforeEnd(statement ast.Stmt, name string) bool {
	switch s := statement.(type) {
	case *ast.AssignSt:
		return false
	case *ast.IfSt:
		return assignsBeforeEnd(s.Then, name) || assignsBeforeEnd(s.Else, name)
	case *ast.CaseSt:
		return slices.ContainsFunc(s.Arms, func(arm *ast.Arm) bool { return assignsBeforeEnd(arm.Body, name) })
	case *ast.SeqSt:
		last := len(s.List) - 1
		return last >= 0 && (assignsBeforeEnd(s.List[last], name) || assigns(&ast.SeqSt{List: s.List[:last]}, name))
	}
	return assigns(statement, name)
}

func limitMayChange(loop *ast.ForSt) bool {
	return has(loop.Limit, func(n tree.Node) bool {
		name, isName := n.(*ast.Var)
		return n.Kind() == "CallExp" || isName && (strings.EqualFold(name.Name, loop.Name) || assigns(loop.Body, name.Name))
	})
}

func assigns(statement ast.Stmt, name string) bool {
	return has(statement, where(func(s *ast.AssignSt) bool { return strings.EqualFold(nameUsedBy(s.Target), name) }))
}

// has reports whether any node of a tree matches.
func has(root tree.Node, matches func(tree.Node) bool) (found bool) {
	tree.Inspect(root, func(n tree.Node) bool {
		found = found || matches(n)
		return !found
	})
	return found
}
