package ast

import (
	"pcat/diag"
	"pcat/sexpr/tree"
)

// This file is each node's name, and the fields of its production in order.

//revive:disable:exported The methods are those of tree.Node.

func (*Program) Kind() string     { return "PascalProgram" }
func (*Block) Kind() string       { return "Block" }
func (*ID) Kind() string          { return "Id" }
func (*ConstDec) Kind() string    { return "ConstDec" }
func (*TypeDec) Kind() string     { return "TypeDec" }
func (*VarDec) Kind() string      { return "VarDec" }
func (*ProcDec) Kind() string     { return "ProcDec" }
func (*Param) Kind() string       { return "Param" }
func (*NamedTyp) Kind() string    { return "NamedTyp" }
func (*ArrayTyp) Kind() string    { return "ArrayTyp" }
func (*RecordTyp) Kind() string   { return "RecordTyp" }
func (*NoTyp) Kind() string       { return "NoTyp" }
func (*Comp) Kind() string        { return "Comp" }
func (*AssignSt) Kind() string    { return "AssignSt" }
func (*CallSt) Kind() string      { return "CallSt" }
func (*IfSt) Kind() string        { return "IfSt" }
func (*CaseSt) Kind() string      { return "CaseSt" }
func (*Arm) Kind() string         { return "Arm" }
func (*WhileSt) Kind() string     { return "WhileSt" }
func (*RepeatSt) Kind() string    { return "RepeatSt" }
func (*ForSt) Kind() string       { return "ForSt" }
func (*SeqSt) Kind() string       { return "SeqSt" }
func (*BinOpExp) Kind() string    { return "BinOpExp" }
func (*UnOpExp) Kind() string     { return "UnOpExp" }
func (*LvalExp) Kind() string     { return "LvalExp" }
func (*ParenExp) Kind() string    { return "ParenExp" }
func (*CallExp) Kind() string     { return "CallExp" }
func (*FormatExp) Kind() string   { return "FormatExp" }
func (*IntConst) Kind() string    { return "IntConst" }
func (*RealConst) Kind() string   { return "RealConst" }
func (*CharConst) Kind() string   { return "CharConst" }
func (*StringConst) Kind() string { return "StringConst" }
func (*Var) Kind() string         { return "Var" }
func (*ArrayDeref) Kind() string  { return "ArrayDeref" }
func (*RecordDeref) Kind() string { return "RecordDeref" }

func (*NoTyp) Pos() diag.Span     { return diag.Span{} }
func (*SeqSt) Pos() diag.Span     { return diag.Span{} }
func (n *LvalExp) Pos() diag.Span { return n.Lvalue.Pos() }

func (n *Program) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	tree.Choice(v, &n.Dialect, Wirth, BUPT)
	v.Name(&n.Name)
	v.Children("file", tree.Many(&n.Files))
	v.Child("block", tree.One(&n.Block))
}

func (n *Block) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("constant", tree.Many(&n.Consts))
	v.Children("type", tree.Many(&n.Types))
	v.Children("variable", tree.Many(&n.Vars))
	v.Children("routine", tree.Many(&n.Procs))
	v.Child("body", tree.One(&n.Body))
}

func (n *ID) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
}

func (n *ConstDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("value", tree.One(&n.Value))
}

func (n *TypeDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("type", tree.One(&n.Type))
}

func (n *VarDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("name", tree.Many(&n.Names))
	v.Child("type", tree.One(&n.Type))
}

func (n *ProcDec) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("parameter", tree.Many(&n.Params))
	v.Child("result", tree.One(&n.Result))
	v.Child("block", tree.One(&n.Block))
}

func (n *Param) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	tree.Choice(v, &n.Mode, ByValue, ByReference)
	v.Name(&n.Name)
	v.Child("type", tree.One(&n.Type))
}

func (n *NamedTyp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
}

func (n *ArrayTyp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("low bound", tree.One(&n.Low))
	v.Child("high bound", tree.One(&n.High))
	v.Child("element type", tree.One(&n.Elem))
}

func (n *RecordTyp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("field", tree.Many(&n.Comps))
}

func (*NoTyp) Fields(tree.FieldVisitor) {}

func (n *Comp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("name", tree.Many(&n.Names))
	v.Child("type", tree.One(&n.Type))
}

func (n *AssignSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("target", tree.One(&n.Target))
	v.Child("value", tree.One(&n.Value))
}

func (n *CallSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("argument", tree.Many(&n.Args))
}

func (n *IfSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("condition", tree.One(&n.Cond))
	v.Child("then", tree.One(&n.Then))
	v.Child("else", tree.One(&n.Else))
}

func (n *CaseSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("selector", tree.One(&n.Selector))
	v.Children("arm", tree.Many(&n.Arms))
}

func (n *Arm) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Children("label", tree.Many(&n.Labels))
	v.Child("body", tree.One(&n.Body))
}

func (n *WhileSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("condition", tree.One(&n.Cond))
	v.Child("body", tree.One(&n.Body))
}

func (n *RepeatSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("body", tree.One(&n.Body))
	v.Child("condition", tree.One(&n.Cond))
}

func (n *ForSt) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	tree.Choice(v, &n.Direction, To, Downto)
	v.Child("start", tree.One(&n.From))
	v.Child("limit", tree.One(&n.Limit))
	v.Child("body", tree.One(&n.Body))
}

func (n *SeqSt) Fields(v tree.FieldVisitor) { v.Children("statement", tree.Many(&n.List)) }

func (n *BinOpExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Operator(&n.Op)
	v.Child("left", tree.One(&n.Left))
	v.Child("right", tree.One(&n.Right))
}

func (n *UnOpExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Operator(&n.Op)
	v.Child("operand", tree.One(&n.Operand))
}

func (n *LvalExp) Fields(v tree.FieldVisitor) { v.Child("l-value", tree.One(&n.Lvalue)) }

func (n *ParenExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("operand", tree.One(&n.Inner))
}

func (n *CallExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("argument", tree.Many(&n.Args))
}

func (n *FormatExp) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("value", tree.One(&n.Value))
	v.Child("width", tree.One(&n.Width))
	v.Child("digits", tree.Optional(&n.Digits))
}

func (n *IntConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Integer(&n.Value)
}

func (n *RealConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Real(&n.Text)
}

func (n *CharConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Integer(&n.Code)
}

func (n *StringConst) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Text(&n.Text)
}

func (n *Var) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
}

func (n *ArrayDeref) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("array", tree.One(&n.Array))
	v.Child("index", tree.One(&n.Index))
}

func (n *RecordDeref) Fields(v tree.FieldVisitor) {
	v.Line(&n.Span)
	v.Child("record", tree.One(&n.Record))
	v.Name(&n.Name)
}
