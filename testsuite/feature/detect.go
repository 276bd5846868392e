package feature

import "pcat/sexpr/ast"

// Of finds the features that a tree uses. The tree need not pass the checker.
func Of(root ast.Node) Set {
	var set Set
	ast.Inspect(root, func(n ast.Node) bool {
		for i, feature := range pcat.Features {
			if feature.IsUsedBy(n) {
				set |= 1 << i
			}
		}
		return true
	})
	return set
}
