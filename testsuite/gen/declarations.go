package gen

import (
	"fmt"
	"strings"

	"pcat/testsuite/feature"
)

// A frame is the body being written: the main program's or a procedure's.
type frame struct {
	procedure *procedure // nil for the main program
	depth     int
	names     map[string]bool // those taken in its scope
	variables []*variable
	declared  []*procedure
	begin     *line // its BEGIN

	cost   cost // at most what one run of the body does
	budget int  // calls and inner loops are added only while the work stays below this
	weight int  // at most how often the current statement runs in one run of the body
	loops  int  // how many loops enclose the current statement

	sure        bool     // whether every run of the body enters the current block
	exited      bool     // whether an EXIT may have left the current loop by now
	returned    bool     // whether a RETURN may have left the body by now
	sureCallers []*frame // bodies of which every run calls this one
}

// body writes declarations and statements, in about so many lines.
func (g *generator) body(lines int) {
	start := len(g.lines)
	g.indented(func() { g.declarations(lines) })
	end := max(start+lines, len(g.lines)+lines*4/10)
	g.emit("BEGIN")
	g.frame.begin = g.lines[len(g.lines)-1]
	g.indented(func() {
		g.prologue()
		for i, p := range g.frame.declared {
			g.statements((end - len(g.lines)) / (len(g.frame.declared) - i + 1))
			g.exercise(p)
		}
		g.statements(end - len(g.lines))
		g.epilogue()
	})
	g.emit("END;")
}

func (g *generator) declarations(lines int) {
	start := len(g.lines)
	main := g.frame.procedure == nil
	if main && lines > 20 || g.percent(15) {
		g.typeGroup()
	}
	if main {
		g.variableGroup(min(8, 2+lines/15) - len(g.row))
		for _, t := range g.row { // so that there is always somewhere to READ into
			g.variableDeclaration("VAR ", g.inputDomain(t))
		}
	} else if g.percent(75) {
		g.variableGroup(g.between(1, 2))
	}
	g.counters()
	nests := g.may(feature.Procedures) && (main || g.may(feature.Nesting) && g.frame.depth < 5)
	for nests {
		room := lines/2 - (len(g.lines) - start)
		if room < 4 {
			break
		}
		g.procedureGroup(room)
		if g.percent(15) {
			g.typeGroup()
		}
		if g.percent(40) {
			g.variableGroup(1)
		}
	}
	if !g.is2004() && g.percent(4) {
		g.emit("%s", g.oneOf("VAR", "TYPE", "PROCEDURE"))
	}
}

// opening returns what comes before declaration i of a recursive group.
func (g *generator) opening(keyword string, i int) string {
	if i == 0 {
		return keyword + " "
	}
	return g.continuation()
}

func (g *generator) continuation() string {
	if g.is2004() {
		return "AND "
	}
	return ""
}

// typeGroup declares types that may refer to each other, in any order.
func (g *generator) typeGroup() {
	if !g.may(feature.Arrays) && !g.may(feature.Records) {
		return
	}
	group := make([]*typ, g.between(1, 2))
	if g.frame.depth == 1 {
		group = make([]*typ, g.between(2, 4))
	}
	for i := range group {
		name := g.newName(typeNames)
		if g.is2004() {
			name = g.freshName(typeNames)
		}
		group[i] = &typ{name: name}
		g.declare(&entity{name: name}) // the outer meaning is hidden from the whole group
	}
	for _, t := range group {
		g.define(t)
		g.declare(&entity{name: t.name, typ: t})
	}
	g.link(filter(group, (*typ).isRecord))
	shuffle(g.random, group)
	for i, t := range group {
		g.emit("%s%s IS %s;", g.opening("TYPE", i), t.name, t.definition())
	}
}

// define makes t an array or a record of types that are complete, so that its values are finite.
func (g *generator) define(t *typ) {
	if g.may(feature.Arrays) && (!g.may(feature.Records) || g.percent(50)) {
		element := g.someDomain()
		t.element, t.length = &element, pick(g.random, []int{0, 1, 2, 3, 3, 4, 4, 5, 5, 6})
		if element.typ.isReference() { // each element may need a constructor of its own
			t.length = min(t.length, 2)
		}
		return
	}
	for _, name := range g.componentNames(g.between(1, 3)) {
		t.components = append(t.components, component{name, g.someDomain()})
	}
}

// componentNames draws on few names, so that records share them with each other and with variables.
func (g *generator) componentNames(n int) []string {
	names := strings.Fields("a b x y key val tag")
	shuffle(g.random, names)
	return names[:n]
}

// link gives some of the records a component that leads back into their group, or is NIL.
func (g *generator) link(records []*typ) {
	for _, t := range records {
		if g.percent(60) {
			t.components = append(t.components, component{"next", domain{typ: pick(g.random, records), nullable: true}})
			shuffle(g.random, t.components)
		}
	}
}

func (t *typ) definition() string {
	if t.isArray() {
		return "ARRAY OF " + t.element.typ.name
	}
	var text strings.Builder
	for _, c := range t.components {
		fmt.Fprintf(&text, "%s : %s; ", c.name, c.typ.name)
	}
	return "RECORD " + text.String() + "END"
}

func (g *generator) variableGroup(n int) {
	for i := range n {
		keyword := ""
		if i == 0 || g.percent(40) {
			keyword = "VAR "
		}
		g.variableDeclaration(keyword, g.someDomain())
	}
}

func (g *generator) variableDeclaration(keyword string, d domain) {
	names := []string{g.newName(plainNames)}
	if g.percent(20) { // the names are fresh, since a later initialiser would see an earlier name
		names = []string{g.freshName(plainNames), g.freshName(plainNames)}
	}
	g.frame.weight = len(names)
	value := g.value(d, 2)
	g.frame.weight = 1
	annotation := ""
	if value.typ != d.typ || g.percent(40) {
		annotation = " : " + d.typ.name
	}
	rest, separator := fmt.Sprintf("%s := %s;", annotation, value.text), ", "
	if !g.Rulings && !g.is2004() && (hasCall(value.text) || strings.Contains(value.text, "{") || strings.Contains(value.text, "[<")) {
		separator = rest + " " // how often a list's value is evaluated is a ruling
	}
	g.emit("%s%s%s", keyword, strings.Join(names, separator), rest)
	for _, name := range names {
		g.declareVariable(&variable{name: name, domain: d})
	}
}
