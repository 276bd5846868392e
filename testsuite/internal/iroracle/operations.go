package iroracle

import (
	"regexp"
	"strconv"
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
	}
	return a // copy and load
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

var (
	integerWord = regexp.MustCompile(`^[-+]?[0-9]+$`)
	realWord    = regexp.MustCompile(`^[-+]?[0-9]+(\.[0-9]*)?$`)
)

func (m *machine) read(t ir.Type) value {
	failIf(len(m.input) == 0, "input-missing")
	word := m.input[0]
	m.input = m.input[1:]
	if t == ir.Int {
		failIf(!integerWord.MatchString(word), "input-malformed")
		n, err := strconv.ParseInt(word, 10, 32)
		failIf(err != nil, "input-out-of-range")
		return int32(n)
	}
	failIf(!realWord.MatchString(word), "input-malformed")
	x, err := strconv.ParseFloat(word, 64)
	failIf(err != nil || len(strings.TrimLeft(word, "+-")) > 255, "input-out-of-range")
	return x
}

func (m *machine) write(items []ir.Operand, end string) {
	for _, item := range items {
		text, isText := item.(ir.Text)
		if !isText {
			text = ir.Text(spell(m.value(item)))
		}
		m.spend(int64(len(text)))
		m.output.WriteString(string(text))
	}
	m.output.WriteString(end)
}

func spell(v value) string {
	switch v := v.(type) {
	case int32:
		return strconv.Itoa(int(v))
	case bool:
		return strings.ToUpper(strconv.FormatBool(v))
	case byte:
		return string([]byte{v})
	}
	text := strings.TrimPrefix(strconv.FormatFloat(v.(float64), 'f', -1, 64), "+")
	if integerWord.MatchString(text) {
		text += ".0"
	}
	return text
}
