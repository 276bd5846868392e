package mips

import (
	"slices"

	"pcat/sexpr/ir"
)

// A check is needless if every path to it has made the same check, or a test as good, and has not changed its operands since.
// One pass through the blocks finds most of these. It assumes nothing at the head of a loop.

// A fact is that an array has an index or, if there is no index, that a variable is neither nil nor 0.
type fact struct{ of, index ir.Operand }

// mostFacts is how many are remembered, which keeps the time linear.
const mostFacts = 16

// findNeedlessChecks returns the operations whose check cannot fail.
func (p *procedure) findNeedlessChecks() map[*ir.Instr]bool {
	needless := map[*ir.Instr]bool{}
	order, waysIn := reversePostorder(p.Proc)
	known := map[*ir.Block][]fact{} // on all the ways in that have been seen
	for _, block := range order {
		facts := known[block]
		if waysIn[block.Index] > 0 {
			facts = nil
		}
		for i := range block.Instrs {
			in := &block.Instrs[i]
			if f := factChecked(in); slices.Contains(facts, f) {
				needless[in] = true
			} else {
				facts = p.learn(facts, f)
			}
			if p.targetOf(in) != nil {
				facts = slices.DeleteFunc(facts, func(f fact) bool { return f.of == in.Args[0] || f.index == in.Args[0] })
			}
			if in.Op == ir.OpNewRecord {
				facts = p.learn(facts, fact{of: in.Args[0]})
			}
		}
		for i, next := range block.Successors() {
			onEdge := p.learn(slices.Clone(facts), factTested(block, i))
			if others, isSeen := known[next]; isSeen {
				onEdge = slices.DeleteFunc(onEdge, func(f fact) bool { return !slices.Contains(others, f) })
			}
			known[next] = onEdge
			waysIn[next.Index]--
		}
	}
	return needless
}

// learn adds a fact, unless it is about a shared variable, which can change with no mention of it.
func (p *procedure) learn(facts []fact, f fact) []fact {
	of, isVariable := f.of.(*ir.Var)
	index, _ := f.index.(*ir.Var)
	if !isVariable || p.sharing[of] != nil || p.sharing[index] != nil {
		return facts
	}
	return append(facts[max(len(facts)+1-mostFacts, 0):], f)
}

// factChecked returns what an operation makes sure of, if anything.
func factChecked(in *ir.Instr) fact {
	var place ir.Operand
	switch in.Op {
	case ir.OpDiv, ir.OpMod:
		return fact{of: in.Args[2]}
	case ir.OpLoad:
		place = in.Args[1]
	case ir.OpStore, ir.OpCheck:
		place = in.Args[0]
	}
	if e, ok := place.(*ir.Element); ok && ir.IsReference(ir.TypeOf(e.Of)) {
		return fact{e.Of, e.Index}
	}
	if f, ok := place.(*ir.Field); ok && ir.IsReference(f.Type) {
		return fact{of: f.Of}
	}
	return fact{}
}

// factTested returns what is known on leaving a block for its first or second successor, if anything.
func factTested(block *ir.Block, successor int) fact {
	if test := testBeforeBranch(block); test != nil {
		c := comparisonOf(test)
		isUnequal := c.op == ir.OpNe && successor == 0 || c.op == ir.OpEq && successor == 1
		if isUnequal && (c.b == ir.Nil{} || c.b == ir.IntConst(0)) {
			return fact{of: c.a}
		}
	}
	return fact{}
}

// reversePostorder returns the blocks that can run, each after all that lead to it except round a loop.
// It also counts the ways into each block.
func reversePostorder(proc *ir.Proc) (order []*ir.Block, waysIn []int) {
	waysIn = make([]int, len(proc.Blocks))
	var visit func(*ir.Block)
	visit = func(block *ir.Block) {
		if waysIn[block.Index]++; waysIn[block.Index] == 1 {
			for _, next := range block.Successors() {
				visit(next)
			}
			order = append(order, block)
		}
	}
	visit(proc.Blocks[0])
	slices.Reverse(order)
	return order, waysIn
}
