// Package ast is the abstract syntax of ABC ALGOL. ALGOL 60 is a part of that language, so its trees are these too.
//
// No child is nil, unless its comment says so. Parentheses and comments leave no node.
package ast

import (
	"pcat/diag"
	"pcat/sexpr/tree"
)

// The sorts of node.
type (
	// A Decl is a declaration.
	Decl interface {
		tree.Node
		isDecl()
	}
	// A Stmt is a statement.
	Stmt interface {
		tree.Node
		isStmt()
	}
	// An Expr is an arithmetic, Boolean, designational or formula expression. Only its context says which.
	Expr interface {
		tree.Node
		isExpr()
	}
	// A ForElement is *ForOnce, *ForStep or *ForWhile.
	ForElement interface {
		tree.Node
		isForElement()
	}
	// A LeftPart is *Ident, *Element or *OperatorName.
	LeftPart interface {
		tree.Node
		isLeftPart()
	}
	// A Label is *Ident or *IntConst.
	Label interface {
		Expr
		isLabel()
	}
	// A ProcName is *Ident or *OperatorName.
	ProcName interface {
		LeftPart
		isProcName()
	}
)

// Embedding one of these seals a node into its sort.
type (
	decl       struct{ tree.Base }
	stmt       struct{ tree.Statement }
	expr       struct{ tree.Expression }
	forElement struct{ tree.Base }
)

func (decl) isDecl()              {}
func (stmt) isStmt()              {}
func (expr) isExpr()              {}
func (forElement) isForElement()  {}
func (*Ident) isLeftPart()        {}
func (*Element) isLeftPart()      {}
func (*OperatorName) isLeftPart() {}
func (*Ident) isLabel()           {}
func (*IntConst) isLabel()        {}
func (*Ident) isProcName()        {}
func (*OperatorName) isProcName() {}

// A Program is the root of a tree.
type Program struct {
	tree.Base
	diag.Span
	Body Stmt
}

// Declarations, and their parts.
type (
	// A VarDec is `integer i, j`.
	VarDec struct {
		decl
		diag.Span
		Type  Specifier
		Names []*Ident
	}
	// A FormulaDec is `formula f, g := 1, h = 2`.
	FormulaDec struct {
		decl
		diag.Span
		List []*FormulaDef
	}
	// A FormulaDef is one name of a FormulaDec.
	FormulaDef struct {
		tree.Base
		diag.Span
		Mode Mode
		Name *Ident
		Init Expr // nil if there is none
	}
	// An ArrayDec is `real array a, b[1:n], c[0:1, 0:1]`.
	ArrayDec struct {
		decl
		diag.Span
		Type     Specifier
		Segments []*Segment
	}
	// A Segment is `a, b[1:n]`.
	Segment struct {
		tree.Base
		diag.Span
		Names  []*Ident
		Bounds []*Bounds
	}
	// Bounds is `1:n`.
	Bounds struct {
		tree.Base
		diag.Span
		Lower, Upper Expr
	}
	// A SwitchDec is `switch s := a, b`.
	SwitchDec struct {
		decl
		diag.Span
		Name   *Ident
		Labels []Expr
	}
	// A ProcDec is `real procedure p(x); value x; real x; p := x`.
	ProcDec struct {
		decl
		diag.Span
		Type   Specifier
		Name   ProcName
		Params []*Ident
		Values []*Ident
		Specs  []*Spec
		Body   Stmt
	}
	// A Spec is `real x, y` in a procedure's heading.
	Spec struct {
		tree.Base
		diag.Span
		Type    Specifier
		Formals []*Formal
	}
	// A Formal is one name of a Spec. A procedure may say what it takes: `p(formula value, real)`.
	Formal struct {
		tree.Base
		diag.Span
		Name  *Ident
		Takes []*ParamKind
	}
	// A ParamKind is one parameter of a Formal.
	ParamKind struct {
		tree.Base
		diag.Span
		Type Specifier
	}
	// An OperatorName is `dyadic +`, as the name of a formula procedure.
	OperatorName struct {
		tree.Base
		diag.Span
		Operator Operator
	}
)

// Statements, and their parts.
type (
	// A Block is `begin ... end`. With no declarations it is a compound statement, and has no scope of its own.
	Block struct {
		stmt
		diag.Span
		Decls []Decl
		Stmts []Stmt
	}
	// A LabelSt is `l: s`.
	LabelSt struct {
		stmt
		diag.Span
		Label Label
		Stmt  Stmt
	}
	// An AssignSt is `a := b := e`.
	AssignSt struct {
		stmt
		diag.Span
		Left  []LeftPart
		Value Expr
	}
	// A CallSt is `p` or `p(a, b)`.
	CallSt struct {
		stmt
		diag.Span
		Name *Ident
		Args []Expr
	}
	// A GotoSt is `goto l`.
	GotoSt struct {
		stmt
		diag.Span
		Target Expr
	}
	// An IfSt is `if c then s else t`.
	IfSt struct {
		stmt
		diag.Span
		Cond Expr
		Then Stmt
		Else Stmt // nil if there is none
	}
	// A ForSt is `for v := a, b do s`.
	ForSt struct {
		stmt
		diag.Span
		Var  LeftPart
		List []ForElement
		Body Stmt
	}
	// A DummySt is the empty statement.
	DummySt struct {
		stmt
		diag.Span
	}
	// A ForOnce is a lone expression in a for list.
	ForOnce struct {
		forElement
		diag.Span
		Value Expr
	}
	// A ForStep is `a step b until c`.
	ForStep struct {
		forElement
		diag.Span
		Start, Step, Limit Expr
	}
	// A ForWhile is `e while c`.
	ForWhile struct {
		forElement
		diag.Span
		Value, Cond Expr
	}
)

// Expressions.
type (
	// An Ident is a name, where it is declared or used. It has no layout in it.
	Ident struct {
		expr
		diag.Span
		Name string
	}
	// An Element is `a[i, j]`, of an array or a switch.
	Element struct {
		expr
		diag.Span
		Name       *Ident
		Subscripts []Expr
	}
	// A CallExp is `p(a, b)`. A call with no arguments is an Ident.
	CallExp struct {
		expr
		diag.Span
		Name *Ident
		Args []Expr
	}
	// An IntConst is an unsigned integer.
	IntConst struct {
		expr
		diag.Span
		Value int32
	}
	// A RealConst is an unsigned real, spelled in ASCII.
	RealConst struct {
		expr
		diag.Span
		Spelling string
	}
	// A BoolConst is `true` or `false`.
	BoolConst struct {
		expr
		diag.Span
		Value Truth
	}
	// A StringConst is a string, without its quotes.
	StringConst struct {
		expr
		diag.Span
		Text string
	}
	// A BinOpExp is `a + b`.
	BinOpExp struct {
		expr
		diag.Span
		Op          Op
		Left, Right Expr
	}
	// A UnOpExp is `-a`.
	UnOpExp struct {
		expr
		diag.Span
		Op      Op
		Operand Expr
	}
	// An IfExp is `if c then a else b`.
	IfExp struct {
		expr
		diag.Span
		Cond, Then, Else Expr
	}
	// A SelectExp is `lhs of f`.
	SelectExp struct {
		expr
		diag.Span
		Field Field
		Of    Expr
	}
	// An ElExp is `el k of f`.
	ElExp struct {
		expr
		diag.Span
		Index, Of Expr
	}
	// A TestExp is `dyadic f`.
	TestExp struct {
		expr
		diag.Span
		Category Category
		Of       Expr
	}
	// A PairExp is `dyadic(t, a, b)`, or the same with constant or monadic.
	PairExp struct {
		expr
		diag.Span
		Category          Category
		Type, Left, Right Expr
	}
	// A RowExp is `polyadic(t, i, n, e)`, or the same with rowadic.
	RowExp struct {
		expr
		diag.Span
		Category     Category
		Type         Expr
		Counter      *Ident
		Length, Item Expr
	}
)
