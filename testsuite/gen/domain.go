package gen

import (
	"math"

	"pcat/testsuite/feature"
)

// A typ is a PCAT type.
type typ struct {
	name       string
	element    *domain     // of an array
	length     int         // every array of this type is at least so long
	components []component // of a record
}

type component struct {
	name string
	domain
}

// The built-in types, and that of NIL. They are never changed.
var (
	integerType = &typ{name: "INTEGER"}
	realType    = &typ{name: "REAL"}
	booleanType = &typ{name: "BOOLEAN"}
	nilType     = &typ{name: "NIL"}
)

func (t *typ) isArray() bool     { return t.element != nil }
func (t *typ) isRecord() bool    { return t.components != nil }
func (t *typ) isReference() bool { return t.isArray() || t.isRecord() }

// A domain is a type, and what is known of the values that a place or an expression can have.
type domain struct {
	typ      *typ
	lo, hi   int64 // the bounds of an integer, or of a real in units
	bits     int   // how many binary digits a real can have after its point
	nullable bool  // whether a record can be NIL
}

const (
	maxBits    = 6            // so that %f prints every digit
	unit       = 1 << maxBits // a real's bounds are multiplied by this
	maxExact   = 1<<24 - 1    // single precision holds every number of units up to this
	maxInteger = 1e9          // leaves room to shift any integer to be positive
)

func integers(lo, hi int64) domain { return domain{typ: integerType, lo: lo, hi: hi} }

func reals(lo, hi int64, bits int) domain {
	return domain{typ: realType, lo: lo * unit, hi: hi * unit, bits: bits}
}

func anyInteger() domain { return integers(math.MinInt32, math.MaxInt32) }

// holds reports whether every value of other, a number of the same type, is in d.
func (d domain) holds(other domain) bool {
	return d.lo <= other.lo && other.hi <= d.hi && other.bits <= d.bits
}

func (d domain) magnitude() int64 { return max(-d.lo, d.hi) }

func (d domain) hasZero() bool { return d.lo <= 0 && 0 <= d.hi }

// asReal returns the domain of a number once it is coerced.
func (d domain) asReal() domain {
	if d.typ == integerType {
		return reals(d.lo, d.hi, 0)
	}
	return d
}

// combined returns the domain of "d op other", for +, - or *.
func (d domain) combined(op string, other domain) domain {
	switch op {
	case "+":
		d.lo, d.hi, d.bits = d.lo+other.lo, d.hi+other.hi, max(d.bits, other.bits)
	case "-":
		d.lo, d.hi, d.bits = d.lo-other.hi, d.hi-other.lo, max(d.bits, other.bits)
	default:
		p, q, r, s := d.lo*other.lo, d.lo*other.hi, d.hi*other.lo, d.hi*other.hi
		d.lo, d.hi, d.bits = min(p, q, r, s), max(p, q, r, s), d.bits+other.bits
		if d.typ == realType {
			d.lo, d.hi = d.lo/unit, d.hi/unit
		}
	}
	return d
}

// domainOf chooses a domain for a new place of type t.
func (g *generator) domainOf(t *typ) domain {
	switch {
	case t == integerType && g.Rulings && g.percent(50):
		return anyInteger()
	case t == integerType:
		return pick(g.random, []domain{
			integers(0, 3), integers(0, 9), integers(1, 8), integers(0, 99), integers(0, 99), integers(0, 999),
			integers(0, 9999), integers(0, 999_999), integers(-50, 50), integers(-1000, 1000), integers(-100_000, 100_000),
		})
	case t == realType:
		return pick(g.random, []domain{reals(1, 12, 1), reals(-30, 30, 2), reals(-2000, 2000, 3), reals(-50_000, 50_000, 5)})
	}
	return domain{typ: t, nullable: t.isRecord() && g.percent(30)}
}

// someDomain chooses a domain whose type can be named, and whose values can be made, here.
func (g *generator) someDomain() domain {
	types := []*typ{integerType, integerType, integerType, integerType, booleanType}
	if g.may(feature.Reals) {
		types = append(types, realType, realType)
	}
	if declared := g.declaredTypes(); len(declared) > 0 {
		types = append(types, pick(g.random, declared), pick(g.random, declared), declared[len(declared)-1])
	}
	return g.domainOf(pick(g.random, filter(types, g.canConstruct)))
}

// canConstruct reports whether t and the types of all that it must contain can be named here.
func (g *generator) canConstruct(t *typ) bool {
	if e := g.scope.lookUp(t.name); e == nil || e.typ != t {
		return false
	}
	for _, c := range t.components {
		if !g.canMake(c.domain) {
			return false
		}
	}
	return !t.isArray() || g.canMake(*t.element)
}

// canMake reports whether value is sure to find an expression in d.
func (g *generator) canMake(d domain) bool {
	return !d.typ.isReference() || d.nullable || g.canConstruct(d.typ)
}
