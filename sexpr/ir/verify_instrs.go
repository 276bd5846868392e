package ir

import (
	"fmt"
	"math"
	"strings"

	"pcat/diag"
	"pcat/internal/english"
)

const loadFirst = "load it into a temp first"

// A fault is what is wrong with one operation.
type fault struct {
	code          diag.Code
	message, help string
}

func faultf(code diag.Code, format string, args ...any) *fault {
	return &fault{code: code, message: fmt.Sprintf(format, args...)}
}

func (f *fault) withHelp(help string) *fault {
	f.help = help
	return f
}

// instr reports the first fault of an operation.
func (v *verifier) instr(in *Instr) {
	v.generic = nil
	f := v.count(in)
	for i := 0; f == nil && i < len(in.Args); i++ {
		if f = v.operand(in, i); f != nil {
			f.message = fmt.Sprintf("operand %d of %s: %s", i+1, in.Op, f.message)
		}
	}
	if f == nil && in.Help > 0 && (int(in.Help) > len(v.helps) || strings.ContainsAny(v.helps[in.Help-1], "\"\r\n")) {
		f = faultf(codeOperand, "its help is not among the program's, or holds a quote or a line end")
	}
	if f == nil && in.Op == OpSwitch {
		f = distinctCases(in)
	}
	if f != nil {
		d := v.errorf(v.ofInstr(v.block, v.index), f.code, "%s", f.message)
		d.Details = []string{fmt.Sprintf("in block %s of %s", v.block, v.proc), "form: " + operations[in.Op].form()}
		d.Help = f.help
	}
}

// count checks the number of operands, which for some operations a declaration gives.
func (v *verifier) count(in *Instr) *fault {
	o := &operations[in.Op]
	if !o.takes(len(in.Args)) {
		return faultf(codeOperand, "%s cannot have %s", in.Op, english.Count(len(in.Args), "operand"))
	}
	extra := len(in.Args) - len(o.operands)
	switch in.Op {
	case OpCall, OpCallFn:
		return v.call(in, extra)
	case OpNewRecord:
		if x, ok := in.Args[0].(*Var); ok && v.isOwn(x) && records.has(x.Type) && extra != len(x.Type.(*Aggregate).Fields) {
			return faultf(codeOperand, "%s has %s, but this gives %s", x.Type, english.Count(len(x.Type.(*Aggregate).Fields), "field"), english.Count(extra, "value"))
		}
	case OpReturn:
		if v.proc.Result == nil && extra > 0 {
			return faultf(codeOperand, "%s has no result, so return can have no value", v.proc).withHelp("a function declares its result, as in (result int)")
		} else if v.proc.Result != nil && extra != 1 {
			return faultf(codeOperand, "%s has a result, so return needs one value", v.proc).withHelp("where a function ends with no result, use fail")
		}
	}
	return nil
}

func (v *verifier) call(in *Instr, arguments int) *fault {
	callee, _ := in.Args[len(in.Args)-arguments-1].(*Proc)
	switch {
	case v.procs[callee] == nil:
		return faultf(codeName, "%s names no procedure of the program", in.Op)
	case callee == v.main:
		return faultf(codeStructure, "%s is the main program, which cannot be called", callee)
	case !v.isInside(callee.Within):
		return faultf(codeStructure, "%s is within %s, so it can be called only from inside that", callee, callee.Within)
	case in.Op == OpCallFn && callee.Result == nil:
		return faultf(codeType, "%s has no result", callee).withHelp("use call, or declare the result, as in (result int)")
	case arguments != len(callee.Params()):
		return faultf(codeOperand, "%s has %s, but this gives %s", callee, english.Count(len(callee.Params()), "parameter"), english.Count(arguments, "argument"))
	}
	return nil
}

func (v *verifier) operand(in *Instr, i int) *fault {
	letter, typeLetter := operations[in.Op].operand(i)
	var t Type
	var f *fault
	switch arg := in.Args[i]; letter {
	case 'X':
		t, f = v.result(arg)
	case 'A', 'B', 'W', 'N':
		t, f = v.value(arg)
	case 'P', 'Q':
		t, f = v.place(arg, 0)
	case 'D':
		t, f = v.argument(arg, paramFor(in, i))
	case 'K':
		if t, f = v.value(arg); f == nil && is[*Var](arg) {
			f = faultf(codeOperand, "%s is a variable, but a case is a constant", arg)
		}
	case 'L', 'M':
		return v.label(arg)
	case 'I':
		if in.Op == OpWriteRight {
			return v.alignedItem(arg)
		}
		return v.item(arg)
	case 'E':
		return errorCode(arg)
	case 'F':
		return nil // see call
	}
	if f != nil {
		return f
	}
	return v.fits(in, i, t, typeLetter)
}

func paramFor(call *Instr, i int) *Var {
	first := len(operations[call.Op].operands)
	return call.Args[first-1].(*Proc).Vars[i-first]
}

// fits checks the type of operand i, which is nil for the constant nil.
func (v *verifier) fits(in *Instr, i int, got Type, typeLetter byte) *fault {
	var want Type
	switch allowed := operations[in.Op].generic; {
	case typeLetter == '?':
		want = v.declaredType(in, i)
	case typeLetter != 'T':
		want = typeLetters[typeLetter]
	case v.generic != nil:
		want = v.generic
	case got == nil && allowed&records != 0: // the other operand of eq or ne decides
		return nil
	case !allowed.has(got):
		return faultf(codeType, "%s, but must be %s", describe(in.Args[i], got), allowed)
	case i == 2 && is[Nil](in.Args[1]) && !IsReference(got):
		return faultf(codeType, "%s, so it cannot be compared with nil", describe(in.Args[i], got))
	default:
		v.generic, want = got, got
	}
	if got == want || got == nil && IsReference(want) {
		return nil
	}
	f := faultf(codeType, "%s, but must be %s", describe(in.Args[i], got), want)
	if got == Int && want == Real || got == Real && want == Int {
		f.help = "no operation mixes int and real; toreal converts a variable, and a real constant has a point"
	}
	return f
}

// declaredType returns the type that a declaration gives operand i.
func (v *verifier) declaredType(in *Instr, i int) Type {
	switch {
	case in.Op == OpNewArray:
		return v.generic.(*Aggregate).Elem
	case in.Op == OpNewRecord:
		return v.generic.(*Aggregate).Fields[i-1].Type
	case in.Op == OpReturn:
		return v.proc.Result
	case in.Op == OpCallFn && i == 0:
		return in.Args[1].(*Proc).Result
	}
	return paramFor(in, i).Type
}

func (v *verifier) isOwn(variable *Var) bool { return owns(v.proc, variable) }

func owns(p *Proc, variable *Var) bool {
	return variable != nil && variable.Index >= 0 && int(variable.Index) < len(p.Vars) && p.Vars[variable.Index] == variable
}

func (v *verifier) result(arg Operand) (Type, *fault) {
	t, f := v.value(arg)
	switch {
	case f != nil && f.help == loadFirst:
		f.help = "put the result in a temp, and then store that"
	case f == nil && !is[*Var](arg):
		f = faultf(codeOperand, "%s is a constant, but the result needs a variable", arg)
	}
	return t, f
}

func (v *verifier) value(arg Operand) (Type, *fault) {
	switch arg := arg.(type) {
	case RealConst:
		if math.IsInf(float64(arg), 0) || math.IsNaN(float64(arg)) {
			return nil, faultf(codeOperand, "a real constant must be finite")
		}
	case IntConst, BoolConst, CharConst, Nil:
	case Text:
		return nil, faultf(codeOperand, "a string can only be written").withHelp("a number has no quotes")
	default:
		t, f := v.place(arg, 0)
		switch variable, isVariable := arg.(*Var); {
		case f != nil:
			return nil, f
		case IsWhole(t):
			return nil, faultf(codeOperand, "%s is a vector or struct, not a value", abridged(arg.String()))
		case !isVariable || variable.Kind == Ref:
			return nil, faultf(codeOperand, "%s is a place, not a value", abridged(arg.String())).withHelp(loadFirst)
		}
	}
	return TypeOf(arg), nil
}

func (v *verifier) argument(arg Operand, param *Var) (Type, *fault) {
	if param.Kind != Ref && !IsWhole(param.Type) {
		return v.value(arg)
	}
	t, f := v.place(arg, 0)
	if variable, ok := arg.(*Var); f == nil && ok && variable.Kind == Temp {
		f = faultf(codeOperand, "%s is a temp, so it cannot be passed for ref %s", arg, param).withHelp("declare it with var")
	}
	return t, f
}

func (v *verifier) label(arg Operand) *fault {
	b, _ := arg.(*Block)
	if b == nil || b.Index < 0 || int(b.Index) >= len(v.proc.Blocks) || v.proc.Blocks[b.Index] != b {
		return faultf(codeName, "this is no block of %s", v.proc)
	}
	return nil
}

func (v *verifier) item(arg Operand) *fault {
	if is[Text](arg) {
		return nil
	}
	t, f := v.value(arg)
	if f == nil && !basics.has(t) {
		return faultf(codeType, "%s, but must be a string, %s", describe(arg, t), basics)
	}
	return f
}

// alignedItem checks the item of a writeright. There is only one, so Write could not split a string into several.
func (v *verifier) alignedItem(arg Operand) *fault {
	if text, isText := arg.(Text); isText {
		if fittingPart(string(text)) < len(text) {
			return faultf(codeOperand, "this string has a quote or a line end, or is longer than %d bytes", longestText)
		}
		return nil
	}
	t, f := v.value(arg)
	if allowed := operations[OpWriteRight].generic; f == nil && !allowed.has(t) {
		return faultf(codeType, "%s, but must be a string, %s", describe(arg, t), allowed)
	}
	return f
}

func errorCode(arg Operand) *fault {
	if code, _ := arg.(Code); code == "" || strings.Trim(string(code), "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		return faultf(codeOperand, "the code of an error has small letters, digits and hyphens, such as missing-return")
	}
	return nil
}

func distinctCases(in *Instr) *fault {
	seen := map[Operand]bool{}
	for i := 2; i < len(in.Args); i += 2 {
		if seen[in.Args[i]] {
			return faultf(codeOperand, "switch has two cases for %s", in.Args[i])
		}
		seen[in.Args[i]] = true
	}
	return nil
}

func describe(arg Operand, t Type) string {
	if t == nil {
		return "this is nil"
	}
	return abridged(arg.String()) + " is " + t.String()
}

func is[T Operand](operand Operand) bool {
	_, ok := operand.(T)
	return ok
}
