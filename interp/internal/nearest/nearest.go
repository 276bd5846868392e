// Package nearest has the functions of a real, which nearly always give the float64 that is nearest to the true value.
//
// So do those of a good C library. Go's are often a bit out, and in another way on each kind of processor.
// A program that writes 15 digits would show that, and would differ between the interpreter and a built program.
package nearest

import "math"

// Each constant is the sum of its parts, to more bits than a float64 has.
const (
	ln2High, ln2Low                     = 0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56
	halfPiHigh, halfPiMiddle, halfPiLow = 0x1.921fb54442d18p0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110
)

// largestAngle is as far as those parts of pi are enough. Go's own functions serve beyond it.
const largestAngle = 1 << 30

// series returns 1/first! + z/(first + stride)! + z*z/(first + 2*stride)! + ... up to last!, where first is 0 or 1.
// It works with last! times that, so that every coefficient is a whole number, and exact.
func series(z pair, first, stride, last int) pair {
	const small = 8 // from this factorial on, a term is too small to need a pair
	total, coefficient := pair{1, 0}, 1.0
	for n := last; n > first; n -= stride {
		for i := range stride {
			coefficient *= float64(n - i)
		}
		if n-stride >= small {
			total.high = math.FMA(total.high, z.high, coefficient)
		} else {
			total = total.times(z).plus(pair{coefficient, 0})
		}
	}
	return total.over(coefficient)
}

// exponential gives e to the power of x as (1 + rest) times 2 to the power of twos.
func exponential(x float64) (rest pair, twos int) {
	k := math.Round(x / math.Ln2)
	r := pair{x, 0}.plus(product(-k, ln2High)).plus(product(-k, ln2Low))
	return r.times(series(r, 1, 1, 17)), int(k)
}

// Exp returns e to the power of x.
func Exp(x float64) float64 {
	const beyondEveryReal = 750
	if math.Abs(x) > beyondEveryReal || math.IsNaN(x) {
		return math.Exp(x)
	}
	rest, twos := exponential(x)
	return math.Ldexp(rest.plus(pair{1, 0}).rounded(), twos)
}

// Ln returns the natural logarithm of x. It corrects a guess by how far x is from Exp(guess).
func Ln(x float64) float64 {
	if x <= 0 || math.IsInf(x, 1) || math.IsNaN(x) {
		return math.Log(x)
	}
	guess := math.Log(x)
	if x < 0x1p-1022 { // on some processors, Go's is wrong for the smallest reals
		guess = math.Log(x*0x1p64) - 64*math.Ln2
	}
	rest, twos := exponential(-guess)
	scaled := math.Ldexp(x, twos)
	return guess + rest.times(pair{scaled, 0}).plus(pair{scaled - 1, 0}).rounded()
}

// sine returns the sine of x plus so many right angles.
func sine(x float64, rightAngles int) pair {
	k := math.Round(x / halfPiHigh)
	r := pair{x, 0}.plus(product(-k, halfPiHigh)).plus(product(-k, halfPiMiddle)).plus(product(-k, halfPiLow))
	var y pair
	if rightAngles += int(k); rightAngles&1 == 0 {
		y = r.times(series(r.times(r).negated(), 1, 2, 21))
	} else {
		y = series(r.times(r).negated(), 0, 2, 22)
	}
	if rightAngles&2 != 0 {
		return y.negated()
	}
	return y
}

// Sin returns the sine of x, which is in radians.
func Sin(x float64) float64 {
	if x == 0 || math.Abs(x) > largestAngle || math.IsNaN(x) {
		return math.Sin(x)
	}
	return sine(x, 0).rounded()
}

// Cos returns the cosine of x, which is in radians.
func Cos(x float64) float64 {
	if math.Abs(x) > largestAngle || math.IsNaN(x) {
		return math.Cos(x)
	}
	return sine(x, 1).rounded()
}

// Arctan returns the angle whose tangent is x. It corrects a guess by the tangent of the angle between the two.
func Arctan(x float64) float64 {
	guess := math.Atan(x)
	if x == 0 || math.IsInf(x, 0) || math.IsNaN(x) {
		return guess
	}
	sin, cos := sine(guess, 0), sine(guess, 1)
	return guess + cos.times(pair{x, 0}).plus(sin.negated()).rounded()/math.FMA(x, sin.high, cos.high)
}
