package trait

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"pcat/interp"
	"pcat/sexpr/ast"
)

// PCAT's values are watched in its tree, which tells more than IR does of loops and constructors.
// Each operand passes through a function that writes it out: a MOD b becomes watch(0, a) MOD watch(1, b).

// A watch is an operand that the copy writes out.
type watch struct {
	parent  ast.Node
	role    string
	sibling *watch // the one that is evaluated before it, if any

	value      float64 // the latest; 1 for TRUE
	seen, used int     // how often it was evaluated, and how often the one after it was
}

// addPCATValues adds the traits of a run. It spoils the checked tree.
func (s *surveyor) addPCATValues(ctx context.Context, tree *ast.BodyDef, input []byte) {
	watches := addWatches(tree)
	var output bytes.Buffer
	// What it did before any error or limit is still true of it.
	_, _ = interp.Run(ctx, tree, watchedRun(input, &output))
	numbers := strings.NewReplacer("TRUE", "1", "FALSE", "0")
	for line := range strings.Lines(output.String()) {
		var id int
		var value float64
		if report, ok := strings.CutPrefix(line, watchMark); ok {
			if n, _ := fmt.Sscan(numbers.Replace(report), &id, &value); n == 2 && id < len(watches) {
				s.addValue(watches[id], value)
			}
		}
	}
	for _, w := range watches {
		if n, ok := w.parent.(*ast.BinOpExp); ok && w.role == "left" && w.used < w.seen && (n.Op == ast.And || n.Op == ast.Or) {
			s.add(Use, "an "+s.wordsFor(n)+" that its left operand decides", int(n.Line))
		}
	}
}

func (s *surveyor) addValue(w *watch, value float64) {
	w.value = value
	if w.seen++; w.sibling != nil {
		w.sibling.used++
	}
	line, what := int(w.parent.Pos().Line), s.wordsFor(w.parent)
	switch n := w.parent.(type) {
	case *ast.BinOpExp, *ast.UnOpExp:
		s.addOperand(what, value, n.Pos())
		if operation, ok := n.(*ast.BinOpExp); ok && w.sibling != nil {
			s.addOperands(operation.Op, w.sibling.value, value, operation.Span)
		}
	case *ast.ForSt:
		s.addIf(w.role == "limit" && value < w.sibling.value, "a FOR that makes no pass", line)
		s.addIf(w.role == "step" && value < 0, "a FOR with a negative step", line)
		s.addIf(w.role == "step" && value > 1, "a FOR with a step above 1", line)
	case *ast.WhileSt:
		s.addIf(w.seen == 1 && value == 0, "a WHILE that makes no pass", line)
	case *ast.ArrayInit:
		s.addIf(value < 1, "a count below 1 in an array constructor", line)
		s.addIf(value < 0, "a negative count in an array constructor", line)
		s.addIf(value > 1, "a count above 1 in an array constructor", line)
	case *ast.ArrayDeref:
		s.addIf(value < 0, "a negative index", line)
	}
}

// addWatches makes the copy, and lists its watches by their numbers.
func addWatches(tree *ast.BodyDef) []*watch {
	var parents []ast.Node
	ast.Inspect(tree, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.BinOpExp, *ast.UnOpExp, *ast.ForSt, *ast.WhileSt, *ast.ArrayInit, *ast.ArrayDeref:
			parents = append(parents, n)
		}
		return true
	})
	var w wrapper
	for _, w.parent = range parents {
		w.previous = nil
		w.parent.Fields(&w)
	}
	functions := &ast.ProcDecs{}
	for _, typ := range []string{"INTEGER", "REAL", "BOOLEAN"} {
		functions.List = append(functions.List, watchFunction(typ))
	}
	tree.Decls = append([]ast.Decls{functions}, tree.Decls...)
	ast.Strip(tree)
	return w.watches
}

// A wrapper puts the operands of one node after another inside calls.
type wrapper struct {
	ast.SkipFields
	parent   ast.Node
	previous *watch
	watches  []*watch
}

func (w *wrapper) Child(role string, child ast.Slot) {
	operand, isExpr := child.Get().(ast.Expr)
	if typ := typeOf(operand); isExpr && role != "value" && typ.Depth == 0 && typ.Name != "NIL" {
		child.Set(&ast.CallExp{Span: operand.Pos(), Name: watchMark + typ.Name, Args: []ast.Expr{&ast.IntConst{Value: int32(len(w.watches))}, operand}})
		w.previous = &watch{parent: w.parent, role: role, sibling: w.previous}
		w.watches = append(w.watches, w.previous)
	}
}

// watchFunction builds PROCEDURE f(id: INTEGER; value: T): T IS BEGIN WRITE(mark, id, " ", value); RETURN value; END.
func watchFunction(typ string) *ast.ProcDec {
	use := func(name string) ast.Expr { return &ast.LvalExp{Lvalue: &ast.Var{Name: name}} }
	return &ast.ProcDec{
		Name:   watchMark + typ,
		Params: []*ast.Param{{Name: "id", Type: &ast.NamedTyp{Name: "INTEGER"}}, {Name: "value", Type: &ast.NamedTyp{Name: typ}}},
		Result: &ast.NamedTyp{Name: typ},
		Body: &ast.BodyDef{Body: &ast.SeqSt{List: []ast.Stmt{
			&ast.WriteSt{Args: []ast.Expr{&ast.StringConst{Text: watchMark}, use("id"), &ast.StringConst{Text: " "}, use("value")}},
			&ast.RetSt{Value: use("value")},
		}}},
	}
}
