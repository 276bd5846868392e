// Package ast is PCAT's abstract syntax: the typed tree, its annotations, and its official
// s-expression encoding. The phases meet only here.
//
// There is one type for each node of the official grammar, under the same name. Use [Read] and
// [Write] for the encoding, a type switch to work on particular nodes, and [Inspect] or a
// [FieldVisitor] to work on all alike. No child is ever nil, except a [RetSt]'s value, and no
// node appears twice in a tree.
package ast

import (
	"pcat/diag"
	"pcat/sexpr/tree"
)

// A Decls is a group of declarations: *VarDecs, *TypeDecs or *ProcDecs.
type Decls interface {
	Node
	isDecls()
}

// A Type is *NamedTyp, *ArrayTyp, *RecordTyp or *NoTyp.
type Type interface {
	Node
	isType()
}

// A Stmt is a statement: one of the nodes whose names end in St.
type Stmt interface {
	Node
	isStmt()
}

// An Expr is an expression: one of the nodes whose names end in Exp or Const.
type Expr interface {
	Node
	isExpr()
}

// An Lvalue is *Var, *ArrayDeref or *RecordDeref.
type Lvalue interface {
	Node
	isLvalue()
}

// Embedding one of these seals a node into its interface.
type (
	node   struct{ tree.Base }
	decls  struct{ node }
	typ    struct{ node }
	stmt   struct{ tree.Statement }
	expr   struct{ tree.Expression }
	lvalue struct{ tree.Expression }
	part   = tree.Expression // of a constructor
)

func (decls) isDecls()   {}
func (typ) isType()      {}
func (stmt) isStmt()     {}
func (expr) isExpr()     {}
func (lvalue) isLvalue() {}

// Pos returns the zero span: a group has no line of its own.
func (decls) Pos() diag.Span { return diag.Span{} }

// Bodies and declarations.
type (
	// BodyDef is "Decls BEGIN Body END": a whole program, or a procedure's body.
	// It starts at its first declaration keyword, or at BEGIN.
	BodyDef struct {
		node
		diag.Span
		Decls []Decls
		Body  Stmt
	}

	// VarDecs is the declarations after one VAR.
	VarDecs struct {
		decls
		List []*VarDec
	}

	// TypeDecs is a group of types that may refer to each other.
	TypeDecs struct {
		decls
		List []*TypeDec
	}

	// ProcDecs is a group of procedures that may call each other.
	ProcDecs struct {
		decls
		List []*ProcDec
	}

	// VarDec is "Name : Type := Init". Its span is the name.
	VarDec struct {
		node
		diag.Span
		Name string
		Type Type
		Init Expr
		Annotated
	}

	// TypeDec is "Name IS Type". Its span is the name.
	TypeDec struct {
		node
		diag.Span
		Name string
		Type Type
	}

	// ProcDec is "Name(Params) : Result IS Body". Its span is the name.
	ProcDec struct {
		node
		diag.Span
		Name   string
		Params []*Param
		Result Type
		Body   *BodyDef
	}

	// Param is "Name : Type" in a procedure's heading. Its span is the name.
	Param struct {
		node
		diag.Span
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

	// ArrayTyp is "ARRAY OF Elem".
	ArrayTyp struct {
		typ
		diag.Span
		Elem Type
	}

	// RecordTyp is "RECORD Comps END".
	RecordTyp struct {
		typ
		diag.Span
		Comps []*Comp
	}

	// NoTyp stands where a variable's or result's type is left out.
	NoTyp struct{ typ }

	// Comp is "Name : Type" in a record type. Its span is the name.
	Comp struct {
		node
		diag.Span
		Name string
		Type Type
	}
)

// Pos returns the zero span.
func (*NoTyp) Pos() diag.Span { return diag.Span{} }
