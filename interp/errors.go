package interp

import (
	"cmp"
	"fmt"
	"math"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/limit"
	"pcat/internal/size"
	"pcat/sexpr/ir"
)

// stop ends the run with a diagnostic, to which it adds the place and the post-mortem dump.
func (m *machine) stop(d diag.Diagnostic) error {
	d.Span, d.Stack = m.origin().Span, m.dump()
	return diag.List{d}
}

func (m *machine) failure(class diag.Class, code diag.Code, message, help string) error {
	if given := m.origin().Help; given > 0 && class == diag.Runtime {
		help = m.helps[given-1]
	}
	return m.stop(diag.Diagnostic{Class: class, Code: code, Message: message, Help: help})
}

// fault explains why an instruction cannot be done.
func (m *machine) fault(in *instr) error {
	var code diag.Code
	var message string
	switch in.op.unpaired() {
	case opDiv:
		code, message = codes.DivisionByZero, fmt.Sprintf("division by zero: %d %s 0", m.slot(in.b).int(), m.inCase("DIV"))
	case opMod:
		code, message = codes.DivisionByZero, fmt.Sprintf("division by zero: %d %s 0", m.slot(in.b).int(), m.inCase("MOD"))
	case opSqrt:
		return m.outsideDomain(m.slot(in.b).real(), "of 0 or more")
	case opDivReal:
		code, message = codes.DivisionByZero, fmt.Sprintf("division by zero: %s / 0.0", appendReal(nil, m.slot(in.b).real()))
	case opToChar:
		code, message = codes.CharOutOfRange, fmt.Sprintf("%d is outside 0..255, so it is no character", m.slot(in.b).int())
	case opFail:
		code, message = diag.Code(m.origin().Args[0].(ir.Code)), string(m.appendItems(nil, m.origin().Args[1:], in.b, m.appendShown))
	default:
		code, message = m.placeFault(in)
	}
	return m.failure(diag.Runtime, code, message, "")
}

// placeFault explains why an element or field is not there.
func (m *machine) placeFault(in *instr) (diag.Code, string) {
	place := m.origin().Args[0]
	if m.origin().Op == ir.OpLoad {
		place = m.origin().Args[1]
	}
	if field, ok := place.(*ir.Field); ok {
		return codes.NilDereference, fmt.Sprintf("%s is NIL, so it has no component %s", cmp.Or(field.Source, field.Of.(*ir.Var).SourceName()), field.Name())
	}
	of, array := place.(*ir.Element).Of, m.slot(in.b).ref()
	if array == 0 {
		return codes.NilDereference, fmt.Sprintf("%s is NIL, so it has no elements", of.(*ir.Var).SourceName())
	}
	t := ir.TypeOf(of).(*ir.Aggregate)
	low := firstIndex(t)
	index, length := m.slot(in.c).int()+in.d+low, m.heap.words[array].length()
	if length == 0 {
		return codes.IndexOutOfBounds, fmt.Sprintf("index %d is outside the array, which is empty", index)
	}
	return codes.IndexOutOfBounds, fmt.Sprintf("index %s is outside %s..%s", m.showIndex(index, t), m.showIndex(low, t), m.showIndex(low+int32(length-1), t))
}

// showIndex shows an index as the source has it.
func (m *machine) showIndex(index int32, of *ir.Aggregate) string {
	if of.Index == ir.Bool && index != 0 && index != 1 {
		return m.mention(intWord(index), ir.Int)
	}
	return m.mention(intWord(index), of.Index)
}

func (m *machine) outsideDomain(x float64, domain string) error {
	return m.failure(diag.Runtime, codes.OutsideDomain, fmt.Sprintf("%s needs a number %s, but was given %s", m.origin().Op, domain, appendReal(nil, x)), "")
}

func (m *machine) noSuchInt(x float64) error {
	return m.failure(diag.Runtime, codes.IntOutOfRange, fmt.Sprintf("%s of %s does not fit an integer", m.origin().Op, appendReal(nil, x)),
		fmt.Sprintf("an integer is in %d..%d", math.MinInt32, math.MaxInt32))
}

// inputShown is how many bytes of a wrong word a message quotes.
const inputShown = 40

// badInput explains why the input is not what the current operation needs.
func (m *machine) badInput(code diag.Code) error {
	need, found := needOf(m.origin()), string(m.input.word)
	switch {
	case code == codes.InputMissing:
		return m.failure(diag.Runtime, code, need+", but the input has ended", "")
	case len(found) == maxWordLength:
		return m.failure(diag.Runtime, code, need+", but found a word of over 64 KiB", "")
	case len(found) > inputShown:
		found = found[:inputShown] + "..."
	}
	return m.failure(diag.Runtime, code, fmt.Sprintf("%s, but found %q", need, found), adviseOnInput(m.origin().Op, code))
}

func needOf(in *ir.Instr) string {
	switch in.Op {
	case ir.OpSkipLine:
		return "read needs a line"
	case ir.OpRead:
		return "READ needs " + [...]string{ir.Int: "an INTEGER", ir.Real: "a REAL"}[in.Result().Type.(ir.Basic)]
	}
	return "read needs " + [...]string{ir.Int: "an integer", ir.Real: "a real", ir.Char: "a character"}[in.Result().Type.(ir.Basic)]
}

func adviseOnInput(op ir.Op, code diag.Code) string {
	switch {
	case op == ir.OpRead && code == codes.InputOutOfRange:
		return fmt.Sprintf("an INTEGER is in %d..%d, and a REAL has at most %d characters", math.MinInt32, math.MaxInt32, maxNumberLength)
	case op == ir.OpRead:
		return "an INTEGER is written as 12 or -7, and a REAL also as 0.5 or 3., with white space between numbers"
	case code == codes.InputOutOfRange:
		return fmt.Sprintf("an integer is in %d..%d, a real is below 1.8e308, and each has at most %d characters", math.MinInt32, math.MaxInt32, maxNumberLength)
	}
	return "an integer is written as 12 or -7, and a real also as 0.5 or 2.5e-3"
}

func (m *machine) interrupted() error   { return m.stop(limit.Interrupted(m.steps())) }
func (m *machine) tooManySteps() error  { return m.stop(limit.TooManySteps(m.opts.MaxSteps)) }
func (m *machine) tooDeep() error       { return m.stop(limit.TooDeep(m.opts.MaxDepth)) }
func (m *machine) tooMuchOutput() error { return m.stop(limit.TooMuchOutput(m.opts.MaxOutput)) }

func (m *machine) outOfMemory(what string) error {
	return m.stop(limit.OutOfMemory(what, m.opts.MaxMemory))
}

func (m *machine) memoryRefused(words int) error {
	needed := (int64(words)*wordSize + mebibyte - 1) / mebibyte * mebibyte
	return m.failure(diag.Limit, codes.MemoryLimit,
		fmt.Sprintf("the system refused the memory for %s of live data and stack", size.Bytes(needed)),
		"the limit is the system's, so --max-memory cannot raise it; look at ulimit -d and ulimit -v")
}

func programTooLarge(program diag.Span) error {
	return diag.List{{Class: diag.Limit, Code: codes.MemoryLimit, Span: program, Message: "the program compiles to more than 2 GiB of code"}}
}

func (m *machine) arrayTooLong(length int64) error {
	return m.failure(diag.Limit, codes.MemoryLimit,
		fmt.Sprintf("an array of %d elements is too long", length),
		fmt.Sprintf("an array must fit in --max-memory, and can never have more than %d elements", math.MaxInt32))
}
