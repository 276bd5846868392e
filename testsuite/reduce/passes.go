package reduce

import (
	"iter"

	"pcat/sexpr/ast"
)

// removals takes runs of up to size Ts out of each list that is more than half that long.
func removals[T ast.Node](size int) pass {
	return func(program *ast.BodyDef) iter.Seq[edit] {
		return func(yield func(edit) bool) {
			for n := range all[ast.Node](program) {
				for _, list := range childrenOf(n).lists {
					if list.Len() <= size/2 {
						continue
					}
					_, suits := list.At(0).Get().(T)
					for end := list.Len(); suits && end > 0; end -= size {
						if !yield(func() { list.Remove(max(0, end-size), end) }) {
							return
						}
					}
				}
			}
		}
	}
}

// replacements puts in the place of each T, in turn, each node that offer returns for it.
func replacements[T ast.Node](program *ast.BodyDef, offer func(T) []ast.Node) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for slot, n := range slots[T](program) {
			for _, replacement := range offer(n) {
				if !yield(func() { slot.Set(replacement) }) {
					return
				}
			}
		}
	}
}

// hoistings replaces an IF or a loop by what it holds.
func hoistings(program *ast.BodyDef) iter.Seq[edit] {
	return replacements(program, func(statement ast.Stmt) []ast.Node {
		switch st := statement.(type) {
		case *ast.IfSt:
			return []ast.Node{st.Then, st.Else, &ast.IfSt{Cond: st.Cond, Then: st.Then, Else: &ast.SeqSt{}}}
		case *ast.WhileSt:
			return []ast.Node{without[*ast.ExitSt](st.Body)}
		case *ast.LoopSt:
			return []ast.Node{without[*ast.ExitSt](st.Body)}
		case *ast.ForSt:
			start := &ast.AssignSt{Target: &ast.Var{Name: st.Name}, Value: st.From}
			body := without[*ast.ExitSt](st.Body)
			return []ast.Node{body, &ast.SeqSt{List: []ast.Stmt{start, body}}}
		}
		return nil
	})
}

// without returns a copy of body that has no statement of type T.
func without[T ast.Stmt](body ast.Stmt) ast.Stmt {
	body = ast.Clone(body)
	for slot := range slots[T](body) {
		slot.Set(&ast.SeqSt{})
	}
	return body
}

func write(e ast.Expr) *ast.WriteSt { return &ast.WriteSt{Args: []ast.Expr{e}} }

// showings writes a value where it is computed, so that whatever carried it to the output can go.
func showings(program *ast.BodyDef) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for slot, st := range slots[ast.Stmt](program) {
			for _, e := range operandsOf(st) {
				if !yield(func() { slot.Set(write(e)); removeUnused(program) }) {
					return
				}
			}
		}
		for body := range all[*ast.BodyDef](program) {
			for _, group := range body.Decls {
				variables, _ := group.(*ast.VarDecs)
				for i := 0; variables != nil && i < len(variables.List); i++ {
					for _, e := range operandsOf(variables.List[i]) {
						if !yield(func() { body.Body = write(ast.Clone(e)); removeUnused(program) }) {
							return
						}
					}
				}
			}
		}
	}
}

// operandsOf returns the outermost expressions of n, and those of the constructors among them.
func operandsOf(n ast.Node) []ast.Expr {
	var list []ast.Expr
	for _, e := range outermost(n) {
		switch e.(type) {
		case *ast.ArrayExp, *ast.RecordExp:
			list = append(list, operandsOf(e)...)
		case *ast.IntConst, *ast.StringConst:
		default:
			list = append(list, e)
		}
	}
	return list
}

func named(name string) ast.Expr { return &ast.LvalExp{Lvalue: &ast.Var{Name: name}} }

// literalsOf returns constants that may stand for a value of the named type, or of any if it is "".
func literalsOf(typ string) []ast.Node {
	switch typ {
	case "INTEGER":
		return []ast.Node{&ast.IntConst{Value: 0}, &ast.IntConst{Value: 1}, &ast.IntConst{Value: 2}, &ast.IntConst{Value: 7}}
	case "REAL":
		return []ast.Node{&ast.RealConst{Text: "0.5"}, &ast.IntConst{Value: 1}}
	case "BOOLEAN":
		return []ast.Node{named("TRUE"), named("FALSE")}
	case "":
		return []ast.Node{&ast.IntConst{Value: 1}, named("TRUE"), named("NIL")}
	}
	return []ast.Node{named("NIL")}
}

func literals(program *ast.BodyDef) iter.Seq[edit] {
	return replacements(program, func(e ast.Expr) []ast.Node {
		if _, isString := e.(*ast.StringConst); isString {
			return nil
		}
		return literalsOf(typeOf(e))
	})
}

// subexpressions replaces an expression by one of its operands or theirs, and an l-value by its start.
func subexpressions(program *ast.BodyDef) iter.Seq[edit] {
	return replacements(program, func(n ast.Node) []ast.Node {
		var parts []ast.Node
		switch n := n.(type) {
		case ast.Expr:
			for _, operand := range outermost(n) {
				for _, e := range append([]ast.Expr{operand}, outermost(operand)...) {
					parts = append(parts, e)
				}
			}
		case *ast.ArrayDeref:
			parts = []ast.Node{n.Array}
		case *ast.RecordDeref:
			parts = []ast.Node{n.Record}
		case *ast.NamedTyp:
			parts = []ast.Node{&ast.NoTyp{}, &ast.NamedTyp{Name: "INTEGER"}}
		}
		return parts
	})
}

// emptyFunctions leaves a function only the RETURN of a constant, or makes it a proper procedure.
func emptyFunctions(program *ast.BodyDef) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for p := range all[*ast.ProcDec](program) {
			result, ok := p.Result.(*ast.NamedTyp)
			if !ok {
				continue
			}
			value := literalsOf(result.Name)[0].(ast.Expr)
			if !yield(func() { p.Body = &ast.BodyDef{Body: &ast.RetSt{Value: value}} }) {
				return
			}
			if !yield(func() { makeProper(program, p) }) {
				return
			}
		}
	}
}

// makeProper turns a function into a proper procedure, and each statement that calls it into just the call.
func makeProper(program *ast.BodyDef, p *ast.ProcDec) {
	p.Result, p.Body.Body = &ast.NoTyp{}, without[*ast.RetSt](p.Body.Body)
	for slot, st := range slots[ast.Stmt](program) {
		if call := callWithin(st, p.Name); call != nil {
			slot.Set(&ast.CallSt{Name: call.Name, Args: call.Args})
		}
	}
}

// callWithin returns a call of the named function in one of st's own expressions, or nil.
func callWithin(st ast.Stmt, name string) *ast.CallExp {
	for _, e := range outermost(st) {
		for call := range all[*ast.CallExp](e) {
			if call.Name == name {
				return call
			}
		}
	}
	return nil
}
