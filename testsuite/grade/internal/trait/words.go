package trait

import (
	"cmp"
	"slices"
	"strings"

	"pcat/sexpr/tree"
	"pcat/testsuite/internal/subject"
)

// A namer gives what the students of one language call things.
type namer struct{ subject.Subject }

// commonKinds serve any language whose vocabulary has nothing better.
var commonKinds = map[string]string{
	"VarDec": "a variable's declaration", "TypeDec": "a type's declaration", "ProcDec": "a procedure", "Param": "a parameter",
	"BodyDef": "a body", "SeqSt": "a sequence of statements", "NamedTyp": "a type's name", "NoTyp": "no type",
	"AssignSt": "an assignment", "CallSt": "a call statement", "CallExp": "a function call",
	"IntConst": anInteger, "RealConst": aReal, "StringConst": aString,
	"LvalExp": "a variable", "Var": "a variable", "ArrayDeref": "an array element",
	"MINUS": "a subtraction", "PLUS": "an addition", "UMINUS": "a unary minus", "UPLUS": "a unary plus",
}

// NodeWords gives what students call a node of the AST, given its kind and, if it has one, its operator's name.
func NodeWords(s subject.Subject, kind, operator string) string {
	return namer{s}.kindWords(kind, operator)
}

func (v namer) kindWords(kind, operator string) string {
	if kind != "BinOpExp" && kind != "UnOpExp" {
		return cmp.Or(v.Kinds[kind], commonKinds[kind], kind)
	}
	if words := cmp.Or(v.Kinds[operator], commonKinds[operator]); words != "" {
		return words
	}
	for op := range tree.Not + 1 {
		switch {
		case op.String() != operator:
		case op.Symbol() == operator:
			return v.keyword(operator)
		default:
			return "'" + op.Symbol() + "'"
		}
	}
	return "an operator"
}

func (v namer) wordsFor(n tree.Node) string {
	if v.Node != nil {
		if words := v.Node(n); words != "" {
			return words
		}
	}
	own := fieldsOf(n)
	if n.Kind() == "Var" && v.isStandard(own.name) {
		return v.keyword(own.name)
	}
	return v.kindWords(n.Kind(), own.operator.String())
}

// keyword names a keyword or a standard name.
func (v namer) keyword(word string) string {
	if v.Keyword != nil {
		return v.Keyword(word)
	}
	return "'" + v.Fold(word) + "'"
}

func (v namer) isStandard(name string) bool { return slices.Contains(v.Standard, v.Fold(name)) }

// placeWords names a place, as in "as the step of FOR".
func (v namer) placeWords(at *place) string {
	if at.parent == nil {
		return "in the main program"
	}
	parent := v.wordsFor(at.parent.node)
	switch at.role {
	case "body", "block":
		return "inside " + parent
	case "then", "else":
		return "after " + v.keyword(strings.ToUpper(at.role))
	case "left", "right":
		return "on the " + at.role + " of " + parent
	case "value":
		if is(at.parent.node, "RecordInit", "ArrayInit") {
			return "in " + parent
		}
	case "index":
		return "as an index"
	case "argument":
		return "as an argument of " + parent
	case "array":
		return "before '['"
	case "record":
		return "before '.'"
	}
	return "as the " + at.role + " of " + parent
}
