package check

import (
	"pcat/diag"
	"pcat/internal/codes"
	"pcat/sexpr/ast"
)

// body checks declarations and statements in the current scope, and reports whether their end can be reached.
func (c *checker) body(body *ast.BodyDef) bool {
	for _, group := range body.Decls {
		switch group := group.(type) {
		case *ast.VarDecs:
			c.varDecs(group.List)
		case *ast.TypeDecs:
			c.typeDecs(group.List)
		case *ast.ProcDecs:
			c.procDecs(group.List)
		}
	}
	return c.stmt(body.Body)
}

// varDecs declares each variable after its initial value is checked, so that the value cannot see it.
func (c *checker) varDecs(group []*ast.VarDec) {
	lastWasFaulty := false
	for i, v := range group {
		t := c.optionalType(v.Type)
		reported := len(c.errors)
		t = c.initialValue(v, t)
		isFaulty := len(c.errors) > reported
		if isFaulty && lastWasFaulty && areOneList(group[i-1], v) {
			c.errors = c.errors[:reported]
		}
		lastWasFaulty = isFaulty
		v.Notes = c.typed(t)
		c.declare(&symbol{name: v.Name, kind: variableSymbol, typ: t, decl: v})
	}
	c.warnOfRepeatedInitialisers(group)
}

// areOneList reports whether two neighbours come from "VAR a, b := e". The tree shows that
// only by their types and initial values being alike, and in the same place.
func areOneList(a, b *ast.VarDec) bool {
	return a.Init.Pos() == b.Init.Pos() && plainText(a.Type) == plainText(b.Type) && plainText(a.Init) == plainText(b.Init)
}

func plainText(n ast.Node) string {
	n = ast.Clone(n)
	ast.Strip(n)
	return string(ast.Encode(n))
}

// initialValue checks v's against its stated type t, which may be nil, and returns v's type.
func (c *checker) initialValue(v *ast.VarDec, t *typ) *typ {
	if t != nil {
		c.expect(v.Init, t, "the initial value of", v.Name)
	} else if t = c.expr(v.Init); t == nilType {
		d := c.errorf(v, codes.NilNeedsType, "%s needs a type, because NIL belongs to every record type", v.Name)
		d.Help = "name the record type: " + v.Name + ": T := NIL"
		t = invalidType
	}
	return t
}

// typeDecs declares all of a group's names first, so that its types can refer to each other.
func (c *checker) typeDecs(group []*ast.TypeDec) {
	types := make([]*typ, len(group))
	for i, dec := range group {
		types[i] = newType(dec.Name, c.scope.depth, invalidForm)
		types[i].span = dec.Span
		c.declare(&symbol{name: dec.Name, kind: typeSymbol, typ: types[i], decl: dec})
	}
	for i, dec := range group {
		switch t := types[i]; definition := dec.Type.(type) {
		case *ast.ArrayTyp:
			t.form, t.elem = arrayForm, c.typeName(definition.Elem, definition)
		case *ast.RecordTyp:
			c.recordType(t, definition)
		default:
			c.errorf(dec, codes.NotInLanguage, "type %s must be an ARRAY or a RECORD; PCAT has no other name for a type", dec.Name)
		}
	}
}

func (c *checker) recordType(t *typ, record *ast.RecordTyp) {
	if len(record.Comps) == 0 {
		c.errorf(record, codes.NotInLanguage, "record type %s needs at least one component", t.Name)
		return
	}
	t.form = recordForm
	t.components = make([]component, 0, len(record.Comps))
	t.positions = make(map[string]int, len(record.Comps))
	for _, comp := range record.Comps {
		compType := c.typeName(comp.Type, comp)
		position, taken := t.positions[comp.Name]
		if !taken {
			t.positions[comp.Name] = len(t.components)
			t.components = append(t.components, component{comp, compType})
			continue
		}
		first := &t.components[position]
		d := c.errorf(comp, codes.DuplicateComponent, "record type %s already has a component %s", t.Name, comp.Name)
		d.Related = []diag.Related{{Span: first.Span, Message: "the first declaration of " + comp.Name + " is here"}}
		if first.typ != compType {
			first.typ = invalidType
		}
	}
}

// procDecs declares all of a group's names and headings first, so that its procedures can call each other.
func (c *checker) procDecs(group []*ast.ProcDec) {
	procs := make([]*symbol, len(group))
	for i, dec := range group {
		procs[i] = &symbol{name: dec.Name, kind: procedureSymbol, decl: dec}
		c.declare(procs[i])
	}
	for i, dec := range group {
		params := make([]*typ, len(dec.Params))
		for j, param := range dec.Params {
			params[j] = c.typeName(param.Type, param)
		}
		procs[i].params, procs[i].typ = &params, c.optionalType(dec.Result)
	}
	for i, dec := range group {
		c.procBody(procs[i], dec)
	}
}

func (c *checker) procBody(proc *symbol, dec *ast.ProcDec) {
	c.openScope(proc, dec.Body)
	for i, param := range dec.Params {
		c.declare(&symbol{name: param.Name, kind: parameterSymbol, typ: (*proc.params)[i], decl: param})
	}
	if endReached := c.body(dec.Body); endReached && proc.typ != nil {
		c.warnOfReachableEnd(dec)
	}
	c.closeScope()
}

// optionalType is like typeName where the type may be left out, which gives nil.
func (c *checker) optionalType(t ast.Type) *typ {
	if _, absent := t.(*ast.NoTyp); absent {
		return nil
	}
	return c.typeName(t, t)
}

// typeName resolves a type that the language requires to be a name. Its owner gives the line for a NoTyp.
func (c *checker) typeName(t ast.Type, owner ast.Node) *typ {
	switch t := t.(type) {
	case *ast.NamedTyp:
		if s := c.lookup(t, t.Name, typeSymbol); s != nil {
			c.typeNames[t] = s.typ
			return s.typ
		}
	case *ast.NoTyp:
		c.errorf(owner, codes.NotInLanguage, "this %s needs a type's name, not NoTyp", owner.Kind())
	default:
		c.errorf(t, codes.NotInLanguage, "a type's name is needed here; %s may only define a type in a TypeDec", t.Kind())
	}
	return invalidType
}
