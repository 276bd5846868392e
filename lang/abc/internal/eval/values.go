package eval

import (
	"math"
	"strconv"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
)

// A kind is the type of a value.
type kind uint8

const (
	noKind kind = iota // what a procedure with no value gives
	integerKind
	realKind
	booleanKind
	labelKind
	numberKind // only of an expression, which may give an integer or a real
)

func kindOf(s ast.Specifier) kind {
	switch s.Type() {
	case ast.Integer:
		return integerKind
	case ast.Real:
		return realKind
	case ast.Boolean:
		return booleanKind
	case ast.LabelType:
		return labelKind
	}
	return noKind
}

func (k kind) String() string {
	return [...]string{"nothing", "an integer", "a real", "a Boolean", "a label"}[k]
}

// A value is what an expression gives.
type value struct {
	kind kind
	n    float64 // holds any integer exactly; a Boolean is 0 or 1
	to   *target // of a label, or of an integer that is also a label; nil for the element that a switch lacks
}

func realValue(x float64) value { return value{kind: realKind, n: x} }

func booleanValue(b bool) value {
	if b {
		return value{kind: booleanKind, n: 1}
	}
	return value{kind: booleanKind}
}

func (v value) isNumber() bool { return v.kind == integerKind || v.kind == realKind }

func (v value) String() string {
	switch {
	case v.kind == booleanKind:
		return strconv.FormatBool(v.n != 0)
	case !v.isNumber():
		return v.kind.String()
	case v.n == 0:
		return "0" // never -0
	case math.IsInf(v.n, 1):
		return "Inf" // strconv would add a sign
	}
	return strconv.FormatFloat(v.n, 'f', -1, 64)
}

// integer makes an integer of a whole number.
func (at *site) integer(f *frame, n float64) value {
	if !(math.MinInt32 <= n && n <= math.MaxInt32) {
		at.fail(f, codes.IntegerOverflow, "%s is outside the integers, which are %d..%d", realValue(n), math.MinInt32, math.MaxInt32)
	}
	return value{kind: integerKind, n: n}
}

// as converts a value, as an assignment does. Every kind suits noKind.
func (at *site) as(f *frame, v value, k kind) value {
	if v.kind == k || k == noKind {
		return v
	}
	return at.convert(f, v, k)
}

func (at *site) convert(f *frame, v value, k kind) value {
	switch {
	case k == realKind && v.isNumber():
		return realValue(v.n)
	case k == integerKind && v.isNumber():
		return at.integer(f, math.Floor(v.n+0.5))
	case k == labelKind && v.to != nil:
		return value{kind: labelKind, to: v.to}
	case k == integerKind || k == realKind:
		at.fail(f, codes.WrongArgument, "a number is needed here, but this is %s", v.kind)
	}
	at.fail(f, codes.WrongArgument, "%s is needed here, but this is %s", k, v.kind)
	return value{}
}

// A place is a variable, or an element of an array.
type place struct {
	kind kind
	n    *float64
}

func (p place) load() value { return value{kind: p.kind, n: *p.n} }

func (at *site) store(f *frame, p place, v value) { *p.n = at.as(f, v, p.kind).n }
