package gen

import (
	"fmt"
	"math/bits"
	"strings"

	"pcat/testsuite/feature"
)

// Unless rulings are wanted, every real is a small multiple of a power of two. Arithmetic on such
// numbers is exact in single precision too, so no comparison depends on rounding.

func (g *generator) ifReals(write func() expr) func() (expr, bool) {
	return func() (expr, bool) {
		if !g.may(feature.Reals) {
			return expr{}, false
		}
		return write(), true
	}
}

// realIn returns a literal in d, which must reach above zero.
func (g *generator) realIn(d domain) expr {
	grain := int64(unit >> min(d.bits, g.between(0, 3)))
	units := g.within(max(d.lo, 0)/grain, min(d.hi, 12*unit)/grain) * grain
	fraction := strings.TrimRight(fmt.Sprintf("%06d", units%unit*1_000_000/unit), "0")
	if fraction == "" && g.percent(75) || g.percent(5) {
		fraction += "0"
	}
	exact := domain{typ: realType, lo: units, hi: units, bits: maxBits - bits.TrailingZeros64(uint64(units|unit))}
	return expr{text: fmt.Sprintf("%d.%s", units/unit, fraction), level: primary, domain: exact}
}

func (g *generator) realConstant() expr {
	e := g.realIn(reals(0, 12, 3))
	if g.Rulings && g.percent(40) {
		huge := "1" + strings.Repeat("0", 160) + "."
		e.text = g.oneOf("0.1", "0.0", "3.14159", "0.000001", "16777217.0", "123456789012345678.9", "("+huge+" * "+huge+")")
	}
	return e
}

// realValue returns a real, or an integer to be coerced, in d.
func (g *generator) realValue(d domain, depth int) expr {
	if g.percent(20) {
		return g.fit(g.integer(depth), integers(d.lo/unit, d.hi/unit))
	}
	for _, depth := range []int{depth, depth, min(depth, 1), min(depth, 0)} {
		if e := g.real(depth); g.Rulings || d.holds(e.domain) {
			return e
		}
	}
	return g.realIn(d)
}

// number returns a real, or an integer that is exact as a real.
func (g *generator) number(depth int) expr {
	if g.percent(60) {
		return g.real(depth)
	}
	if g.Rulings {
		return g.integer(depth)
	}
	return g.fit(g.integer(depth), integers(-9999, 9999))
}

func (g *generator) real(depth int) expr {
	if depth <= 0 {
		return g.leaf(ofType(realType), depth, g.realConstant)
	}
	if g.percent(25) {
		if e, ok := g.quotient(g.number(depth - 1)); ok {
			return e
		}
	}
	left := g.real(depth - 1)
	if g.percent(12) && (g.Rulings || !left.hasZero()) {
		return g.unary(g.sign(), left)
	}
	right := g.number(g.inner(depth))
	if g.percent(40) {
		left, right = right, left
	}
	for _, op := range []string{g.oneOf("+", "-", "*", "*"), g.oneOf("+", "-")} {
		if g.Rulings {
			return g.binary(left, op, right, domain{typ: realType})
		}
		if d, ok := exactly(left.asReal(), op, right.asReal()); ok {
			return g.binary(left, op, right, d)
		}
	}
	return g.real(0)
}

// exactly returns the domain of a real operation, and whether its result is always exact and never -0.0.
func exactly(left domain, op string, right domain) (domain, bool) {
	d := left.combined(op, right)
	negativeZero := op == "*" && (left.hasZero() && right.lo < 0 || right.hasZero() && left.lo < 0)
	return d, d.bits <= maxBits && d.magnitude() <= maxExact && !negativeZero
}

// quotient divides by a power of two, if that is exact.
func (g *generator) quotient(left expr) (expr, bool) {
	if g.Rulings {
		return g.binary(left, "/", g.value(integers(1, 9), 0), domain{typ: realType}), true
	}
	shift := g.between(0, 2)
	divisor := integerLiteral(1 << shift)
	divisor.text += g.oneOf("", "", ".0")
	d := left.asReal()
	d.lo, d.hi, d.bits = d.lo>>shift, -(-d.hi >> shift), d.bits+shift
	return g.binary(left, "/", divisor, d), d.bits <= maxBits
}

// inexact returns a real that is rounded once. It is fit only to be written.
func (g *generator) inexact(depth int) expr {
	if g.percent(25) {
		return expr{text: g.oneOf("0.1", "3.14159", "2.718", "100.001", "007.70")}
	}
	return g.binary(g.number(depth-1), "/", g.value(integers(1, 9), depth-1), domain{typ: realType})
}
