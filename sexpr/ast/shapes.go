package ast

import "pcat/sexpr/tree"

// This file is each node's name, and the fields of its production in order.
// Reading, writing, walking, copying and comparing all follow from it.

//revive:disable:exported The methods are those of Node.

func (*BodyDef) Kind() string     { return "BodyDef" }
func (*VarDecs) Kind() string     { return "VarDecs" }
func (*TypeDecs) Kind() string    { return "TypeDecs" }
func (*ProcDecs) Kind() string    { return "ProcDecs" }
func (*VarDec) Kind() string      { return "VarDec" }
func (*TypeDec) Kind() string     { return "TypeDec" }
func (*ProcDec) Kind() string     { return "ProcDec" }
func (*Param) Kind() string       { return "Param" }
func (*NamedTyp) Kind() string    { return "NamedTyp" }
func (*ArrayTyp) Kind() string    { return "ArrayTyp" }
func (*RecordTyp) Kind() string   { return "RecordTyp" }
func (*NoTyp) Kind() string       { return "NoTyp" }
func (*Comp) Kind() string        { return "Comp" }
func (*AssignSt) Kind() string    { return "AssignSt" }
func (*CallSt) Kind() string      { return "CallSt" }
func (*ReadSt) Kind() string      { return "ReadSt" }
func (*WriteSt) Kind() string     { return "WriteSt" }
func (*IfSt) Kind() string        { return "IfSt" }
func (*WhileSt) Kind() string     { return "WhileSt" }
func (*LoopSt) Kind() string      { return "LoopSt" }
func (*ForSt) Kind() string       { return "ForSt" }
func (*ExitSt) Kind() string      { return "ExitSt" }
func (*RetSt) Kind() string       { return "RetSt" }
func (*SeqSt) Kind() string       { return "SeqSt" }
func (*BinOpExp) Kind() string    { return "BinOpExp" }
func (*UnOpExp) Kind() string     { return "UnOpExp" }
func (*LvalExp) Kind() string     { return "LvalExp" }
func (*CallExp) Kind() string     { return "CallExp" }
func (*RecordExp) Kind() string   { return "RecordExp" }
func (*ArrayExp) Kind() string    { return "ArrayExp" }
func (*IntConst) Kind() string    { return "IntConst" }
func (*RealConst) Kind() string   { return "RealConst" }
func (*StringConst) Kind() string { return "StringConst" }
func (*RecordInit) Kind() string  { return "RecordInit" }
func (*ArrayInit) Kind() string   { return "ArrayInit" }
func (*Var) Kind() string         { return "Var" }
func (*ArrayDeref) Kind() string  { return "ArrayDeref" }
func (*RecordDeref) Kind() string { return "RecordDeref" }

func (n *BodyDef) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Children("declarations", tree.Many(&n.Decls))
	v.Child("body", tree.One(&n.Body))
}

func (n *VarDecs) Fields(v FieldVisitor) { v.Children("variable", tree.Many(&n.List)) }

func (n *TypeDecs) Fields(v FieldVisitor) { v.Children("type", tree.Many(&n.List)) }

func (n *ProcDecs) Fields(v FieldVisitor) { v.Children("procedure", tree.Many(&n.List)) }

func (n *VarDec) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("type", tree.One(&n.Type))
	v.Child("initial value", tree.One(&n.Init))
}

func (n *TypeDec) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("definition", tree.One(&n.Type))
}

func (n *ProcDec) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("parameter", tree.Many(&n.Params))
	v.Child("result type", tree.One(&n.Result))
	v.Child("body", tree.One(&n.Body))
}

func (n *Param) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("type", tree.One(&n.Type))
}

func (n *NamedTyp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
}

func (n *ArrayTyp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("element type", tree.One(&n.Elem))
}

func (n *RecordTyp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Children("component", tree.Many(&n.Comps))
}

func (*NoTyp) Fields(FieldVisitor) {}

func (n *Comp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("type", tree.One(&n.Type))
}

func (n *AssignSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("target", tree.One(&n.Target))
	v.Child("value", tree.One(&n.Value))
}

func (n *CallSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("argument", tree.Many(&n.Args))
}

func (n *ReadSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Children("target", tree.Many(&n.Targets))
}

func (n *WriteSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Children("argument", tree.Many(&n.Args))
}

func (n *IfSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("condition", tree.One(&n.Cond))
	v.Child("then", tree.One(&n.Then))
	v.Child("else", tree.One(&n.Else))
}

func (n *WhileSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("condition", tree.One(&n.Cond))
	v.Child("body", tree.One(&n.Body))
}

func (n *LoopSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("body", tree.One(&n.Body))
}

func (n *ForSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Child("start", tree.One(&n.From))
	v.Child("limit", tree.One(&n.To))
	v.Child("step", tree.One(&n.By))
	v.Child("body", tree.One(&n.Body))
}

func (n *ExitSt) Fields(v FieldVisitor) { v.Line(&n.Span) }

func (n *RetSt) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("value", tree.Optional(&n.Value))
}

func (n *SeqSt) Fields(v FieldVisitor) { v.Children("statement", tree.Many(&n.List)) }

func (n *BinOpExp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Operator(&n.Op)
	v.Child("left", tree.One(&n.Left))
	v.Child("right", tree.One(&n.Right))
}

func (n *UnOpExp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Operator(&n.Op)
	v.Child("operand", tree.One(&n.Operand))
}

func (n *LvalExp) Fields(v FieldVisitor) { v.Child("l-value", tree.One(&n.Lvalue)) }

func (n *CallExp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("argument", tree.Many(&n.Args))
}

func (n *RecordExp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("initialiser", tree.Many(&n.Inits))
}

func (n *ArrayExp) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
	v.Children("initialiser", tree.Many(&n.Inits))
}

func (n *IntConst) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Integer(&n.Value)
}

func (n *RealConst) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Real(&n.Text)
}

func (n *StringConst) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Text(&n.Text)
}

func (n *RecordInit) Fields(v FieldVisitor) {
	v.Name(&n.Name)
	v.Child("value", tree.One(&n.Value))
}

func (n *ArrayInit) Fields(v FieldVisitor) {
	v.Child("count", tree.One(&n.Count))
	v.Child("value", tree.One(&n.Value))
}

func (n *Var) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Name(&n.Name)
}

func (n *ArrayDeref) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("array", tree.One(&n.Array))
	v.Child("index", tree.One(&n.Index))
}

func (n *RecordDeref) Fields(v FieldVisitor) {
	v.Line(&n.Span)
	v.Child("record", tree.One(&n.Record))
	v.Name(&n.Name)
}
