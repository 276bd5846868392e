package tree

import (
	"strconv"

	"pcat/diag"
)

// Notes are the annotations of one node. Many nodes may share one Notes,
// so replace a node's rather than changing them.
type Notes struct {
	HasScope bool     // whether there is a :scope
	Scope    int32    // :scope, the depth of the scope that declares the name
	Type     TypeName // :type, or the zero TypeName
	Coerce   bool     // :coerce REAL, on an INTEGER expression that is used as a real

	// These two are not written.
	Index int32     // from the checker, for a variable's name: how many parameters and variables precede it in its scope
	At    diag.Span // where they stand in the AST text, if they were read from one
}

// A TypeName identifies a type wherever it can be seen.
type TypeName struct {
	Name  string
	Depth int32 // of the scope that declares it; 0 for INTEGER, REAL, BOOLEAN and NIL
}

// String returns the value of a :type annotation, such as "INTEGER" or "Row@1".
func (t TypeName) String() string {
	if t.Depth == 0 {
		return t.Name
	}
	return t.Name + "@" + strconv.Itoa(int(t.Depth))
}

// Annotated is embedded in the nodes that can have annotations. In PCAT those are
// VarDec, CallSt, ForSt, and every expression and l-value.
type Annotated struct {
	Notes *Notes // nil in a plain tree
}

func (a *Annotated) annotated() *Annotated { return a }

type annotatable interface{ annotated() *Annotated }

// NotesOf returns n's annotations, or nil.
func NotesOf(n Node) *Notes {
	if a, ok := n.(annotatable); ok {
		return a.annotated().Notes
	}
	return nil
}

// SetNotes replaces n's annotations, if it is a node that can have any.
func SetNotes(n Node, notes *Notes) {
	if a, ok := n.(annotatable); ok {
		a.annotated().Notes = notes
	}
}

// Strip removes all annotations from the tree.
func Strip(root Node) {
	Inspect(root, func(n Node) bool {
		SetNotes(n, nil)
		return true
	})
}
