package trait

import (
	"slices"
	"strings"

	"pcat/internal/token"
	"pcat/sexpr/ast"
)

var nodeWords = map[string]string{
	"VarDec": "a variable's declaration", "TypeDec": "a type's declaration", "ProcDec": "PROCEDURE", "Param": "a parameter",
	"VarDecs": "VAR", "TypeDecs": "TYPE", "ProcDecs": "PROCEDURE", "BodyDef": "a body", "SeqSt": "a sequence of statements",
	"NamedTyp": "a type's name", "ArrayTyp": "ARRAY", "RecordTyp": "RECORD", "NoTyp": "no type", "Comp": "a component's declaration",
	"AssignSt": "an assignment", "CallSt": "a call statement", "ReadSt": "READ", "WriteSt": "WRITE", "IfSt": "IF",
	"WhileSt": "WHILE", "LoopSt": "LOOP", "ForSt": "FOR", "ExitSt": "EXIT", "RetSt": "RETURN",
	"CallExp": "a function call", "RecordExp": "a record constructor", "ArrayExp": "an array constructor",
	"RecordInit": "a record constructor", "ArrayInit": "an array constructor",
	"IntConst": anInteger, "RealConst": aReal, "StringConst": aString,
	"LvalExp": "a variable", "Var": "a variable", "ArrayDeref": "an array element", "RecordDeref": "a record component",
	"MINUS": "a subtraction", "PLUS": "an addition", "UMINUS": "a unary minus", "UPLUS": "a unary plus",
}

// NodeWords gives what students call a node of the AST, given its kind and, if it has one, its operator's name.
func NodeWords(kind, operator string) string {
	if kind != "BinOpExp" && kind != "UnOpExp" {
		return nodeWords[kind]
	}
	if words, isAlsoASign := nodeWords[operator]; isAlsoASign {
		return words
	}
	for op := range ast.Not + 1 {
		if op.String() == operator {
			return TokenName(op.Symbol())
		}
	}
	return "an operator"
}

func wordsFor(n ast.Node) string {
	switch n := n.(type) {
	case *ast.BinOpExp:
		return NodeWords(n.Kind(), n.Op.String())
	case *ast.UnOpExp:
		return NodeWords(n.Kind(), n.Op.String())
	case *ast.Var:
		if slices.Contains(builtinNames, n.Name) {
			return n.Name
		}
	}
	return nodeWords[n.Kind()]
}

// placeWords names the place of a child, as in "as the step of FOR".
func placeWords(parent ast.Node, role string) string {
	switch role {
	case "body":
		return "inside " + wordsFor(parent)
	case "then", "else":
		return "after " + strings.ToUpper(role)
	case "left", "right":
		return "on the " + role + " of " + wordsFor(parent)
	case "value":
		if is[*ast.RecordInit](parent) || is[*ast.ArrayInit](parent) {
			return "in " + wordsFor(parent)
		}
	case "index":
		return "as an index"
	case "argument":
		return "as an argument of " + wordsFor(parent)
	case "array":
		return "before '['"
	case "record":
		return "before '.'"
	}
	return "as the " + role + " of " + wordsFor(parent)
}

func isKeyword(word string) bool { return token.OfWord(word).IsKeyword() }
