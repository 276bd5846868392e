package eval

import (
	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
)

type procedure struct {
	name   string
	isOwn  bool // whether the program declares it, not the run-time system
	kind   kind
	params []parameter
	level  int          // how many procedures it is inside, and one for the program
	scope  *check.Scope // of the parameters
	slots  int
	body   expr
}

type parameter struct {
	name             string
	kind             kind
	byValue, isArray bool
}

func (c *compiler) heading(s *check.Symbol) *procedure {
	p := &procedure{name: c.sourceName(s), isOwn: c.sources[s.Decl] != nil, kind: kindOf(s.Is), level: c.procedure.level + 1}
	for _, param := range s.Params {
		p.params = append(p.params, parameter{c.sourceName(param), kindOf(param.Is), param.Role == check.ByValue, param.Is.IsArray()})
	}
	return p
}

func (c *compiler) procedureBody(d *ast.ProcDec) {
	s := c.Symbols[d.Name]
	outer, nesting := c.procedure, c.nesting
	c.procedure, c.nesting = c.quantities[s].procedure, 0
	c.procedure.scope = c.Scopes[d]
	for _, param := range s.Params {
		c.allocate(param)
	}
	if c.procedure.body = systemBody(s.Name); c.procedure.body == nil {
		c.procedure.body = c.body(d.Body)
	}
	c.procedure, c.nesting = outer, nesting
}

// An arguments is the compiled arguments of one call.
type arguments []func(*frame) closure

func (c *compiler) arguments(args []ast.Expr) arguments {
	var compiled arguments
	for _, arg := range args {
		compiled = append(compiled, c.argument(arg))
	}
	return compiled
}

func (at *site) noValue(f *frame, p *procedure) {
	if p.kind == noKind {
		at.fail(f, codes.WrongArgument, "a value is needed here, but the procedure %s has no type", p.name)
	}
	at.fail(f, codes.MissingReturn, "%s has ended without assigning its value", p.name)
}

// call calls the procedure that a name stands for.
func (at *site) call(f *frame, name string, q closure, args arguments, needsValue bool) value {
	arrays := at.arrays
	callee := at.enter(f, name, q, args)
	p := q.procedure
	if p.isOwn {
		callee.caller, at.active = at.active, callee
		at.depth++
	}
	v := at.descend(f, p.body, callee, callSize+int64(p.slots)*slotSize)
	if at.arrays = arrays; p.isOwn {
		at.active = callee.caller
		at.depth--
	}
	if needsValue && v.kind == noKind {
		at.noValue(f, p)
	}
	return v
}

// enter makes the frame of a call. It evaluates the arguments that are called by value, from left to right.
func (at *site) enter(f *frame, name string, q closure, args arguments) *frame {
	p := q.procedure
	switch {
	case p == nil:
		at.misused(f, name, q, "a procedure")
	case len(args) != len(p.params):
		at.fail(f, codes.WrongArgument, "the number of arguments is %d, but %s stands for %s, which takes %d", len(args), name, p.name, len(p.params))
	case p.isOwn && at.depth == at.limits.MaxDepth:
		at.tooDeep(f)
	}
	callee := &frame{procedure: p, outer: q.env, calledFrom: at.inProgram(f), scope: p.scope, slots: make([]slot, p.slots)}
	for i := range p.params {
		param, arg, slot := &p.params[i], args[i](f), &callee.slots[i]
		switch {
		case !param.byValue:
			slot.closure = arg
		case param.isArray:
			if arg.array == nil {
				at.misused(f, param.name, arg, "an array")
			}
			slot.array = at.copyArray(f, arg.array(arg.env), param.kind)
		case param.kind == labelKind:
			slot.quantity = constant(at.as(f, at.fetch(f, param.name, arg), labelKind))
		default:
			slot.n = at.as(f, at.fetch(f, param.name, arg), param.kind).n
		}
	}
	return callee
}
