package gen

import (
	"slices"
	"strconv"
	"strings"

	"pcat/testsuite/feature"
)

// An entity is what a name stands for. TRUE and FALSE have only a name.
type entity struct {
	name      string
	typ       *typ
	variable  *variable
	procedure *procedure
	builtin   bool
}

// A scope lists the visible entities, the latest last. It is never changed, so a site can keep it.
type scope []*entity

func builtins() scope {
	s := scope{{name: "TRUE", builtin: true}, {name: "FALSE", builtin: true}}
	for _, t := range []*typ{integerType, realType, booleanType} {
		s = append(s, &entity{name: t.name, typ: t, builtin: true})
	}
	return s
}

func (s scope) lookUp(name string) *entity {
	for _, e := range s {
		if e.name == name {
			return e
		}
	}
	return nil
}

func (s scope) hidesBuiltin() bool {
	return slices.ContainsFunc(builtins(), func(e *entity) bool { return !s.lookUp(e.name).builtin })
}

// near returns the entities declared last. Drawing on no others keeps a long program's parts connected.
func (s scope) near() scope { return s[max(0, len(s)-60):] }

// A variable is a variable or a parameter.
type variable struct {
	name string
	domain
	counter *counter // set if only loops may assign it
	fuel    bool     // whether it bounds a recursion, and so is never assigned or hidden
	shared  bool     // whether an inner procedure assigns it, so that a call may
}

func (v *variable) assignable() bool { return v.counter == nil && !v.fuel }

func (g *generator) isLocal(v *variable) bool { return slices.Contains(g.frame.variables, v) }

// assigns notes that the current body assigns v as a whole.
func (g *generator) assigns(v *variable) { v.shared = v.shared || !g.isLocal(v) }

func (g *generator) declare(e *entity) {
	g.frame.names[e.name] = true
	g.scope = append(filter(g.scope, func(old *entity) bool { return old.name != e.name }), e)
}

func (g *generator) declareVariable(v *variable) {
	g.frame.variables = append(g.frame.variables, v)
	g.declare(&entity{name: v.name, variable: v})
}

// visible returns the parts of the nearby entities that exist and that keep accepts.
func visible[T any](s scope, part func(*entity) *T, keep func(*T) bool) []*T {
	var list []*T
	for _, e := range s.near() {
		if p := part(e); p != nil && keep(p) {
			list = append(list, p)
		}
	}
	return list
}

func (g *generator) variables(keep func(*variable) bool) []*variable {
	return visible(g.scope, func(e *entity) *variable { return e.variable }, keep)
}

func (g *generator) procedures(keep func(*procedure) bool) []*procedure {
	return visible(g.scope, func(e *entity) *procedure { return e.procedure }, keep)
}

func (g *generator) declaredTypes() []*typ {
	return visible(g.scope, func(e *entity) *typ { return e.typ }, (*typ).isReference)
}

const (
	plainNames = `a b c d e f g h i j k m n p q r s t u v w x y z acc age base bit cost count depth gap head
		hi item key last left level lo mark mid next num pos rank rate right seed size span step sum tag tail top total val`
	typeNames = `Box Cell Entry Grid Item Link List Node Pair Point Queue Row Set Slot Stack Table Tree Vec T U`
	// These trip a lexer that ignores case, or that stops reading a name as soon as it has a keyword.
	trickyNames = `if end begin var div mod of true nil integer Do While IFFY ENDS DO1 TOP NOTE ORDER FORM ISLE Sum X a1b2`
)

// freshName returns a name that the program has not used.
func (g *generator) freshName(pool string) string {
	if g.percent(6) {
		pool = trickyNames
	}
	stem := pick(g.random, strings.Fields(pool))
	name := stem
	for n := 2; g.used[name]; n++ {
		name = stem + strconv.Itoa(n)
	}
	g.used[name] = true
	return name
}

// newName returns a name for a declaration in the current frame, which often hides an outer one.
func (g *generator) newName(pool string) string {
	if g.frame.depth > 1 && g.percent(30) {
		if e := pick(g.random, g.scope.near()); g.mayHide(e) {
			g.frame.names[e.name] = true
			return e.name
		}
	}
	return g.freshName(pool)
}

func (g *generator) mayHide(e *entity) bool {
	switch {
	case g.frame.names[e.name], e.variable != nil && e.variable.fuel:
		return false
	case e.builtin && (e.typ == integerType || e.typ == realType && !g.may(feature.Reals) || g.percent(70)):
		return false
	case e.builtin && e.typ == nil: // the manual lets only the types be declared again
		return g.Rulings
	case e.typ != nil: // a function must still be able to make its result
		result := g.frame.procedure.result
		return !g.is2004() && (result == nil || !result.typ.isReference())
	}
	return true
}
