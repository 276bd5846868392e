package gen

import (
	"fmt"
	"slices"

	"pcat/testsuite/feature"
)

// statements writes statements until they fill so many lines.
func (g *generator) statements(lines int) {
	for end := len(g.lines) + lines; len(g.lines) < end; {
		g.markSite()
		room := min(end-len(g.lines), 12)
		if g.indent == g.frame.begin.indent+1 && g.percent(40) { // even a short body may have a loop or an IF
			room = max(room, 4)
		}
		g.statement(room)
	}
}

func (g *generator) statement(room int) {
	g.frame.spend(cost{work: 1})
	g.focus, _ = g.callee(func(p *procedure) bool { return p.changes != nil && p.result != nil })
	form := func(weight int, write func() bool) option[struct{}] {
		return option[struct{}]{weight, func() (struct{}, bool) { return struct{}{}, write() }}
	}
	choose(g.random,
		form(22, g.assignment),
		form(18, g.writeStatement),
		form(6, g.callStatement),
		form(6, g.readStatement),
		form(4, g.alias),
		form(3, g.followLink),
		form(2, g.accumulate),
		form(3, g.bump),
		form(3, g.recurse),
		form(5, g.leave),
		form(14, func() bool { return room >= 3 && g.ifStatement(room-2) }),
		form(36, func() bool { return room >= 3 && g.loop(room-2) }),
	)
}

// branch writes a block that may not run.
func (g *generator) branch(write func()) {
	sure := g.frame.sure
	g.frame.sure = false
	g.indented(write)
	g.frame.sure = sure
}

func (g *generator) assignment() bool {
	target, ok := g.target(g.canMake, 2)
	if !ok {
		return false
	}
	value := g.value(target.domain, g.between(1, 3))
	if value.text == target.text && g.percent(80) {
		return false
	}
	g.emit("%s := %s;", target.text, value.text)
	return true
}

// change assigns v a value that most likely differs from the one it has.
func (g *generator) change(v *variable) {
	value := g.value(v.domain, 1)
	switch v.typ {
	case integerType:
		value = g.fit(g.operation(v.read(), "+", g.integerIn(1, 7)), v.domain)
	case booleanType:
		value = g.unary("NOT", v.read())
	}
	g.assigns(v)
	g.emit("%s := %s;", v.name, value.text)
}

func (g *generator) callStatement() bool {
	p, ok := g.callee(func(p *procedure) bool { return p.result == nil })
	if ok {
		g.emit("%s;", g.call(p, 2).text)
	}
	return ok
}

func (g *generator) ifStatement(room int) bool {
	arms := min(room, pick(g.random, []int{1, 1, 2, 2, 3, 4}))
	for i := range arms {
		switch {
		case i == 0:
			g.emit("IF %s THEN", g.boolean(2).text)
		case i == arms-1 && g.percent(70):
			g.emit("ELSE")
		default:
			g.emit("ELSIF %s THEN", g.boolean(2).text)
		}
		g.branch(func() {
			if g.percent(94) {
				g.statements(g.between(1, max(1, room/arms)))
			}
		})
	}
	g.emit("END;")
	return true
}

// leave writes an EXIT or a RETURN, under a condition.
func (g *generator) leave() bool {
	exits := g.frame.loops > 0 && g.may(feature.Exit)
	if !exits && g.frame.procedure == nil {
		return false
	}
	g.emit("IF %s THEN", g.boolean(1).text)
	g.branch(func() {
		if exits && (g.frame.procedure == nil || g.percent(60)) {
			g.frame.exited = true
			g.emit("EXIT;")
		} else {
			g.returnStatement()
		}
		if g.percent(20) {
			g.writeStatement() // never run
		}
	})
	g.emit("END;")
	return true
}

// keep stores an array or a record, if there is a place for it, and shows what it holds.
func (g *generator) keep(e expr) {
	target, ok := g.target(func(d domain) bool { return d.typ == e.typ && (d.nullable || !e.nullable) }, -1)
	switch {
	case ok:
		g.emit("%s := %s;", target.text, e.text)
		g.write(g.contents(target, 2)...)
	case e.typ.isRecord():
		g.write(g.compare(e, g.oneOf("=", "<>"), nilValue()))
	default:
		g.emit("WRITE(%s = %s);", e.text, g.reference(e.domain, 0).text)
	}
}

// alias makes two places share an object, changes it through one, and looks through the other.
func (g *generator) alias() bool {
	first, ok := g.place(func(d domain) bool { return d.typ.isReference() && !d.nullable }, -1)
	if !ok {
		return false
	}
	second, ok := g.target(func(d domain) bool { return d.typ == first.typ && !d.nullable }, -1)
	if !ok || second.text == first.text {
		return false
	}
	g.emit("%s := %s;", second.text, first.text)
	if parts := filter(second.parts(), func(e expr) bool { return g.canMake(e.domain) }); len(parts) > 0 {
		part := pick(g.random, parts)
		g.emit("%s := %s;", part.text, g.value(part.domain, 1).text)
	}
	g.write(append(g.contents(first, 2), g.compare(first, "=", second))...)
	return true
}

// followLink looks into a record that may be NIL.
func (g *generator) followLink() bool {
	link, ok := g.place(func(d domain) bool { return d.nullable }, -1)
	if !ok {
		return false
	}
	g.emit("IF %s THEN", g.compare(link, "<>", nilValue()).text)
	link.nullable = false
	g.indented(func() {
		g.write(g.contents(link, 2)...)
		if g.percent(50) {
			g.keep(link)
		}
	})
	g.emit("END;")
	return true
}

// accumulate adds to a real, and starts it afresh if it has left its domain.
func (g *generator) accumulate() bool {
	candidates := g.variables(func(v *variable) bool { return v.typ == realType })
	if len(candidates) == 0 {
		return false
	}
	v := g.favourite(candidates)
	g.emit("%s := %s;", v.name, g.binary(v.read(), g.oneOf("+", "-"), g.value(reals(0, 9, v.bits), 1), v.domain).text)
	g.emit("IF (%s < %d) OR (%[1]s > %[3]d) THEN %[1]s := %[4]s; END;", v.name, v.lo/unit, v.hi/unit, g.realIn(v.domain).text)
	return true
}

// show writes a label and the contents of the variables.
func (g *generator) show(label string, variables []*variable, depth int) {
	values := []expr{{text: fmt.Sprintf(`"%s:"`, label)}}
	for _, v := range variables {
		contents := g.contents(v.read(), depth)
		values = slices.Concat(values, contents[:min(len(contents), 3*depth)])
	}
	g.write(values...)
}
