package irgen

import (
	"math"
	"slices"

	"pcat/sexpr/ir"
)

func (g *generator) constant(t ir.Type) ir.Operand {
	switch isOdd := g.chance(15); {
	case t == ir.Int && isOdd:
		return ir.IntConst(oneOf(g, math.MinInt32, math.MaxInt32, -1, 256, 32768, -32769, 1<<30, int32(g.Uint32())))
	case t == ir.Int:
		return ir.IntConst(g.IntN(14) - 3)
	case t == ir.Real && isOdd:
		return ir.RealConst(oneOf(g, math.Copysign(0, -1), 0.1, 1e-9, 1e22, math.MaxFloat64, -math.MaxFloat64, math.SmallestNonzeroFloat64))
	case t == ir.Real:
		return ir.RealConst(float64(g.IntN(14)-4) / 2)
	case t == ir.Bool:
		return ir.BoolConst(g.chance(50))
	case t == ir.Char && isOdd:
		return oneOf[ir.CharConst](g, 0, '"', '\n', 128, 255)
	case t == ir.Char:
		return ir.CharConst('a' + g.IntN(5))
	}
	return ir.Nil{}
}

func isValue(operand ir.Operand) bool {
	v, ok := operand.(*ir.Var)
	return ok && v.Kind != ir.Ref && !ir.IsWhole(v.Type)
}

// variable returns one of the variables that is a value of the type, or nil.
func (g *generator) variable(vars []*ir.Var, t ir.Type) *ir.Var {
	vars = slices.DeleteFunc(slices.Clone(vars), func(v *ir.Var) bool { return v.Type != t || !isValue(v) })
	if len(vars) == 0 {
		return nil
	}
	return oneOf(g, vars...)
}

func (g *generator) value(t ir.Type) ir.Operand {
	if v := g.variable(g.recent, t); v != nil && g.chance(50) {
		return v
	}
	if v := g.variable(g.pool, t); v != nil && g.chance(70) {
		return v
	}
	return g.constant(t)
}

// result returns a variable to set.
func (g *generator) result(t ir.Type) *ir.Var {
	if v := g.variable(g.pool, t); v != nil && g.chance(60) {
		return v
	}
	temp := g.declare(ir.Temp, t)
	g.remember(temp)
	return temp
}

func (g *generator) remember(temp *ir.Var) {
	const kept = 5
	g.recent = append(g.recent[max(len(g.recent)-kept, 0):], temp)
	if g.chance(g.reuse) {
		g.pool = append(g.pool, temp)
	}
}

// roots returns the variables that places may start from.
func (g *generator) roots() (roots []ir.Operand) {
	for _, v := range g.pool {
		roots = append(roots, v)
	}
	for outer := g.proc.Within; outer != nil; outer = outer.Within {
		for _, v := range outer.Vars {
			if v.Kind != ir.Temp && v != g.calls && v.Name != passesName {
				roots = append(roots, &ir.Outer{Proc: outer, Var: v})
			}
		}
	}
	return roots
}

// place returns a place of the type that is not a temp. If it finds none, it declares a variable.
func (g *generator) place(t ir.Type) ir.Operand {
	const depth = 3
	roots := slices.DeleteFunc(g.roots(), func(root ir.Operand) bool {
		v, isOwn := root.(*ir.Var)
		return !leadsTo(ir.TypeOf(root), t, depth) || isOwn && v.Kind == ir.Temp && v.Type == t
	})
	if len(roots) == 0 {
		g.pool = append(g.pool, g.declare(ir.Local, t))
		return g.pool[len(g.pool)-1]
	}
	place := oneOf(g, roots...)
	for left := depth - 1; ir.TypeOf(place) != t; left-- {
		if ir.IsReference(ir.TypeOf(place)) {
			place = g.object(place)
		}
		container := place
		for place = g.partOf(container); !leadsTo(ir.TypeOf(place), t, left); {
			place = g.partOf(container)
		}
	}
	return place
}

// leadsTo reports whether a type is the wanted one, or has such a part within so many levels.
func leadsTo(t, wanted ir.Type, depth int) bool {
	a, ok := t.(*ir.Aggregate)
	switch {
	case t == wanted || !ok || depth == 0:
		return t == wanted
	case a.HasElements():
		return leadsTo(a.Elem, wanted, depth-1)
	}
	return slices.ContainsFunc(a.Fields, func(field ir.Component) bool { return leadsTo(field.Type, wanted, depth-1) })
}

// object returns a new temp with the array or record in a place. Unless it takes a risk, it makes one if there is none.
func (g *generator) object(place ir.Operand) *ir.Var {
	temp := g.compute(ir.TypeOf(place), ir.OpLoad, place)
	if !g.takesRisk() {
		g.when(g.compute(ir.Bool, ir.OpEq, ir.Nil{}, temp), func() {
			g.allocate(temp, 0)
			g.emit(ir.OpStore, place, temp)
		})
	}
	return temp
}

// partOf returns an element or field of a place, or nil if its type has none.
func (g *generator) partOf(place ir.Operand) ir.Operand {
	switch t := ir.TypeOf(place).(*ir.Aggregate); {
	case t.Form == ir.Array:
		return &ir.Element{Of: place, Index: g.between(0, minLength-1)}
	case t.Form == ir.Vector:
		return &ir.Element{Of: place, Index: g.between(t.Low, t.High)}
	case len(t.Fields) > 0:
		return &ir.Field{Of: place, Type: t, Index: g.IntN(len(t.Fields))}
	}
	return nil
}
