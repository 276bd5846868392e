package irrun

import (
	"bytes"
	"context"
	"slices"
	"strings"

	"pcat/interp"
	"pcat/sexpr/ir"
)

// A cost is what our own lowering of a program takes to run, if it fills each new array with a loop.
type cost struct{ steps, operations int64 }

// A lowering may call a helper for every operation, and the helper may call others.
// The constants leave room for whatever it does once, such as to build tables.
func (c cost) maxSteps() int64 { return 1_000_000 + 20*c.operations }
func (c cost) maxDepth() int64 { return 10_000 + 10*c.steps }

// fairSteps is enough for most lowerings, and few enough to read a trace of.
func (c cost) fairSteps() int64 { return 100 + 3*c.steps }

// mostSteps ends a case that does not end under our rulings.
const mostSteps = 1 << 30

// costOf spoils the program.
func costOf(ctx context.Context, ours *ir.Program, input []byte) (cost, error) {
	if err := chargeForElements(ours); err != nil {
		return cost{}, err
	}
	// The program may be meant to fail, and its cost until then is the one that matters.
	stats, _ := interp.RunIR(ctx, ours, interp.Options{Input: bytes.NewReader(input), MaxSteps: mostSteps, CountOperations: true})
	return cost{stats.Steps, stats.Operations}, ctx.Err()
}

// countDown has a procedure that takes a step for each of n elements.
const countDown = `(ir
  (proc main (block entry (return)))
  (proc @count_down (param int n) (temp bool more)
    (block test (gt more n 0) (branch more next done))
    (block next (sub n n 1) (jump test))
    (block done (return))))`

// chargeForElements has the program count down each count of each newarray, before it makes the array.
func chargeForElements(program *ir.Program) error {
	library, err := ir.Read(strings.NewReader(countDown))
	if err != nil {
		return err
	}
	counter := library.Procs[1]
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			var charged []ir.Instr
			for _, in := range block.Instrs {
				if in.Op == ir.OpNewArray {
					for pair := range slices.Chunk(in.Args[1:], 2) {
						charged = append(charged, ir.Instr{Op: ir.OpCall, Span: in.Span, Args: []ir.Operand{counter, pair[0]}})
					}
				}
				charged = append(charged, in)
			}
			block.Instrs = charged
		}
	}
	counter.Within, program.Procs = program.Procs[0], append(program.Procs, counter)
	return nil
}

// Operations counts those that our own lowering runs, if it fills each new array with a loop. It spoils the program.
func Operations(ctx context.Context, program *ir.Program, input []byte) (int64, error) {
	ours, err := costOf(ctx, program, input)
	return ours.operations, err
}
