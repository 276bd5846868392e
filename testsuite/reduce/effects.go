package reduce

import "pcat/sexpr/ast"

// A declaration is identified by its name and the body that has it as a parameter or a local.
type declaration struct {
	body *ast.BodyDef
	name string
}

// declarationOf gives what an annotated Var, CallSt or CallExp names. A built-in name has no body.
func declarationOf(use ast.Node, bodies []*ast.BodyDef) declaration {
	d := declaration{name: childrenOf(use).names[0]}
	if depth := ast.NotesOf(use).Scope; depth > 0 {
		d.body = bodies[depth-1]
	}
	return d
}

// effects lists, for each procedure, the procedures that it calls and the outer variables that it assigns.
type effects map[declaration][]declaration

func effectsOf(tree *ast.BodyDef) effects {
	found, owners := effects{}, map[*ast.BodyDef]declaration{}
	walkBodies(tree, nil, func(n ast.Node, bodies []*ast.BodyDef) {
		body := bodies[len(bodies)-1]
		owner := owners[body]
		switch n := n.(type) {
		case *ast.ProcDec:
			owners[n.Body] = declaration{body, n.Name}
		case *ast.CallSt, *ast.CallExp:
			found[owner] = append(found[owner], declarationOf(n, bodies))
		case *ast.AssignSt:
			if v, whole := n.Target.(*ast.Var); whole && int(v.Notes.Scope) < len(bodies) {
				found[owner] = append(found[owner], declarationOf(v, bodies))
			}
		}
	})
	return found
}

// mayAssign reports whether a call in e may assign the variable.
func (f effects) mayAssign(e ast.Expr, variable declaration, bodies []*ast.BodyDef) bool {
	reached := map[declaration]bool{}
	var reach func(declaration)
	reach = func(d declaration) {
		if !reached[d] {
			reached[d] = true
			for _, next := range f[d] {
				reach(next)
			}
		}
	}
	for call := range all[*ast.CallExp](e) {
		reach(declarationOf(call, bodies))
	}
	return reached[variable]
}

// walkBodies visits every node, with the bodies around it.
func walkBodies(body *ast.BodyDef, bodies []*ast.BodyDef, visit func(ast.Node, []*ast.BodyDef)) {
	bodies = append(bodies, body)
	ast.Inspect(body, func(n ast.Node) bool {
		if inner, ok := n.(*ast.BodyDef); ok && inner != body {
			walkBodies(inner, bodies, visit)
			return false
		}
		visit(n, bodies)
		return true
	})
}
