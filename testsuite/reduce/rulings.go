package reduce

import (
	"bytes"
	"context"
	"errors"
	"regexp"

	"pcat/diag"
	"pcat/interp"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// A tool with a bug may also differ from ours where it is free to. Shrinking must not
// wander from the first difference to the second, and then blame the tool for that.

var unusualReal = regexp.MustCompile(`-0\.0\b|\bInf\b|\bNaN\b`)

// needsRuling looks for the points left open by the manual that edits are apt to run into.
// The tree is annotated, has been run within limits, and is spoilt by the search.
func needsRuling(ctx context.Context, tree *ast.BodyDef, input, output []byte) bool {
	found := unusualReal.Match(output)
	for write := range all[*ast.WriteSt](tree) {
		found = found || runsTogether(write.Args)
	}
	var divisions []*ast.BinOpExp
	for e := range all[*ast.BinOpExp](tree) {
		found = found || typeOf(e.Left) == "NIL" && typeOf(e.Right) == "NIL"
		if e.Op == ast.Div || e.Op == ast.Mod {
			divisions = append(divisions, e)
		}
	}
	return found || len(divisions) > 0 && dividesNegatives(ctx, tree, divisions, input)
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

// guard is a function that fails when it is given a negative number.
const guard = `PROGRAM IS PROCEDURE guard(n : INTEGER) : INTEGER IS BEGIN IF n >= 0 THEN RETURN n; END; END; BEGIN END;`

// dividesNegatives runs the tree again, with the operands of DIV and MOD guarded.
func dividesNegatives(ctx context.Context, tree *ast.BodyDef, divisions []*ast.BinOpExp, input []byte) bool {
	prelude, err := parse.Parse([]byte(guard), parse.Options{})
	if err != nil {
		panic(err) // the text is a constant
	}
	procedure := prelude.Decls[0].(*ast.ProcDecs).List[0]
	procedure.Name, procedure.Span = "no program can spell this", diag.Span{} // line 0 marks its failure
	for _, e := range divisions {
		e.Left = &ast.CallExp{Name: procedure.Name, Args: []ast.Expr{e.Left}}
		e.Right = &ast.CallExp{Name: procedure.Name, Args: []ast.Expr{e.Right}}
	}
	tree.Decls = append(prelude.Decls, tree.Decls...)
	ast.Strip(tree)
	_, err = interp.Run(ctx, tree, interp.Options{Input: bytes.NewReader(input)})
	list, _ := errors.AsType[diag.List](err)
	return list.Class() == diag.Runtime && list[0].Span.Line == 0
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
