package mips

import (
	"slices"

	"pcat/sexpr/ir"
)

// This file tells the steps before instruction selection what the instructions for each operation will need.

// changedBy returns the registers that an operation may change, apart from its result and the scratch registers.
func changedBy(in *ir.Instr) registerSet {
	switch in.Op {
	case ir.OpCall, ir.OpCallFn:
		return callerSaved
	case ir.OpRound, ir.OpTrunc, ir.OpAssign, ir.OpNewArray, ir.OpNewRecord, ir.OpWrite, ir.OpWriteLn, ir.OpFail:
		return argumentRegisters
	}
	if callsLargeRoutine(in.Op) {
		return callerSaved
	}
	return 0
}

// callsLargeRoutine reports whether an operation is for input or for a field.
func callsLargeRoutine(op ir.Op) bool {
	switch op {
	case ir.OpRead, ir.OpScan, ir.OpSkipLine, ir.OpSkipSpace, ir.OpEoln, ir.OpEOF, ir.OpWriteRight, ir.OpWriteFixed, ir.OpWriteEven, ir.OpWriteFloat:
		return true
	}
	return false
}

// readsLate reports whether an operation still reads operands after it has begun to change those registers.
func readsLate(in *ir.Instr) bool {
	if callee, _ := in.Callee(); callee != nil {
		return slices.ContainsFunc(callee.Params(), isPassedByAddress)
	}
	return changedBy(in) != 0 && !callsLargeRoutine(in.Op)
}

// callsRuntime reports whether an operation calls a routine of runtime.s and then goes on, so that $ra must be saved.
func callsRuntime(in *ir.Instr) bool {
	switch in.Op {
	case ir.OpRound, ir.OpTrunc, ir.OpAssign, ir.OpNewArray:
		return true
	case ir.OpWrite, ir.OpWriteLn:
		return slices.ContainsFunc(in.Args, func(item ir.Operand) bool { return ir.TypeOf(item) == ir.Bool })
	}
	return callsLargeRoutine(in.Op)
}

// constantsInRegisters returns the constants that an operation cannot build into its instructions.
// Leaving one out costs only speed.
func constantsInRegisters(in *ir.Instr) []ir.Operand {
	var operands []ir.Operand
	switch in.Op {
	case ir.OpAdd, ir.OpSub, ir.OpMul:
		if _, other, _ := immediateForm(in.Op, in.Args[1], in.Args[2]); other == nil {
			operands = in.Args[1:]
		}
	case ir.OpDiv, ir.OpMod:
		operands = in.Args[1:]
		if _, isVariable := in.Args[2].(*ir.Var); isVariable && in.Result().Type == ir.Real {
			operands = []ir.Operand{in.Args[1], ir.RealConst(0)}
		}
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		if _, _, ok := comparisonOf(in).immediateForm(); !ok {
			operands = in.Args[1:]
		}
	case ir.OpStore:
		switch in.Args[0].(type) {
		case *ir.Element, *ir.Field:
			operands = in.Args[1:]
		}
	}
	return slices.DeleteFunc(slices.Clone(operands), func(operand ir.Operand) bool {
		_, isVariable := operand.(*ir.Var)
		return isVariable || keyOf(operand) == constantKey{} // $zero and $gp hold zero and nil
	})
}
