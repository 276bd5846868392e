package gen

import (
	"math"
	"strconv"
)

func integerLiteral(n int64) expr {
	e := expr{text: strconv.FormatInt(n, 10), level: primary, domain: integers(n, n)}
	if n < 0 {
		e.level = signed
	}
	return e
}

// integerIn returns a constant from lo to hi.
func (g *generator) integerIn(lo, hi int64) expr {
	e := integerLiteral(g.within(lo, hi))
	if e.lo >= 0 && g.percent(2) {
		e.text = "0" + e.text
	}
	return e
}

func (g *generator) integerConstant() expr {
	if g.Rulings && g.percent(20) {
		return integerLiteral(pick(g.random, []int64{
			-1, -7, 127, 128, 255, 256, 32767, 32768, -32769, 46341, 65536, 1 << 30, math.MaxInt32, -math.MaxInt32,
		}))
	}
	return g.integerIn(0, pick(g.random, []int64{2, 9, 9, 9, 20, 20, 100, 1000, 70_000}))
}

func (g *generator) integer(depth int) expr {
	if depth <= 0 {
		return g.leaf(ofType(integerType), depth, g.integerConstant)
	}
	switch n := g.between(1, 100); {
	case n <= 10:
		return wrapped(g.unary(g.sign(), g.integer(depth-1)))
	case n <= 30:
		return g.division(depth)
	case n <= 50:
		return g.arithmetic(g.integer(g.inner(depth)), g.integer(depth-1))
	}
	return g.arithmetic(g.integer(depth-1), g.integer(g.inner(depth)))
}

// likelyIn makes a few attempts at an integer that needs little fitting to lie in d, since fitting is clutter.
func (g *generator) likelyIn(d domain, depth int) expr {
	spent := g.frame.cost
	for attempt := 1; ; attempt++ {
		e := g.integer(depth)
		if d.holds(e.domain) || attempt > 1 && e.lo >= 0 || attempt == 3 {
			return e
		}
		g.frame.cost = spent
	}
}

// arithmetic adds, subtracts or multiplies, having cut the operands down if that could overflow.
func (g *generator) arithmetic(left, right expr) expr {
	op := g.oneOf("+", "-", "*")
	if !g.Rulings && left.combined(op, right.domain).magnitude() > maxInteger {
		left, right = g.fit(left, integers(-9999, 9999)), g.fit(right, integers(-9999, 9999))
	}
	return g.operation(left, op, right)
}

func (g *generator) operation(left expr, op string, right expr) expr {
	return wrapped(g.binary(left, op, right, left.combined(op, right.domain)))
}

// wrapped widens the domain of an expression that may overflow.
func wrapped(e expr) expr {
	if !anyInteger().holds(e.domain) {
		e.domain = anyInteger()
	}
	return e
}

// division writes DIV or MOD, with operands that are safe.
func (g *generator) division(depth int) expr {
	op, right := g.oneOf("DIV", "DIV", "MOD"), g.integerIn(1, 9)
	if g.percent(45) {
		right = g.value(integers(1, 12), g.inner(depth))
	}
	if g.Rulings {
		left := g.integer(depth - 1)
		if g.percent(40) {
			right = g.unary("-", right)
		}
		return wrapped(g.binary(left, op, right, integers(-left.magnitude(), left.magnitude())))
	}
	left := g.natural(g.likelyIn(integers(0, maxInteger), depth-1))
	if op == "DIV" {
		return g.binary(left, op, right, integers(left.lo/right.hi, left.hi/right.lo))
	}
	return g.binary(left, op, right, integers(0, min(left.hi, right.hi-1)))
}

// natural shifts e so that it is never negative.
func (g *generator) natural(e expr) expr {
	if e.lo >= 0 {
		return e
	}
	if e.magnitude() > maxInteger { // only where rulings are wanted
		e = g.binary(e, "MOD", integerLiteral(1009), integers(-1008, 1008))
	}
	if e.hi-e.lo > maxInteger && !g.Rulings {
		e = g.integerIn(-99, -1) // shifting would leave no room for the next operator
	}
	if g.percent(30) {
		return g.operation(integerLiteral(max(e.hi, 0)), "-", e)
	}
	return g.operation(e, "+", integerLiteral(-e.lo))
}

// fit returns e, or an expression made from it whose values all lie in d.
func (g *generator) fit(e expr, d domain) expr {
	if d.holds(e.domain) {
		return e
	}
	if e.lo == e.hi || d.lo == d.hi {
		return g.integerIn(d.lo, d.hi)
	}
	base := max(d.lo, 0)
	if d.lo < 0 && g.percent(40) {
		base = g.within(max(d.lo, -20), 0)
	}
	e = g.natural(e)
	if width := d.hi - base + 1; e.hi >= width {
		e = g.binary(e, "MOD", integerLiteral(width), integers(0, width-1))
	}
	switch {
	case base < 0:
		return g.operation(e, "-", integerLiteral(-base))
	case base > 0:
		return g.operation(e, "+", integerLiteral(base))
	}
	return e
}
