// Package tree is what the abstract syntax trees of all languages share: their s-expression
// encoding, in the style of PCAT's official one, their annotations, and the ways to walk them.
//
// A language has a Go type for each kind of node. Each shows its fields to a [FieldVisitor], and a
// [Grammar] lists them all. Reading, writing, walking, copying, comparing and drawing follow from those two.
package tree

import "pcat/diag"

// A Node is any node of any language's tree. Its type embeds [Base], [Statement] or [Expression].
type Node interface {
	// Kind returns the node's name in its grammar, such as "IfSt".
	Kind() string
	// Pos returns the stretch of source that starts at the node's first token. For a
	// node whose production has no line, it is that of the wrapped node, or zero.
	Pos() diag.Span
	// Fields shows v each field of the node's production, in order.
	Fields(v FieldVisitor)
	sealed
}

// sealed keeps out a type that has those methods by chance.
type sealed interface{ isNode() }

// Embedding one of these makes a type a node.
type (
	// Base is for a node that is neither of the others, such as a declaration.
	Base struct{}
	// Statement is for a statement.
	Statement struct{ Base }
	// Expression is for an expression, or a part of one.
	Expression struct{ Base }
)

func (Base) isNode()             {}
func (Statement) isStatement()   {}
func (Expression) isExpression() {}

// IsStatement reports whether n embeds [Statement].
func IsStatement(n Node) bool {
	_, ok := n.(interface{ isStatement() })
	return ok
}

// IsExpression reports whether n embeds [Expression].
func IsExpression(n Node) bool {
	_, ok := n.(interface{ isExpression() })
	return ok
}

// These kinds have the same job in every grammar that has them.
const (
	sequenceKind = "SeqSt"   // a list of statements
	noTypeKind   = "NoTyp"   // stands for a type that is left out
	unaryKind    = "UnOpExp" // takes the unary operators
	valueKind    = "LvalExp" // wraps an lvalue as an expression
)
