package interp

import (
	"math"
	"math/bits"
)

// constantForms gives the opcodes that take a constant in place of the left operand, and of the right.
var constantForms = [firstPair]struct{ left, right opcode }{
	opAdd: {opAddK, opAddK}, opSub: {opSubFromK, opAddK}, opMul: {opMulK, opMulK},
	opDiv: {right: opDivK}, opMod: {right: opModK},
	opAddReal: {opAddRealK, opAddRealK}, opSubReal: {opSubFromRealK, opAddRealK}, opMulReal: {opMulRealK, opMulRealK},
	opDivReal: {right: opDivRealK},

	opJumpLTReal: {opJumpGTRealK, opJumpLTRealK}, opJumpLEReal: {opJumpGTRealK, opJumpLTRealK},
}

// withConstant returns an instruction that has k where the given one has a register, if there is one.
func withConstant(in instr, register int32, k word) (folded instr, ok bool) {
	switch {
	case in.op == opMove:
		return instr{op: opConst, a: in.a}.withConstant(k), true
	case in.op == opMulAddK && in.d == register:
		in.op, in.d = opMulKAddK, k.int()
		return in, true
	case (in.op == opSet8 || in.op == opSet32) && in.a == register:
		in.op, in.a = in.op+opSet8K-opSet8, k.int()
		return in, true
	case opJumpEQ <= in.op && in.op <= opJumpLE:
		first, last := rangeFor(in.op, int64(k.int()), in.c == register)
		folded = jumpIfIn(otherThan(register, in), int32(first), int32(last))
		folded.a, folded.steps = in.a, in.steps
		return folded, first <= last
	}
	isOnRight := in.c == register
	folded = instr{op: constantForms[in.op].left, steps: in.steps, when: in.when, a: in.a, b: otherThan(register, in)}
	if isOnRight {
		folded.op = constantForms[in.op].right
	}
	switch {
	case folded.op == 0, in.op == opDivReal && k.real() == 0:
		return in, false
	case in.op == opDiv || in.op == opMod:
		return dividingBy(k.int(), folded), k.int() > 0
	case in.op == opSub && isOnRight:
		k = intWord(-k.int())
	case in.op == opSubReal && isOnRight:
		k = realWord(-k.real())
	case in.op == opJumpLEReal && isOnRight: // x <= k is x < the next real after k
		k = realWord(math.Nextafter(k.real(), math.Inf(1)))
	case in.op == opJumpLEReal:
		k = realWord(math.Nextafter(k.real(), math.Inf(-1)))
	}
	return folded.withConstant(k), true
}

// rangeFor returns the numbers for which a jump is taken, when they are compared with k.
func rangeFor(jump opcode, k int64, isOnRight bool) (first, last int64) {
	var strict int64
	if jump == opJumpLT {
		strict = 1
	}
	switch {
	case jump == opJumpEQ:
		return k, k
	case jump == opJumpNE:
		return k + 1, k + math.MaxUint32
	case isOnRight:
		return math.MinInt32, k - strict
	}
	return k + strict, math.MaxInt32
}

// dividingBy finishes an opDivK or opModK. Division is slow, so they multiply by 2^shift / k, rounded up.
// The shift is large enough for the error never to reach the whole part (Granlund and Montgomery, 1994).
func dividingBy(k int32, in instr) instr {
	switch {
	case k <= 0:
	case in.op == opModK && k&(k-1) == 0:
		in.op, in.c = opModPower, k-1
	default:
		in.shift = uint8(31 + bits.Len32(uint32(k-1)))
		in.c, in.d = k, int32(uint32(uint64(1)<<in.shift/uint64(k)+1))
	}
	return in
}
