package irgen

import (
	"fmt"
	"slices"

	"pcat/sexpr/ir"
)

const (
	maxCalls  = 40 // of procedures that make calls, in a whole run
	maxPasses = 12 // through all the loops of one call

	passesName = "passes"
)

// A flow is the plan of a procedure's jumps. Each jump back is counted, or goes to a guard, which counts it.
type flow struct {
	blocks  []*ir.Block // the last returns
	guards  []*ir.Block // those made so far
	loopsTo map[*ir.Block]*ir.Block
}

func (g *generator) body(proc *ir.Proc) {
	g.proc, g.recent = proc, nil
	g.pool = slices.DeleteFunc(slices.Clone(proc.Vars), func(v *ir.Var) bool { return v == g.calls })
	for range g.IntN(4) {
		g.pool = append(g.pool, g.declare(ir.Temp, oneOf(g, g.types...)))
	}
	g.passes = g.declare(oneOf(g, ir.Temp, ir.Local), ir.Int)
	g.passes.Name = passesName
	g.isLeaf = proc.Within != nil && g.chance(30)
	if proc.Within != nil && !g.isLeaf {
		g.countCall()
	}

	f := flow{loopsTo: map[*ir.Block]*ir.Block{}}
	for range 2 + g.IntN(10) {
		f.blocks = append(f.blocks, new(ir.Block))
	}
	if len(proc.Blocks) > 0 {
		g.emit(ir.OpJump, f.blocks[0])
	}
	for i, block := range f.blocks[:len(f.blocks)-1] {
		if g.start(block); g.chance(g.disorder / 2) {
			f.guards = append(f.guards, block)
			next := new(ir.Block)
			g.countPass(next, f.blocks[len(f.blocks)-1])
			g.start(next)
		}
		for range oneOf(g, 0, 1, 3, 5, 9) {
			g.statement()
		}
		g.leave(&f, i)
	}
	g.start(f.blocks[len(f.blocks)-1])
	for _, v := range slices.Clone(g.pool) {
		if g.chance(70) {
			g.show(v, 2)
		}
	}
	g.emit(ir.OpWriteLn)
	g.ret()
}

func (g *generator) start(block *ir.Block) {
	block.Label = fmt.Sprint("b", len(g.proc.Blocks))
	g.block = g.proc.AddBlock(block)
}

func (g *generator) emit(op ir.Op, args ...ir.Operand) {
	g.block.Instrs = append(g.block.Instrs, ir.Instr{Op: op, Span: g.nextLine(), Args: args})
}

// when makes code that runs only if the condition holds.
func (g *generator) when(condition ir.Operand, code func()) {
	then, after := new(ir.Block), new(ir.Block)
	g.emit(ir.OpBranch, condition, then, after)
	g.start(then)
	if code(); len(g.block.Instrs) == 0 || !g.block.Last().Op.EndsBlock() {
		g.emit(ir.OpJump, after)
	}
	g.start(after)
}

func (g *generator) countCall() {
	g.start(new(ir.Block))
	calls := &ir.Outer{Proc: g.program.Procs[0], Var: g.calls}
	count := g.compute(ir.Int, ir.OpAdd, g.compute(ir.Int, ir.OpLoad, calls), ir.IntConst(1))
	g.emit(ir.OpStore, calls, count)
	g.when(g.compute(ir.Bool, ir.OpGt, count, ir.IntConst(maxCalls)), g.ret)
}

func (g *generator) countPass(again, done *ir.Block) {
	g.emit(ir.OpAdd, g.passes, g.passes, ir.IntConst(1))
	if limit := ir.IntConst(1 + g.IntN(maxPasses)); g.chance(50) {
		g.emit(ir.OpBranch, g.compute(ir.Bool, ir.OpLe, g.passes, limit), again, done)
	} else {
		g.emit(ir.OpBranch, g.compute(ir.Bool, ir.OpLt, limit, g.passes), done, again)
	}
}

// leave ends block i of the plan.
func (g *generator) leave(f *flow, i int) {
	later := f.blocks[i+1:]
	target := func() *ir.Block {
		switch {
		case !g.chance(g.disorder):
			return later[0]
		case g.chance(40) && len(f.guards) > 0:
			return oneOf(g, f.guards...)
		}
		return later[g.IntN(1+g.IntN(len(later)))]
	}
	switch kind := g.IntN(100); {
	case f.loopsTo[f.blocks[i]] != nil:
		g.countPass(f.loopsTo[f.blocks[i]], target())
	case kind < 20 && len(later) > 2: // a loop with its test below
		test := later[g.IntN(min(3, len(later)-1))]
		f.loopsTo[test] = later[0]
		g.emit(ir.OpJump, test)
	case kind < 40:
		g.countPass(oneOf(g, f.blocks[:i+1]...), target())
	case kind < 65:
		g.emit(ir.OpBranch, g.condition(), target(), target())
	case kind < 80:
		g.switchTo(target)
	case kind < 83 && g.proc.Within != nil:
		g.ret()
	case g.takesRisk():
		g.emit(ir.OpFail, ir.Code("gave-up"), ir.Text("at "), g.value(oneOf(g, basics...)))
	default:
		g.emit(ir.OpJump, target())
	}
}

func (g *generator) switchTo(target func() *ir.Block) {
	t := oneOf[ir.Type](g, ir.Int, ir.Char)
	args := []ir.Operand{g.value(t), target()}
	for range g.IntN(7) {
		if k := g.constant(t); !slices.Contains(args[2:], k) {
			args = append(args, k, target())
		}
	}
	g.emit(ir.OpSwitch, args...)
}

func (g *generator) ret() {
	if g.proc.Result == nil {
		g.emit(ir.OpReturn)
	} else {
		g.emit(ir.OpReturn, g.value(g.proc.Result))
	}
}
