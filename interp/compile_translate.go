package interp

import (
	"slices"

	"pcat/sexpr/ir"
)

// translate drafts each operation in the plainest way, and leaves improvement to the later passes.
func (c *compiler) translate() {
	p := c.proc
	operations := 0
	for _, block := range p.Blocks {
		operations += 1 + len(block.Instrs)
	}
	c.drafts, c.registers = emptied(c.drafts, 2*operations), emptied(c.registers, len(p.Vars)+operations)
	c.rows, c.members, c.outers, c.labels = c.rows[:0], c.members[:0], c.outers[:0], int32(len(p.Blocks))
	for i, v := range p.Vars {
		c.registers = append(c.registers, register{slot: p.variables[i].slot, holdsRef: holdsRef(v)})
	}

	c.site = site{origin: &ir.Instr{Op: ir.OpCall, Span: p.Span}}
	if p.isShared {
		p.savedSlot = p.newSlot()
		c.add(instr{op: opEnter, a: p.savedSlot, c: p.depth})
	}
	c.makeWholes()
	continues := continuations(p.Blocks)
	for _, block := range p.Blocks {
		if !continues[block.Index] {
			c.known = c.known[:0]
		}
		c.add(instr{op: opLabel, a: block.Index})
		c.block(block)
	}
}

// makeWholes gives each vector and struct an object, which it keeps for life. A parameter gets a copy of the caller's.
func (c *compiler) makeWholes() {
	for _, v := range c.proc.Vars {
		if !ir.IsWhole(v.Type) || v.Kind == ir.Ref {
			continue
		}
		made, l := c.newRegister(true), c.layouts[v.Type.(*ir.Aggregate)]
		if l.isSmall() {
			c.add(instr{op: opNewSmall, a: made, b: int32(l.size)}.withConstant(l.header))
		} else {
			c.add(instr{op: opNewWhole, a: made, d: l.index})
		}
		if v.Kind == ir.Param {
			c.assign(made, v.Index, l)
		}
		c.add(instr{op: opMove, a: v.Index, b: made})
	}
}

func (c *compiler) assign(to, from int32, l *layout) {
	if l.isSmall() {
		c.add(instr{op: opAssignSmall, b: to, c: from, d: int32(l.size)})
	} else {
		c.add(instr{op: opAssign, b: to, c: from, d: l.index})
	}
}

func (c *compiler) block(block *ir.Block) {
	c.site.ahead = 0
	for i := range block.Instrs {
		in := &block.Instrs[i]
		c.site.origin = in
		if c.counts {
			c.count(block.Instrs[i:])
		}
		if c.traces {
			c.add(instr{op: opTrace, b: block.Index})
		}
		if in.Op.EndsBlock() {
			c.exit(block, in)
		} else {
			c.operation(in)
			c.forgetAfter(in)
		}
		if c.traces && showsResult(in) {
			c.add(instr{op: opTrace, b: block.Index, when: true})
		}
	}
}

// count counts operations a run at a time. A run ends with a call, which may never return.
func (c *compiler) count(rest []ir.Instr) {
	if c.site.ahead > 0 {
		c.site.ahead--
		return
	}
	c.site.ahead = int32(slices.IndexFunc(rest, func(in ir.Instr) bool {
		return in.Op == ir.OpCall || in.Op == ir.OpCallFn || in.Op.EndsBlock()
	}))
	c.add(instr{op: opCount, b: c.site.ahead + 1})
}

// value returns a register that holds a value.
func (c *compiler) value(operand ir.Operand) int32 {
	if v, ok := operand.(*ir.Var); ok {
		return v.Index
	}
	temp := c.newRegister(false) // nil is no root for the collector
	c.add(instr{op: opConst, a: temp}.withConstant(wordOf(operand)))
	return temp
}

// values returns a row of the values among the operands, which leaves out strings.
func (c *compiler) values(operands []ir.Operand) int32 {
	from := len(c.members)
	for _, operand := range operands {
		if _, isText := operand.(ir.Text); !isText {
			c.members = append(c.members, c.value(operand))
		}
	}
	return c.newRow(from)
}

func (c *compiler) operation(in *ir.Instr) {
	switch args := in.Args; in.Op {
	case ir.OpLoad:
		c.load(in.Result().Index, args[1])
	case ir.OpStore:
		c.store(args[0], args[1])
	case ir.OpCheck:
		c.check(args[0])
	case ir.OpAssign:
		target, t := c.contents(args[0])
		c.assign(target, c.object(args[1]), c.layouts[t.(*ir.Aggregate)])
	case ir.OpNewArray:
		elem := classOf(in.Result().Type.(*ir.Aggregate).Elem)
		c.add(instr{op: opNewArray, a: in.Result().Index, b: c.values(args[1:]), c: int32(len(args) / 2), d: int32(elem)})
	case ir.OpNewRecord:
		record := c.layouts[in.Result().Type.(*ir.Aggregate)]
		c.add(instr{op: opNewRecord, a: in.Result().Index, b: c.values(args[1:]), c: int32(len(args) - 1), d: int32(record.header.shape())})
	case ir.OpCall, ir.OpCallFn:
		c.call(in)
	case ir.OpRead:
		c.add(instr{op: opRead, a: in.Result().Index, c: int32(classOf(in.Result().Type))})
	case ir.OpScan, ir.OpSkipSpace, ir.OpEoln, ir.OpEOF:
		c.add(instr{op: opScan, a: in.Result().Index})
	case ir.OpSkipLine:
		c.add(instr{op: opSkipLine})
	case ir.OpWrite, ir.OpWriteLn:
		c.add(instr{op: opWrite, b: c.values(args)})
	case ir.OpWriteRight, ir.OpWriteFixed, ir.OpWriteEven, ir.OpWriteFloat:
		c.add(instr{op: opWriteField, b: c.values(args)})
	case ir.OpRound, ir.OpTrunc, ir.OpSin, ir.OpCos, ir.OpExp, ir.OpLn, ir.OpArctan:
		c.add(instr{op: opFunction, a: in.Result().Index, b: c.value(args[1])})
	default:
		c.arithmetic(in)
	}
}

// arithmetic gives the instruction for each operation from values to a value: that for reals, and that for the rest.
var arithmetic = [...]struct{ integer, real instr }{
	ir.OpCopy:   {instr{op: opMove}, instr{op: opMove}},
	ir.OpAdd:    {instr{op: opAdd}, instr{op: opAddReal}},
	ir.OpSub:    {instr{op: opSub}, instr{op: opSubReal}},
	ir.OpMul:    {instr{op: opMul}, instr{op: opMulReal}},
	ir.OpDiv:    {instr{op: opDiv}, instr{op: opDivReal}},
	ir.OpMod:    {integer: instr{op: opMod}},
	ir.OpNeg:    {instr{op: opSubFromK}, instr{op: opNegReal}},
	ir.OpNot:    {integer: instr{op: opSubFromK, c: 1}},
	ir.OpAnd:    {integer: instr{op: opMul}},
	ir.OpOr:     {integer: instr{op: opOr}},
	ir.OpEq:     {instr{op: opEQ, when: true}, instr{op: opEQReal, when: true}},
	ir.OpNe:     {instr{op: opEQ}, instr{op: opEQReal}},
	ir.OpLt:     {instr{op: opLT, when: true}, instr{op: opLTReal, when: true}},
	ir.OpGe:     {instr{op: opLT}, instr{op: opLEReal, when: true}},
	ir.OpGt:     {instr{op: opLT, when: true}, instr{op: opLTReal, when: true}},
	ir.OpLe:     {instr{op: opLT}, instr{op: opLEReal, when: true}},
	ir.OpToReal: {integer: instr{op: opToReal}},
	ir.OpToInt:  {integer: instr{op: opMove}},
	ir.OpToChar: {integer: instr{op: opToChar}},
	ir.OpSqrt:   {real: instr{op: opSqrt}},
}

func (c *compiler) arithmetic(in *ir.Instr) {
	out, isSwapped := arithmetic[in.Op].integer, in.Op == ir.OpGt || in.Op == ir.OpLe
	if ir.TypeOf(in.Args[1]) == ir.Real {
		out, isSwapped = arithmetic[in.Op].real, in.Op == ir.OpGt || in.Op == ir.OpGe
	}
	if _, isVariable := in.Args[1].(*ir.Var); in.Op == ir.OpCopy && !isVariable {
		c.add(instr{op: opConst, a: in.Result().Index}.withConstant(wordOf(in.Args[1])))
		return
	}
	out.a, out.b = in.Result().Index, c.value(in.Args[1])
	if len(in.Args) > 2 {
		out.c = c.value(in.Args[2])
	}
	if isSwapped {
		out.b, out.c = out.c, out.b
	}
	c.add(out)
}

// call makes a row of the arguments, which will be the start of the callee's frame.
func (c *compiler) call(in *ir.Instr) {
	callee, args := in.Callee()
	from := len(c.members)
	for i, arg := range args {
		switch param := callee.Vars[i]; {
		case isPointer(param):
			c.members = append(c.members, c.pointerTo(arg))
		case ir.IsWhole(param.Type):
			c.members = append(c.members, c.object(arg))
		default:
			c.members = append(c.members, c.value(arg))
		}
	}
	out := instr{op: opCall, b: c.newRow(from)}
	if result := in.Result(); result != nil {
		out.c = result.Index
	} else {
		out.c = c.newRegister(false)
	}
	c.add(out)
}

// exit drafts the last operation of a block.
func (c *compiler) exit(block *ir.Block, in *ir.Instr) {
	jump := func(out instr, label ir.Operand) { c.jump(out, block, label.(*ir.Block)) }
	switch args := in.Args; in.Op {
	case ir.OpJump:
		jump(instr{op: opJump}, args[0])
	case ir.OpBranch:
		if condition, isVariable := args[0].(*ir.Var); isVariable {
			jump(jumpIfIn(condition.Index, 1, 1), args[1])
		} else if args[0] == ir.BoolConst(true) {
			jump(instr{op: opJump}, args[1])
		}
		jump(instr{op: opJump}, args[2])
	case ir.OpSwitch:
		c.search(c.value(args[0]), armsOf(args[2:]), block, args[1].(*ir.Block))
	case ir.OpReturn:
		c.leave(args)
	case ir.OpFail:
		c.add(instr{op: opFail, b: c.values(args[1:])})
	}
}

// jump drafts a jump from one block to another.
func (c *compiler) jump(out instr, from, to *ir.Block) {
	if out.a = to.Index; to.Index <= from.Index {
		out.steps = 1
	}
	c.add(out)
}

func (c *compiler) leave(result []ir.Operand) {
	if c.proc.isShared {
		c.add(instr{op: opLeave, a: c.proc.savedSlot, c: c.proc.depth})
	}
	switch {
	case c.proc.depth == mainDepth:
		c.add(instr{op: opHalt})
	case len(result) == 0:
		c.add(instr{op: opReturnNothing})
	default:
		c.add(instr{op: opReturn, b: c.value(result[0])})
	}
}
