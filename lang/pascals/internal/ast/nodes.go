// Package ast is the abstract syntax of Pascal-S, which docs/pascal-s-ast.md defines.
// A node has the name of PCAT's where the construct is the same.
package ast

import (
	"pcat/diag"
	"pcat/sexpr/tree"
)

// The dialects.
const (
	Wirth = "wirth"
	BUPT  = "bupt"
)

// The ways to pass a parameter, and the directions of a for statement.
const (
	ByValue     = "VALUE"
	ByReference = "VAR"
	To          = "TO"
	Downto      = "DOWNTO"
)

// The sorts of node that have several kinds.
type (
	// A Type is *NamedTyp, *ArrayTyp, *RecordTyp or *NoTyp.
	Type interface {
		tree.Node
		isType()
	}
	// A Stmt is one of the nodes whose names end in St.
	Stmt interface {
		tree.Node
		isStmt()
	}
	// An Expr is one of the nodes whose names end in Exp or Const.
	Expr interface {
		tree.Node
		isExpr()
	}
	// An Lvalue is *Var, *ArrayDeref or *RecordDeref.
	Lvalue interface {
		tree.Node
		isLvalue()
	}
)

// Embedding one of these seals a node into its sort.
type (
	typ  struct{ tree.Base }
	stmt struct{ tree.Statement }
	expr struct {
		tree.Expression
		tree.Annotated
	}
	lvalue struct {
		tree.Expression
		tree.Annotated
	}
)

func (typ) isType()      {}
func (stmt) isStmt()     {}
func (expr) isExpr()     {}
func (lvalue) isLvalue() {}

// Programs and declarations. The span of a declaration is its first name.
type (
	// Program is "program Name(Files); Block."
	Program struct {
		tree.Base
		diag.Span
		Dialect string
		Name    string
		Files   []*ID
		Block   *Block
	}

	// Block is the declarations and statements of the program or of a routine.
	Block struct {
		tree.Base
		diag.Span
		Consts []*ConstDec
		Types  []*TypeDec
		Vars   []*VarDec
		Procs  []*ProcDec
		Body   Stmt
	}

	// ID is one name of a list.
	ID struct {
		tree.Base
		diag.Span
		Name string
	}

	// ConstDec is "Name = Value".
	ConstDec struct {
		tree.Base
		diag.Span
		Name  string
		Value Expr
	}

	// TypeDec is "Name = Type".
	TypeDec struct {
		tree.Base
		diag.Span
		Name string
		Type Type
	}

	// VarDec is "Names: Type". The names stay together, as they have one and the same type.
	VarDec struct {
		tree.Base
		diag.Span
		Names []*ID
		Type  Type
		tree.Annotated
	}

	// ProcDec is a procedure or, if its Result is no NoTyp, a function.
	ProcDec struct {
		tree.Base
		diag.Span
		Name   string
		Params []*Param
		Result Type
		Block  *Block
	}

	// Param is "Name: Type" in a heading, passed ByValue or ByReference.
	Param struct {
		tree.Base
		diag.Span
		Mode string
		Name string
		Type Type
	}
)

// Types.
type (
	// NamedTyp is a type's name.
	NamedTyp struct {
		typ
		diag.Span
		Name string
	}

	// ArrayTyp is "array [Low..High] of Elem".
	ArrayTyp struct {
		typ
		diag.Span
		Low, High Expr
		Elem      Type
	}

	// RecordTyp is "record Comps end".
	RecordTyp struct {
		typ
		diag.Span
		Comps []*Comp
	}

	// NoTyp is the result of a procedure.
	NoTyp struct{ typ }

	// Comp is "Names: Type" in a record.
	Comp struct {
		tree.Base
		diag.Span
		Names []*ID
		Type  Type
	}
)

// Statements.
type (
	// AssignSt is "Target := Value".
	AssignSt struct {
		stmt
		diag.Span
		Target Lvalue
		Value  Expr
	}

	// CallSt is "Name(Args)". The standard procedures, such as write, are called like any other.
	CallSt struct {
		stmt
		diag.Span
		Name string
		Args []Expr
		tree.Annotated
	}

	// IfSt is "if Cond then Then else Else".
	IfSt struct {
		stmt
		diag.Span
		Cond       Expr
		Then, Else Stmt
	}

	// CaseSt is "case Selector of Arms end".
	CaseSt struct {
		stmt
		diag.Span
		Selector Expr
		Arms     []*Arm
	}

	// Arm is "Labels: Body".
	Arm struct {
		tree.Base
		diag.Span
		Labels []Expr
		Body   Stmt
	}

	// WhileSt is "while Cond do Body".
	WhileSt struct {
		stmt
		diag.Span
		Cond Expr
		Body Stmt
	}

	// RepeatSt is "repeat Body until Cond".
	RepeatSt struct {
		stmt
		diag.Span
		Body Stmt
		Cond Expr
	}

	// ForSt is "for Name := From to Limit do Body", with To or Downto as its Direction.
	ForSt struct {
		stmt
		diag.Span
		Name        string
		Direction   string
		From, Limit Expr
		Body        Stmt
		tree.Annotated
	}

	// SeqSt is statements in a row.
	SeqSt struct {
		stmt
		List []Stmt
	}
)

// Expressions and l-values.
type (
	// BinOpExp is "Left Op Right".
	BinOpExp struct {
		expr
		diag.Span
		Op          tree.Op
		Left, Right Expr
	}

	// UnOpExp is "Op Operand".
	UnOpExp struct {
		expr
		diag.Span
		Op      tree.Op
		Operand Expr
	}

	// LvalExp is the value of a variable or of a part of one. A bare name may also be a constant or a call.
	LvalExp struct {
		expr
		Lvalue Lvalue
	}

	// ParenExp is an argument that is a variable in parentheses, and so no longer a variable.
	ParenExp struct {
		expr
		diag.Span
		Inner Expr
	}

	// CallExp is "Name(Args)".
	CallExp struct {
		expr
		diag.Span
		Name string
		Args []Expr
	}

	// FormatExp is the argument "Value:Width:Digits". Digits may be nil.
	FormatExp struct {
		expr
		diag.Span
		Value, Width, Digits Expr
	}

	// IntConst is an integer literal. It is negative only for -2147483648.
	IntConst struct {
		expr
		diag.Span
		Value int32
	}

	// RealConst is a real literal, as it is spelt.
	RealConst struct {
		expr
		diag.Span
		Text string
	}

	// CharConst is one character in quotes.
	CharConst struct {
		expr
		diag.Span
		Code int32
	}

	// StringConst is several characters in quotes. Text is what [Escape] makes of them.
	StringConst struct {
		expr
		diag.Span
		Text string
	}

	// Var is a name.
	Var struct {
		lvalue
		diag.Span
		Name string
	}

	// ArrayDeref is "Array[Index]".
	ArrayDeref struct {
		lvalue
		diag.Span
		Array Lvalue
		Index Expr
	}

	// RecordDeref is "Record.Name".
	RecordDeref struct {
		lvalue
		diag.Span
		Record Lvalue
		Name   string
	}
)
