package irgen

import (
	"pcat/sexpr/ir"
)

// minLength is the least length of an array, unless a risk was taken.
const minLength = 3

func (g *generator) statement() {
	switch t, kind := oneOf(g, g.types...), g.IntN(100); {
	case kind < 30:
		g.set(g.result(t), 2)
	case kind < 42:
		g.emit(ir.OpStore, g.place(t), g.expression(t, 1))
	case kind < 52:
		place := g.place(t)
		g.emit(ir.OpLoad, g.result(t), place)
	case kind < 54:
		g.emit(ir.OpCheck, g.place(g.anyType()))
	case kind < 58 && len(g.wholes) > 0:
		whole := oneOf(g, g.wholes...)
		g.emit(ir.OpAssign, g.place(whole), g.place(whole))
	case kind < 73:
		g.call()
	case kind < 77:
		g.when(g.condition(), g.statement)
	case kind < 78:
		g.read()
	case kind < 84:
		g.allocate(g.result(oneOf(g, g.types[len(basics):]...)), 1)
	case kind < 92:
		g.show(oneOf(g, g.roots()...), 2)
	case kind < 95:
		g.writeField()
	default:
		items := []ir.Operand{ir.Text(oneOf(g, "", " ", "; (a) 100%d \\n ??/ "))}
		for range g.IntN(4) {
			items = append(items, g.expression(oneOf(g, basics...), 1), ir.Text(" "))
		}
		g.emit(oneOf(g, ir.OpWrite, ir.OpWriteLn), items...)
	}
}

// compute puts the result of an operation in a new temp, which nothing else will set.
func (g *generator) compute(t ir.Type, op ir.Op, args ...ir.Operand) *ir.Var {
	temp := g.declare(ir.Temp, t)
	g.emit(op, append([]ir.Operand{temp}, args...)...)
	return temp
}

// expression returns a value, which it may first work out by operations nested so deep.
func (g *generator) expression(t ir.Type, depth int) ir.Operand {
	if depth <= 0 || g.chance(40) {
		return g.value(t)
	}
	temp := g.declare(ir.Temp, t)
	g.set(temp, depth)
	g.remember(temp)
	return temp
}

func (g *generator) condition() ir.Operand {
	if g.chance(20) {
		return g.value(ir.Bool)
	}
	temp := g.declare(ir.Temp, ir.Bool)
	g.compare(temp, 2)
	return temp
}

// set makes an operation whose result is x.
func (g *generator) set(x *ir.Var, depth int) {
	operand := func() ir.Operand { return g.expression(x.Type, depth-1) }
	switch t, kind := x.Type, g.IntN(100); {
	case kind < 15:
		g.emit(ir.OpCopy, x, operand())
	case kind < 25:
		g.emit(ir.OpLoad, x, g.place(t))
	case ir.IsReference(t):
		g.allocate(x, depth)
	case t == ir.Char:
		g.emit(ir.OpToChar, x, g.between('0', 'z'))
	case t == ir.Bool && kind < 35:
		g.emit(ir.OpNot, x, operand())
	case t == ir.Bool && kind < 50:
		g.emit(oneOf(g, ir.OpAnd, ir.OpOr), x, operand(), operand())
	case t == ir.Bool:
		g.compare(x, depth)
	case kind < 30:
		g.emit(ir.OpNeg, x, operand())
	case t == ir.Int && kind < 35:
		g.emit(ir.OpToInt, x, g.expression(oneOf[ir.Type](g, ir.Bool, ir.Char), depth-1))
	case t == ir.Int && kind < 45:
		g.emit(ir.OpMod, x, operand(), g.divisor(t))
	case t == ir.Int && kind < 48:
		g.emit(oneOf(g, ir.OpRound, ir.OpTrunc), x, g.modestReal())
	case t == ir.Real && kind < 33:
		g.emit(ir.OpSqrt, x, g.positiveReal())
	case kind < 40:
		g.emit(ir.OpToReal, x, g.expression(ir.Int, depth-1))
	case kind < 55:
		g.emit(ir.OpDiv, x, operand(), g.divisor(t))
	default:
		g.emit(oneOf(g, ir.OpAdd, ir.OpSub, ir.OpMul), x, operand(), operand())
	}
}

func (g *generator) compare(x *ir.Var, depth int) {
	t, op := oneOf(g, g.types...), oneOf(g, ir.OpEq, ir.OpNe)
	if t != ir.Bool && !ir.IsReference(t) {
		op = oneOf(g, op, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe)
	}
	g.emit(op, x, g.expression(t, depth-1), g.expression(t, depth-1))
}

// divisor returns a value that is not zero, unless it takes a risk.
func (g *generator) divisor(t ir.Type) ir.Operand {
	switch k, x := g.constant(t), g.value(t); {
	case g.takesRisk():
		return x
	case g.chance(70) && k != ir.IntConst(0) && k != ir.RealConst(0):
		return k
	case t == ir.Int:
		return g.compute(t, ir.OpAdd, g.compute(t, ir.OpMul, x, ir.IntConst(2)), ir.IntConst(1))
	default:
		return g.positiveReal()
	}
}

// positiveReal returns a real that is above zero or NaN, unless it takes a risk.
func (g *generator) positiveReal() ir.Operand {
	x := g.value(ir.Real)
	if g.takesRisk() {
		return x
	}
	return g.compute(ir.Real, ir.OpAdd, g.compute(ir.Real, ir.OpMul, x, x), ir.RealConst(0.5))
}

// modestReal returns a small number of quarters.
func (g *generator) modestReal() ir.Operand {
	return g.compute(ir.Real, ir.OpMul, g.compute(ir.Real, ir.OpToReal, g.between(-20, 20)), ir.RealConst(0.25))
}

// between returns an int from low to high, unless it takes a risk.
func (g *generator) between(low, high int32) ir.Operand {
	switch half := (high - low) / 2; {
	case g.takesRisk():
		return oneOf[ir.Operand](g, g.value(ir.Int), ir.IntConst(low-1), ir.IntConst(high+1))
	case g.chance(50):
		return ir.IntConst(low + g.Int32N(high-low+1))
	default:
		offset := g.compute(ir.Int, ir.OpMod, g.value(ir.Int), ir.IntConst(half+1))
		return g.compute(ir.Int, ir.OpAdd, offset, ir.IntConst(low+half))
	}
}

func (g *generator) allocate(x *ir.Var, depth int) {
	t, args := x.Type.(*ir.Aggregate), []ir.Operand{x}
	if t.Form == ir.Record {
		for _, field := range t.Fields {
			args = append(args, g.expression(field.Type, depth-1))
		}
		g.emit(ir.OpNewRecord, args...)
		return
	}
	for range g.IntN(3) {
		args = append(args, g.compute(ir.Int, ir.OpMod, g.value(ir.Int), oneOf[ir.Operand](g, ir.IntConst(3), ir.IntConst(40))), g.value(t.Elem))
	}
	if !g.takesRisk() {
		args = append(args, ir.IntConst(minLength+g.IntN(6)), g.expression(t.Elem, depth-1))
	}
	g.emit(ir.OpNewArray, args...)
}

// call calls a procedure that is in reach, if there is one.
func (g *generator) call() {
	var callees []*ir.Proc
	for outer := g.proc; outer != nil; outer = outer.Within {
		for _, p := range g.program.Procs {
			if p.Within == outer {
				callees = append(callees, p)
			}
		}
	}
	if g.isLeaf || len(callees) == 0 {
		return
	}
	callee := oneOf(g, callees...)
	args := []ir.Operand{callee}
	for _, param := range callee.Params() {
		if param.Kind == ir.Ref || ir.IsWhole(param.Type) {
			args = append(args, g.place(param.Type))
		} else {
			args = append(args, g.expression(param.Type, 1))
		}
	}
	if g.chance(15) { // so that the arguments are live across other work, and other calls
		g.statement()
	}
	if callee.Result != nil && g.chance(80) {
		g.emit(ir.OpCallFn, append([]ir.Operand{g.result(callee.Result)}, args...)...)
	} else {
		g.emit(ir.OpCall, args...)
	}
}

// show writes what a place holds, following references so deep.
func (g *generator) show(place ir.Operand, depth int) {
	t := ir.TypeOf(place)
	if !ir.IsWhole(t) && !isValue(place) {
		place = g.compute(t, ir.OpLoad, place)
	}
	showParts := func() {
		for range 2 {
			if part := g.partOf(place); part != nil {
				g.show(part, depth-1)
			}
		}
	}
	switch {
	case ir.IsWhole(t):
		showParts()
	case !ir.IsReference(t):
		g.emit(ir.OpWrite, place, ir.Text(" "))
	case depth > 0:
		g.when(g.compute(ir.Bool, ir.OpNe, place, ir.Nil{}), showParts)
	}
}
