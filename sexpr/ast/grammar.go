package ast

import (
	"strings"

	"pcat/sexpr/tree"
)

// Grammar is the official grammar, for tools that serve every language.
var Grammar = &tree.Grammar{
	Rules: []tree.Rule{
		{Name: "body", Nodes: nodes{tree.Blank[BodyDef]}},
		{Name: "declarations", Nodes: nodes{tree.Blank[VarDecs], tree.Blank[TypeDecs], tree.Blank[ProcDecs]}},
		{Name: "var-dec", Nodes: nodes{tree.Blank[VarDec]}},
		{Name: "type-dec", Nodes: nodes{tree.Blank[TypeDec]}},
		{Name: "proc-dec", Nodes: nodes{tree.Blank[ProcDec]}},
		{Name: "formal-param", Nodes: nodes{tree.Blank[Param]}},
		{Name: "type", Nodes: nodes{tree.Blank[NamedTyp], tree.Blank[ArrayTyp], tree.Blank[RecordTyp], tree.Blank[NoTyp]}},
		{Name: "component", Nodes: nodes{tree.Blank[Comp]}},
		{Name: "statement", Nodes: nodes{
			tree.Blank[AssignSt], tree.Blank[CallSt], tree.Blank[ReadSt], tree.Blank[WriteSt], tree.Blank[IfSt], tree.Blank[WhileSt],
			tree.Blank[LoopSt], tree.Blank[ForSt], tree.Blank[ExitSt], tree.Blank[RetSt], tree.Blank[SeqSt],
		}},
		{Name: "expression", Nodes: nodes{
			tree.Blank[BinOpExp], tree.Blank[UnOpExp], tree.Blank[LvalExp], tree.Blank[CallExp], tree.Blank[RecordExp],
			tree.Blank[ArrayExp], tree.Blank[IntConst], tree.Blank[RealConst], tree.Blank[StringConst],
		}},
		{Name: "record-init", Nodes: nodes{tree.Blank[RecordInit]}},
		{Name: "array-init", Nodes: nodes{tree.Blank[ArrayInit]}},
		{Name: "lvalue", Nodes: nodes{tree.Blank[Var], tree.Blank[ArrayDeref], tree.Blank[RecordDeref]}},
	},
	Name: readName, Real: readReal, Text: readText,
	Nests: nests, HoldsLines: holdsLines, IsWrapper: isWrapper, Title: title,
}

type nodes = []tree.Constructor

func nests(parent, n Node) bool {
	switch n.(type) {
	case *BinOpExp, *UnOpExp, *CallExp, *RecordExp, *ArrayExp, *IntConst, *RealConst, *StringConst,
		*Var, *ArrayDeref, *RecordDeref, *IfSt, *WhileSt, *LoopSt, *ForSt, *ProcDec, *ArrayTyp, *RecordTyp:
		return true
	case *SeqSt:
		_, isInSequence := parent.(*SeqSt)
		return isInSequence
	}
	return false
}

func holdsLines(n Node) bool {
	switch n := n.(type) {
	case *BodyDef, *ProcDec, *IfSt, *WhileSt, *LoopSt, *ForSt:
		return true
	case *SeqSt:
		return len(n.List) > 0
	case *VarDecs:
		return len(n.List) > 0
	case *TypeDecs:
		return len(n.List) > 0
	case *ProcDecs:
		return len(n.List) > 0
	}
	return false
}

// isWrapper counts groups of types and procedures too. Their grouping does matter, and is compared separately.
func isWrapper(n Node) bool {
	switch n.(type) {
	case *SeqSt, *VarDecs, *TypeDecs, *ProcDecs:
		return true
	}
	return false
}

func title(n Node) string {
	switch n := n.(type) {
	case *VarDec:
		return "variable " + n.Name
	case *TypeDec:
		return "type " + n.Name
	case *ProcDec:
		return "procedure " + n.Name
	case *Param:
		return "parameter " + n.Name
	case *Comp:
		return "component " + n.Name
	case *AssignSt:
		return "assignment"
	case *CallSt:
		return "call of " + n.Name
	case *RetSt:
		return "RETURN"
	case *ReadSt, *WriteSt, *IfSt, *WhileSt, *LoopSt, *ForSt, *ExitSt:
		return strings.ToUpper(strings.TrimSuffix(n.Kind(), "St"))
	}
	return ""
}
