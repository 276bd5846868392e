package oracle

import "pcat/sexpr/ast"

// A value is an integer, a float, a boolean, an *array or a *record. NIL is a nil *record.
type value interface{ isValue() }

type (
	integer int32
	float   float64
	boolean bool
	array   struct{ elements []value }
	record  struct{ components map[string]*value }
)

func (integer) isValue() {}
func (float) isValue()   {}
func (boolean) isValue() {}
func (*array) isValue()  {}
func (*record) isValue() {}

// A scope is one declaration, and all those visible before it. A procedure or a type
// keeps the scope at the end of its group, and so never sees what is declared later.
type scope struct {
	outer *scope
	name  string

	variable  *value
	procedure *ast.ProcDec
	typ       ast.Type
	home      *scope // where a procedure's or a type's text is to be understood
	isReal    bool   // whether this is the built-in REAL
}

func builtins() *scope {
	s := &scope{name: "REAL", isReal: true, outer: &scope{name: "INTEGER", outer: &scope{name: "BOOLEAN"}}}
	return s.with("TRUE", boolean(true)).with("FALSE", boolean(false)).with("NIL", (*record)(nil))
}

func (s *scope) with(name string, v value) *scope { return &scope{outer: s, name: name, variable: &v} }

func (s *scope) find(name string) *scope {
	for s.name != name {
		s = s.outer
	}
	return s
}

// withGroup declares names that can all see each other.
func (s *scope) withGroup(group []*scope) *scope {
	for _, member := range group {
		member.outer, s = s, member
	}
	for _, member := range group {
		member.home = s
	}
	return s
}

// as coerces v if the type t, written in scope s, is REAL.
func (m *machine) as(t ast.Type, s *scope, v value) value {
	if named, ok := t.(*ast.NamedTyp); ok && s.find(named.Name).isReal {
		return m.toFloat(v)
	}
	return v
}

// store assigns v. A place that holds a real has type REAL, since every place starts with a value.
func (m *machine) store(place *value, v value) {
	if _, isReal := (*place).(float); isReal {
		v = m.toFloat(v)
	}
	*place = v
}

// toFloat is the one way in which a number comes to be stored or used as a real.
func (m *machine) toFloat(v value) float {
	x, ok := v.(float)
	if !ok {
		x = float(v.(integer))
	}
	m.relyOn("a real that single precision cannot hold", float(float32(x)) != x)
	return x
}
