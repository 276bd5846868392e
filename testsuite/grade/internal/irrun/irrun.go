// Package irrun runs IR that nobody vouches for, inside the grader's own process.
//
// The limits on steps and calls follow from what our own lowering of the program costs (cost.go).
// So they are the same on every machine, and endless IR is stopped soon.
package irrun

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"golang.org/x/sync/semaphore"

	"pcat/diag"
	"pcat/internal/size"
	"pcat/interp"
	"pcat/sexpr/ir"
)

// Limits are those that the user sets.
type Limits struct {
	Time           time.Duration // beyond what the steps may take
	Memory, Output int64
}

// An Ending is how a run ended.
type Ending uint8

// The endings.
const (
	Finished  Ending = iota
	Malformed        // it never started
	Failed           // with a run-time error
	OutOfSteps
	OutOfTime
	OutOfOutput
	OutOfCalls
	OutOfMemory
)

// A Result is what became of some IR.
type Result struct {
	Ending Ending
	Output []byte
	Error  diag.Diagnostic // unless it Finished; the line of a run-time error is 0 if the IR gives none

	Excess    string // if it reached a limit, what it did, as in "wrote more than 9 bytes"
	FairSteps int64  // and about how many steps a right lowering may take
}

// However many jobs there are, each processor has one run at a time, which gets littleMemory.
// A run that needs more starts again, and only one of those goes on at once.
const littleMemory = 32 << 20

var (
	processors = semaphore.NewWeighted(int64(runtime.GOMAXPROCS(0)))
	muchMemory = semaphore.NewWeighted(1)
)

// Run verifies and runs text, which should be a lowering of the same program as ours. It spoils ours.
// The error is that of ctx, or a fault of the machine.
func Run(ctx context.Context, text []byte, ours *ir.Program, input []byte, limits Limits) (Result, error) {
	if err := processors.Acquire(ctx, 1); err != nil {
		return Result{}, err
	}
	defer processors.Release(1)
	code, err := ir.Read(bytes.NewReader(text))
	if list, ok := errors.AsType[diag.List](err); ok {
		return Result{Ending: Malformed, Error: list[0]}, nil
	} else if err != nil {
		return Result{}, err
	}
	r := run{code: code, input: input, Limits: limits}
	if r.ours, err = costOf(ctx, ours, input); err != nil {
		return Result{}, err
	}
	result, err := r.within(ctx, min(littleMemory, limits.Memory))
	if err != nil || result.Ending != OutOfMemory || limits.Memory <= littleMemory {
		return result, err
	}
	if err := muchMemory.Acquire(ctx, 1); err != nil {
		return Result{}, err
	}
	defer muchMemory.Release(1)
	return r.within(ctx, limits.Memory)
}

type run struct {
	Limits
	code  *ir.Program
	input []byte
	ours  cost
}

// The interpreter's codes for its limits.
const (
	stepLimit   diag.Code = "step-limit"
	outputLimit diag.Code = "output-limit"
	depthLimit  diag.Code = "call-depth-limit"
)

// timePerStep is many times what a step takes. The clock is only for IR whose every step does a great deal.
const timePerStep = 200 * time.Nanosecond

func (r run) within(outer context.Context, memory int64) (Result, error) {
	var output bytes.Buffer
	opts := interp.Options{
		Input: bytes.NewReader(r.input), Output: &output,
		MaxSteps: r.ours.maxSteps(), MaxDepth: r.ours.maxDepth(), MaxMemory: memory, MaxOutput: r.Output,
	}
	allowed := r.Time + (time.Duration(opts.MaxSteps) * timePerStep).Truncate(time.Second)
	ctx, cancel := context.WithTimeout(outer, allowed)
	defer cancel()
	_, err := interp.RunIR(ctx, r.code, opts)
	list, isDiagnostic := errors.AsType[diag.List](err)
	if outer.Err() != nil || !isDiagnostic {
		return Result{Output: output.Bytes()}, errors.Join(outer.Err(), err)
	}
	result := Result{Output: output.Bytes(), Error: list[0], FairSteps: r.ours.fairSteps()}
	switch d := &result.Error; {
	case d.Class == diag.Runtime:
		result.Ending = Failed
		if !hasLines(r.code) {
			d.Span = diag.Span{}
		}
	case d.Class == diag.Interrupted:
		result.Ending, result.Excess = OutOfTime, fmt.Sprintf("did not end within %v", allowed)
		d.Span, d.Message, d.Stack = diag.Span{}, "the program is still running", nil // where it was depends on the machine
	case d.Code == stepLimit:
		result.Ending, result.Excess = OutOfSteps, fmt.Sprintf("did not end within %d steps; ours takes %d", opts.MaxSteps, r.ours.steps)
	case d.Code == outputLimit:
		result.Ending, result.Excess = OutOfOutput, fmt.Sprintf("wrote too much output: more than %d bytes", r.Output)
	case d.Code == depthLimit:
		result.Ending, result.Excess = OutOfCalls, fmt.Sprintf("had more than %d calls active at once", opts.MaxDepth)
	default:
		result.Ending, result.Excess = OutOfMemory, fmt.Sprintf("used more than %v of memory", size.Bytes(memory))
	}
	if result.Ending != Failed {
		result.Error.Help = "" // it names flags that the grader does not have
	}
	return result, nil
}

// hasLines reports whether any operation has a line of its own. If only procedures
// have, their operations take those lines, but the lowering did not mean them.
func hasLines(code *ir.Program) bool {
	for _, proc := range code.Procs {
		for _, block := range proc.Blocks {
			for _, in := range block.Instrs {
				if in.Span.Line != proc.Span.Line {
					return true
				}
			}
		}
	}
	return false
}
