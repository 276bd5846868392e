package trait

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"strings"

	"pcat/diag"
	"pcat/interp"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// To learn what values a program works on, a copy of it is run that writes out some operands.

const (
	watchMark = "\x01" // starts what the copy writes for that
	maxSteps  = 20_000 // a long run has mostly shown its traits by then
)

func watchedRun(input []byte, output *bytes.Buffer) interp.Options {
	return interp.Options{Input: bytes.NewReader(input), Output: output, MaxSteps: maxSteps, MaxOutput: 1 << 20}
}

// watchedOperators are those whose operations come only from the source, and never from the lowering of a loop.
var watchedOperators = map[ir.Op]tree.Op{ir.OpMul: tree.Times, ir.OpDiv: tree.Div, ir.OpMod: tree.Mod}

// addValues adds the traits of a run, from the program's IR. It spoils that.
func (s *surveyor) addValues(ctx context.Context, program *ir.Program, input []byte) {
	var watched []ir.Instr
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			var instrs []ir.Instr
			for _, in := range block.Instrs {
				if _, isWatched := watchedOperators[in.Op]; isWatched {
					label := ir.Text(fmt.Sprint(watchMark, len(watched), " "))
					instrs = append(instrs, ir.Instr{Op: ir.OpWriteLn, Args: []ir.Operand{label, in.Args[1], ir.Text(" "), in.Args[2]}})
					watched = append(watched, in)
				}
				instrs = append(instrs, in)
			}
			block.Instrs = instrs
		}
	}
	var output bytes.Buffer
	_, _ = interp.RunIR(ctx, program, watchedRun(input, &output)) // what it did before any error or limit is still true of it
	for line := range strings.Lines(output.String()) {
		var id uint
		var left, right float64
		_, report, _ := strings.Cut(line, watchMark)
		if n, _ := fmt.Sscan(report, &id, &left, &right); n == 3 && id < uint(len(watched)) {
			in := watched[id]
			op := watchedOperators[in.Op]
			if op == tree.Div && in.Result().Type == ir.Real {
				op = tree.Slash
			}
			s.addOperand(s.kindWords("BinOpExp", op.String()), left, in.Span)
			s.addOperand(s.kindWords("BinOpExp", op.String()), right, in.Span)
			s.addOperands(op, left, right, in.Span)
		}
	}
}

func (s *surveyor) addOperand(operator string, value float64, at diag.Span) {
	line := int(at.Line)
	s.addIf(value < 0, operator+" on a negative number", line)
	s.addIf(value != math.Trunc(value), operator+" on a number with a fraction", line)
	s.addIf(math.Abs(value) > 1<<24, "a number of more than 24 bits", line)
}

func (s *surveyor) addOperands(op tree.Op, left, right float64, at diag.Span) {
	line, what := int(at.Line), s.kindWords("BinOpExp", op.String())
	switch {
	case op.IsRelation():
		s.addIf(left == right, what+" on equal values", line)
		s.addIf(left != right, what+" on different values", line)
	case op == tree.Slash || op == tree.Div || op == tree.Mod:
		s.addIf(right == 0, what+" by zero", line)
		s.addIf(right != 0 && math.Mod(left, right) != 0, what+" with a remainder", line)
	}
}
