package ast_test

import (
	"testing"

	"pcat/diag"
	"pcat/sexpr/ast"
	"pcat/sexpr/tree"
)

// This file compiles only while the types that package tree now declares keep all that they were released with.

type releasedVisitor interface {
	Line(*diag.Span)
	Name(*string)
	Operator(*ast.Op)
	Integer(*int32)
	Real(*string)
	Text(*string)
	Child(string, ast.Slot)
	Children(string, ast.List)
}

var (
	_ tree.FieldVisitor = releasedVisitor(nil)
	_ releasedVisitor   = ast.FieldVisitor(ast.SkipFields{})

	_ interface {
		Kind() string
		Pos() diag.Span
		Fields(ast.FieldVisitor)
	} = ast.Node(nil)
	_ interface {
		Get() ast.Node
		Set(ast.Node) bool
	} = ast.Slot(nil)
	_ interface {
		Len() int
		At(int) ast.Slot
		Remove(int, int)
	} = ast.List(nil)
	_ interface {
		String() string
		Symbol() string
		IsRelation() bool
		IsUnary() bool
	} = ast.Op(0)

	_ tree.Annotated = ast.Annotated{Notes: &ast.Notes{
		HasScope: true, Scope: int32(1), Type: ast.TypeName{Name: "Row", Depth: int32(1)}, Coerce: true, Index: int32(0), At: diag.Span{},
	}}
	_ = ast.Notes{} == tree.Notes{}
	_ = ast.TypeName.String
)

func TestOperatorsKeepTheirReleasedNumbers(t *testing.T) {
	for number, op := range []tree.Op{
		ast.GT, ast.LT, ast.EQ, ast.GE, ast.LE, ast.NE, ast.Plus, ast.Minus, ast.Times, ast.Slash,
		ast.Div, ast.Mod, ast.And, ast.Or, ast.UPlus, ast.UMinus, ast.Not,
	} {
		if int(op) != number {
			t.Errorf("%s is %d, but was released as %d", op, op, number)
		}
	}
}
