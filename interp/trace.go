package interp

import (
	"bufio"
	"context"
	"fmt"
	"slices"
	"strings"

	"pcat/sexpr/ir"
)

// A tracer writes a line for each operation, with the values that it reads and the result that it gives.
type tracer struct {
	*bufio.Writer
	block   *ir.Block // of the last line, unless control has left it since
	pending string    // a line that waits for its result
}

// showsResult reports whether an operation's line waits for its result. That of a call cannot.
func showsResult(in *ir.Instr) bool { return in.Result() != nil && in.Op != ir.OpCallFn }

func (m *machine) trace(ctx context.Context, in *instr) error {
	t, proc, operation := &m.tracer, m.procAt(m.pc), m.origin()
	if in.when {
		return t.finishLine(" -> " + m.traced(proc, operation.Result()))
	}
	if ctx.Err() != nil { // tracing is slow, so the next poll may be far off
		return m.interrupted()
	}
	if block := proc.Blocks[in.b]; block != t.block {
		fmt.Fprintf(t, "%s, %s:\n", proc, block)
		t.block = block
	}
	if callee, _ := operation.Callee(); callee != nil || operation.Op.EndsBlock() {
		t.block = nil
	}

	var values []string
	for _, v := range variablesRead(operation) {
		values = append(values, v.Name+" = "+m.traced(proc, v))
	}
	t.pending = fmt.Sprintf("%6d  %-32s  %s", operation.Span.Line, operation, strings.Join(values, ", "))
	if showsResult(operation) {
		return nil
	}
	return t.finishLine("")
}

func (m *machine) traced(proc *procedure, v *ir.Var) string {
	return m.mention(m.valueOf(proc, v, m.frame), v.Type)
}

func (t *tracer) finishLine(result string) error {
	if t.pending == "" {
		return nil
	}
	if strings.HasSuffix(t.pending, " ") {
		result = strings.TrimPrefix(result, " ")
	}
	_, err := fmt.Fprintln(t, strings.TrimRight(t.pending+result, " "))
	t.pending = ""
	return err
}

// variablesRead returns the procedure's own variables among the operands, each once.
func variablesRead(in *ir.Instr) (read []*ir.Var) {
	const shown = 16
	var visit func(ir.Operand)
	visit = func(operand ir.Operand) {
		switch o := operand.(type) {
		case *ir.Var:
			if len(read) < shown && !slices.Contains(read, o) {
				read = append(read, o)
			}
		case *ir.Element:
			visit(o.Of)
			visit(o.Index)
		case *ir.Field:
			visit(o.Of)
		}
	}
	for i, arg := range in.Args {
		if i > 0 || in.Result() == nil {
			visit(arg)
		}
	}
	return read
}

// flush passes on the trace and then the output, so that on a terminal they come in the order that things happened.
func (m *machine) flush() error {
	if m.tracer.Writer != nil {
		if err := m.tracer.Flush(); err != nil {
			return err
		}
	}
	return m.output.Flush()
}
