package gen

import (
	"fmt"
	"slices"
	"strings"
)

func nilValue() expr {
	return expr{text: "NIL", level: primary, domain: domain{typ: nilType, nullable: true}}
}

// reference returns an array or a record in d, which canMake must accept.
func (g *generator) reference(d domain, depth int) expr {
	suits := func(found domain) bool { return found.typ == d.typ && (d.nullable || !found.nullable) }
	return choose(g.random,
		option[expr]{8, func() (expr, bool) { return g.place(suits, depth) }},
		option[expr]{4, func() (expr, bool) { return g.functionCall(suits, depth) }},
		option[expr]{3, func() (expr, bool) { return nilValue(), d.nullable }},
		option[expr]{1 + 3*max(depth, 0), func() (expr, bool) {
			switch {
			case d.nullable && depth <= 0, !g.canConstruct(d.typ):
				return expr{}, false
			case d.typ.isArray():
				return g.array(d.typ, depth), true
			}
			return g.record(d.typ, depth), true
		}},
	)
}

func (g *generator) record(t *typ, depth int) expr {
	components := slices.Clone(t.components)
	if g.percent(50) {
		shuffle(g.random, components)
	}
	inits := make([]string, len(components))
	for i, c := range components {
		inits[i] = c.name + " := " + g.value(c.domain, depth-g.between(1, 2)).text
	}
	return expr{text: t.name + " { " + strings.Join(inits, "; ") + " }", level: primary, domain: domain{typ: t}, built: true}
}

// array writes a constructor for at least as many elements as t promises.
func (g *generator) array(t *typ, depth int) expr {
	var inits []string
	for missing := int64(t.length); missing > 0 || len(inits) == 0 && (!g.is2004() || g.percent(50)); {
		value, count := g.value(*t.element, depth-g.between(1, 2)), integerLiteral(1)
		if !value.built { // copies of a new object are legal, but earn a warning
			count = g.count(missing, depth)
		}
		init := value.text
		if count.text != "1" || g.percent(10) {
			init = count.text + " OF " + init
		}
		inits, missing = append(inits, init), missing-max(count.lo, 0)
	}
	text := fmt.Sprintf("%s [< %s >]", t.name, strings.Join(inits, ", "))
	if g.is2004() {
		text = fmt.Sprintf("%s { %s }", t.name, strings.Join(inits, ", "))
	}
	return expr{text: text, level: primary, domain: domain{typ: t}, built: true}
}

func (g *generator) count(missing int64, depth int) expr {
	switch n := g.between(1, 100); {
	case depth <= 0:
		return integerLiteral(missing)
	case n <= 10:
		return g.value(integers(-2, 1), depth-2)
	case n <= 25:
		return g.value(integers(missing, missing+2), depth-1)
	case n <= 50:
		return integerLiteral(g.within(0, missing+1))
	}
	return integerLiteral(1)
}
