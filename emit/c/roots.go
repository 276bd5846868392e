package c

import (
	"slices"

	"pcat/sexpr/ir"
)

// The collector must know every reference that will be used again. Before an operation that can
// collect, the program copies those in its local variables to the stack of roots. As objects never
// move, it need not copy them back. This file finds them, by liveness analysis.

// liveAtEnds returns the references that are live at the end of each block.
func (p *procedure) liveAtEnds() []referenceSet {
	atEnd := make([]referenceSet, len(p.Blocks))
	if len(p.tracked) == 0 {
		return atEnd
	}
	// A block uses some references before it sets them, and lets others pass through untouched.
	uses, passes := slices.Clone(atEnd), slices.Clone(atEnd)
	predecessors := make([][]*ir.Block, len(p.Blocks))
	for i, block := range p.Blocks {
		passes[i] = ^referenceSet(0)
		for j := range slices.Backward(block.Instrs) {
			uses[i], passes[i] = p.liveBefore(&block.Instrs[j], uses[i]), p.liveBefore(&block.Instrs[j], passes[i])
		}
		for _, next := range block.Successors() {
			predecessors[next.Index] = append(predecessors[next.Index], block)
		}
	}
	for work := slices.Clone(p.Blocks); len(work) > 0; { // a block returns only when it gains a bit
		i := work[len(work)-1].Index
		work = work[:len(work)-1]
		atStart := uses[i] | atEnd[i]&passes[i]
		for _, previous := range predecessors[i] {
			if atStart&^atEnd[previous.Index] != 0 {
				atEnd[previous.Index] |= atStart
				work = append(work, previous)
			}
		}
	}
	return atEnd
}

// liveAcross returns, for each operation of a block, the references that live on through it unchanged.
func (p *procedure) liveAcross(block *ir.Block, live referenceSet) []referenceSet {
	across := make([]referenceSet, len(block.Instrs))
	for i := range slices.Backward(block.Instrs) {
		in := &block.Instrs[i]
		across[i] = live &^ p.tracked[in.Result()]
		live = p.liveBefore(in, live)
	}
	return across
}

func (p *procedure) liveBefore(in *ir.Instr, after referenceSet) referenceSet {
	set, inputs := in.Result(), inputsOf(in)
	if in.Op == ir.OpStore {
		if v, ok := in.Args[0].(*ir.Var); ok {
			set, inputs = v, inputs[1:]
		}
	}
	return after&^p.tracked[set] | p.referencesIn(inputs)
}

func (p *procedure) referencesIn(operands []ir.Operand) (set referenceSet) {
	for _, operand := range operands {
		if v, ok := ir.RootOf(operand).(*ir.Var); ok {
			set |= p.tracked[v]
		}
	}
	return set
}

// lentObjects returns the variables whose arrays or records have a part passed to a ref parameter.
// The callee has only the address of that part, so the caller keeps the object alive.
func lentObjects(args []ir.Operand) (lent []*ir.Var) {
	seen := map[*ir.Var]bool{}
	for _, arg := range args {
		if v, ok := containerOf(arg).(*ir.Var); ok && holdsReference(v) && !seen[v] {
			lent, seen[v] = append(lent, v), true
		}
	}
	return lent
}
