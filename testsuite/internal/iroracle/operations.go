package iroracle

import (
	"math"
	"strings"

	"pcat/diag"
	"pcat/sexpr/ir"
)

// do does all of an operation but leave its block.
func (m *machine) do(in *ir.Instr) {
	switch args := in.Args; in.Op {
	case ir.OpJump, ir.OpBranch, ir.OpSwitch, ir.OpReturn:
	case ir.OpFail:
		panic(diag.Code(args[0].(ir.Code)))
	case ir.OpStore:
		*m.place(args[0]) = m.value(args[1])
	case ir.OpCheck:
		m.place(args[0])
	case ir.OpAssign:
		m.assign(m.place(args[0]), m.place(args[1]))
	case ir.OpCall:
		m.call(args[0], args[1:])
	case ir.OpWrite:
		m.write(args, "")
	case ir.OpWriteLn:
		m.write(args, "\n")
	case ir.OpWriteRight, ir.OpWriteFixed, ir.OpWriteEven, ir.OpWriteFloat:
		m.writeField(in.Op, args[0], m.values(args[1:]))
	case ir.OpSkipLine:
		m.skipLine()
	default:
		result := m.result(in)
		*m.place(args[0]) = result
	}
}

func (m *machine) result(in *ir.Instr) value {
	switch args := in.Args[1:]; in.Op {
	case ir.OpNewArray:
		return m.newArray(args)
	case ir.OpNewRecord:
		return &object{m.values(args)}
	case ir.OpCallFn:
		return m.call(args[0], args[1:])
	case ir.OpRead:
		return m.read(in.Result().Type)
	case ir.OpScan:
		return m.scan(in.Result().Type)
	case ir.OpSkipSpace:
		before := m.input
		m.input = strings.TrimLeft(before, whiteSpace)
		return before != "" && m.input == ""
	case ir.OpEoln:
		return m.input == "" || m.input[0] == '\n'
	case ir.OpEOF:
		return m.input == ""
	}
	operands := m.values(in.Args[1:])
	if len(operands) == 1 {
		return unary(in.Op, operands[0])
	}
	return binary(in.Op, operands[0], operands[1])
}

func unary(op ir.Op, a value) value {
	switch op {
	case ir.OpNeg:
		if x, ok := a.(float64); ok {
			return -x
		}
		return -a.(int32)
	case ir.OpNot:
		return !a.(bool)
	case ir.OpToReal:
		return float64(a.(int32))
	case ir.OpToInt:
		if char, ok := a.(byte); ok {
			return int32(char)
		} else if a.(bool) {
			return int32(1)
		}
		return int32(0)
	case ir.OpToChar:
		failIf(a.(int32) < 0 || a.(int32) > 255, "char-out-of-range")
		return byte(a.(int32))
	case ir.OpCopy, ir.OpLoad:
		return a
	}
	return function(op, a.(float64))
}

func function(op ir.Op, x float64) value {
	failIf(op == ir.OpSqrt && x < 0 || op == ir.OpLn && x <= 0, "outside-domain")
	y := map[ir.Op]func(float64) float64{
		ir.OpRound: math.Round, ir.OpTrunc: math.Trunc, ir.OpSqrt: math.Sqrt,
		ir.OpSin: math.Sin, ir.OpCos: math.Cos, ir.OpExp: math.Exp, ir.OpLn: math.Log, ir.OpArctan: math.Atan,
	}[op](x)
	if op == ir.OpRound || op == ir.OpTrunc {
		failIf(math.IsNaN(y) || y < math.MinInt32 || y > math.MaxInt32, "int-out-of-range")
		return int32(y)
	}
	return y
}

func binary(op ir.Op, a, b value) value {
	switch op {
	case ir.OpEq:
		return a == b
	case ir.OpNe:
		return a != b
	case ir.OpAnd:
		return a.(bool) && b.(bool)
	case ir.OpOr:
		return a.(bool) || b.(bool)
	case ir.OpMod:
		failIf(b == int32(0), "division-by-zero")
		return a.(int32) % b.(int32)
	}
	switch a := a.(type) {
	case int32:
		return numeric(op, a, b.(int32))
	case float64:
		return numeric(op, a, b.(float64))
	}
	return numeric(op, a.(byte), b.(byte))
}

func numeric[T int32 | float64 | byte](op ir.Op, a, b T) value {
	switch op {
	case ir.OpAdd:
		return a + b
	case ir.OpSub:
		return a - b
	case ir.OpMul:
		return a * b
	case ir.OpDiv:
		failIf(b == 0, "division-by-zero")
		return a / b
	case ir.OpLt:
		return a < b
	case ir.OpLe:
		return a <= b
	case ir.OpGt:
		return a > b
	}
	return a >= b
}
