package gen

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

func (v *variable) read() expr { return expr{text: v.name, level: primary, domain: v.domain, root: v} }

// favourite chooses a variable: often the one in focus, and otherwise more likely a near one.
func (g *generator) favourite(variables []*variable) *variable {
	if g.focus != nil && g.percent(35) && slices.Contains(variables, g.focus.changes) {
		return g.focus.changes
	}
	last := len(variables) - 1
	if g.percent(35) {
		return variables[g.between(max(0, last-2), last)]
	}
	return pick(g.random, variables)
}

// place returns an l-value whose domain suits. Its indexes are expressions of less than the given depth.
func (g *generator) place(suits func(domain) bool, depth int) (expr, bool) {
	return g.placeAmong(func(*variable) bool { return true }, suits, depth)
}

// target is like place, but the l-value may be assigned.
func (g *generator) target(suits func(domain) bool, depth int) (expr, bool) {
	e, ok := g.placeAmong((*variable).assignable, suits, depth)
	if ok && e.text == e.root.name {
		g.assigns(e.root)
	}
	return e, ok
}

// maxSelectors is how many indexes and components may follow a name.
const maxSelectors = 3

func (g *generator) placeAmong(allowed func(*variable) bool, suits func(domain) bool, depth int) (expr, bool) {
	selectors := maxSelectors
	if depth < -1 {
		selectors = 0
	}
	roots := g.variables(func(v *variable) bool { return allowed(v) && v.leadsTo(suits, selectors) })
	if len(roots) == 0 {
		return expr{}, false
	}
	e := g.favourite(roots).read()
	for ; selectors > 0; selectors-- {
		onward := filter(e.parts(), func(part expr) bool { return part.leadsTo(suits, selectors-1) })
		if len(onward) == 0 || suits(e.domain) && g.percent(35) {
			break
		}
		if e.typ.isArray() {
			index := g.index(e.typ, depth-1).text
			if !g.Rulings && g.orderMayShow(e, index) {
				index = "0"
			}
			e = e.element(index)
		} else {
			e = pick(g.random, onward)
		}
	}
	return e, true
}

// orderMayShow reports whether it may matter that an array is found before its index is evaluated, which is a ruling.
func (g *generator) orderMayShow(array expr, index string) bool {
	if array.text == array.root.name { // in a recursive group, the call may lead to a body that is not yet written
		return hasCall(index) && (array.root.shared || g.recursion != nil)
	}
	return hasCall(index) || hasCall(array.text) && strings.Trim(index, "0123456789") != ""
}

var hasCall = regexp.MustCompile(`\w\(`).MatchString

// leadsTo reports whether a place of domain d suits, or has a part within so many selectors that does.
func (d domain) leadsTo(suits func(domain) bool, selectors int) bool {
	switch {
	case suits(d):
		return true
	case selectors == 0 || d.nullable:
		return false
	case d.typ.isArray():
		return d.typ.length > 0 && d.typ.element.leadsTo(suits, selectors-1)
	}
	return slices.ContainsFunc(d.typ.components, func(c component) bool { return c.leadsTo(suits, selectors-1) })
}

// index returns an index that is within the bounds of every array of type t.
func (g *generator) index(t *typ, depth int) expr {
	bounds := integers(0, int64(t.length)-1)
	narrow := g.variables(func(v *variable) bool { return v.typ == integerType && v.hi-v.lo <= bounds.hi })
	switch {
	case g.focusIsInteger() && g.percent(50):
		return g.fit(g.focus.changes.read(), bounds)
	case len(narrow) > 0 && g.percent(60):
		v := g.favourite(narrow)
		switch offset := g.within(-v.lo, bounds.hi-v.hi); {
		case offset > 0:
			return g.operation(v.read(), "+", integerLiteral(offset))
		case offset < 0:
			return g.operation(v.read(), "-", integerLiteral(-offset))
		}
		return v.read()
	case g.percent(45):
		return g.integerIn(0, bounds.hi)
	}
	return g.value(bounds, depth)
}

// focusIsInteger reports whether the statement is about to change an integer variable that is visible here.
func (g *generator) focusIsInteger() bool {
	if g.focus == nil || g.focus.changes == nil {
		return false
	}
	v := g.focus.changes
	e := g.scope.lookUp(v.name)
	return v.typ == integerType && e != nil && e.variable == v
}

func (e expr) element(index string) expr {
	return expr{text: e.text + "[" + index + "]", level: primary, domain: *e.typ.element, root: e.root}
}

// parts returns the elements or components that the l-value e is sure to have.
func (e expr) parts() []expr {
	if e.nullable {
		return nil
	}
	var parts []expr
	for i := range e.typ.length {
		parts = append(parts, e.element(fmt.Sprint(i)))
	}
	for _, c := range e.typ.components {
		parts = append(parts, expr{text: e.text + "." + c.name, level: primary, domain: c.domain, root: e.root})
	}
	return parts
}

// contents returns values that can be written and that show the l-value e, looking so many levels into it.
func (g *generator) contents(e expr, depth int) []expr {
	switch {
	case e.nullable:
		return []expr{g.compare(e, "=", nilValue())}
	case !e.typ.isReference():
		return []expr{e}
	case depth == 0:
		return nil
	}
	var values []expr
	for _, part := range e.parts() {
		values = append(values, g.contents(part, depth-1)...)
	}
	const most = 8
	for len(values) > most {
		i := g.between(0, len(values)-1)
		values = slices.Delete(values, i, i+1)
	}
	return values
}
