package eval

import (
	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
)

// A quantity is whatever a name or an argument may stand for. It has the fields for what can be done with it.
type quantity struct {
	noun      string // for messages, such as "an array"
	value     expr
	isPlain   bool // whether value only fetches something, and calls nothing
	isWhole   bool // whether value is sure to give an integer
	place     func(*frame) place
	array     func(*frame) *array
	procedure *procedure
	labels    []expr // of a switch
	text      *string
}

// A closure is a quantity with the frame that it belongs to.
type closure struct {
	*quantity
	env *frame
}

func constant(v value) *quantity {
	return &quantity{noun: v.kind.String(), isPlain: true, value: func(*frame) value { return v }}
}

// declare makes the quantity of a name in the block that has the code.
func (c *compiler) declare(s *check.Symbol, code *sequence) {
	switch {
	case s.Is.IsProcedure():
		c.quantities[s] = &quantity{noun: "a procedure", procedure: c.heading(s)}
	case s.Is == ast.Switch:
		c.quantities[s] = &quantity{noun: "a switch"}
	case s.Is == ast.LabelType:
		l := &label{block: code}
		c.labels[s], code.hasLabels = l, true
		c.quantities[s] = &quantity{noun: "a label", isPlain: true, value: func(f *frame) value {
			return value{kind: labelKind, to: &target{l, f}}
		}}
	default:
		c.allocate(s)
	}
}

// allocate gives a variable, an array or a parameter its slot.
func (c *compiler) allocate(s *check.Symbol) {
	i, k := c.procedure.slots, kindOf(s.Is)
	c.slots[s] = i
	c.procedure.slots++
	switch {
	case isBound(s):
	case s.Is.IsArray():
		c.quantities[s] = &quantity{noun: "an array", array: func(f *frame) *array { return f.slots[i].array }}
	default:
		c.quantities[s] = &quantity{
			noun: k.String(), isPlain: true, isWhole: k == integerKind,
			value: func(f *frame) value { return value{kind: k, n: f.slots[i].n} },
			place: func(f *frame) place { return place{k, &f.slots[i].n} },
		}
	}
}

// isBound reports whether s is a parameter whose slot holds a closure.
func isBound(s *check.Symbol) bool {
	return s.Role == check.ByName || s.Role == check.ByValue && s.Is == ast.LabelType
}

// closure returns what finds the quantity of a name.
func (c *compiler) closure(s *check.Symbol) func(*frame) closure {
	levels, i := c.levelsTo(s), c.slots[s]
	if isBound(s) {
		return func(f *frame) closure { return f.out(levels).slots[i].closure }
	}
	if s.Role == check.Standard && c.quantities[s] == nil {
		c.quantities[s] = &quantity{noun: "a procedure", procedure: c.standard(s)}
	}
	q := c.quantities[s]
	return func(f *frame) closure { return closure{q, f.out(levels)} }
}

// argument compiles an actual parameter. A bare name passes on what it stands for.
func (c *compiler) argument(e ast.Expr) func(*frame) closure {
	defer func(nesting int64) { c.nesting = nesting }(c.nesting)
	c.nesting = 0 // what lies around the argument is counted at the call
	q := &quantity{noun: "an expression", isWhole: c.kindOf(e) == integerKind}
	switch e := e.(type) {
	case *ast.Ident:
		s := c.Symbols[e]
		if source := c.sources[s.Decl]; isBound(s) && source != nil && source.Is == ast.Integer {
			return c.rounded(e)
		}
		return c.closure(s)
	case *ast.StringConst:
		q.noun, q.text = "a string", &e.Text
	case *ast.Element:
		q.value, q.place = c.variable(e)
	case *ast.IntConst, *ast.RealConst, *ast.BoolConst:
		q.noun, q.value, q.isPlain = "a constant", c.expression(e), true
	default:
		q.value = c.expression(e)
	}
	return func(f *frame) closure { return closure{q, f} }
}

// rounded passes on an integer parameter. Its own argument may be a real, which must then be rounded.
func (c *compiler) rounded(name *ast.Ident) func(*frame) closure {
	find, q := c.closure(c.Symbols[name]), &quantity{noun: "an expression", isWhole: true}
	q.value, q.place = c.variable(name)
	return func(f *frame) closure {
		if found := find(f); found.isWhole {
			return found
		}
		return closure{q, f}
	}
}

// fetch evaluates the closure that a name stands for.
func (at *site) fetch(f *frame, name string, q closure) value {
	switch {
	case q.isPlain:
		return q.value(q.env)
	case q.value != nil:
		return at.descend(f, q.value, q.env, fetchSize)
	case q.procedure == nil:
		at.misused(f, name, q, "a value")
	}
	return at.call(f, name, q, nil, true)
}

func (at *site) misused(f *frame, name string, q closure, wanted string) {
	at.fail(f, codes.WrongArgument, "%s is used as %s, but its argument is %s", name, wanted, q.noun)
}

// variable compiles a name or an element, both to be read and to be assigned to.
func (c *compiler) variable(v ast.LeftPart) (expr, func(*frame) place) {
	if e, ok := v.(*ast.Element); ok {
		return c.element(e)
	}
	s, at := c.Symbols[v], c.site(v)
	levels, i, k, name := c.levelsTo(s), c.slots[s], kindOf(s.Is), c.sourceName(s)
	if !isBound(s) && c.quantities[s] != nil && c.quantities[s].place != nil {
		return func(f *frame) value { return value{kind: k, n: f.out(levels).slots[i].n} },
			func(f *frame) place { return place{k, &f.out(levels).slots[i].n} }
	}
	find := c.closure(s)
	read := func(f *frame) value { return at.as(f, at.fetch(f, name, find(f)), k) }
	if !isBound(s) && s.Is.IsProcedure() {
		return read, func(f *frame) place {
			own := f.out(levels - 1)
			own.hasResult = true
			return place{k, &own.result}
		}
	}
	return read, func(f *frame) place {
		q := find(f)
		if q.place == nil {
			at.fail(f, codes.WrongArgument, "%s is assigned to, but its argument is %s, not a variable", name, q.noun)
		}
		at.stack += at.cost // its subscripts may call anything
		found := q.place(q.env)
		at.stack -= at.cost
		return found
	}
}

// element compiles an element of an array or of a switch. If the name is unspecified, it may be either.
func (c *compiler) element(e *ast.Element) (expr, func(*frame) place) {
	defer c.nest()()
	s, at := c.Symbols[e.Name], c.site(e)
	find, k, name := c.closure(s), kindOf(s.Is), c.sourceName(s)
	subscripts := c.expressionsAs(e.Subscripts, integerKind)
	locate := func(f *frame, q closure) place {
		if q.array == nil {
			at.misused(f, name, q, "an array")
		}
		return at.element(f, q.array(q.env), subscripts)
	}
	read := func(f *frame) value {
		q := find(f)
		switch {
		case q.labels != nil && len(subscripts) == 1:
			return at.as(f, at.choose(f, q, int(subscripts[0](f).n)), k)
		case k == labelKind:
			at.misused(f, name, q, "a switch")
		}
		return at.as(f, locate(f, q).load(), k)
	}
	return read, func(f *frame) place { return locate(f, find(f)) }
}
