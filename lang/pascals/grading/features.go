package grading

import (
	"slices"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

var standardFunctions = []string{"abs", "sqr", "odd", "chr", "ord", "succ", "pred", "round", "trunc", "sin", "cos", "exp", "ln", "sqrt", "arctan"}

// What no feature covers is the core that every assignment has: integers, booleans, constants, variables, if and write.
var features = []syllabus.Feature{
	{Name: "reals", IsUsedBy: usesReals},
	{Name: "chars", IsUsedBy: names("char", "chr", "succ", "pred")},
	{Name: "types", IsUsedBy: syllabus.OfKinds("TypeDec")},
	{Name: "records", IsUsedBy: syllabus.OfKinds("RecordTyp", "RecordDeref")},
	{Name: "arrays", IsUsedBy: syllabus.OfKinds("ArrayTyp", "ArrayDeref")},
	{Name: "procedures", IsUsedBy: syllabus.OfKinds("ProcDec")},
	{Name: "var-parameters", IsUsedBy: where(func(p *ast.Param) bool { return p.Mode == ast.ByReference })},
	{Name: "nesting", IsUsedBy: where(func(p *ast.ProcDec) bool { return len(p.Block.Procs) > 0 })},
	{Name: "case", IsUsedBy: syllabus.OfKinds("CaseSt")},
	{Name: "while", IsUsedBy: syllabus.OfKinds("WhileSt")},
	{Name: "repeat", IsUsedBy: syllabus.OfKinds("RepeatSt")},
	{Name: "for", IsUsedBy: syllabus.OfKinds("ForSt")},
	{Name: "downto", IsUsedBy: where(func(loop *ast.ForSt) bool { return loop.Direction == ast.Downto })},
	{Name: "standard-functions", IsUsedBy: names(standardFunctions...)},
	{Name: "read", IsUsedBy: names("read", "readln", "eoln", "eof")},
	{Name: "readln", IsUsedBy: names("readln", "eoln", "eof")},
	{Name: "writeln", IsUsedBy: names("writeln"), Avoid: withoutWriteln},
	{Name: "widths", IsUsedBy: syllabus.OfKinds("FormatExp"), Avoid: withoutWidths},
	{Name: "quotes", IsUsedBy: holdsQuotes, Avoid: withoutQuotes},
}

func usesReals(n tree.Node) bool {
	operation, isOperation := n.(*ast.BinOpExp)
	return isOperation && operation.Op == tree.Slash || n.Kind() == "RealConst" || namesRealThings(n)
}

var namesRealThings = names("real", "round", "trunc", "sin", "cos", "exp", "ln", "sqrt", "arctan")

// holdsQuotes reports whether a child of n is a char or string literal, other than the value of a constant.
func holdsQuotes(n tree.Node) (found bool) {
	tree.Inspect(n, func(inner tree.Node) bool {
		found = found || inner != n && (inner.Kind() == "CharConst" || inner.Kind() == "StringConst")
		return inner == n
	})
	return found && n.Kind() != "ConstDec"
}

// where matches the nodes of one kind for which a condition holds.
func where[T tree.Node](holds func(T) bool) func(tree.Node) bool {
	return func(n tree.Node) bool {
		node, ok := n.(T)
		return ok && holds(node)
	}
}

// names matches a use of any of some standard names. It goes by their spelling, so one that is declared again counts too.
func names(list ...string) func(tree.Node) bool {
	return func(n tree.Node) bool { return slices.Contains(list, nameUsedBy(n)) }
}

// nameUsedBy gives the name that a node refers to, in small letters, or "".
func nameUsedBy(n tree.Node) string {
	var name string
	switch n := n.(type) {
	case *ast.NamedTyp:
		name = n.Name
	case *ast.CallSt:
		name = n.Name
	case *ast.CallExp:
		name = n.Name
	case *ast.Var:
		name = n.Name
	}
	return strings.ToLower(name)
}
