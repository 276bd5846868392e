package ast

import "pcat/sexpr/tree"

// This file gives PCAT's users what all languages' trees share. Package tree documents each name.

//revive:disable:exported

type (
	Node         = tree.Node
	FieldVisitor = tree.FieldVisitor
	SkipFields   = tree.SkipFields
	Slot         = tree.Slot
	List         = tree.List

	Op        = tree.Op
	Notes     = tree.Notes
	TypeName  = tree.TypeName
	Annotated = tree.Annotated
)

const (
	GT     = tree.GT
	LT     = tree.LT
	EQ     = tree.EQ
	GE     = tree.GE
	LE     = tree.LE
	NE     = tree.NE
	Plus   = tree.Plus
	Minus  = tree.Minus
	Times  = tree.Times
	Slash  = tree.Slash
	Div    = tree.Div
	Mod    = tree.Mod
	And    = tree.And
	Or     = tree.Or
	UPlus  = tree.UPlus
	UMinus = tree.UMinus
	Not    = tree.Not
)

func Inspect(root Node, visit func(Node) bool) { tree.Inspect(root, visit) }
func Clone[T Node](root T) T                   { return tree.Clone(root) }
func NotesOf(n Node) *Notes                    { return tree.NotesOf(n) }
func SetNotes(n Node, notes *Notes)            { tree.SetNotes(n, notes) }
func Strip(root Node)                          { tree.Strip(root) }
