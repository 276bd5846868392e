package oracle

import "pcat/sexpr/ast"

// An ending says how a statement ended.
type ending struct {
	exited, returned bool
	result           value
}

func (m *machine) body(b *ast.BodyDef, s *scope) ending {
	for _, group := range b.Decls {
		s = m.declare(group, s)
	}
	return m.execute(b.Body, s)
}

func (m *machine) declare(decls ast.Decls, s *scope) *scope {
	var group []*scope
	switch decls := decls.(type) {
	case *ast.VarDecs:
		for _, d := range decls.List {
			s = s.with(d.Name, m.as(d.Type, s, m.evaluate(d.Init, s)))
		}
	case *ast.TypeDecs:
		for _, d := range decls.List {
			group = append(group, &scope{name: d.Name, typ: d.Type})
		}
	case *ast.ProcDecs:
		for _, d := range decls.List {
			group = append(group, &scope{name: d.Name, procedure: d})
		}
	}
	return s.withGroup(group)
}

func (m *machine) execute(statement ast.Stmt, s *scope) ending {
	switch st := statement.(type) {
	case *ast.SeqSt:
		for _, inner := range st.List {
			if end := m.execute(inner, s); end.exited || end.returned {
				return end
			}
		}
	case *ast.AssignSt:
		place := m.locate(st.Target, s)
		m.store(place, m.evaluate(st.Value, s))
	case *ast.CallSt:
		m.call(st.Name, st.Args, s)
	case *ast.ReadSt:
		m.read(st, s)
	case *ast.WriteSt:
		m.write(st, s)
	case *ast.IfSt:
		if m.holds(st.Cond, s) {
			return m.execute(st.Then, s)
		}
		return m.execute(st.Else, s)
	case *ast.WhileSt:
		return m.repeat(st.Body, s, func() bool { return m.holds(st.Cond, s) }, func() {})
	case *ast.LoopSt:
		return m.repeat(st.Body, s, func() bool { return true }, func() {})
	case *ast.ForSt:
		return m.count(st, s)
	case *ast.ExitSt:
		return ending{exited: true}
	case *ast.RetSt:
		if st.Value == nil {
			return ending{returned: true}
		}
		return ending{returned: true, result: m.evaluate(st.Value, s)}
	}
	return ending{}
}

func (m *machine) repeat(body ast.Stmt, s *scope, test func() bool, advance func()) ending {
	for ; test(); advance() {
		m.step()
		if end := m.execute(body, s); end.returned {
			return end
		} else if end.exited {
			break
		}
	}
	return ending{}
}

func (m *machine) count(st *ast.ForSt, s *scope) ending {
	from, to, by := m.evaluate(st.From, s), m.evaluate(st.To, s).(integer), m.evaluate(st.By, s).(integer)
	v := s.find(st.Name).variable
	*v = from
	return m.repeat(st.Body, s,
		func() bool { return (*v).(integer) <= to },
		func() { *v = m.wrap(int64((*v).(integer)) + int64(by)) })
}

func (m *machine) call(name string, args []ast.Expr, s *scope) value {
	callee := s.find(name)
	p, inner := callee.procedure, callee.home
	for i, arg := range args {
		inner = inner.with(p.Params[i].Name, m.as(p.Params[i].Type, callee.home, m.evaluate(arg, s)))
	}
	m.step()
	end := m.body(p.Body, inner)
	if _, proper := p.Result.(*ast.NoTyp); !proper && !end.returned {
		fail("missing-return", p)
	}
	return m.as(p.Result, callee.home, end.result)
}
