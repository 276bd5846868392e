package check

import (
	"fmt"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/spelling"
	"pcat/sexpr/ast"
)

// constructedType resolves the name in a constructor, which must be a type of the given form.
func (c *checker) constructedType(e ast.Expr, name string, want form) *typ {
	s := c.lookup(e, name, typeSymbol)
	switch {
	case s == nil || s.typ.isInvalid():
		return invalidType
	case s.typ.form == want:
		return s.typ
	}
	code, noun := codes.NotARecord, "a record"
	if want == arrayForm {
		code, noun = codes.NotAnArray, "an array"
	}
	d := c.errorf(e, code, "this constructs %s, but %s is not %s type", noun, name, noun)
	d.Related = s.declaredHere()
	return invalidType
}

func (c *checker) arrayExp(e *ast.ArrayExp) *typ {
	t, elem := c.constructedType(e, e.Name, arrayForm), invalidType
	if !t.isInvalid() {
		elem = t.elem
	}
	for _, init := range e.Inits {
		c.expect(init.Count, integerType, "the count before OF", "")
		c.expect(init.Value, elem, "an element of", e.Name)
		c.warnOfSharedElement(init)
	}
	return t
}

func (c *checker) recordExp(e *ast.RecordExp) *typ {
	t := c.constructedType(e, e.Name, recordForm)
	given := make([]*ast.RecordInit, len(t.components))
	namesAreRight := !t.isInvalid()
	for _, init := range e.Inits {
		want, ok := c.give(t, init, given)
		namesAreRight = namesAreRight && ok
		c.expect(init.Value, want, "component", init.Name)
	}
	// A wrong name was probably meant for the one that is missing.
	if namesAreRight {
		c.requireAll(e, t, given)
	}
	return t
}

// give records init among those given, and returns its component's type and whether its name is right.
func (c *checker) give(record *typ, init *ast.RecordInit, given []*ast.RecordInit) (*typ, bool) {
	if record.isInvalid() {
		return invalidType, false
	}
	position, ok := c.component(init, record, init.Name)
	if !ok {
		return invalidType, false
	}
	if first := given[position]; first != nil {
		d := c.errorf(init, codes.DuplicateComponent, "component %s already has a value", init.Name)
		d.Related = []diag.Related{{Span: first.Pos(), Message: "its first value is here"}}
		return invalidType, false
	}
	given[position] = init
	return record.components[position].typ, true
}

func (c *checker) requireAll(e *ast.RecordExp, record *typ, given []*ast.RecordInit) {
	const listed = 8
	missing := len(given) - len(e.Inits)
	if missing == 0 {
		return
	}
	var names []string
	for i := 0; len(names) < min(missing, listed); i++ {
		if given[i] == nil {
			names = append(names, record.components[i].Name)
		}
	}
	if missing > listed {
		names = append(names, fmt.Sprintf("and %d more", missing-listed))
	}
	d := c.errorf(e, codes.MissingComponent, "this %s has no value for %s", e.Name, strings.Join(names, ", "))
	d.Help = "a record constructor gives every component exactly once"
}

// component finds a name in a record type, or reports that it is not there.
func (c *checker) component(at ast.Node, record *typ, name string) (position int, ok bool) {
	if position, ok = record.positions[name]; ok {
		return position, true
	}
	d := c.errorf(at, codes.UnknownComponent, "record type %s has no component %s", record.Name, name)
	d.Related = []diag.Related{{Span: record.span, Message: record.Name + " is declared here"}}
	if len(c.errors) <= maxHints {
		if meant := spelling.Closest(name, record.componentNames); meant != "" {
			d.Help = "did you mean " + meant + "?"
		}
	}
	return 0, false
}

func (t *typ) componentNames(yield func(string) bool) {
	for _, comp := range t.components {
		if !yield(comp.Name) {
			return
		}
	}
}
