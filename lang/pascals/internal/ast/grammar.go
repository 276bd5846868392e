package ast

import (
	"strings"

	"pcat/sexpr/tree"
)

// Grammar is what the shared reader, writer and comparer need to know of these trees.
var Grammar = &tree.Grammar{
	Rules: []tree.Rule{
		{Name: "program", Nodes: nodes{tree.Blank[Program]}},
		{Name: "block", Nodes: nodes{tree.Blank[Block]}},
		{Name: "id", Nodes: nodes{tree.Blank[ID]}},
		{Name: "const-dec", Nodes: nodes{tree.Blank[ConstDec]}},
		{Name: "type-dec", Nodes: nodes{tree.Blank[TypeDec]}},
		{Name: "var-dec", Nodes: nodes{tree.Blank[VarDec]}},
		{Name: "proc-dec", Nodes: nodes{tree.Blank[ProcDec]}},
		{Name: "formal-param", Nodes: nodes{tree.Blank[Param]}},
		{Name: "type", Nodes: nodes{tree.Blank[NamedTyp], tree.Blank[ArrayTyp], tree.Blank[RecordTyp], tree.Blank[NoTyp]}},
		{Name: "component", Nodes: nodes{tree.Blank[Comp]}},
		{Name: "statement", Nodes: nodes{
			tree.Blank[AssignSt], tree.Blank[CallSt], tree.Blank[IfSt], tree.Blank[CaseSt],
			tree.Blank[WhileSt], tree.Blank[RepeatSt], tree.Blank[ForSt], tree.Blank[SeqSt],
		}},
		{Name: "arm", Nodes: nodes{tree.Blank[Arm]}},
		{Name: "expression", Nodes: nodes{
			tree.Blank[BinOpExp], tree.Blank[UnOpExp], tree.Blank[LvalExp], tree.Blank[ParenExp], tree.Blank[CallExp],
			tree.Blank[FormatExp], tree.Blank[IntConst], tree.Blank[RealConst], tree.Blank[CharConst], tree.Blank[StringConst],
		}},
		{Name: "lvalue", Nodes: nodes{tree.Blank[Var], tree.Blank[ArrayDeref], tree.Blank[RecordDeref]}},
	},
	Name: readName, Real: readReal, Text: readText, IgnoresCase: true, HasMinInt: true,
	Nests: nests, HoldsLines: holdsLines, IsWrapper: isWrapper, Title: title,
}

type nodes = []tree.Constructor

func nests(parent, n tree.Node) bool {
	switch n.(type) {
	case *LvalExp:
		return false
	case Expr, Lvalue, *IfSt, *CaseSt, *WhileSt, *RepeatSt, *ForSt, *ProcDec, *ArrayTyp, *RecordTyp:
		return true
	case *SeqSt:
		_, isInSequence := parent.(*SeqSt)
		return isInSequence
	}
	return false
}

func holdsLines(n tree.Node) bool {
	switch n := n.(type) {
	case *Program, *Block, *ProcDec, *IfSt, *CaseSt, *Arm, *WhileSt, *RepeatSt, *ForSt:
		return true
	case *SeqSt:
		return len(n.List) > 0
	}
	return false
}

func isWrapper(n tree.Node) bool {
	switch n.(type) {
	case *SeqSt, *ParenExp:
		return true
	}
	return false
}

func title(n tree.Node) string {
	switch n := n.(type) {
	case *Program:
		return "program " + n.Name
	case *ConstDec:
		return "constant " + n.Name
	case *TypeDec:
		return "type " + n.Name
	case *VarDec:
		return "variable" + firstOf(n.Names)
	case *Comp:
		return "field" + firstOf(n.Names)
	case *ProcDec:
		return n.Keyword() + " " + n.Name
	case *Param:
		return "parameter " + n.Name
	case *AssignSt:
		return "assignment"
	case *CallSt:
		return "call of " + n.Name
	case *IfSt, *CaseSt, *WhileSt, *RepeatSt, *ForSt:
		return strings.ToLower(strings.TrimSuffix(n.Kind(), "St"))
	}
	return ""
}

func firstOf(names []*ID) string {
	if len(names) == 0 {
		return ""
	}
	return " " + names[0].Name
}

// IsFunction reports whether the routine has a result.
func (n *ProcDec) IsFunction() bool {
	_, hasNone := n.Result.(*NoTyp)
	return !hasNone
}

// Keyword returns "procedure" or "function".
func (n *ProcDec) Keyword() string {
	if n.IsFunction() {
		return "function"
	}
	return "procedure"
}
