package ast

import (
	"strconv"
	"strings"

	"pcat/lang/abc/internal/scan"
	"pcat/sexpr/tree"
)

// Grammar lists the nodes, for the tools that serve every language.
var Grammar = &tree.Grammar{
	Rules: []tree.Rule{
		{Name: "program", Nodes: nodes{tree.Blank[Program]}},
		{Name: "declaration", Nodes: nodes{
			tree.Blank[VarDec], tree.Blank[FormulaDec], tree.Blank[ArrayDec], tree.Blank[SwitchDec], tree.Blank[ProcDec],
		}},
		{Name: "formula-def", Nodes: nodes{tree.Blank[FormulaDef]}},
		{Name: "segment", Nodes: nodes{tree.Blank[Segment]}},
		{Name: "bounds", Nodes: nodes{tree.Blank[Bounds]}},
		{Name: "spec", Nodes: nodes{tree.Blank[Spec]}},
		{Name: "formal", Nodes: nodes{tree.Blank[Formal]}},
		{Name: "param-kind", Nodes: nodes{tree.Blank[ParamKind]}},
		{Name: "statement", Nodes: nodes{
			tree.Blank[Block], tree.Blank[LabelSt], tree.Blank[AssignSt], tree.Blank[CallSt],
			tree.Blank[GotoSt], tree.Blank[IfSt], tree.Blank[ForSt], tree.Blank[DummySt],
		}},
		{Name: "for-element", Nodes: nodes{tree.Blank[ForOnce], tree.Blank[ForStep], tree.Blank[ForWhile]}},
		{Name: "expression", Nodes: nodes{
			tree.Blank[BinOpExp], tree.Blank[UnOpExp], tree.Blank[IfExp], tree.Blank[Ident], tree.Blank[Element], tree.Blank[CallExp],
			tree.Blank[IntConst], tree.Blank[RealConst], tree.Blank[BoolConst], tree.Blank[StringConst],
			tree.Blank[SelectExp], tree.Blank[ElExp], tree.Blank[TestExp], tree.Blank[PairExp], tree.Blank[RowExp],
		}},
		{Name: "left-part", Nodes: nodes{tree.Blank[Element], tree.Blank[Ident], tree.Blank[OperatorName]}},
		{Name: "label", Nodes: nodes{tree.Blank[IntConst], tree.Blank[Ident]}},
		{Name: "proc-name", Nodes: nodes{tree.Blank[OperatorName], tree.Blank[Ident]}},
		{Name: "identifier", Nodes: nodes{tree.Blank[Ident]}},
	},
	Name: readName, Real: readReal, Text: readText,
	Nests: nests, HoldsLines: holdsLines, IsWrapper: isWrapper, Title: title,
}

type nodes = []tree.Constructor

func readName(word string) (field, expected string) {
	if !scan.IsName(word) {
		return "", "a name (a letter, then up to 254 letters and digits; not a reserved word)"
	}
	return word, ""
}

func readReal(word string) (field, expected string) {
	if _, err := strconv.ParseFloat(word, 64); err == nil && len(word) <= scan.MaxLength {
		if kind, piece := scan.New(word).Next(); kind == scan.Real && piece == word {
			return word, ""
		}
	}
	return "", `a real literal with no sign, such as "2.5" or "25e-1"`
}

func readText(word string) (field, expected string) {
	if len(word) > scan.MaxLength || strings.ContainsFunc(word, scan.IsNotForString) {
		return "", "a string of at most 255 printable ASCII characters"
	}
	return word, ""
}

func nests(_, n tree.Node) bool { return tree.IsStatement(n) || tree.IsExpression(n) }

func holdsLines(n tree.Node) bool {
	switch n.(type) {
	case *Program, *ProcDec, *Block, *LabelSt, *IfSt, *ForSt:
		return true
	}
	return false
}

func isWrapper(tree.Node) bool { return false }

func title(n tree.Node) string {
	switch n := n.(type) {
	case *VarDec:
		return n.Type.String() + " declaration"
	case *ArrayDec:
		return n.Type.String() + " declaration"
	case *FormulaDec:
		return "formula declaration"
	case *SwitchDec:
		return "switch " + n.Name.Name
	case *ProcDec:
		return "procedure " + NameOf(n.Name)
	case *Block:
		return "block"
	case *LabelSt:
		return "label " + NameOf(n.Label)
	case *AssignSt:
		return "assignment"
	case *CallSt:
		return "call of " + n.Name.Name
	case *GotoSt, *IfSt, *ForSt, *DummySt:
		return strings.ToLower(strings.TrimSuffix(n.Kind(), "St")) + " statement"
	}
	return ""
}

// NameOf spells a Label or a ProcName.
func NameOf(n tree.Node) string {
	switch n := n.(type) {
	case *IntConst:
		return strconv.Itoa(int(n.Value))
	case *OperatorName:
		return n.Operator.String()
	}
	return n.(*Ident).Name
}

// IsBlock reports whether s has declarations, and so a scope of its own.
func IsBlock(s Stmt) bool {
	block, ok := s.(*Block)
	return ok && len(block.Decls) > 0
}

// Contents returns what a block or a compound statement holds. Any other statement is its own contents.
func Contents(s Stmt) ([]Decl, []Stmt) {
	if block, ok := s.(*Block); ok {
		return block.Decls, block.Stmts
	}
	return nil, []Stmt{s}
}

// Labels returns the labels on and inside the statements, but not those of inner blocks.
func Labels(stmts ...Stmt) []Label {
	var labels []Label
	var visit func(Stmt)
	visit = func(s Stmt) {
		switch s := s.(type) {
		case *LabelSt:
			labels = append(labels, s.Label)
			visit(s.Stmt)
		case *IfSt:
			visit(s.Then)
			visit(s.Else)
		case *ForSt:
			visit(s.Body)
		case *Block:
			if !IsBlock(s) {
				for _, inner := range s.Stmts {
					visit(inner)
				}
			}
		}
	}
	for _, s := range stmts {
		visit(s)
	}
	return labels
}
