package check

import (
	"pcat/internal/claims"
	"pcat/sexpr/ast"
)

// A tree that was built by hand may have one node in two places. The node may mean something
// different in each, but it has room for only one annotation. So each place gets its own copy.

// prepare readies the tree for new annotations, and returns the old ones if they are to be verified.
func prepare(program *ast.BodyDef, keepClaims bool) (claimed []claims.Claim, err error) {
	seen, isShared := new(ast.Notes), false
	ast.Inspect(program, func(n ast.Node) bool {
		notes := ast.NotesOf(n)
		if notes == seen {
			isShared = true
			return false
		}
		if notes != nil && keepClaims {
			claimed = append(claimed, claims.Claim{Node: n, Notes: notes})
		}
		ast.SetNotes(n, seen)
		return true
	})
	if isShared {
		if err = ast.CheckDepth(program); err == nil { // a node inside itself could never be copied
			program.Fields(unsharer{seen: map[ast.Node]bool{}})
		}
	}
	return claimed, err
}

// An unsharer replaces each node that it meets again by a copy.
type unsharer struct {
	ast.SkipFields
	seen map[ast.Node]bool
}

func (u unsharer) Child(_ string, child ast.Slot) {
	switch n := child.Get(); {
	case n == nil:
	case u.seen[n]:
		child.Set(ast.Clone(n))
	default:
		u.seen[n] = true
		n.Fields(u)
	}
}

func (u unsharer) Children(role string, children ast.List) {
	children.Remove(0, 0) // moves the list to new memory, as two nodes may share that too
	for i := range children.Len() {
		u.Child(role, children.At(i))
	}
}
