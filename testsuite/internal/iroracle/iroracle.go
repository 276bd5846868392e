// Package iroracle is a second interpreter of the IR, for tests only. It is written from docs/ir.md and
// shares nothing with package interp. It is slow and obvious, so that where the two differ the fault is easy to place.
package iroracle

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/sexpr/ir"
)

// A Result is all that can be seen of a run.
type Result struct {
	Output            string
	Steps, Operations int64
	Code              diag.Code // of the error or limit that ended the run, if one did
	Line              int32     // of the operation that it ended at, likewise
}

// The codes of the limits. The last is the evaluator's own, and says nothing about the program.
const (
	StepLimit  diag.Code = "step-limit"
	DepthLimit diag.Code = "call-depth-limit"
	GaveUp               = diag.Code("too much for the evaluator")
)

// maxEffort is how many values a run may make or copy, and bytes it may write, before the evaluator gives up.
const maxEffort = 2_000_000

// Limits bound a run. Zero is no limit.
type Limits struct{ Steps, Depth int64 }

// Run evaluates a verified program.
func Run(program *ir.Program, input string, limits Limits) (result Result) {
	m := &machine{limits: limits, input: inLines(input)}
	defer func() {
		switch stop := recover().(type) {
		case diag.Code:
			result.Code, result.Line = stop, m.line
		case nil:
		default:
			panic(stop)
		}
		result.Output, result.Steps, result.Operations = m.output.String(), m.steps, m.operations
	}()
	m.run(program.Procs[0], nil)
	return result
}

type machine struct {
	limits Limits
	input  string // what is still unread
	output strings.Builder
	calls  []activation // that have not returned; the main program is first

	steps, operations, effort int64
	line                      int32
}

// An activation is one call. A ref parameter shares its cell with the place that was passed.
type activation struct {
	proc  *ir.Proc
	cells []*value
}

// failIf ends the run, by a panic that Run recovers from.
func failIf(condition bool, code diag.Code) {
	if condition {
		panic(code)
	}
}

func (m *machine) step() {
	failIf(m.limits.Steps > 0 && m.steps == m.limits.Steps, StepLimit)
	m.steps++
}

func (m *machine) spend(effort int64) {
	m.effort += effort
	failIf(m.effort > maxEffort, GaveUp)
}

// run runs a procedure whose parameters are in the given cells, and returns its result.
func (m *machine) run(proc *ir.Proc, cells []*value) value {
	for _, v := range proc.Vars[len(cells):] {
		cells = append(cells, new(m.zero(v.Type)))
	}
	m.calls = append(m.calls, activation{proc, cells})
	defer func() { m.calls = m.calls[:len(m.calls)-1] }()

	for block := proc.Blocks[0]; ; {
		for i := range block.Instrs {
			m.line = block.Instrs[i].Span.Line
			m.operations++
			m.do(&block.Instrs[i])
		}
		last := block.Last()
		if last.Op == ir.OpReturn && len(last.Args) == 0 {
			return nil
		} else if last.Op == ir.OpReturn {
			return m.value(last.Args[0])
		}
		next := m.successor(last).(*ir.Block)
		if next.Index <= block.Index {
			m.step()
		}
		block = next
	}
}

func (m *machine) successor(in *ir.Instr) ir.Operand {
	switch {
	case in.Op == ir.OpJump:
		return in.Args[0]
	case in.Op == ir.OpBranch && m.value(in.Args[0]) == true:
		return in.Args[1]
	case in.Op == ir.OpBranch:
		return in.Args[2]
	}
	for pair := range slices.Chunk(in.Args[2:], 2) {
		if m.value(pair[0]) == m.value(in.Args[0]) {
			return pair[1]
		}
	}
	return in.Args[1]
}

func (m *machine) call(callee ir.Operand, arguments []ir.Operand) value {
	proc := callee.(*ir.Proc)
	var cells []*value
	for i, argument := range arguments {
		switch param := proc.Vars[i]; {
		case param.Kind == ir.Ref:
			cells = append(cells, m.place(argument))
		case ir.IsWhole(param.Type):
			cells = append(cells, new(m.zero(param.Type)))
			m.assign(cells[i], m.place(argument))
		default:
			cells = append(cells, new(m.value(argument)))
		}
	}
	m.step()
	if m.limits.Depth > 0 && int64(len(m.calls)) > m.limits.Depth {
		m.steps-- // the call is not made
		panic(DepthLimit)
	}
	return m.run(proc, cells)
}
