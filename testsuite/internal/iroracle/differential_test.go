package iroracle_test

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/interp"
	"pcat/sexpr/ir"
	"pcat/testsuite/internal/irgen"
	"pcat/testsuite/internal/iroracle"
)

var (
	seeds     = flag.Uint64("seeds", 300, "how many random programs to compare on")
	firstSeed = flag.Uint64("first-seed", 0, "the seed of the first of them")
)

const memoryLimit diag.Code = "memory-limit"

// A trial is a valid program, and what the evaluator made of it.
type trial struct {
	program *ir.Program
	input   string
	limits  iroracle.Limits
	want    iroracle.Result
}

func newTrial(program *ir.Program, input string, limits iroracle.Limits) trial {
	return trial{program, input, limits, iroracle.Run(program, input, limits)}
}

// agrees runs the interpreter, and describes how it differs from the evaluator.
// If either runs out of memory, the run is not complete, and they need agree only that far.
func (t trial) agrees(opts interp.Options) (isComplete bool, err error) {
	var output strings.Builder
	opts.Input, opts.Output, opts.MaxSteps, opts.MaxDepth = strings.NewReader(t.input), &output, t.limits.Steps, t.limits.Depth
	stats, err := interp.RunIR(context.Background(), t.program, opts)
	got, want := iroracle.Result{Output: output.String(), Steps: stats.Steps, Operations: stats.Operations}, t.want
	if list, ok := errors.AsType[diag.List](err); ok && list.Class() != diag.Malformed {
		got.Code, got.Line = list[0].Code, list[0].Span.Line
	} else if err != nil {
		return false, err
	}
	if !opts.CountOperations {
		want.Operations = 0
	}
	isComplete = got.Code != memoryLimit && want.Code != iroracle.GaveUp
	if got == want ||
		got.Code == memoryLimit && strings.HasPrefix(want.Output, got.Output) ||
		want.Code == iroracle.GaveUp && strings.HasPrefix(got.Output, want.Output) {
		return isComplete, nil
	}
	return false, fmt.Errorf("with %+v and %d bytes, the interpreter gives\n%#v\nbut the evaluator\n%#v", t.limits, opts.MaxMemory, got, want)
}

func (t trial) completes(opts interp.Options) error {
	isComplete, err := t.agrees(opts)
	if err == nil && !isComplete {
		return errors.New("it ran out of memory")
	}
	return err
}

var properties = map[string]func(trial) error{
	"plain":   func(t trial) error { return t.completes(interp.Options{}) },
	"counted": func(t trial) error { return t.completes(interp.Options{CountOperations: true}) },
	"traced":  func(t trial) error { return t.completes(interp.Options{Trace: io.Discard}) },
	"tight":   survivesCollections,
	"stopped": stopsAlike,
	"as text": readsBack,
	"dumped":  dumpsAlike,
}

// survivesCollections raises the memory limit until it is just enough, so the collector runs as often as it can.
func survivesCollections(t trial) error {
	for limit := int64(256); limit < 1<<30; limit += limit / 2 {
		if isComplete, err := t.agrees(interp.Options{MaxMemory: limit}); isComplete || err != nil {
			return err
		}
	}
	return errors.New("no memory is enough")
}

// stopsAlike sets the limit on steps to just enough, to one too few and to somewhere below, and then limits the depth.
func stopsAlike(t trial) error {
	steps := t.want.Steps
	for i, limits := range []iroracle.Limits{{Steps: steps}, {Steps: max(steps-1, 0)}, {Steps: steps / 2}, {Steps: steps / 3}, {Depth: 1 + steps%4}} {
		if err := newTrial(t.program, t.input, limits).completes(interp.Options{CountOperations: i%2 == 1}); err != nil {
			return err
		}
	}
	return nil
}

// dumpsAlike stops half way. A traced run clears every variable on entry, so its dump of them all is plainly right.
func dumpsAlike(t trial) error {
	program := *t.program
	program.DumpsAll = true
	dump := func(trace io.Writer) []diag.Frame {
		_, err := interp.RunIR(context.Background(), &program, interp.Options{Input: strings.NewReader(t.input), MaxSteps: t.want.Steps / 2, Trace: trace})
		if list, ok := errors.AsType[diag.List](err); ok {
			return list[0].Stack
		}
		return nil
	}
	if got, want := dump(nil), dump(io.Discard); !reflect.DeepEqual(got, want) {
		return fmt.Errorf("the dump is\n%v\nbut with a trace\n%v", got, want)
	}
	return nil
}

func readsBack(t trial) (err error) {
	text := textOf(t.program)
	if t.program, err = ir.Read(bytes.NewReader(text)); err != nil {
		return err
	}
	if again := textOf(t.program); !bytes.Equal(again, text) {
		return fmt.Errorf("it reads back as\n%s", again)
	}
	return t.completes(interp.Options{CountOperations: true})
}

func textOf(program *ir.Program) []byte {
	var text bytes.Buffer
	_ = ir.Write(&text, program, nil) // a buffer does not fail
	return text.Bytes()
}

func TestRandomIR(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(1000)) // the heap is so small that collecting it would take most of the time
	runtime.MemProfileRate = 0                         // a test binary records every distinct stack, and ever more of them slow each collection
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		program, input := irgen.Generate(seed)
		if err := ir.Verify(program); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		subject := newTrial(program, input, iroracle.Limits{})
		for name, property := range properties {
			if err := property(subject); err != nil {
				t.Fatalf("seed %d, %s: %v\n%s", seed, name, err, textOf(program))
			}
		}
	}
}

// TestRandomIRIsVaried keeps the comparison from passing only because the programs do little.
func TestRandomIRIsVaried(t *testing.T) {
	const count = 300
	endings, ops := map[diag.Code]int{}, map[ir.Op]bool{}
	var operations, written int64
	for seed := range uint64(count) {
		program, input := irgen.Generate(seed)
		result := iroracle.Run(program, input, iroracle.Limits{})
		endings[result.Code]++
		operations, written = operations+result.Operations, written+int64(len(result.Output))
		for _, proc := range program.Procs {
			for _, block := range proc.Blocks {
				for _, in := range block.Instrs {
					ops[in.Op] = true
				}
			}
		}
	}
	t.Logf("%d operations and %d bytes each; endings: %v", operations/count, written/count, endings)
	if endings[""] < count*2/3 || operations < count*500 || written < count*200 || len(ops) != int(ir.OpFail)+1 {
		t.Errorf("the programs do too little, with %d kinds of operation", len(ops))
	}
	for _, code := range []diag.Code{"index-out-of-bounds", "nil-dereference", "division-by-zero", "input-missing"} {
		if endings[code] == 0 {
			t.Errorf("no program ends with %s", code)
		}
	}
}

func TestASeedGivesOneProgram(t *testing.T) {
	first, firstInput := irgen.Generate(7)
	second, secondInput := irgen.Generate(7)
	if !bytes.Equal(textOf(first), textOf(second)) || firstInput != secondInput {
		t.Error("they differ")
	}
}
