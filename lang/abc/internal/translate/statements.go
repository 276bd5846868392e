package translate

import (
	"slices"

	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
)

func (t *translator) statements(stmts []ast.Stmt) []ast.Stmt {
	return slices.Concat(each(stmts, t.statement)...)
}

// statement may give several statements for one.
func (t *translator) statement(s ast.Stmt) []ast.Stmt {
	switch s := s.(type) {
	case *ast.LabelSt:
		return t.labelled(s)
	case *ast.AssignSt:
		return t.assignment(s)
	}
	return []ast.Stmt{t.simple(s)}
}

// single translates a statement where only one may stand.
func (t *translator) single(s ast.Stmt) ast.Stmt {
	stmts := t.statement(s)
	if len(stmts) == 1 {
		return stmts[0]
	}
	inside := &stmts[0] // the labels stay outside of the begin
	for is[*ast.LabelSt](*inside) {
		inside = &(*inside).(*ast.LabelSt).Stmt
	}
	*inside = place(s.Pos()).compound(append([]ast.Stmt{*inside}, stmts[1:]...)...)
	return stmts[0]
}

func is[T ast.Stmt](s ast.Stmt) bool {
	_, ok := s.(T)
	return ok
}

func (t *translator) labelled(s *ast.LabelSt) []ast.Stmt {
	stmts := t.statement(s.Stmt)
	if at := place(s.Span); t.labelsErase(t.scope) && !is[*ast.LabelSt](s.Stmt) {
		stmts = slices.Insert(stmts, 0, at.call("ERASE", at.name("snn")))
	}
	stmts[0] = &ast.LabelSt{Span: s.Span, Label: t.other(s.Label).(ast.Label), Stmt: stmts[0]}
	return stmts
}

// simple translates a statement that always stays one.
func (t *translator) simple(s ast.Stmt) ast.Stmt {
	switch s := s.(type) {
	case *ast.Block:
		if ast.IsBlock(s) {
			return t.block(s, heading{})
		}
		return place(s.Span).compound(t.statements(s.Stmts)...)
	case *ast.CallSt:
		return &ast.CallSt{Span: s.Span, Name: t.rename(s.Name), Args: t.arguments(s.Name, s.Args)}
	case *ast.GotoSt:
		return &ast.GotoSt{Span: s.Span, Target: t.other(s.Target)}
	case *ast.IfSt:
		out := &ast.IfSt{Span: s.Span, Cond: t.other(s.Cond), Then: t.single(s.Then)}
		if s.Else != nil {
			out.Else = t.single(s.Else)
		}
		return out
	case *ast.ForSt:
		return &ast.ForSt{Span: s.Span, Var: t.variable(s.Var), List: each(s.List, t.forElement), Body: t.single(s.Body)}
	}
	return &ast.DummySt{Span: s.Pos()}
}

func (t *translator) forElement(e ast.ForElement) ast.ForElement {
	switch e := e.(type) {
	case *ast.ForStep:
		return &ast.ForStep{Span: e.Span, Start: t.other(e.Start), Step: t.other(e.Step), Limit: t.other(e.Limit)}
	case *ast.ForWhile:
		return &ast.ForWhile{Span: e.Span, Value: t.other(e.Value), Cond: t.other(e.Cond)}
	}
	return &ast.ForOnce{Span: e.Pos(), Value: t.other(e.(*ast.ForOnce).Value)}
}

// assignment translates `f := p := g := e`, where p is a formula procedure, into `Zp := ASSIGN(Zf, ASSIGN(Zg, e))`.
func (t *translator) assignment(s *ast.AssignSt) []ast.Stmt {
	if t.symbolOf(s.Left[0]).Is.Type() != ast.Formula {
		return []ast.Stmt{&ast.AssignSt{Span: s.Span, Left: each(s.Left, t.variable), Value: t.other(s.Value)}}
	}
	at := place(s.Span)
	out := &ast.AssignSt{Span: s.Span}
	var variables []ast.Expr
	var protection, keeping []ast.Stmt
	outermost := t.scope.Depth
	for _, left := range s.Left {
		symbol := t.symbolOf(left)
		if !symbol.Is.IsProcedure() {
			variables = append(variables, t.variable(left).(ast.Expr))
			continue
		}
		outermost = min(outermost, symbol.Scope.Depth)
		if result := t.locals[symbol]; result == nil {
			out.Left = append(out.Left, t.rename(left))
		} else {
			out.Left = append(out.Left, at.name(result.local))
			protection = []ast.Stmt{at.assign("protect", at.truth(ast.True))}
			t.keepProtected(symbol)
			if result.keeper != "" {
				keeping = append(keeping, at.call("WAIT", at.name(result.keeper), at.name(result.local)))
			}
		}
	}
	if out.Left == nil {
		out.Value = t.formula(s.Value)
	} else {
		out.Value = t.result(s.Value, outermost)
	}
	for _, variable := range slices.Backward(variables) {
		out.Value = at.apply("ASSIGN", variable, out.Value)
	}
	if out.Left == nil {
		return []ast.Stmt{at.call("ASSIGN", out.Value.(*ast.CallExp).Args...)}
	}
	return slices.Concat([]ast.Stmt{out}, protection, keeping)
}

// keepProtected notes that the procedures between here and an outer one must not end the protection of its result.
func (t *translator) keepProtected(outer *check.Symbol) {
	for between := t.scope.Procedure; between != outer; between = between.Scope.Procedure {
		if result := t.locals[between]; result != nil {
			result.staysProtected = true
		}
	}
}
