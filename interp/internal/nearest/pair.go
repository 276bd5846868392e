package nearest

import "math"

// A pair is a number of about 106 bits: the sum of the nearest float64 and a small rest.
type pair struct{ high, low float64 }

// sum returns a + b, exactly.
func sum(a, b float64) pair {
	high := a + b
	fromB := high - a
	return pair{high, (a - (high - fromB)) + (b - fromB)}
}

// product returns a * b, exactly. The conversion keeps Go from fusing the multiplication with a later addition.
func product(a, b float64) pair {
	high := float64(a * b)
	return pair{high, math.FMA(a, b, -high)}
}

func (p pair) negated() pair { return pair{-p.high, -p.low} }

func (p pair) plus(q pair) pair {
	s := sum(p.high, q.high)
	return sum(s.high, s.low+(p.low+q.low))
}

func (p pair) times(q pair) pair {
	s := product(p.high, q.high)
	return pair{s.high, math.FMA(p.high, q.low, math.FMA(p.low, q.high, s.low))}
}

func (p pair) over(divisor float64) pair {
	quotient := p.high / divisor
	return pair{quotient, (math.FMA(-quotient, divisor, p.high) + p.low) / divisor}
}

func (p pair) rounded() float64 { return p.high + p.low }
