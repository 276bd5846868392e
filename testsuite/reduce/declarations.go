package reduce

import (
	"iter"
	"slices"

	"pcat/sexpr/ast"
)

// These passes change a declaration together with its uses, which they find by name alone.
// Where hiding makes that wrong, the checker or the test turns the candidate down.

// each yields an edit for every T in the program.
func each[T ast.Node](program *ast.BodyDef, apply func(T)) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for n := range all[T](program) {
			if !yield(func() { apply(n) }) {
				return
			}
		}
	}
}

// parameterRemovals drops a parameter, and its argument from every call.
func parameterRemovals(program *ast.BodyDef) iter.Seq[edit] {
	return each(program, func(param *ast.Param) {
		for p := range all[*ast.ProcDec](program) {
			if i := slices.Index(p.Params, param); i >= 0 {
				removeArgument(program, p, i)
				p.Params = slices.Delete(p.Params, i, i+1)
				return
			}
		}
	})
}

func removeArgument(program *ast.BodyDef, p *ast.ProcDec, i int) {
	for _, n := range slices.Collect(all[ast.Node](program)) {
		if n.Kind() != "CallSt" && n.Kind() != "CallExp" {
			continue
		}
		if call := childrenOf(n); call.names[0] == p.Name && i < call.lists[0].Len() {
			call.lists[0].Remove(i, i+1)
		}
	}
}

// componentRemovals drops a record's component, and its value from every constructor.
func componentRemovals(program *ast.BodyDef) iter.Seq[edit] {
	return each(program, func(comp *ast.Comp) {
		for _, t := range slices.Collect(all[*ast.TypeDec](program)) {
			record, ok := t.Type.(*ast.RecordTyp)
			if !ok || !slices.Contains(record.Comps, comp) {
				continue
			}
			record.Comps = slices.DeleteFunc(record.Comps, func(c *ast.Comp) bool { return c == comp })
			for _, e := range slices.Collect(all[*ast.RecordExp](program)) {
				e.Inits = slices.DeleteFunc(e.Inits, func(init *ast.RecordInit) bool {
					return e.Name == t.Name && init.Name == comp.Name
				})
			}
		}
	})
}

// variableInlinings puts a variable's initial value wherever it is read.
func variableInlinings(program *ast.BodyDef) iter.Seq[edit] {
	return each(program, func(v *ast.VarDec) {
		init := ast.Clone(v.Init)
		other, isAlias := init.(*ast.LvalExp)
		for slot, n := range slots[ast.Node](program) {
			if e, ok := n.(*ast.LvalExp); ok && isName(e.Lvalue, v.Name) {
				slot.Set(ast.Clone(init))
			} else if isAlias && isName(n, v.Name) {
				slot.Set(ast.Clone(other.Lvalue))
			}
		}
		removeUnused(program)
	})
}

func isName(n ast.Node, name string) bool {
	v, ok := n.(*ast.Var)
	return ok && v.Name == name
}

// callInlinings replaces a statement that calls a procedure by the procedure's
// body. Its parameters and declarations move to the body that made the call.
func callInlinings(program *ast.BodyDef) iter.Seq[edit] {
	return each(program, func(p *ast.ProcDec) {
		for body := range all[*ast.BodyDef](program) {
			for slot, st := range slots[ast.Stmt](body) {
				args, calls := argumentsIn(st, p.Name)
				if calls && len(args) == len(p.Params) && slices.Contains(slices.Collect(all[ast.Stmt](body.Body)), st) {
					inline(ast.Clone(p), args, body, slot)
					removeUnused(program)
					return
				}
			}
		}
	})
}

func argumentsIn(st ast.Stmt, procedure string) (args []ast.Expr, calls bool) {
	if call, ok := st.(*ast.CallSt); ok && call.Name == procedure {
		return call.Args, true
	}
	if call := callWithin(st, procedure); call != nil {
		return call.Args, true
	}
	return nil, false
}

func inline(p *ast.ProcDec, args []ast.Expr, caller *ast.BodyDef, call ast.Slot) {
	for i, param := range p.Params {
		variable := &ast.VarDec{Name: param.Name, Type: param.Type, Init: args[i]}
		caller.Decls = append(caller.Decls, &ast.VarDecs{List: []*ast.VarDec{variable}})
	}
	caller.Decls = append(caller.Decls, p.Body.Decls...)
	for slot, ret := range slots[*ast.RetSt](p.Body.Body) {
		if slot.Set(&ast.SeqSt{}); ret.Value != nil {
			slot.Set(write(ret.Value))
		}
	}
	call.Set(p.Body.Body)
}

// liftings puts a procedure's declarations in the place of its group, or its whole body in that of the enclosing one.
func liftings(program *ast.BodyDef) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for body := range all[*ast.BodyDef](program) {
			for i, group := range body.Decls {
				for p := range all[*ast.ProcDec](group) {
					if !yield(func() { body.Decls = slices.Replace(body.Decls, i, i+1, p.Body.Decls...) }) {
						return
					}
					if !yield(func() { body.Decls, body.Body = append(body.Decls[:i], p.Body.Decls...), p.Body.Body }) {
						return
					}
				}
			}
		}
	}
}
