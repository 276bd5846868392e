package interp

import (
	"slices"

	"pcat/sexpr/ir"
)

// A vector or struct never moves from its place. So once b[i] has been found, it is the same object
// until i changes, and b[i].x := b[i].x + b[i].y needs to check and fetch it only once.

// maxKnown is how many are remembered. Each keeps a slot busy.
const maxKnown = 8

// A wholeName says where a vector or struct is: in an outer variable, or in a part of another that is in a register.
type wholeName struct {
	outer     *ir.Var
	container int32
	part      ir.Operand // the index of the element or field
}

type knownWhole struct {
	wholeName
	register int32
}

// whole returns a register with the vector or struct in a place. It drafts nothing if one has it already.
func (c *compiler) whole(place ir.Operand, name wholeName, reach func() access) int32 {
	if i := slices.IndexFunc(c.known, func(k knownWhole) bool { return k.wholeName == name }); i >= 0 {
		return c.known[i].register
	}
	register := c.fetchFrom(place, reach())
	c.known = append(c.known[max(len(c.known)+1-maxKnown, 0):], knownWhole{name, register})
	return register
}

// forgetAfter forgets whatever may be somewhere else once the operation has been done.
func (c *compiler) forgetAfter(in *ir.Instr) {
	var changed ir.Operand = in.Result()
	if in.Op == ir.OpStore {
		changed = in.Args[0] // a ref parameter cannot stand for a variable of its own call
	}
	callee, _ := in.Callee()
	c.known = slices.DeleteFunc(c.known, func(k knownWhole) bool { return callee != nil || k.part == changed })
}

// continuations says of each block whether the only way to it is from the one above, so that what was known there still holds.
func continuations(blocks []*ir.Block) []bool {
	continues := slices.Repeat([]bool{true}, len(blocks))
	continues[0] = false
	for _, block := range blocks {
		for _, arg := range block.Last().Args {
			if target, ok := arg.(*ir.Block); ok && target.Index != block.Index+1 {
				continues[target.Index] = false
			}
		}
	}
	return continues
}
