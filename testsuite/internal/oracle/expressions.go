package oracle

import (
	"slices"
	"strconv"

	"pcat/sexpr/ast"
)

func (m *machine) holds(e ast.Expr, s *scope) bool { return bool(m.evaluate(e, s).(boolean)) }

func (m *machine) evaluate(expression ast.Expr, s *scope) value {
	switch e := expression.(type) {
	case *ast.IntConst:
		return integer(e.Value)
	case *ast.RealConst:
		x, _ := strconv.ParseFloat(e.Text, 64) // 255 digits are within range
		return float(x)
	case *ast.LvalExp:
		return *m.locate(e.Lvalue, s)
	case *ast.CallExp:
		return m.call(e.Name, e.Args, s)
	case *ast.UnOpExp:
		return m.unary(e.Op, m.evaluate(e.Operand, s))
	case *ast.RecordExp:
		return m.newRecord(e, s)
	case *ast.ArrayExp:
		return m.newArray(e, s)
	}
	return m.binary(expression.(*ast.BinOpExp), s)
}

func (m *machine) locate(lvalue ast.Lvalue, s *scope) *value {
	switch l := lvalue.(type) {
	case *ast.ArrayDeref:
		a := (*m.locate(l.Array, s)).(*array)
		i := m.evaluate(l.Index, s).(integer)
		if i < 0 || int(i) >= len(a.elements) {
			fail("index-out-of-bounds", l)
		}
		return &a.elements[i]
	case *ast.RecordDeref:
		r := (*m.locate(l.Record, s)).(*record)
		if r == nil {
			fail("nil-dereference", l)
		}
		return r.components[l.Name]
	}
	return s.find(lvalue.(*ast.Var).Name).variable
}

func (m *machine) newRecord(e *ast.RecordExp, s *scope) value {
	t := s.find(e.Name)
	comps := t.typ.(*ast.RecordTyp).Comps
	r := &record{components: map[string]*value{}}
	for _, init := range e.Inits {
		comp := comps[slices.IndexFunc(comps, func(c *ast.Comp) bool { return c.Name == init.Name })]
		v := m.as(comp.Type, t.home, m.evaluate(init.Value, s))
		r.components[init.Name] = &v
	}
	return r
}

func (m *machine) newArray(e *ast.ArrayExp, s *scope) value {
	t := s.find(e.Name)
	a := &array{}
	for _, init := range e.Inits {
		count := m.evaluate(init.Count, s).(integer)
		v := m.as(t.typ.(*ast.ArrayTyp).Elem, t.home, m.evaluate(init.Value, s))
		a.elements = append(a.elements, slices.Repeat([]value{v}, max(0, int(count)))...)
	}
	return a
}
