package gen

import (
	"strings"

	"pcat/testsuite/feature"
)

// A counter is a variable that bounds loops. Only one body loops over it, and in one loop at a time.
type counter struct {
	owner    *frame // nil until some body, perhaps an inner one, takes it
	busy     bool
	bumpable bool // whether any statement may add to it, which only shortens a loop
}

const (
	maxPasses = 6
	bumpLimit = 15
)

func counterDomain() domain { return integers(-1, bumpLimit+maxPasses) }

// loopForms returns the ways to loop over a local counter, or over one of an outer scope.
func (g *generator) loopForms(local bool) []func(*variable, int) {
	var forms []func(*variable, int)
	if g.may(feature.For) && (local || g.Rulings) {
		forms = append(forms, g.forLoop, g.forLoop)
	}
	if g.may(feature.While) {
		forms = append(forms, g.whileLoop)
	}
	if g.may(feature.Loop | feature.Exit) {
		forms = append(forms, g.plainLoop)
	}
	return forms
}

// counters declares the body's counters, and perhaps one for an inner procedure to take.
func (g *generator) counters() {
	n := g.between(0, 2)
	if g.frame.procedure == nil {
		n = 3
	}
	if n == 0 || len(g.loopForms(true)) == 0 {
		return
	}
	names := make([]string, n)
	for i := range names {
		names[i] = g.newName(plainNames)
		c := &counter{owner: g.frame, bumpable: g.percent(30)}
		if i > 0 && i == n-1 {
			c.owner = nil
		}
		g.declareVariable(&variable{name: names[i], domain: counterDomain(), counter: c})
	}
	g.emit("VAR %s := %d;", strings.Join(names, ", "), g.between(0, 3))
}

func (g *generator) loop(room int) bool {
	free := g.variables(func(v *variable) bool {
		c := v.counter
		return c != nil && !c.busy && (c.owner == g.frame || c.owner == nil && g.recursion == nil)
	})
	if len(free) == 0 || g.frame.loops > 0 && !g.frame.affords(cost{work: 2 * maxPasses}) {
		return false
	}
	v := pick(g.random, free)
	forms := g.loopForms(g.isLocal(v))
	if len(forms) == 0 {
		return false
	}
	v.counter.owner, v.counter.busy = g.frame, true
	pick(g.random, forms)(v, g.between(1, room))
	v.counter.busy = false
	if g.percent(40) {
		g.write(v.read())
	}
	return true
}

// repeated has write make code that runs with v from lo to hi, once for each value at most.
func (g *generator) repeated(v *variable, lo, hi int64, entered bool, write func()) {
	f := g.frame
	weight, sure, exited := f.weight, f.sure, f.exited
	f.weight, f.sure = weight*int(hi-lo+1), f.reachedSurely() && entered
	f.loops++
	if !v.counter.bumpable {
		v.domain = integers(lo, hi)
	}
	write()
	v.domain = counterDomain()
	f.loops--
	f.weight, f.sure, f.exited = weight, sure, exited
}

func (g *generator) forLoop(v *variable, lines int) {
	from := g.value(integers(0, g.within(0, 2)), g.between(-1, 1))
	to := g.value(integers(g.within(0, 2), g.within(2, maxPasses-1)), g.between(-1, 1))
	by := ""
	if g.percent(40) {
		by = " BY " + g.value(integers(1, 3), g.between(-1, 1)).text
	}
	g.emit("FOR %s := %s TO %s%s DO", v.name, from.text, to.text, by)
	g.repeated(v, from.lo, max(from.lo, to.hi), from.hi <= to.lo, func() {
		g.indented(func() { g.statements(lines) })
	})
	g.emit("END;")
}

func (g *generator) whileLoop(v *variable, lines int) {
	last := g.within(1, maxPasses-2)
	first, step, test := int64(0), "+", g.compare(v.read(), "<=", integerLiteral(last))
	switch {
	case !v.counter.bumpable && g.percent(35):
		first, step, test = last, "-", g.compare(v.read(), ">=", integerLiteral(0))
	case g.percent(50):
		test = g.compare(integerLiteral(last+1), ">", v.read())
	}
	g.emit("%s := %d;", v.name, first)
	plain := g.percent(60)
	g.repeated(v, 0, last, plain, func() {
		if !plain {
			test = g.binary(test, "AND", g.boolean(1), test.domain)
		}
		g.emit("WHILE %s DO", test.text)
		g.indented(func() {
			g.statements(lines)
			g.emit("%s := %[1]s %s 1;", v.name, step)
		})
	})
	g.emit("END;")
}

func (g *generator) plainLoop(v *variable, lines int) {
	last := g.within(1, maxPasses-2)
	g.emit("%s := 0;", v.name)
	g.emit("LOOP")
	g.repeated(v, 0, last, true, func() {
		g.indented(func() {
			before := g.between(0, lines)
			g.statements(before)
			g.emit(g.oneOf("IF %s >= %d THEN EXIT; END;", "IF %s < %d THEN ELSE EXIT; END;"), v.name, last)
			g.frame.exited = true
			g.statements(lines - before)
			g.emit("%s := %[1]s + 1;", v.name)
		})
	})
	g.emit("END;")
}

// bump adds to a counter, which a loop in this body or in a caller may be using.
func (g *generator) bump() bool {
	candidates := g.variables(func(v *variable) bool {
		return v.counter != nil && v.counter.bumpable && (v.counter.busy || v.counter.owner != g.frame)
	})
	if len(candidates) > 0 {
		g.emit("IF %s < %d THEN %[1]s := %[1]s + 1; END;", pick(g.random, candidates).name, bumpLimit)
	}
	return len(candidates) > 0
}
