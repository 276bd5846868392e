package mips

import (
	"slices"
	"strings"

	"pcat/sexpr/ir"
)

// A comparison is a test of two values, with any constant on the right.
type comparison struct {
	op   ir.Op
	a, b ir.Operand
}

var comparisons = [...]struct {
	name     string // as in beq and bltz
	mirrored ir.Op  // with the operands swapped
}{
	ir.OpEq: {"eq", ir.OpEq}, ir.OpNe: {"ne", ir.OpNe},
	ir.OpLt: {"lt", ir.OpGt}, ir.OpGt: {"gt", ir.OpLt},
	ir.OpLe: {"le", ir.OpGe}, ir.OpGe: {"ge", ir.OpLe},
}

func isComparison(op ir.Op) bool { return int(op) < len(comparisons) && comparisons[op].name != "" }

func comparisonOf(in *ir.Instr) comparison {
	c := comparison{in.Op, in.Args[1], in.Args[2]}
	if _, isVariable := c.a.(*ir.Var); !isVariable {
		return c.mirrored()
	}
	return c
}

func (c comparison) mirrored() comparison { return comparison{comparisons[c.op].mirrored, c.b, c.a} }

// immediateForm restates the comparison as a < n or a >= n, which are those that slti can make.
func (c comparison) immediateForm() (op ir.Op, n int64, ok bool) {
	n, ok = smallConstant(c.b)
	switch c.op {
	case ir.OpLe:
		return ir.OpLt, n + 1, ok
	case ir.OpGt:
		return ir.OpGe, n + 1, ok
	}
	return c.op, n, ok && (c.op == ir.OpLt || c.op == ir.OpGe)
}

// test returns a branch that is taken if the comparison holds, after any instructions that it needs first.
func (p *procedure) test(c comparison) condition {
	if ir.TypeOf(c.a) == ir.Real {
		return p.testReals(c)
	}
	if n, isConstant := wordOf(c.b); isConstant && n == 0 {
		return when("b"+comparisons[c.op].name+"z", p.use(c.a, t8))
	}
	if op, n, ok := c.immediateForm(); ok {
		return when("b"+comparisons[op].name, p.use(c.a, t8), ir.IntConst(n))
	}
	left, right := p.useBoth(c.a, c.b)
	return when("b"+comparisons[c.op].name, left, right)
}

// testReals uses c.olt.d and c.ole.d, which are false for NaN, where c.lt.d and c.le.d would trap.
func (p *procedure) testReals(c comparison) condition {
	if c.op == ir.OpGt || c.op == ir.OpGe {
		c = c.mirrored()
	}
	left, right := p.useBoth(c.a, c.b)
	name := map[ir.Op]string{ir.OpEq: "eq", ir.OpNe: "eq", ir.OpLt: "olt", ir.OpLe: "ole"}[c.op]
	p.emit("c.%s.d %s, %s", name, left, right)
	if c.op == ir.OpNe {
		return when("bc1f")
	}
	return when("bc1t")
}

func (p *procedure) compare(c comparison) {
	if !p.targetOf(p.instr).isFused {
		p.setIf(c)
		return
	}
	_, test, _ := strings.Cut(p.remark, " := ")
	p.remark = "if " + test
	p.branchIf(c)
}

// setIf sets the result to 1 if the comparison holds, and otherwise to 0.
func (p *procedure) setIf(c comparison) {
	if ir.TypeOf(c.a) == ir.Real {
		holds, done := p.testReals(c), p.newLabel()
		p.emit("li %s, 1", p.target())
		p.branchTo(done, holds)
		p.emit("li %s, 0", p.target())
		p.place(done)
		p.setResult(p.target())
		return
	}
	if c.op == ir.OpGt || c.op == ir.OpLe {
		c = c.mirrored()
	}
	switch left, right := p.useBoth(c.a, c.b); c.op {
	case ir.OpLt:
		p.compute("slt", left, right)
	case ir.OpGe:
		p.emit("slt $t8, %s, %s", left, right)
		p.computeWith("xori", t8, 1)
	case ir.OpEq:
		p.emit("xor $t8, %s, %s", left, right)
		p.computeWith("sltiu", t8, 1)
	default:
		p.emit("xor $t8, %s, %s", left, right)
		p.compute("sltu", zero, t8)
	}
}

func (p *procedure) isNext(block *ir.Block) bool { return block.Index == p.block.Index+1 }

func (p *procedure) jump(to *ir.Block) {
	if !p.isNext(to) {
		p.jumpTo(p.blockLabels[to.Index])
	}
}

func (p *procedure) branch(on ir.Operand) {
	if v := p.ownValue(on); v != nil && v.isFused {
		return // the comparison has done it
	}
	p.branchIf(comparison{ir.OpNe, on, ir.BoolConst(false)})
}

// branchIf does the current block's branch, on a comparison.
func (p *procedure) branchIf(c comparison) {
	holds, yes, no := p.test(c), p.block.Last().Args[1].(*ir.Block), p.block.Last().Args[2].(*ir.Block)
	if p.isNext(yes) {
		holds, yes, no = holds.negated(), no, yes
	}
	p.branchTo(p.blockLabels[yes.Index], holds)
	p.jump(no)
}

// switchOn tries the cases one after another.
func (p *procedure) switchOn(on ir.Operand, otherwise *ir.Block, cases []ir.Operand) {
	r := p.use(on, t8)
	for pair := range slices.Chunk(cases, 2) {
		p.branchTo(p.blockLabels[pair[1].(*ir.Block).Index], when("beq", r, p.use(pair[0], t9)))
	}
	p.jump(otherwise)
}
