package interp

import (
	"fmt"
	"math"

	"pcat/diag"
	"pcat/internal/size"
	"pcat/ppr"
)

const (
	codeIndex          diag.Code = "index-out-of-bounds"
	codeNil            diag.Code = "nil-dereference"
	codeDivision       diag.Code = "division-by-zero"
	codeNoReturn       diag.Code = "missing-return"
	codeInputMissing   diag.Code = "input-missing"
	codeInputMalformed diag.Code = "input-malformed"
	codeInputRange     diag.Code = "input-out-of-range"
	codeStepLimit      diag.Code = "step-limit"
	codeOutputLimit    diag.Code = "output-limit"
	codeDepthLimit     diag.Code = "call-depth-limit"
	codeMemoryLimit    diag.Code = "memory-limit"
	codeInterrupted    diag.Code = "interrupted"
)

// failure ends the run with a diagnostic and the post-mortem dump.
func (m *machine) failure(class diag.Class, code diag.Code, span diag.Span, message, help string) error {
	return diag.List{{Class: class, Code: code, Span: span, Message: message, Help: help, Stack: m.dump()}}
}

// fault explains why an instruction cannot be done.
func (m *machine) fault(in *instr) error {
	var code diag.Code
	var message string
	switch in.op {
	case opDiv:
		code, message = codeDivision, fmt.Sprintf("division by zero: %d DIV 0", m.slot(in.b).int())
	case opMod:
		code, message = codeDivision, fmt.Sprintf("division by zero: %d MOD 0", m.slot(in.b).int())
	case opDivReal:
		code, message = codeDivision, fmt.Sprintf("division by zero: %s / 0.0", appendReal(nil, m.slot(in.b).real()))
	case opCheckNil, opGetField, opSetField:
		const width = 40
		deref := m.derefs[in.d]
		code, message = codeNil, fmt.Sprintf("%s is NIL, so it has no component %s", ppr.Excerpt(deref.Record, ppr.Options{Edition: m.opts.Edition}, width), deref.Name)
	case opNoReturn:
		code, message = codeNoReturn, fmt.Sprintf("function %s reached its end without RETURN", m.procAt(m.pc).name)
	default: // every other instruction that can fail indexes an array
		code, message = codeIndex, describeIndex(m.slot(in.c).int()+in.d, m.heap.words[m.slot(in.b).ref()].length())
	}
	return m.failure(diag.Runtime, code, m.span(), message, "")
}

func describeIndex(index int32, length uint32) string {
	if length == 0 {
		return fmt.Sprintf("index %d is outside the array, which is empty", index)
	}
	return fmt.Sprintf("index %d is outside 0..%d", index, length-1)
}

func (m *machine) badInput(code diag.Code, wanted, found string) error {
	const shown = 40
	if len(found) > shown {
		found = found[:shown] + "..."
	}
	help := "an INTEGER is written as 12 or -7, and a REAL also as 0.5 or 3., with white space between numbers"
	if code == codeInputRange {
		help = fmt.Sprintf("an INTEGER is in %d..%d, and a REAL has at most %d characters", math.MinInt32, math.MaxInt32, maxRealLength)
	}
	return m.failure(diag.Runtime, code, m.span(), fmt.Sprintf("READ needs %s, but found %q", wanted, found), help)
}

func (m *machine) interrupted(span diag.Span) error {
	return m.failure(diag.Interrupted, codeInterrupted, span, fmt.Sprintf("interrupted here, after %d steps", m.steps()), "")
}

func (m *machine) tooManySteps(span diag.Span) error {
	return m.failure(diag.Limit, codeStepLimit, span,
		fmt.Sprintf("the program is still running after the limit of %d steps", m.opts.MaxSteps),
		"look for a loop that never ends, or raise --max-steps")
}

func (m *machine) tooDeep() error {
	return m.failure(diag.Limit, codeDepthLimit, m.span(),
		fmt.Sprintf("this call is past the limit of %d active calls", m.opts.MaxDepth),
		"look for recursion that never ends, or raise --max-depth")
}

func (m *machine) tooMuchOutput() error {
	return m.failure(diag.Limit, codeOutputLimit, m.span(),
		fmt.Sprintf("the output is past the limit of %s", size.Bytes(m.opts.MaxOutput)),
		"look for a loop that never ends, or raise --max-output")
}

func (m *machine) outOfMemory(what string) error {
	return m.failure(diag.Limit, codeMemoryLimit, m.span(),
		fmt.Sprintf("%s needs more than the limit of %s", what, size.Bytes(m.opts.MaxMemory)),
		"if the program really needs so much, raise --max-memory")
}

func (m *machine) memoryRefused(words int) error {
	needed := (int64(words)*wordSize + mebibyte - 1) / mebibyte * mebibyte
	return m.failure(diag.Limit, codeMemoryLimit, m.span(),
		fmt.Sprintf("the system refused the memory for %s of live data and stack", size.Bytes(needed)),
		"the limit is the system's, so --max-memory cannot raise it; look at ulimit -d and ulimit -v")
}

func programTooLarge(program diag.Span) error {
	return diag.List{{Class: diag.Limit, Code: codeMemoryLimit, Span: program, Message: "the program compiles to more than 2 GiB of code"}}
}

func (m *machine) arrayTooLong(length int64) error {
	return m.failure(diag.Limit, codeMemoryLimit, m.span(),
		fmt.Sprintf("an array of %d elements is too long", length),
		fmt.Sprintf("an array must fit in --max-memory, and can never have more than %d elements", math.MaxInt32))
}
