package interp

import (
	"math"

	"pcat/interp/internal/nearest"
	"pcat/sexpr/ir"
)

// function does an operation on a real that needs a call, and so has no place in the instruction loop.
func (m *machine) function(in *instr) error {
	op, x := m.origin().Op, m.slot(in.b).real()
	y := functions[op](x)
	switch givesInt := op == ir.OpRound || op == ir.OpTrunc; {
	case op == ir.OpLn && x <= 0:
		return m.outsideDomain(x, "above 0")
	case !givesInt:
		*m.slot(in.a) = realWord(y)
	case math.MinInt32 <= y && y <= math.MaxInt32: // which NaN is not
		*m.slot(in.a) = intWord(int32(y))
	default:
		return m.noSuchInt(x)
	}
	return nil
}

var functions = [...]func(float64) float64{
	ir.OpRound: math.Round, ir.OpTrunc: math.Trunc,
	ir.OpSin: nearest.Sin, ir.OpCos: nearest.Cos, ir.OpExp: nearest.Exp, ir.OpLn: nearest.Ln, ir.OpArctan: nearest.Arctan,
}
