package grading

import (
	"slices"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang"
	"pcat/sexpr/ast"
)

// features are in the order of the constants of package feature.
var features = []syllabus.Feature{
	{Name: "reals", IsUsedBy: usesReals},
	{Name: "records", IsUsedBy: usesRecords},
	{Name: "arrays", IsUsedBy: syllabus.OfKinds("ArrayTyp", "ArrayExp", "ArrayDeref")},
	{Name: "procedures", IsUsedBy: syllabus.OfKinds("ProcDec", "CallSt", "CallExp", "RetSt")},
	{Name: "nesting", IsUsedBy: nests},
	{Name: "while", IsUsedBy: syllabus.OfKinds("WhileSt")},
	{Name: "loop", IsUsedBy: syllabus.OfKinds("LoopSt")},
	{Name: "for", IsUsedBy: syllabus.OfKinds("ForSt")},
	{Name: "exit", IsUsedBy: syllabus.OfKinds("ExitSt")},
	{Name: "read", IsUsedBy: syllabus.OfKinds("ReadSt")},
}

func usesReals(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.RealConst:
		return true
	case *ast.NamedTyp:
		return n.Name == "REAL"
	case *ast.BinOpExp:
		return n.Op == ast.Slash
	}
	return false
}

func usesRecords(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.RecordTyp, *ast.RecordExp, *ast.RecordDeref:
		return true
	case *ast.Var:
		return n.Name == "NIL"
	}
	return false
}

func nests(n ast.Node) bool {
	procedure, ok := n.(*ast.ProcDec)
	return ok && slices.ContainsFunc(procedure.Body.Decls, func(decls ast.Decls) bool {
		group, ok := decls.(*ast.ProcDecs)
		return ok && len(group.List) > 0
	})
}

var wordFeatures = map[string]string{
	"REAL": "reals", "/": "reals",
	"RECORD": "records", "NIL": "records", ".": "records",
	"ARRAY": "arrays", "[": "arrays", "[<": "arrays",
	"PROCEDURE": "procedures", "RETURN": "procedures",
	"WHILE": "while", "LOOP": "loop", "FOR": "for", "EXIT": "exit", "READ": "read",
}

func featureOfWord(w syllabus.Word) string {
	if w.Class == lang.Number && strings.Contains(w.Text, ".") {
		return "reals"
	}
	return wordFeatures[w.Text]
}
