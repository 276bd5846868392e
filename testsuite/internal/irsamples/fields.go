package irsamples

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

func fields() []Sample {
	const tenth = "0.1000000000000000055511151231257827021181583404541015625" // the double that is nearest
	return []Sample{
		table("right", [][2]string{
			{"(writeright 42 5)", "   42"},
			{"(writeright -2147483648 12)", " -2147483648"},
			{"(writeright 42 1) (writeright 0 -2147483648) (writeright #97 0)", "420a"},
			{"(writeright #97 3) (writeright #0 2)", "  a \x00"},
			{`(writeright "false" 3) (writeright "true" 6)`, "fal  true"},
			{`(writeright "true" 0) (writeright "true" -1) (writeright "" 2)`, "  "},
			{"(writeright 1 3000)", strings.Repeat(" ", 2999) + "1"},
		}),
		table("fixed", [][2]string{
			{"(writefixed 0.125 6 2) (writeeven 0.125 6 2) (writeeven 0.375 6 2)", "  0.13  0.12  0.38"},
			{"(writefixed 2.5 3 0) (writeeven 2.5 3 0) (writefixed -2.5 3 -1) (writeeven 3.5 3 -2147483648)", "  3  2 -3  4"},
			{"(writefixed 0.5 2 0) (writeeven 0.5 2 0) (writefixed 0.05 2 0) (writeeven 0.51 2 0)", " 1 0 0 1"},
			{"(writefixed 2.675 1 2)", "2.67"}, // the double is a little less
			{"(writefixed 0.05 1 1)", "0.1"},   // and this one a little more
			{"(writefixed 999.996 1 2) (writefixed 0.096 5 2) (writefixed 0.0096 5 2)", "1000.00 0.10 0.01"},
			{"(writefixed -0.01 1 1) (writefixed -0.0 5 1) (writefixed 0.0 5 2) (writefixed 5e-324 5 2)", "-0.0 -0.0 0.00 0.00"},
			{"(writefixed 1125899906842624.25 -2147483648 1)", "1125899906842624.3"},
			{"(writefixed 1e23 1 1)", "99999999999999991611392.0"},
			{"(writefixed 1200.0 8 1)", "  1200.0"},
			{"(writefixed 0.1 2003 2000)", " " + tenth + strings.Repeat("0", 2002-len(tenth))},
		}),
		table("float", [][2]string{
			{"(writefloat 1234.5 12)", " 1.2345e+003"},
			{"(writefloat -0.125 0) (writefloat 0.125 -2147483648)", "-1.3e-001 1.3e-001"},
			{"(writefloat 0.0 10) (writefloat -0.0 9)", " 0.00e+000-0.0e+000"},
			{"(writefloat 9.996 10) (writefloat 0.09996 10)", " 1.00e+001 1.00e-001"},
			{"(writefloat 3.141592653589793 22)", " 3.14159265358979e+000"},
			{"(writefloat 1.7976931348623157e308 12) (writefloat 5e-324 12)", " 1.7977e+308 4.9407e-324"},
			{"(writefloat 0.1 2008)", " 1." + tenth[3:] + strings.Repeat("0", 2003-len(tenth)) + "e-001"},
		}),
		table("no number", [][2]string{
			{"(mul x 1e300 1e300) (writefixed x 5 2) (writeeven x 1 2) (writefloat x 9)", "  InfInf      Inf"},
			{"(neg x x) (writefixed x 5 2) (writefloat x 0)", " -Inf-Inf"},
			{"(sub x x x) (writefixed x 5 2) (neg x x) (writefloat x 4)", "  NaN NaN"},
		}),
	}
}

// Places scans reals, each with a number of digits, and writes them in every way.
const Places = `(ir (proc main (var real x) (var int n) (block again
	(scan x) (scan n) (writefixed x 9 n) (writeeven x 9 n) (add n n 8) (writefloat x n) (writeln) (jump again))))`

// HardPlaces returns so many lines of input for Places. They have reals of every size, and many ties.
func HardPlaces(count int) string {
	random := rand.New(rand.NewPCG(3, 4))
	var input strings.Builder
	for i := range count {
		digits := random.IntN(20)
		x := math.Ldexp(float64(random.Int64N(1<<random.IntN(53))), -digits-1)
		switch i % 8 {
		case 0:
			x, digits = math.Ldexp(random.Float64(), random.IntN(2098)-1074), digits*digits
		case 1, 2:
			x = -(1 - random.Float64()/1e6) * math.Pow10(random.IntN(20)-10)
		}
		fmt.Fprintf(&input, "%g %d\n", x, digits)
	}
	return input.String()
}
