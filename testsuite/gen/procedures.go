package gen

import (
	"fmt"
	"slices"
	"strings"
)

// A procedure is a proper or a function procedure.
type procedure struct {
	name       string
	parameters []*variable
	result     *domain // nil unless it is a function
	frame      *frame
	changes    *variable // an outer variable that every call assigns, if there is one
	complete   bool      // whether its cost is known, so that it may be called freely
	cost       cost
	maxFuel    int64 // if it is recursive, the most that its first argument may be
}

// A cost bounds what running some code does.
type cost struct {
	work       int // statements run
	reads      int // READ statements run
	recursions int // calls back into the enclosing recursive group
}

// A recursion is a group of procedures that call each other. The first parameter of each is
// fuel: they call each other only while it is positive, and pass on one less.
type recursion struct {
	members []*procedure
	fuel    *variable // of the member being written
}

const (
	maxFuel       = 3
	maxRecursions = 2   // in one run of a member's body
	procedureWork = 60  // the budget of a procedure's body
	recursionWork = 400 // a group gets less fuel if it would do more than this
)

func (f *frame) affords(c cost) bool {
	return f.cost.work+f.weight*c.work <= f.budget &&
		(c.recursions == 0 || f.cost.recursions+f.weight*c.recursions <= maxRecursions)
}

func (f *frame) spend(c cost) {
	f.cost.work += f.weight * c.work
	f.cost.reads += f.weight * c.reads
	f.cost.recursions += f.weight * c.recursions
}

// procedureGroup declares one procedure or several, in at most about so many lines.
func (g *generator) procedureGroup(room int) {
	group := make([]*procedure, min(pick(g.random, []int{1, 1, 2, 2, 3}), 1+room/10))
	for i := range group {
		group[i] = &procedure{name: g.newName(plainNames)}
		g.declare(&entity{name: group[i].name, procedure: group[i]})
	}
	recursive := g.recursion == nil && g.percent(40)
	for _, p := range group {
		g.chooseSignature(p, recursive)
	}
	if recursive {
		g.recursion = &recursion{members: group}
	}
	start := len(g.lines)
	texts := make([][]*line, len(group))
	for i, p := range group {
		g.procedureDeclaration(p, min(pick(g.random, []int{3, 4, 6, 9, 18, 30}), room/len(group)+2))
		p.cost, p.complete = p.frame.cost, !recursive
		texts[i], g.lines = slices.Clone(g.lines[start:]), g.lines[:start]
	}
	if recursive {
		g.recursion.finish()
		g.recursion = nil
	}
	shuffle(g.random, texts) // so that some call one that is declared later
	for i, text := range texts {
		text[0].text = g.opening("PROCEDURE", i) + text[0].text
		g.lines = append(g.lines, text...)
	}
	g.frame.declared = append(g.frame.declared, group...)
}

func (g *generator) chooseSignature(p *procedure, recursive bool) {
	if recursive {
		p.parameters = []*variable{{domain: integers(0, maxFuel), fuel: true}}
	}
	for range pick(g.random, []int{0, 0, 1, 1, 2, 2, 3, 4}) {
		p.parameters = append(p.parameters, &variable{domain: g.someDomain()})
	}
	if g.percent(70) {
		result := g.someDomain()
		p.result = &result
	}
	p.frame = &frame{procedure: p, depth: g.frame.depth + 1, weight: 1, budget: procedureWork, sure: true, names: map[string]bool{}}
}

func (g *generator) procedureDeclaration(p *procedure, lines int) {
	outerFrame, outerScope := g.frame, g.scope
	g.frame = p.frame
	for _, v := range p.parameters {
		if v.name = g.newName(plainNames); v.fuel {
			g.recursion.fuel = v
		}
		g.declareVariable(v)
	}
	result := ""
	if p.result != nil {
		result = " : " + p.result.typ.name
	}
	g.emit("%s(%s)%s IS", p.name, g.formals(p.parameters), result)
	g.body(lines)
	g.frame, g.scope = outerFrame, outerScope
}

func (g *generator) formals(parameters []*variable) string {
	var text strings.Builder
	for i, v := range parameters {
		switch {
		case i == len(parameters)-1:
			fmt.Fprintf(&text, "%s : %s", v.name, v.typ.name)
		case parameters[i+1].typ == v.typ && g.percent(70):
			fmt.Fprintf(&text, "%s, ", v.name)
		default:
			fmt.Fprintf(&text, "%s : %s; ", v.name, v.typ.name)
		}
	}
	return text.String()
}

// finish works out the cost of a call into the group, and how much fuel such a call may give.
func (r *recursion) finish() {
	var worst cost
	for _, p := range r.members {
		worst = cost{max(worst.work, p.cost.work), max(worst.reads, p.cost.reads), max(worst.recursions, p.cost.recursions)}
	}
	fuel, calls := int64(1), 1+worst.recursions
	for fuel < maxFuel && (1+calls*worst.recursions)*worst.work <= recursionWork {
		fuel, calls = fuel+1, 1+calls*worst.recursions
	}
	for _, p := range r.members {
		p.cost, p.maxFuel, p.complete = cost{work: calls * worst.work, reads: calls * worst.reads}, fuel, true
	}
}

// canPass reports whether p can be named here, arguments found for it, and its result compared.
func (g *generator) canPass(p *procedure) bool {
	return g.scope.lookUp(p.name).procedure == p && (p.result == nil || g.canMake(*p.result)) &&
		!slices.ContainsFunc(p.parameters, func(v *variable) bool { return !g.canMake(v.domain) })
}

// callee chooses a procedure that the budget allows, and that suits.
func (g *generator) callee(suits func(*procedure) bool) (*procedure, bool) {
	callable := g.procedures(func(p *procedure) bool {
		return p.complete && suits(p) && g.frame.affords(p.cost) && g.canPass(p)
	})
	if len(callable) == 0 {
		return nil, false
	}
	if slices.Contains(callable, g.focus) && g.percent(70) {
		return g.focus, true
	}
	return pick(g.random, callable), true
}

// call writes a call of p. If p is not complete, the caller has made sure that there is fuel.
func (g *generator) call(p *procedure, depth int) expr {
	if p.complete {
		g.frame.spend(p.cost)
	} else {
		g.frame.spend(cost{recursions: 1})
	}
	arguments := make([]string, len(p.parameters))
	for i, v := range p.parameters {
		switch {
		case !v.fuel:
			arguments[i] = g.value(v.domain, depth-1).text
		case p.complete:
			arguments[i] = g.value(integers(max(1, p.maxFuel-1), p.maxFuel), 0).text
		default:
			arguments[i] = g.recursion.fuel.name + " - 1"
		}
	}
	e := expr{text: p.name + "(" + strings.Join(arguments, ", ") + ")", level: primary}
	if p.result != nil {
		e.domain = *p.result
	}
	return e
}

// functionCall is the option of calling a function whose result suits.
func (g *generator) functionCall(suits func(domain) bool, depth int) (expr, bool) {
	if depth < 0 {
		return expr{}, false
	}
	p, ok := g.callee(func(p *procedure) bool { return p.result != nil && suits(*p.result) })
	if !ok {
		return expr{}, false
	}
	return g.call(p, depth), true
}

// exercise calls p whatever the budget, so that few procedures go unused.
func (g *generator) exercise(p *procedure) {
	if !g.canPass(p) {
		return
	}
	if g.frame.reachedSurely() {
		p.frame.sureCallers = append(p.frame.sureCallers, g.frame)
	}
	g.frame.budget += p.cost.work
	g.callAndShow(p)
}

func (g *generator) callAndShow(p *procedure) {
	g.frame.spend(cost{work: 1})
	g.focus = p
	e := g.call(p, 2)
	switch {
	case p.result == nil:
		g.emit("%s;", e.text)
	case e.typ == integerType:
		g.write(g.arithmetic(g.integer(0), e))
	case e.typ.isReference():
		g.keep(e)
	default:
		g.write(e)
	}
}

// recurse writes a guarded call back into the enclosing recursive group.
func (g *generator) recurse() bool {
	if g.recursion == nil || !g.frame.affords(cost{recursions: 1}) {
		return false
	}
	p := pick(g.random, g.recursion.members)
	if !g.canPass(p) {
		return false
	}
	g.emit(g.oneOf("IF %s > 0 THEN", "IF %s >= 1 THEN", "IF 0 < %s THEN", "IF %s <> 0 THEN"), g.recursion.fuel.name)
	g.indented(func() { g.callAndShow(p) })
	g.emit("END;")
	return true
}

// prologue makes sure that a program with input reads some. It makes most calls show,
// and have an effect, so that their order matters.
func (g *generator) prologue() {
	p := g.frame.procedure
	if p == nil {
		g.readStatement()
		return
	}
	g.frame.spend(cost{work: 3})
	if g.percent(70) {
		g.show(p.name, p.parameters, 1)
	}
	outer := g.variables(func(v *variable) bool { return v.assignable() && !g.frame.names[v.name] && g.canMake(v.domain) })
	if len(outer) > 0 && g.percent(75) {
		p.changes = g.favourite(outer)
		g.change(p.changes)
	}
	if len(p.parameters) > 0 && p.parameters[0].fuel || g.percent(50) {
		g.recurse()
	}
}

// epilogue shows the body's variables, and returns a function's result.
func (g *generator) epilogue() {
	g.markSite()
	p := g.frame.procedure
	if p == nil {
		for some := range slices.Chunk(g.frame.variables, 3) {
			g.show("end", some, 3)
		}
		return
	}
	if len(g.frame.variables) > 0 && g.percent(60) {
		g.show("end "+p.name, g.frame.variables, 1)
	}
	if p.result != nil || g.percent(15) {
		g.returnStatement()
	}
}

func (g *generator) returnStatement() {
	g.frame.returned = true
	if result := g.frame.procedure.result; result != nil {
		g.emit("RETURN %s;", g.value(*result, 2).text)
	} else {
		g.emit("RETURN;")
	}
}
