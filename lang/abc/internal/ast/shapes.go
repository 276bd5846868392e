package ast

import (
	"slices"

	"pcat/sexpr/tree"
)

// This file has each node's name, and the fields of its production in order.

//revive:disable:exported The methods are those of tree.Node.

func (*Program) Kind() string      { return "AbcProgram" }
func (*VarDec) Kind() string       { return "VarDec" }
func (*FormulaDec) Kind() string   { return "FormulaDec" }
func (*FormulaDef) Kind() string   { return "FormulaDef" }
func (*ArrayDec) Kind() string     { return "ArrayDec" }
func (*Segment) Kind() string      { return "Segment" }
func (*Bounds) Kind() string       { return "Bounds" }
func (*SwitchDec) Kind() string    { return "SwitchDec" }
func (*ProcDec) Kind() string      { return "ProcDec" }
func (*Spec) Kind() string         { return "Spec" }
func (*Formal) Kind() string       { return "Formal" }
func (*ParamKind) Kind() string    { return "ParamKind" }
func (*OperatorName) Kind() string { return "OperatorName" }
func (*Block) Kind() string        { return "Block" }
func (*LabelSt) Kind() string      { return "LabelSt" }
func (*AssignSt) Kind() string     { return "AssignSt" }
func (*CallSt) Kind() string       { return "CallSt" }
func (*GotoSt) Kind() string       { return "GotoSt" }
func (*IfSt) Kind() string         { return "IfSt" }
func (*ForSt) Kind() string        { return "ForSt" }
func (*DummySt) Kind() string      { return "DummySt" }
func (*ForOnce) Kind() string      { return "ForOnce" }
func (*ForStep) Kind() string      { return "ForStep" }
func (*ForWhile) Kind() string     { return "ForWhile" }
func (*Ident) Kind() string        { return "Ident" }
func (*Element) Kind() string      { return "Element" }
func (*CallExp) Kind() string      { return "CallExp" }
func (*IntConst) Kind() string     { return "IntConst" }
func (*RealConst) Kind() string    { return "RealConst" }
func (*BoolConst) Kind() string    { return "BoolConst" }
func (*StringConst) Kind() string  { return "StringConst" }
func (*BinOpExp) Kind() string     { return "BinOpExp" }
func (*UnOpExp) Kind() string      { return "UnOpExp" }
func (*IfExp) Kind() string        { return "IfExp" }
func (*SelectExp) Kind() string    { return "SelectExp" }
func (*ElExp) Kind() string        { return "ElExp" }
func (*TestExp) Kind() string      { return "TestExp" }
func (*PairExp) Kind() string      { return "PairExp" }
func (*RowExp) Kind() string       { return "RowExp" }

func (n *Program) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("body", tree.One(&n.Body))
}

func (n *VarDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Type, Integer, Real, Boolean)
	v.Children("name", tree.Many(&n.Names))
}

func (n *FormulaDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("formula", tree.Many(&n.List))
}

func (n *FormulaDef) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Mode, Variable, Fixed)
	v.Child("name", tree.One(&n.Name))
	v.Child("initial value", tree.Optional(&n.Init))
}

func (n *ArrayDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Type, typed(Array)...)
	v.Children("segment", tree.Many(&n.Segments))
}

func (n *Segment) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("name", tree.Many(&n.Names))
	v.Children("bound pair", tree.Many(&n.Bounds))
}

func (n *Bounds) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("lower bound", tree.One(&n.Lower))
	v.Child("upper bound", tree.One(&n.Upper))
}

func (n *SwitchDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("name", tree.One(&n.Name))
	v.Children("label", tree.Many(&n.Labels))
}

func (n *ProcDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Type, typed(Procedure)...)
	v.Child("name", tree.One(&n.Name))
	v.Children("parameter", tree.Many(&n.Params))
	v.Children("value parameter", tree.Many(&n.Values))
	v.Children("specification", tree.Many(&n.Specs))
	v.Child("body", tree.One(&n.Body))
}

func (n *Spec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Type, specifiers()...)
	v.Children("name", tree.Many(&n.Formals))
}

func (n *Formal) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("name", tree.One(&n.Name))
	v.Children("parameter", tree.Many(&n.Takes))
}

func (n *ParamKind) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Type, append(specifiers(), FormulaValue, Unspecified)...)
}

func (n *OperatorName) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Operator, operators[:]...)
}

func (n *Block) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("declaration", tree.Many(&n.Decls))
	v.Children("statement", tree.Many(&n.Stmts))
}

func (n *LabelSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("label", tree.One(&n.Label))
	v.Child("statement", tree.One(&n.Stmt))
}

func (n *AssignSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("left part", tree.Many(&n.Left))
	v.Child("value", tree.One(&n.Value))
}

func (n *CallSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("name", tree.One(&n.Name))
	v.Children("argument", tree.Many(&n.Args))
}

func (n *GotoSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("target", tree.One(&n.Target))
}

func (n *IfSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("condition", tree.One(&n.Cond))
	v.Child("then", tree.One(&n.Then))
	v.Child("else", tree.Optional(&n.Else))
}

func (n *ForSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("variable", tree.One(&n.Var))
	v.Children("element", tree.Many(&n.List))
	v.Child("body", tree.One(&n.Body))
}

func (n *DummySt) Fields(v tree.FieldVisitor) { v.Line(&n.Span) }

func (n *ForOnce) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("value", tree.One(&n.Value))
}

func (n *ForStep) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("start", tree.One(&n.Start))
	v.Child("step", tree.One(&n.Step))
	v.Child("limit", tree.One(&n.Limit))
}

func (n *ForWhile) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("value", tree.One(&n.Value))
	v.Child("condition", tree.One(&n.Cond))
}

func (n *Ident) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
}

func (n *Element) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("name", tree.One(&n.Name))
	v.Children("subscript", tree.Many(&n.Subscripts))
}

func (n *CallExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("name", tree.One(&n.Name))
	v.Children("argument", tree.Many(&n.Args))
}

func (n *IntConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Integer(&n.Value)
}

func (n *RealConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Real(&n.Spelling)
}

func (n *BoolConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Value, True, False)
}

func (n *StringConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Text(&n.Text)
}

func (n *BinOpExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Op, Plus, Minus, Times, Slash, Div, Power, LT, LE, EQ, GE, GT, NE, And, Or, Impl, Equiv)
	v.Child("left", tree.One(&n.Left))
	v.Child("right", tree.One(&n.Right))
}

func (n *UnOpExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Op, UPlus, UMinus, Not)
	v.Child("operand", tree.One(&n.Operand))
}

func (n *IfExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("condition", tree.One(&n.Cond))
	v.Child("then", tree.One(&n.Then))
	v.Child("else", tree.One(&n.Else))
}

func (n *SelectExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Field, LHS, RHS, Type, Length)
	v.Child("operand", tree.One(&n.Of))
}

func (n *ElExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("index", tree.One(&n.Index))
	v.Child("operand", tree.One(&n.Of))
}

func (n *TestExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Category, Constant, Monadic, Dyadic, Polyadic, Rowadic)
	v.Child("operand", tree.One(&n.Of))
}

func (n *PairExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Category, Constant, Monadic, Dyadic)
	v.Child("type", tree.One(&n.Type))
	v.Child("left", tree.One(&n.Left))
	v.Child("right", tree.One(&n.Right))
}

func (n *RowExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	choice(v, &n.Category, Polyadic, Rowadic)
	v.Child("type", tree.One(&n.Type))
	v.Child("counter", tree.One(&n.Counter))
	v.Child("length", tree.One(&n.Length))
	v.Child("item", tree.One(&n.Item))
}

// choice is tree.Choice for a word with a type of its own.
func choice[T ~string](v tree.FieldVisitor, field *T, choices ...T) {
	words := make([]string, len(choices))
	for i, c := range choices {
		words[i] = string(c)
	}
	word := string(*field)
	if tree.Choice(v, &word, words...); word != string(*field) {
		*field = T(word)
	}
}

// typed lists the specifiers of arrays, or those of procedures.
func typed(s Specifier) []Specifier {
	return []Specifier{s, s.Of(Integer), s.Of(Real), s.Of(Boolean), s.Of(Formula)}
}

func specifiers() []Specifier {
	return slices.Concat([]Specifier{Integer, Real, Boolean, Formula, LabelType, String, Switch}, typed(Array), typed(Procedure))
}
