package match

import (
	"bytes"
	"context"
	"slices"
	"strings"

	"pcat/interp"
	"pcat/sexpr/ir"
	"pcat/testsuite/internal/subject"
)

// In marked output, these surround each real and boolean, with its padding.
const (
	realMark    = "\x01"
	booleanMark = "\x02"
	endMark     = "\x03"
	fixedMark   = "\x04" // a real with a given number of decimals
)

// maxSteps ends a program that does not end under our rulings.
const maxSteps = 1 << 30

// Mark returns the lines of a program's output with its reals and booleans marked, for
// [Style.SameOutput]. The text alone cannot tell: 1.52.5 may be two reals, and 1.50 a string.
// So it runs a copy of the program that writes the marks as well. A language with no IR gets no marks.
func Mark(ctx context.Context, s subject.Subject, source, input, output []byte) []string {
	lines, program := Lines(output), s.IR(source)
	if program == nil {
		return lines
	}
	m := marker{LiteralsIn(s, source)}
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			block.Instrs = m.withMarks(block.Instrs)
		}
	}
	var written bytes.Buffer
	// The program may be meant to fail, and what it wrote until then is checked below.
	_, _ = interp.RunIR(ctx, program, interp.Options{Input: bytes.NewReader(input), Output: &written, MaxSteps: maxSteps})

	marked := Lines(written.Bytes())
	unmark := strings.NewReplacer(realMark, "", fixedMark, "", booleanMark, "", endMark, "")
	for i := range min(len(lines), len(marked)) {
		if unmark.Replace(marked[i]) == lines[i] { // an instructor's case may rule otherwise than we do
			lines[i] = marked[i]
		}
	}
	return lines
}

// A marker adds the marks to the operations of one program.
type marker struct{ literals Literals }

func (m marker) withMarks(instrs []ir.Instr) (marked []ir.Instr) {
	write := func(text string) ir.Instr { return ir.Instr{Op: ir.OpWrite, Args: []ir.Operand{ir.Text(text)}} }
	for _, in := range instrs {
		var mark string
		switch in.Op {
		case ir.OpWrite, ir.OpWriteLn:
			in.Args = m.markedItems(in.Args)
		case ir.OpWriteRight, ir.OpWriteFloat:
			mark = m.markOf(in.Args[0])
		case ir.OpWriteFixed, ir.OpWriteEven:
			mark = fixedMark
		}
		if mark == "" {
			marked = append(marked, in)
		} else {
			marked = append(marked, write(mark), in, write(endMark))
		}
	}
	return marked
}

func (m marker) markedItems(items []ir.Operand) (marked []ir.Operand) {
	for _, item := range items {
		if mark := m.markOf(item); mark == "" {
			marked = append(marked, item)
		} else {
			marked = append(marked, ir.Text(mark), item, ir.Text(endMark))
		}
	}
	return marked
}

// markOf takes a text for a boolean if the lowering has spelt it, and not the program.
func (m marker) markOf(item ir.Operand) string {
	text, _ := item.(ir.Text)
	switch typ := ir.TypeOf(item); {
	case typ == ir.Real:
		return realMark
	case typ == ir.Bool, (text == "true" || text == "false") && !slices.Contains(m.literals, string(text)):
		return booleanMark
	}
	return ""
}
