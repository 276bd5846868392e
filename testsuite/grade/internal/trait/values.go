package trait

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"strings"

	"pcat/interp"
	"pcat/sexpr/ast"
)

// To learn what values a program works on, a copy of it is run in which each operand passes
// through a function that writes it out: a MOD b becomes watch(0, a) MOD watch(1, b).

const (
	watchMark = "\x01" // starts the lines that those functions write; no string can hold it
	maxSteps  = 20_000 // a long run has mostly shown its traits by then
)

// A watch is an operand that the copy writes out.
type watch struct {
	parent  ast.Node
	role    string
	sibling *watch // the one that is evaluated before it, if any

	value      float64 // the latest; 1 for TRUE
	seen, used int     // how often it was evaluated, and how often the one after it was
}

// addValues adds the traits of a run. It spoils the checked tree.
func (p Profile) addValues(ctx context.Context, tree *ast.BodyDef, input []byte) {
	watches := addWatches(tree)
	var output bytes.Buffer
	// What it did before any error or limit is still true of it.
	_, _ = interp.Run(ctx, tree, interp.Options{Input: bytes.NewReader(input), Output: &output, MaxSteps: maxSteps, MaxOutput: 1 << 20})
	numbers := strings.NewReplacer("TRUE", "1", "FALSE", "0")
	for line := range strings.Lines(output.String()) {
		var id int
		var value float64
		if report, ok := strings.CutPrefix(line, watchMark); ok {
			if n, _ := fmt.Sscan(numbers.Replace(report), &id, &value); n == 2 && id < len(watches) {
				p.addValue(watches[id], value)
			}
		}
	}
	for _, w := range watches {
		if n, ok := w.parent.(*ast.BinOpExp); ok && w.role == "left" && w.used < w.seen && (n.Op == ast.And || n.Op == ast.Or) {
			p.add(Use, "an "+wordsFor(n)+" that its left operand decides", int(n.Line))
		}
	}
}

func (p Profile) addValue(w *watch, value float64) {
	w.value = value
	if w.seen++; w.sibling != nil {
		w.sibling.used++
	}
	line, what := int(w.parent.Pos().Line), wordsFor(w.parent)
	switch n := w.parent.(type) {
	case *ast.BinOpExp, *ast.UnOpExp:
		p.addIf(value < 0, what+" on a negative number", line)
		p.addIf(value != math.Trunc(value), what+" on a number with a fraction", line)
		p.addIf(math.Abs(value) > 1<<24, "a number of more than 24 bits", line)
		if operation, ok := n.(*ast.BinOpExp); ok && w.sibling != nil {
			p.addOperands(operation, w.sibling.value, value)
		}
	case *ast.ForSt:
		p.addIf(w.role == "limit" && value < w.sibling.value, "a FOR that makes no pass", line)
		p.addIf(w.role == "step" && value < 0, "a FOR with a negative step", line)
		p.addIf(w.role == "step" && value > 1, "a FOR with a step above 1", line)
	case *ast.WhileSt:
		p.addIf(w.seen == 1 && value == 0, "a WHILE that makes no pass", line)
	case *ast.ArrayInit:
		p.addIf(value < 1, "a count below 1 in an array constructor", line)
		p.addIf(value < 0, "a negative count in an array constructor", line)
		p.addIf(value > 1, "a count above 1 in an array constructor", line)
	case *ast.ArrayDeref:
		p.addIf(value < 0, "a negative index", line)
	}
}

func (p Profile) addOperands(n *ast.BinOpExp, left, right float64) {
	line, what := int(n.Line), wordsFor(n)
	switch {
	case n.Op.IsRelation():
		p.addIf(left == right, what+" on equal values", line)
		p.addIf(left != right, what+" on different values", line)
	case n.Op == ast.Slash || n.Op == ast.Div || n.Op == ast.Mod:
		p.addIf(right == 0, what+" by zero", line)
		p.addIf(right != 0 && math.Mod(left, right) != 0, what+" with a remainder", line)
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
