package ast

import "pcat/diag"

// Statements.
type (
	// AssignSt is "Target := Value".
	AssignSt struct {
		stmt
		diag.Span
		Target Lvalue
		Value  Expr
	}

	// CallSt is "Name(Args)" as a statement.
	CallSt struct {
		stmt
		diag.Span
		Name string
		Args []Expr
		Annotated
	}

	// ReadSt is "READ(Targets)".
	ReadSt struct {
		stmt
		diag.Span
		Targets []Lvalue
	}

	// WriteSt is "WRITE(Args)".
	WriteSt struct {
		stmt
		diag.Span
		Args []Expr
	}

	// IfSt is "IF Cond THEN Then ELSE Else END". An ELSIF is an IfSt directly in Else.
	IfSt struct {
		stmt
		diag.Span
		Cond       Expr
		Then, Else Stmt
	}

	// WhileSt is "WHILE Cond DO Body END".
	WhileSt struct {
		stmt
		diag.Span
		Cond Expr
		Body Stmt
	}

	// LoopSt is "LOOP Body END".
	LoopSt struct {
		stmt
		diag.Span
		Body Stmt
	}

	// ForSt is "FOR Name := From TO To BY By DO Body END". Its span is "FOR Name".
	ForSt struct {
		stmt
		diag.Span
		Name         string
		From, To, By Expr
		Body         Stmt
		Annotated
	}

	// ExitSt is "EXIT".
	ExitSt struct {
		stmt
		diag.Span
	}

	// RetSt is "RETURN Value". Value is nil if there is none.
	RetSt struct {
		stmt
		diag.Span
		Value Expr
	}

	// SeqSt is a sequence of statements.
	SeqSt struct {
		stmt
		List []Stmt
	}
)

// Pos returns the zero span: a sequence has no line of its own.
func (*SeqSt) Pos() diag.Span { return diag.Span{} }
