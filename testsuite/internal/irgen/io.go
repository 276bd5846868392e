package irgen

import "pcat/sexpr/ir"

func (g *generator) read() {
	switch kind := g.IntN(100); {
	case kind < 60:
		g.emit(oneOf(g, ir.OpRead, ir.OpScan), g.result(oneOf[ir.Type](g, ir.Int, ir.Real)))
	case kind < 75:
		g.emit(ir.OpScan, g.result(ir.Char))
	case kind < 85:
		g.emit(ir.OpSkipLine)
	default:
		g.emit(oneOf(g, ir.OpSkipSpace, ir.OpEoln, ir.OpEOF), g.result(ir.Bool))
	}
}

func (g *generator) writeField() {
	width := g.below(25)
	switch kind := g.IntN(100); {
	case kind < 10:
		g.emit(ir.OpWriteRight, ir.Text("seven %s"), width)
	case kind < 35:
		g.emit(ir.OpWriteRight, g.expression(oneOf[ir.Type](g, ir.Int, ir.Char), 1), width)
	case kind < 65:
		g.emit(oneOf(g, ir.OpWriteFixed, ir.OpWriteEven), g.expression(ir.Real, 1), width, g.below(6))
	case kind < 80:
		g.emit(ir.OpWriteFloat, g.expression(ir.Real, 1), width)
	default: // libraries differ in the last bit, so the result is shown roughly, and is not kept
		op, x := ir.OpLn, g.positiveReal()
		if g.chance(80) {
			op, x = oneOf(g, ir.OpSin, ir.OpCos, ir.OpExp, ir.OpArctan), g.compute(ir.Real, ir.OpArctan, x)
		}
		g.emit(ir.OpWriteFixed, g.compute(ir.Real, op, x), width, ir.IntConst(4))
	}
}

// below returns an int that is nearer to zero than the limit.
func (g *generator) below(limit ir.IntConst) ir.Operand {
	if g.chance(50) {
		return ir.IntConst(g.Int32N(int32(limit)))
	}
	return g.compute(ir.Int, ir.OpMod, g.value(ir.Int), limit)
}
