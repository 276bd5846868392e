package feature

import "pcat/sexpr/ast"

// Of finds the features that a tree uses. The tree need not pass the checker.
func Of(root ast.Node) Set {
	var set Set
	ast.Inspect(root, func(n ast.Node) bool {
		set |= ofNode(n)
		return true
	})
	return set
}

// ofNode gives the features that a node uses by itself.
func ofNode(n ast.Node) Set {
	switch n := n.(type) {
	case *ast.RealConst:
		return Reals
	case *ast.NamedTyp:
		return Reals.when(n.Name == "REAL")
	case *ast.BinOpExp:
		return Reals.when(n.Op == ast.Slash)
	case *ast.RecordTyp, *ast.RecordExp, *ast.RecordDeref:
		return Records
	case *ast.Var:
		return Records.when(n.Name == "NIL")
	case *ast.ArrayTyp, *ast.ArrayExp, *ast.ArrayDeref:
		return Arrays
	case *ast.ProcDec:
		return Procedures | Nesting.when(declaresProcedure(n.Body))
	case *ast.CallSt, *ast.CallExp, *ast.RetSt:
		return Procedures
	case *ast.WhileSt:
		return While
	case *ast.LoopSt:
		return Loop
	case *ast.ForSt:
		return For
	case *ast.ExitSt:
		return Exit
	case *ast.ReadSt:
		return Read
	}
	return 0
}

func (s Set) when(used bool) Set {
	if used {
		return s
	}
	return 0
}

func declaresProcedure(body *ast.BodyDef) bool {
	for _, decls := range body.Decls {
		if group, ok := decls.(*ast.ProcDecs); ok && len(group.List) > 0 {
			return true
		}
	}
	return false
}
