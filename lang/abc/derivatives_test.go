package abc_test

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"pcat/lang"
)

// TestDerivatives evaluates what the formula system in examples/ prints, and compares that with differences that Go computes.
func TestDerivatives(t *testing.T) {
	functions := []func(float64) float64{
		func(x float64) float64 { return x*x*x + x + x - 7 },
		func(x float64) float64 { return math.Sin(x) * math.Cos(x) },
		func(x float64) float64 { return math.Exp(-x * x) },
		func(x float64) float64 { return (x + 1) / (x - 1) },
		func(x float64) float64 { return math.Log(1+x*x) / x },
		func(x float64) float64 { return math.Pow(x, x) },
		func(x float64) float64 { return 3*math.Pow(math.Cos(2*x), 4) - x/(x*x*x) },
		func(x float64) float64 { return 2 * x * math.Cos(x*x) },
	}
	source, err := os.ReadFile("../../examples/derivatives.abc")
	if err != nil {
		t.Fatal(err)
	}
	output, err := run(t, string(source), lang.RunOptions{})
	lines := strings.Split(strings.TrimSpace(output), "\n")
	if err != nil || len(lines) != 2*len(functions) {
		t.Fatalf("it gave %v and\n%s", err, output)
	}
	for i, f := range functions {
		for _, x := range []float64{0.3, 0.7, 1.6, 2.9} {
			const h = 1e-6
			for j, want := range []float64{f(x), (f(x+h) - f(x-h)) / (2 * h)} {
				if got := valueAt(t, lines[2*i+j], x); !(math.Abs(got-want) < 1e-6*(1+math.Abs(want))) {
					t.Errorf("%s is %v at %v, but should be %v", lines[2*i+j], got, x, want)
				}
			}
		}
	}
	if again, err := run(t, standalone(t, string(source)), lang.RunOptions{}); again != output {
		t.Errorf("as one ALGOL 60 program it gave %v and\n%s", err, again)
	}
}

// valueAt evaluates the right side of a line such as "f = x ^ 2", which is an arithmetic expression too.
func valueAt(t *testing.T, line string, x float64) float64 {
	t.Helper()
	_, expression, _ := strings.Cut(line, "=")
	output, err := run(t, fmt.Sprintf("begin real x; x := %v; print(%s) end", x, expression), lang.RunOptions{})
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(output), 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}
