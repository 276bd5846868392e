package ast

import (
	"io"

	"pcat/diag"
	"pcat/sexpr/tree"
)

// MaxDepth is how deep a tree may be, so that every tool can use plain recursion on it.
// Only nesting counts, so a sum of n terms is n deep, and so is an IF of n arms.
const MaxDepth = tree.MaxDepth

// Read reads a program's tree, plain or annotated, from text that holds nothing else.
// It takes what other people's tools write too: any layout and encoding, comments,
// quoted names, unquoted reals, and annotations that it does not know.
//
// If the text is at fault, the error is a [diag.List] that explains where and how.
func Read(r io.Reader) (*BodyDef, error) {
	root, err := Grammar.Read(r)
	program, _ := root.(*BodyDef)
	return program, err
}

// ReadFirst is like [Read], but stops after the tree, and returns the text that follows it.
// If that starts with a parenthesis, the tree was closed too early, and reading it gives a [diag.List].
func ReadFirst(r io.Reader) (program *BodyDef, rest io.Reader, err error) {
	root, rest, err := Grammar.ReadFirst(r)
	program, _ = root.(*BodyDef)
	return program, rest, err
}

// Write writes the official encoding of the tree, with any annotations that it has.
// Each declaration and statement starts a line, so a small edit gives a small text diff.
func Write(w io.Writer, root Node) error { return Grammar.Write(w, root) }

// Encode returns what [Write] would write.
func Encode(root Node) []byte { return Grammar.Encode(root) }

// CheckDepth returns a [diag.List] if the tree is deeper than MaxDepth, and so could not be read back.
func CheckDepth(root Node) error { return Grammar.CheckDepth(root) }

// TooDeep returns the diagnostic for a construct at span that is nested past MaxDepth.
func TooDeep(span diag.Span) diag.Diagnostic { return tree.TooDeep(span) }

// TooLarge returns the diagnostic for AST text of more than [pcat/sexpr.MaxSize] bytes.
func TooLarge() diag.Diagnostic { return tree.TooLarge() }
