package ast

import "pcat/diag"

// Expressions. The span of each is all of its text.
type (
	// BinOpExp is "Left Op Right".
	BinOpExp struct {
		expr
		diag.Span
		Op          Op
		Left, Right Expr
		Annotated
	}

	// UnOpExp is "Op Operand".
	UnOpExp struct {
		expr
		diag.Span
		Op      Op
		Operand Expr
		Annotated
	}

	// LvalExp is the value in a location. TRUE, FALSE and NIL are LvalExps of a Var too.
	LvalExp struct {
		expr
		Lvalue Lvalue
		Annotated
	}

	// CallExp is "Name(Args)" as an expression.
	CallExp struct {
		expr
		diag.Span
		Name string
		Args []Expr
		Annotated
	}

	// RecordExp is "Name { Inits }".
	RecordExp struct {
		expr
		diag.Span
		Name  string
		Inits []*RecordInit
		Annotated
	}

	// ArrayExp is "Name [< Inits >]".
	ArrayExp struct {
		expr
		diag.Span
		Name  string
		Inits []*ArrayInit
		Annotated
	}

	// IntConst is an integer literal, so never negative.
	IntConst struct {
		expr
		diag.Span
		Value int32
		Annotated
	}

	// RealConst is a real literal, as it is spelt: digits, a point, and perhaps more digits.
	RealConst struct {
		expr
		diag.Span
		Text string
		Annotated
	}

	// StringConst is a string literal, without its quotes.
	StringConst struct {
		expr
		diag.Span
		Text string
		Annotated
	}

	// RecordInit is "Name := Value" in a record constructor.
	RecordInit struct {
		part
		Name  string
		Value Expr
	}

	// ArrayInit is "Count OF Value" in an array constructor.
	ArrayInit struct {
		part
		Count, Value Expr
	}
)

// L-values. The span of each is all of its text.
type (
	// Var is a name.
	Var struct {
		lvalue
		diag.Span
		Name string
		Annotated
	}

	// ArrayDeref is "Array[Index]".
	ArrayDeref struct {
		lvalue
		diag.Span
		Array Lvalue
		Index Expr
		Annotated
	}

	// RecordDeref is "Record.Name".
	RecordDeref struct {
		lvalue
		diag.Span
		Record Lvalue
		Name   string
		Annotated
	}
)

// Pos returns the l-value's span.
func (n *LvalExp) Pos() diag.Span { return n.Lvalue.Pos() }

// Pos returns the value's span.
func (n *RecordInit) Pos() diag.Span { return n.Value.Pos() }

// Pos returns the count's span.
func (n *ArrayInit) Pos() diag.Span { return n.Count.Pos() }
