package c

import (
	"strconv"
	"strings"

	"pcat/sexpr/ir"
)

// A formula is the C for an operation that computes its result from values.
// $A and $B stand for them, and $L for the line.
type formula struct {
	usual    string
	forReals string // if that differs
}

// To add such an operation, give it a row here, and any function that it needs in runtime/.
var formulas = [...]formula{
	ir.OpCopy: {usual: "$A"},

	ir.OpAdd: {"RT_ADD($A, $B)", "$A + $B"},
	ir.OpSub: {"RT_SUB($A, $B)", "$A - $B"},
	ir.OpMul: {"RT_MUL($A, $B)", "$A * $B"},
	ir.OpDiv: {"rt_div($A, $B, $L)", "rt_div_real($A, $B, $L)"},
	ir.OpMod: {usual: "rt_mod($A, $B, $L)"},
	ir.OpNeg: {"RT_SUB(0, $A)", "-$A"},

	ir.OpNot: {usual: "!$A"},
	ir.OpAnd: {usual: "$A & $B"},
	ir.OpOr:  {usual: "$A | $B"},

	ir.OpEq: {usual: "$A == $B"},
	ir.OpNe: {usual: "$A != $B"},
	ir.OpLt: {usual: "$A < $B"},
	ir.OpLe: {usual: "$A <= $B"},
	ir.OpGt: {usual: "$A > $B"},
	ir.OpGe: {usual: "$A >= $B"},

	ir.OpToReal: {usual: "$A"},
	ir.OpToInt:  {usual: "$A"},
	ir.OpToChar: {usual: "rt_to_char($A, $L)"},
	ir.OpRound:  {usual: "rt_round_to_int($A, $L)"},
	ir.OpTrunc:  {usual: "rt_trunc_to_int($A, $L)"},

	ir.OpSqrt:   {usual: "rt_sqrt($A, $L)"},
	ir.OpSin:    {usual: "sin($A)"},
	ir.OpCos:    {usual: "cos($A)"},
	ir.OpExp:    {usual: "exp($A)"},
	ir.OpLn:     {usual: "rt_ln($A, $L)"},
	ir.OpArctan: {usual: "atan($A)"},

	ir.OpRead: {"rt_read_int($L)", "rt_read_real($L)"},
	ir.OpEoln: {usual: "rt_eoln()"},
	ir.OpEOF:  {usual: "rt_eof()"},

	ir.OpSkipSpace: {usual: "rt_skip_space()"},
}

func (f *function) instr(in *ir.Instr) {
	f.moveTo(in.Span.Line)
	switch args := in.Args; in.Op {
	case ir.OpLoad:
		f.statementf("%s = %s;", f.cell(in.Result()), f.place(args[1]))
	case ir.OpStore:
		f.statementf("%s = %s;", f.place(args[0]), f.valueAs(ir.TypeOf(args[0]), args[1]))
	case ir.OpCheck:
		f.place(args[0])
	case ir.OpAssign:
		f.statementf("%s = %s;", f.place(args[0]), f.place(args[1]))
	case ir.OpNewArray:
		f.newArray(in.Result(), args[1:])
	case ir.OpNewRecord:
		f.newRecord(in.Result(), args[1:])
	case ir.OpCall, ir.OpCallFn:
		f.call(in)
	case ir.OpScan:
		f.statementf("%s = rt_scan_%s(%d);", f.cell(in.Result()), in.Result().Type, f.line)
	case ir.OpSkipLine:
		f.statementf("rt_skip_line(%d);", f.line)
	case ir.OpWriteRight:
		f.writeRight(args[0], f.value(args[1]))
	case ir.OpWriteFixed, ir.OpWriteEven:
		f.statementf("rt_write_fixed(%s, %s, %s, %t);", f.value(args[0]), f.value(args[1]), f.value(args[2]), in.Op == ir.OpWriteEven)
	case ir.OpWriteFloat:
		f.statementf("rt_write_float(%s, %s);", f.value(args[0]), f.value(args[1]))
	case ir.OpWrite:
		f.write(args, false)
	case ir.OpWriteLn:
		f.write(args, false)
		f.statementf(`rt_write_char('\n');`)
	case ir.OpJump:
		f.jump(args[0])
	case ir.OpBranch:
		f.branch(f.value(args[0]), args[1], args[2])
	case ir.OpSwitch:
		f.switchOn(args[0], args[1], args[2:])
	case ir.OpReturn:
		f.returnWith(args)
	case ir.OpFail:
		f.statementf("rt_begin_error(%d);", f.line)
		f.write(args[1:], true)
		f.statementf("rt_end_error(%s, RT_EXIT_ERROR);", stringLiteral(args[0].String()))
	default:
		f.compute(formulas[in.Op], in.Result(), args[1:])
	}
}

func (f *function) compute(how formula, result *ir.Var, operands []ir.Operand) {
	t := result.Type // or that of the operands, if they have one
	for _, operand := range operands {
		if operand != (ir.Nil{}) {
			t = ir.TypeOf(operand)
		}
	}
	text := how.usual
	if t == ir.Real && how.forReals != "" {
		text = how.forReals
	}
	for i, operand := range operands { // no value has a $ in it
		text = strings.ReplaceAll(text, "$"+string(rune('A'+i)), f.valueAs(t, operand))
	}
	f.statementf("%s = %s;", f.cell(result), strings.ReplaceAll(text, "$L", strconv.Itoa(int(f.line))))
}

// write writes items. In a message they are made safe for a terminal.
func (f *function) write(items []ir.Operand, isMessage bool) {
	for _, item := range items {
		switch text, isText := item.(ir.Text); {
		case isText && isMessage:
			f.statementf("RT_WRITE(%s);", messageLiteral(string(text)))
		case isText:
			f.statementf("RT_WRITE(%s);", stringLiteral(string(text)))
		case isMessage && ir.TypeOf(item) == ir.Char:
			f.statementf("rt_write_message_char(%s);", f.value(item))
		case isMessage && ir.TypeOf(item) == ir.Bool && f.lowerCase:
			f.statementf(`if (%s) { RT_WRITE("true"); } else { RT_WRITE("false"); }`, f.value(item))
		default:
			f.statementf("rt_write_%s(%s);", ir.TypeOf(item), f.value(item))
		}
	}
}

func (f *function) writeRight(item ir.Operand, width string) {
	if text, isText := item.(ir.Text); isText {
		f.statementf("rt_right_text(%s, %d, %s);", stringLiteral(string(text)), len(text), width)
	} else {
		f.statementf("rt_right_%s(%s, %s);", ir.TypeOf(item), f.value(item), width)
	}
}

func (f *function) label(target ir.Operand) string { return f.labels[target.(*ir.Block).Index] }

func (f *function) jump(target ir.Operand) {
	if target.(*ir.Block) != f.next {
		f.statementf("goto %s;", f.label(target))
	}
}

func (f *function) branch(condition string, yes, no ir.Operand) {
	if yes.(*ir.Block) == f.next {
		condition, yes, no = "!"+condition, no, yes
	}
	f.statementf("if (%s) { goto %s; }", condition, f.label(yes))
	f.jump(no)
}

func (f *function) switchOn(value, otherwise ir.Operand, cases []ir.Operand) {
	f.statementf("switch (%s) {", f.value(value))
	for i := 0; i < len(cases); i += 2 {
		f.statementf("case %s: goto %s;", f.value(cases[i]), f.label(cases[i+1]))
	}
	f.statementf("default: goto %s; }", f.label(otherwise))
}

func (f *function) returnWith(values []ir.Operand) {
	switch {
	case f.tidies && len(values) > 0:
		f.statementf("result = %s; goto leave;", f.valueAs(f.Result, values[0]))
	case f.tidies:
		f.statementf("goto leave;")
	case len(values) > 0:
		f.statementf("return %s;", f.valueAs(f.Result, values[0]))
	default:
		f.statementf("return;")
	}
}
