package interp

import (
	"context"

	"pcat/sexpr/ir"
)

// This file stops a run at a line, for Options.PauseAt. A debugger steps by running the program again
// with the next number, which needs no machine to be kept, and makes a step back as easy as one forward.

// A visit is one stay on a source line. Each pass of a loop that fits on one line is a visit of its own.
type visit struct {
	line  int32
	frame int
	steps int64
}

// A lineCounter counts the visits of a run.
type lineCounter struct {
	latest visit
	visits int64
}

// watches reports whether the machine must stop before each operation, at an opTrace.
func (o Options) watches() bool { return o.Trace != nil || o.PauseAt > 0 }

// watch does the work of an opTrace.
func (m *machine) watch(ctx context.Context, in *instr) error {
	if !in.when && m.startsVisit(in) {
		if m.lines.visits++; m.lines.visits == m.opts.PauseAt {
			return m.interrupted()
		}
	}
	if m.opts.Trace == nil {
		return nil
	}
	return m.trace(ctx, in)
}

// startsVisit reports whether the coming operation is the first of a visit. A jump
// forward never is, as it only leaves a construct, and carries the line where that began.
func (m *machine) startsVisit(in *instr) bool {
	operation := m.origin()
	if operation.Op == ir.OpJump && operation.Args[0].(*ir.Block).Index > in.b {
		return false
	}
	before := m.lines.latest
	m.lines.latest = visit{operation.Span.Line, m.frame, m.steps()}
	return m.lines.latest != before
}
