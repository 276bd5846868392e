package mips

import (
	"fmt"
	"math/bits"

	"pcat/sexpr/ir"
)

// Instruction selection takes one operation at a time. By now each value has its home, so the pattern is always:
// use the operands, which loads any that are spilled; work into the target; and set the result, which stores it if it is spilled.
//
// A new operation needs a case in selectInstr. If it makes a syscall or calls runtime.s, it also needs one in effects.go.

func (p *procedure) selectInstructions() {
	for _, block := range p.Blocks {
		p.blockLabels = append(p.blockLabels, p.labels.unique(p.label+"."+identifier(block.Label)))
	}
	p.code, p.needsNoCheck = &p.body, p.findNeedlessChecks()
	p.comment(p.title())
	p.describeFrame()
	p.place(p.label)
	p.prologue()
	var line int32
	for _, p.block = range p.Blocks {
		p.place(p.blockLabels[p.block.Index])
		for i := range p.block.Instrs {
			p.instr = &p.block.Instrs[i]
			p.step++
			if p.instr.Span.Line != line && p.instr.Span.Line > 0 {
				line = p.instr.Span.Line
				p.quote(line, p.source.At(line))
			}
			p.remark = p.instr.String()
			p.selectInstr(p.instr)
			p.remark = ""
		}
	}
}

func (p *procedure) title() string {
	switch {
	case p.isMain():
		return "The main program."
	case p.hasLink():
		return fmt.Sprintf("Procedure %s, within %s.", p.SourceName(), p.Within.SourceName())
	}
	return fmt.Sprintf("Procedure %s.", p.SourceName())
}

func (p *procedure) selectInstr(in *ir.Instr) {
	switch args := in.Args; in.Op {
	case ir.OpCopy, ir.OpToInt:
		p.setResult(p.use(args[1], p.target()))
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpAnd, ir.OpOr:
		p.arithmetic(in.Op, args[1], args[2])
	case ir.OpDiv, ir.OpMod:
		p.divide(in.Op, args[1], args[2])
	case ir.OpNeg:
		p.compute(pick(args[1], "negu", "neg.d"), p.use(args[1], t8))
	case ir.OpNot:
		p.computeWith("xori", p.use(args[1], t8), 1)
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		p.compare(comparisonOf(in))
	case ir.OpToReal:
		p.emit("mtc1 %s, %s", p.use(args[1], t8), f16)
		p.compute("cvt.d.w", f16)
	case ir.OpToChar:
		p.setResult(p.checkChar(args[1]))
	case ir.OpRound, ir.OpTrunc:
		p.useIn(f12, args[1])
		p.callForResult("rt." + in.Op.String())
	case ir.OpSqrt:
		p.compute("sqrt.d", p.checkNotNegative(args[1]))
	case ir.OpLoad:
		p.loadFrom(args[1])
	case ir.OpStore:
		p.storeTo(args[0], args[1])
	case ir.OpCheck:
		p.check(args[0])
	case ir.OpAssign:
		p.assign(args[0], args[1])
	case ir.OpNewArray:
		p.newArray(in.Result().Type.(*ir.Aggregate), args[1:])
	case ir.OpNewRecord:
		p.newRecord(in.Result().Type.(*ir.Aggregate), args[1:])
	case ir.OpCall, ir.OpCallFn:
		p.call(in.Callee())
	case ir.OpRead, ir.OpScan:
		p.callForResult(fmt.Sprintf("rt.%s_%s", in.Op, in.Result().Type))
	case ir.OpSkipLine, ir.OpSkipSpace, ir.OpEoln, ir.OpEOF:
		p.callForResult("rt." + in.Op.String())
	case ir.OpWriteRight:
		p.writeRight(args[0], args[1])
	case ir.OpWriteFixed, ir.OpWriteEven, ir.OpWriteFloat:
		p.writeReal(in.Op, args)
	case ir.OpWrite:
		p.write(args)
	case ir.OpWriteLn:
		p.write(followedBy(args, "\n"))
	case ir.OpJump:
		p.jump(args[0].(*ir.Block))
	case ir.OpBranch:
		p.branch(args[0])
	case ir.OpSwitch:
		p.switchOn(args[0], args[1].(*ir.Block), args[2:])
	case ir.OpReturn:
		if len(args) > 0 {
			p.useIn(resultRegister(p.Result), args[0])
		}
		p.epilogue()
	case ir.OpFail:
		p.fail(args[0].(ir.Code), args[1:])
	default:
		panic("mips: no instructions for " + in.Op.String())
	}
}

// pick chooses a mnemonic by the type of an operand.
func pick(operand ir.Operand, forWords, forReals string) string {
	if ir.TypeOf(operand) == ir.Real {
		return forReals
	}
	return forWords
}

// compute sets the result by one instruction on registers.
func (p *procedure) compute(mnemonic string, sources ...register) {
	text := mnemonic + " " + p.target().String()
	for _, r := range sources {
		text += ", " + r.String()
	}
	p.emit("%s", text)
	p.setResult(p.target())
}

// computeWith sets the result by one instruction on a register and a small number.
func (p *procedure) computeWith(mnemonic string, source register, n int64) {
	p.emit("%s %s, %s, %d", mnemonic, p.target(), source, n)
	p.setResult(p.target())
}

var mnemonics = [...]struct{ forWords, forReals string }{
	ir.OpAdd: {"addu", "add.d"},
	ir.OpSub: {"subu", "sub.d"},
	ir.OpMul: {"mul", "mul.d"},
	ir.OpAnd: {forWords: "and"},
	ir.OpOr:  {forWords: "or"},
}

func (p *procedure) arithmetic(op ir.Op, a, b ir.Operand) {
	if mnemonic, operand, n := immediateForm(op, a, b); operand != nil {
		p.computeWith(mnemonic, p.use(operand, t8), n)
		return
	}
	left, right := p.useBoth(a, b)
	p.compute(pick(a, mnemonics[op].forWords, mnemonics[op].forReals), left, right)
}

// useBoth uses two operands, and loads only one if they are the same variable.
func (p *procedure) useBoth(a, b ir.Operand) (left, right register) {
	left = p.use(a, t8)
	if _, isVariable := a.(*ir.Var); isVariable && a == b {
		return left, left
	}
	return left, p.use(b, t9)
}

// immediateForm finds an instruction that does the operation with one operand built in. If there is none, other is nil.
func immediateForm(op ir.Op, a, b ir.Operand) (mnemonic string, other ir.Operand, n int64) {
	if _, isConstant := a.(ir.IntConst); isConstant && op != ir.OpSub {
		a, b = b, a
	}
	switch n, isSmall := smallConstant(b); {
	case op == ir.OpAdd && isSmall:
		return "addiu", a, n
	case op == ir.OpSub && isSmall:
		return "addiu", a, -n
	case op == ir.OpMul && isPowerOfTwo(n):
		return "sll", a, log2(n)
	}
	return "", nil, 0
}

func isPowerOfTwo(n int64) bool { return n > 0 && n&(n-1) == 0 }
func log2(n int64) int64        { return int64(bits.TrailingZeros64(uint64(n))) }

func (p *procedure) divide(op ir.Op, a, b ir.Operand) {
	if ir.TypeOf(a) == ir.Real {
		divisor := p.checkRealDivisor(a, b)
		p.compute("div.d", p.use(a, t8), divisor)
		return
	}
	dividend, divisor := p.useBoth(a, b)
	n, isConstant := wordOf(b)
	if (!isConstant || n == 0) && !p.needsNoCheck[p.instr] {
		p.checkDivisor(op, dividend, divisor)
	}
	// For the least integer and -1, SPIM's div leaves lo and hi as they were. So the answer for that case goes in first.
	mayOverflow := !isConstant || n == -1
	if mayOverflow && op == ir.OpDiv {
		p.emit("mtlo %s", dividend)
	} else if mayOverflow {
		p.emit("mthi $zero")
	}
	p.emit("div %s, %s", dividend, divisor)
	if op == ir.OpDiv {
		p.compute("mflo")
	} else {
		p.compute("mfhi")
	}
}
