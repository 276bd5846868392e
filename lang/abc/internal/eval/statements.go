package eval

import "pcat/lang/abc/internal/ast"

// statement adds a statement's actions to the code.
func (c *compiler) statement(code *sequence, s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Block:
		if ast.IsBlock(s) {
			code.add(c.block(s))
			return
		}
		for _, inner := range s.Stmts {
			c.statement(code, inner)
		}
	case *ast.LabelSt:
		code.hasLabels = true
		code.mark(c.labels[c.Symbols[s.Label]])
		c.statement(code, s.Stmt)
	case *ast.IfSt:
		c.ifStatement(code, s)
	case *ast.AssignSt:
		code.add(c.assignment(s))
	case *ast.GotoSt:
		code.add(c.gotoStatement(s))
	case *ast.ForSt:
		code.add(c.forStatement(s))
	case *ast.CallSt:
		if s.Name.Name != "lnr" { // each node knows its own line
			code.add(c.callStatement(s))
		}
	}
}

func (c *compiler) ifStatement(code *sequence, s *ast.IfSt) {
	cond, otherwise, end := c.expressionAs(s.Cond, booleanKind), &label{}, &label{}
	code.add(func(f *frame) *label {
		if cond(f).n == 0 {
			return otherwise
		}
		return nil
	})
	if c.statement(code, s.Then); s.Else != nil {
		code.add(func(*frame) *label { return end })
	}
	code.mark(otherwise)
	c.statement(code, s.Else)
	code.mark(end)
}

func (c *compiler) callStatement(s *ast.CallSt) action {
	symbol := c.Symbols[s.Name]
	at, name, find, args := c.site(s), c.sourceName(symbol), c.closure(symbol), c.arguments(s.Args)
	return func(f *frame) *label {
		at.call(f, name, find(f), args, false)
		return nil
	}
}

// assignment finds all its places, from left to right, before it evaluates the value.
func (c *compiler) assignment(s *ast.AssignSt) action {
	at, right := c.site(s), c.expression(s.Value)
	var lefts []func(*frame) place
	for _, left := range s.Left {
		_, locate := c.variable(left)
		lefts = append(lefts, locate)
	}
	if len(lefts) == 1 {
		return func(f *frame) *label {
			at.store(f, lefts[0](f), right(f))
			return nil
		}
	}
	return func(f *frame) *label {
		places := make([]place, len(lefts))
		for i, locate := range lefts {
			places[i] = locate(f)
		}
		v := right(f)
		for _, p := range places {
			at.store(f, p, v)
		}
		return nil
	}
}

// A loop is a compiled for statement, apart from its list.
type loop struct {
	*site
	counter expr
	locate  func(*frame) place
	body    *sequence
}

func (c *compiler) forStatement(s *ast.ForSt) action {
	defer c.nest()()
	l, list := &loop{site: c.site(s), body: &sequence{}}, &sequence{}
	l.counter, l.locate = c.variable(s.Var)
	c.statement(l.body, s.Body)
	for _, element := range s.List {
		list.add(c.forElement(l, element))
	}
	return func(f *frame) *label { return list.runFrom(0, f) }
}

// forElement follows the Revised Report, 4.6.4, so it evaluates the step and the limit anew for each pass.
func (c *compiler) forElement(l *loop, element ast.ForElement) action {
	switch e := element.(type) {
	case *ast.ForStep:
		start, step, limit := c.expression(e.Start), c.number(e.Step), c.expressionAs(e.Limit, realKind)
		next := func(f *frame) value { return l.sum(f, l.counter(f), step(f)) }
		return l.repeat(start, next, func(f *frame) bool {
			counter, last, by := l.as(f, l.counter(f), realKind).n, limit(f).n, step(f).n
			return !(by > 0 && counter > last || by < 0 && counter < last)
		})
	case *ast.ForWhile:
		each, cond := c.expression(e.Value), c.expressionAs(e.Cond, booleanKind)
		return l.repeat(each, each, func(f *frame) bool { return cond(f).n != 0 })
	}
	once := c.expression(element.(*ast.ForOnce).Value)
	return func(f *frame) *label {
		l.store(f, l.locate(f), once(f))
		l.step(f)
		return l.run(l.body, f)
	}
}

func (l *loop) repeat(first, next expr, goesOn func(*frame) bool) action {
	return func(f *frame) *label {
		for l.store(f, l.locate(f), first(f)); goesOn(f); l.store(f, l.locate(f), next(f)) {
			l.step(f)
			if to := l.run(l.body, f); to != nil {
				return to
			}
		}
		return nil
	}
}
