package gen

func truthValues() domain { return domain{typ: booleanType} }

func (g *generator) booleanConstant() expr {
	if name := g.oneOf("TRUE", "FALSE"); g.scope.lookUp(name).builtin {
		return expr{text: name, level: primary, domain: truthValues()}
	}
	return g.compare(g.integerIn(0, 2), g.relation(), g.integerIn(0, 2))
}

func (g *generator) boolean(depth int) expr {
	if depth <= 0 {
		if g.percent(35) {
			return g.comparison(depth)
		}
		return g.leaf(ofType(booleanType), depth, g.booleanConstant)
	}
	joined := func(ops ...string) func() (expr, bool) {
		return func() (expr, bool) {
			left, right := depth-1, g.inner(depth)
			if g.percent(40) {
				left, right = right, left
			}
			return g.binary(g.boolean(left), g.oneOf(ops...), g.boolean(right), truthValues()), true
		}
	}
	return choose(g.random,
		option[expr]{9, joined("AND", "OR")},
		option[expr]{2, joined("=", "<>")},
		option[expr]{3, func() (expr, bool) { return g.unary("NOT", g.boolean(depth-1)), true }},
		option[expr]{8, func() (expr, bool) { return g.comparison(depth - 1), true }},
		option[expr]{3, func() (expr, bool) { return g.identity(depth - 1) }},
		option[expr]{2, g.guardedLook},
	)
}

func (g *generator) relation() string { return g.oneOf("<", "<=", ">", ">=", "=", "<>") }

func (g *generator) compare(left expr, op string, right expr) expr {
	return g.binary(left, op, right, truthValues())
}

// comparison relates two numbers, which are often close or equal, so that the exact relation matters.
func (g *generator) comparison(depth int) expr {
	sides := choose(g.random,
		option[[2]expr]{3, func() ([2]expr, bool) { return [2]expr{g.integer(depth), g.integer(depth)}, true }},
		option[[2]expr]{4, func() ([2]expr, bool) {
			left := g.value(integers(0, g.within(2, 9)), depth)
			return [2]expr{left, g.integerIn(left.lo, left.hi)}, true
		}},
		option[[2]expr]{3, func() ([2]expr, bool) { return g.realSides(depth) }},
	)
	shuffle(g.random, sides[:])
	return g.compare(sides[0], g.relation(), sides[1])
}

func (g *generator) realSides(depth int) ([2]expr, bool) {
	left, ok := g.ifReals(func() expr { return g.real(depth) })()
	switch n := g.between(1, 100); {
	case !ok:
		return [2]expr{}, false
	case n <= 25:
		same := g.real(-1)
		return [2]expr{same, same}, true
	case n <= 45:
		half, _ := g.quotient(g.value(integers(0, 4), depth))
		return [2]expr{half, g.integerIn(0, 2)}, true
	}
	return [2]expr{left, g.number(depth)}, true
}

// identity asks whether two arrays or records are the same one.
func (g *generator) identity(depth int) (expr, bool) {
	left, ok := g.place(func(d domain) bool { return d.typ.isReference() && g.canMake(d) }, depth)
	if !ok {
		return expr{}, false
	}
	right := g.reference(domain{typ: left.typ, nullable: left.typ.isRecord()}, depth)
	if g.percent(40) {
		left, right = right, left
	}
	return g.compare(left, g.oneOf("=", "<>"), right), true
}

// guardedLook reads a component of a record that may be NIL, relying on a short circuit.
func (g *generator) guardedLook() (expr, bool) {
	link, ok := g.place(func(d domain) bool { return d.nullable }, -1)
	if !ok {
		return expr{}, false
	}
	solid := link
	solid.nullable = false
	seen := g.contents(solid, 2)
	if len(seen) == 0 {
		return expr{}, false
	}
	test := pick(g.random, seen)
	if test.typ != booleanType {
		test = g.compare(test, g.relation(), g.integerIn(0, 9))
	}
	if g.percent(50) {
		return g.binary(g.compare(link, "=", nilValue()), "OR", test, truthValues()), true
	}
	return g.binary(g.compare(link, "<>", nilValue()), "AND", test, truthValues()), true
}
