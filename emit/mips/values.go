package mips

import (
	"math"

	"pcat/sexpr/ir"
)

// A value is anything that needs a home, in a register or in the frame: a variable, the static link, or a constant.
// A constant is one only inside loops, where it is worth loading once. If it gets no register, it is loaded at each use.
type value struct {
	name     string
	typ      ir.Type    // of what the home holds, which is int for an address
	constant ir.Operand // nil unless it is one
	inMemory bool       // whether it can have no register, as it is a vector or struct, or is shared
	isFused  bool       // whether it is a comparison that only the next branch reads, and so needs no home

	mentions []mention
	weight   int64 // a guess at how often the mentions run

	spans         []span // where it is live; nil if that is not known
	isLiveAtEntry bool

	register register
	offset   int64 // in the frame, if it has no register
}

// values are those of one procedure.
type values struct {
	all       []*value
	variables []*value // by ir.Var.Index
	params    []*value // what each argument arrives in: its variable, or the address of a vector or struct to copy
	link      *value   // the $sp of the procedure that this one is within
	constants map[constantKey]*value

	blockStarts []point // and then the end of the last block
	steps       []*ir.Instr
}

// A point is a moment in a procedure. Its operations are numbered in order from 1, and 0 is the entry.
// Each has three points, so that a register can be read and then set by one operation.
type point int32

const (
	reading point = iota // it reads its operands
	working              // it makes any call
	writing              // it sets its result
	pointsPerStep

	entry = writing // the arguments arrive
)

// A mention is a place in the code that reads or sets a value.
type mention struct {
	at    point
	block int32
}

func (m mention) isWrite() bool { return m.at%pointsPerStep == writing }

func (p *procedure) instrAt(at point) *ir.Instr { return p.steps[at/pointsPerStep] }

// A constantKey tells constants apart, even 0.0 and -0.0.
type constantKey struct {
	bits   uint64
	isReal bool
}

func keyOf(constant ir.Operand) constantKey {
	if x, ok := constant.(ir.RealConst); ok {
		return constantKey{math.Float64bits(float64(x)), true}
	}
	n, _ := wordOf(constant)
	return constantKey{bits: uint64(n)}
}

// wordOf returns the number that stands for a constant int, bool or char.
func wordOf(operand ir.Operand) (n int64, ok bool) {
	switch c := operand.(type) {
	case ir.IntConst:
		return int64(c), true
	case ir.CharConst:
		return int64(c), true
	case ir.BoolConst:
		if c {
			return 1, true
		}
		return 0, true
	}
	return 0, false
}

func (p *procedure) findValues() {
	p.declareValues()
	p.steps = []*ir.Instr{nil}
	for i, weight := range blockWeights(p.Proc) {
		block := p.Blocks[i]
		p.blockStarts = append(p.blockStarts, point(len(p.steps))*pointsPerStep)
		for j := range block.Instrs {
			p.findMentions(&block.Instrs[j], block, weight)
		}
	}
	p.blockStarts = append(p.blockStarts, point(len(p.steps))*pointsPerStep)
	p.fuseComparisons()
}

func (p *procedure) newValue(name string, t ir.Type) *value {
	v := &value{name: name, typ: t}
	p.all = append(p.all, v)
	return v
}

func (p *procedure) declareValues() {
	p.constants = map[constantKey]*value{}
	if p.hasLink() {
		p.link = p.newValue("static link", ir.Int)
		p.link.inMemory = p.hasInner // those within follow the chain through this frame
	}
	for _, variable := range p.Vars {
		v := p.newValue(variable.Name, variable.Type)
		if variable.Kind == ir.Ref {
			v.name, v.typ = "address of "+v.name, ir.Int
		}
		v.register = p.globalRegister(variable)
		v.inMemory = ir.IsWhole(v.typ) || p.sharing[variable] != nil && v.register == none
		// The parts of a ref parameter are reached through its address, from procedures within too.
		v.inMemory = v.inMemory || variable.Kind == ir.Ref && ir.IsWhole(variable.Type) && p.hasInner
		p.variables = append(p.variables, v)
		if variable.IsParam() {
			if ir.IsWhole(v.typ) {
				v = p.newValue("address of the argument for "+v.name, ir.Int)
				v.inMemory = true
			}
			p.params = append(p.params, v)
		}
	}
}

func (p *procedure) findMentions(in *ir.Instr, block *ir.Block, weight int64) {
	step := point(len(p.steps)) * pointsPerStep
	p.steps = append(p.steps, in)
	note := func(v *value, at point) {
		v.mentions = append(v.mentions, mention{step + at, block.Index})
		v.weight += weight
	}
	readAt := reading
	if readsLate(in) {
		readAt = working
	}
	target := p.targetOf(in)
	for i, operand := range in.Args {
		if i > 0 || target == nil {
			p.eachRead(operand, func(v *value) { note(v, readAt) })
		}
	}
	if weight > 1 {
		for _, constant := range constantsInRegisters(in) {
			key := keyOf(constant)
			if p.constants[key] == nil {
				p.constants[key] = p.newValue("the constant "+constant.String(), ir.TypeOf(constant))
				p.constants[key].constant = constant
			}
			note(p.constants[key], readAt)
		}
	}
	if target != nil {
		note(target, writing)
	}
}

// targetOf returns the procedure's own variable that an operation sets, or nil.
func (p *procedure) targetOf(in *ir.Instr) *value {
	if in.Result() != nil || in.Op == ir.OpStore {
		return p.ownValue(in.Args[0])
	}
	return nil
}

// ownValue returns the value of an operand that is a variable and no ref parameter, or else nil.
func (p *procedure) ownValue(operand ir.Operand) *value {
	if v, ok := operand.(*ir.Var); ok && v.Kind != ir.Ref {
		return p.variables[v.Index]
	}
	return nil
}

// eachRead visits the values that are needed to read an operand, or to find where it is.
func (p *procedure) eachRead(operand ir.Operand, visit func(*value)) {
	switch o := operand.(type) {
	case *ir.Var:
		visit(p.variables[o.Index])
	case *ir.Element:
		p.eachRead(o.Of, visit)
		p.eachRead(o.Index, visit)
	case *ir.Field:
		p.eachRead(o.Of, visit)
	case *ir.Outer:
		if o.Proc.Within != nil {
			visit(p.link)
		}
	case *ir.Proc:
		if p.procs[o].hasLink() && o.Within != p.Proc {
			visit(p.link)
		}
	}
}

// fuseComparisons finds the comparisons that can be one instruction with the branch after them.
func (p *procedure) fuseComparisons() {
	for _, block := range p.Blocks {
		if test := testBeforeBranch(block); test != nil {
			v := p.targetOf(test)
			v.isFused = len(v.mentions) == 2 && !v.inMemory && v.register == none && !test.Result().IsParam()
		}
	}
}

// testBeforeBranch returns the comparison that a block makes last and then branches on, or nil.
func testBeforeBranch(block *ir.Block) *ir.Instr {
	if n := len(block.Instrs); n > 1 && block.Last().Op == ir.OpBranch {
		if test := &block.Instrs[n-2]; isComparison(test.Op) && test.Args[0] == block.Last().Args[0] {
			return test
		}
	}
	return nil
}

// blockWeights guesses how often each block runs: 8 times more for each loop around it.
// A loop is all the blocks from the target of a jump back to that jump.
func blockWeights(proc *ir.Proc) []int64 {
	const deepest = 8
	loopEnds := map[int32]int32{}
	for _, block := range proc.Blocks {
		for _, target := range block.Successors() {
			if target.Index <= block.Index {
				loopEnds[target.Index] = block.Index
			}
		}
	}
	change := make([]int, len(proc.Blocks)+1)
	for start, end := range loopEnds {
		change[start]++
		change[end+1]--
	}
	weights, depth := make([]int64, len(proc.Blocks)), 0
	for i := range weights {
		depth += change[i]
		weights[i] = 1 << (3 * min(depth, deepest))
	}
	return weights
}
