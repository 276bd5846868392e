package c

import (
	"iter"
	"math"
	"slices"

	"pcat/sexpr/ir"
)

// A procedure is one that the main program can reach, with what is known about it.
type procedure struct {
	*ir.Proc
	callees []*procedure

	isRecursive bool // whether it can be active twice at once
	collects    bool // whether it, or anything that it calls, allocates
	checksCalls bool // whether a call that it makes can be too deep
	countsCalls bool // whether it, or anything that it calls, checks calls
	staysApart  bool // whether the C compiler is told not to inline it

	storage
}

// extras returns those of the two extra parameters or arguments that the procedure takes.
func (p *procedure) extras(calls, roots string) (taken []string) {
	if p.countsCalls {
		taken = append(taken, calls)
	}
	if p.collects {
		taken = append(taken, roots)
	}
	return taken
}

// A callGraph says which procedure calls which.
type callGraph struct {
	procs  []*procedure // in the program's order
	of     map[*ir.Proc]*procedure
	groups [][]*procedure // each is a procedure, or all of a cycle; callees come before their callers
}

func newCallGraph(program *ir.Program, maxDepth int64) *callGraph {
	g := &callGraph{of: map[*ir.Proc]*procedure{}}
	(&cycleFinder{graph: g, reaches: map[*procedure]int{}}).visit(program.Procs[0])
	for _, proc := range program.Procs {
		if p := g.of[proc]; p != nil {
			g.procs = append(g.procs, p)
		}
	}
	g.findDeepCalls(maxDepth)
	g.limitInlining()
	for _, group := range g.groups {
		collects, counts := false, false
		for _, p := range group {
			collects = collects || p.collects || slices.ContainsFunc(p.callees, func(q *procedure) bool { return q.collects })
			counts = counts || p.checksCalls || slices.ContainsFunc(p.callees, func(q *procedure) bool { return q.countsCalls })
		}
		for _, p := range group {
			p.collects, p.countsCalls = collects, counts
		}
	}
	return g
}

// findDeepCalls works down from the main program, to find the most calls that can be active in each procedure.
func (g *callGraph) findDeepCalls(maxDepth int64) {
	depths := map[*procedure]int64{}
	for _, group := range slices.Backward(g.groups) {
		for _, p := range group {
			depth := depths[p]
			if p.isRecursive {
				depth = maxDepth
			}
			p.checksCalls = depth == maxDepth && len(p.callees) > 0
			for _, callee := range p.callees {
				depths[callee] = max(depths[callee], min(depth, maxDepth-1)+1)
			}
		}
	}
}

// A cycleFinder builds the graph and its groups, by Tarjan's search for strongly connected components.
type cycleFinder struct {
	graph   *callGraph
	open    []*procedure       // visited, but in no group yet
	reaches map[*procedure]int // the earliest place in open that each can reach
}

func (f *cycleFinder) visit(proc *ir.Proc) *procedure {
	if p := f.graph.of[proc]; p != nil {
		return p
	}
	p, place := &procedure{Proc: proc}, len(f.open)
	f.graph.of[proc], f.reaches[p], f.open = p, place, append(f.open, p)
	for in := range instrsOf(proc) {
		p.collects = p.collects || allocates(in)
		if target, _ := in.Callee(); target != nil {
			callee := f.visit(target)
			p.callees = append(p.callees, callee)
			f.reaches[p] = min(f.reaches[p], f.reaches[callee])
		}
	}
	if f.reaches[p] == place {
		group := slices.Clone(f.open[place:])
		for _, member := range group {
			member.isRecursive = len(group) > 1 || slices.Contains(p.callees, p)
			f.reaches[member] = math.MaxInt
		}
		f.graph.groups, f.open = append(f.graph.groups, group), f.open[:place]
	}
	return p
}

func instrsOf(proc *ir.Proc) iter.Seq[*ir.Instr] {
	return func(yield func(*ir.Instr) bool) {
		for _, block := range proc.Blocks {
			for i := range block.Instrs {
				if !yield(&block.Instrs[i]) {
					return
				}
			}
		}
	}
}

func allocates(in *ir.Instr) bool { return in.Op == ir.OpNewArray || in.Op == ir.OpNewRecord }

// inputsOf returns an operation's operands, without its result.
func inputsOf(in *ir.Instr) []ir.Operand {
	if in.Result() != nil {
		return in.Args[1:]
	}
	return in.Args
}

// uncheckedBlocks says which blocks can be reached before the procedure has made any call.
// Only its first call needs a check, as the others are just as deep.
func uncheckedBlocks(proc *ir.Proc) []bool {
	isCall := func(in ir.Instr) bool { return in.Op == ir.OpCall || in.Op == ir.OpCallFn }
	unchecked := make([]bool, len(proc.Blocks))
	for work := []*ir.Block{proc.Blocks[0]}; len(work) > 0; {
		block := work[len(work)-1]
		if work = work[:len(work)-1]; unchecked[block.Index] {
			continue
		}
		if unchecked[block.Index] = true; !slices.ContainsFunc(block.Instrs, isCall) {
			work = append(work, block.Successors()...)
		}
	}
	return unchecked
}
