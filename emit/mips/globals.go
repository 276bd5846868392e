package mips

import (
	"cmp"
	"slices"

	"pcat/sexpr/ir"
)

// A sharing describes a variable that more than its own procedure can reach.
// Such a variable must be in memory, unless it is a global that has a register for the whole run.
type sharing struct {
	isPassedByRef bool
	weight        int64 // of its mentions in other procedures
	register      register
}

func (g *generator) findSharing(procs []*ir.Proc) {
	g.sharing = map[*ir.Var]*sharing{}
	for _, proc := range procs {
		weights := blockWeights(proc)
		for _, block := range proc.Blocks {
			for i := range block.Instrs {
				g.noteSharing(&block.Instrs[i], weights[block.Index])
			}
		}
	}
}

func (g *generator) noteSharing(in *ir.Instr, weight int64) {
	share := func(v *ir.Var) *sharing {
		if g.sharing[v] == nil {
			g.sharing[v] = new(sharing)
		}
		return g.sharing[v]
	}
	for _, operand := range in.Args {
		if outer, ok := operand.(*ir.Outer); ok {
			share(outer.Var).weight += weight
		}
	}
	if callee, args := in.Callee(); callee != nil {
		for i, arg := range args {
			if outer, ok := arg.(*ir.Outer); ok {
				arg = outer.Var
			}
			// A ref parameter that is passed on gives the address that it holds, not its own.
			if v, ok := arg.(*ir.Var); ok && callee.Vars[i].Kind == ir.Ref && v.Kind != ir.Ref {
				share(v).isPassedByRef = true
			}
		}
	}
}

// allocateGlobals gives up to half of the callee-saved registers to the variables
// of the main program that other procedures use most. No other value gets those registers.
func (g *generator) allocateGlobals(main *ir.Proc) {
	var globals []*ir.Var
	for _, v := range main.Vars {
		if s := g.sharing[v]; s != nil && !s.isPassedByRef && !ir.IsWhole(v.Type) {
			globals = append(globals, v)
		}
	}
	slices.SortStableFunc(globals, func(a, b *ir.Var) int { return cmp.Compare(g.sharing[b].weight, g.sharing[a].weight) })
	for _, isReal := range []bool{false, true} {
		spare := slices.DeleteFunc(slices.Clone(registersFor(isReal)), func(r register) bool { return !(g.registers & calleeSaved).has(r) })
		spare = spare[(len(spare)+1)/2:]
		for _, v := range globals {
			if len(spare) > 0 && (v.Type == ir.Real) == isReal {
				g.sharing[v].register = spare[0]
				g.globalRegisters.add(spare[0])
				spare = spare[1:]
			}
		}
	}
	g.registers &^= g.globalRegisters
}

// globalRegister returns the register of a place that is a global with one, or else none.
func (g *generator) globalRegister(place ir.Operand) register {
	if outer, ok := place.(*ir.Outer); ok {
		place = outer.Var
	}
	if v, ok := place.(*ir.Var); ok && g.sharing[v] != nil {
		return g.sharing[v].register
	}
	return none
}
