package nearest_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"pcat/interp/internal/nearest"
)

func exact(x float64) *big.Float { return new(big.Float).SetPrec(400).SetFloat64(x) }

// taylor returns the sum of x^n/n! for each n, times the sign that it has in a cycle.
func taylor(x *big.Float, signs ...float64) *big.Float {
	total, term := exact(0), exact(1)
	for n := range 200 {
		total.Add(total, exact(0).Mul(term, exact(signs[n%len(signs)])))
		term.Quo(term.Mul(term, x), exact(float64(n+1)))
	}
	return total
}

func exp(x *big.Float) *big.Float { return taylor(x, 1) }
func sin(x *big.Float) *big.Float { return taylor(x, 0, 1, 0, -1) }
func cos(x *big.Float) *big.Float { return taylor(x, 1, 0, -1, 0) }
func tan(x *big.Float) *big.Float { return exact(0).Quo(sin(x), cos(x)) }

// inverts reports whether y is the real that is nearest to where a rising function has the value x.
func inverts(f func(*big.Float) *big.Float, x, y float64) bool {
	halfway := func(toward float64) *big.Float {
		both := exact(0).Add(exact(y), exact(math.Nextafter(y, toward)))
		return f(both.Quo(both, exact(2)))
	}
	return halfway(math.Inf(-1)).Cmp(exact(x)) < 0 && halfway(math.Inf(1)).Cmp(exact(x)) > 0
}

func TestResultsAreNearest(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	arguments := []float64{math.Pi, math.Pi / 2, -3 * math.Pi, 1 + 0x1p-52, 1 - 0x1p-53, 1e-20}
	for range 300 {
		arguments = append(arguments, math.Ldexp(random.Float64()-0.5, 6-random.IntN(8)))
	}
	for _, x := range arguments {
		for name, c := range map[string]struct {
			got  float64
			want *big.Float
		}{"exp": {nearest.Exp(x), exp(exact(x))}, "sin": {nearest.Sin(x), sin(exact(x))}, "cos": {nearest.Cos(x), cos(exact(x))}} {
			if want, _ := c.want.Float64(); c.got != want {
				t.Errorf("%s(%v) is %v, want %v", name, x, c.got, want)
			}
		}
		if y := nearest.Ln(math.Abs(x)); y > -30 && !inverts(exp, math.Abs(x), y) {
			t.Errorf("ln(%v) is not %v", math.Abs(x), y)
		}
		if y := nearest.Arctan(x); !inverts(tan, x, y) {
			t.Errorf("arctan(%v) is not %v", x, y)
		}
	}
}

func TestEdges(t *testing.T) {
	inf, minusZero := math.Inf(1), math.Copysign(0, -1)
	for i, c := range []struct{ got, want float64 }{
		{nearest.Exp(0), 1}, {nearest.Exp(710), inf}, {nearest.Exp(-inf), 0}, {nearest.Exp(-745), 0x1p-1074},
		{nearest.Ln(nearest.Exp(709.75)), 709.75},
		{nearest.Ln(1), 0}, {nearest.Ln(inf), inf}, {nearest.Ln(0x1p-1074), -1074 * math.Ln2}, {nearest.Ln(math.MaxFloat64), 1024 * math.Ln2},
		{nearest.Sin(minusZero), minusZero}, {nearest.Sin(0x1p-1074), 0x1p-1074}, {nearest.Cos(0), 1},
		{nearest.Arctan(minusZero), minusZero}, {nearest.Arctan(-inf), -math.Pi / 2}, {nearest.Arctan(math.MaxFloat64), math.Pi / 2},
	} {
		if math.Float64bits(c.got) != math.Float64bits(c.want) {
			t.Errorf("edge %d gives %v, want %v", i, c.got, c.want)
		}
	}
	if !math.IsNaN(nearest.Sin(inf)) || !math.IsNaN(nearest.Exp(math.NaN())) {
		t.Error("no number has become one")
	}
}

func BenchmarkSin(b *testing.B) {
	for name, f := range map[string]func(float64) float64{"nearest": nearest.Sin, "math": math.Sin} {
		b.Run(name, func(b *testing.B) {
			for x := 0.0; b.Loop(); x += 1e-5 {
				f(x)
			}
		})
	}
}
