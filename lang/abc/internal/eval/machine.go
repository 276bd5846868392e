package eval

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"pcat/diag"
	"pcat/internal/limit"
	"pcat/internal/text"
	"pcat/lang"
	"pcat/lang/abc/internal/translate"
)

// What the memory limit counts, in bytes. These are near the truth, and the same on every machine.
const (
	callSize    = 512 // a frame, and the part of Go's stack that every call takes
	fetchSize   = 256 // the same part, for an argument that is called by name
	slotSize    = 32
	levelSize   = 96 // of Go's stack, for each level of nesting around a call
	elementSize = 8
)

// A machine is the state of one run.
type machine struct {
	ctx    context.Context
	limits lang.RunOptions
	input  *bufio.Reader
	output *bufio.Writer
	dump   func() []diag.Frame

	stacked
	steps   int64
	cells   int64 // the bytes in the run-time system's arrays, which never shrink
	segment int64 // how much of the stack belongs to earlier goroutines
	written int64
	column  int

	jump     target // where a panic is going, if it is a jump
	lastGoto *site
	failure  error // why the run is ending, if it is not
}

// stacked is what a jump must put back as it was at the label.
type stacked struct {
	active *frame // the latest of the program's own procedures to be called
	depth  int64  // how many of those are active
	stack  int64  // the bytes in frames
	arrays int64  // the bytes in the program's arrays
}

func newMachine(ctx context.Context, opts lang.RunOptions) *machine {
	opts.MaxDepth, opts.MaxMemory = limit.Depth(opts.MaxDepth), limit.Memory(opts.MaxMemory)
	opts.MaxSteps, opts.MaxOutput = limit.Count(opts.MaxSteps), limit.Count(opts.MaxOutput)
	return &machine{
		ctx: ctx, limits: opts,
		input:  bufio.NewReader(text.NewReader(cmp.Or[io.Reader](opts.Input, strings.NewReader("")))),
		output: bufio.NewWriter(cmp.Or(opts.Output, io.Discard)),
	}
}

// unwinding is the value of every panic of the evaluator. The machine says where it is going.
type unwinding struct{}

func (m *machine) runMain(main *procedure, start *site) (err error) {
	defer func() {
		if m.failure != nil {
			_, err = recover(), m.failure
		}
	}()
	m.active = &frame{procedure: main, slots: make([]slot, main.slots), calledFrom: start}
	main.body(m.active)
	return nil
}

func (m *machine) stop(err error) {
	m.failure = err
	panic(unwinding{})
}

// A site is a place in the program where something may go wrong.
type site struct {
	*machine
	diag.Span
	cost int64 // the bytes of Go's stack between here and the start of the body or the argument
}

// inProgram returns at or, if that is in the run-time system, the place where the program called that.
func (at *site) inProgram(f *frame) *site {
	if at.Line == translate.SystemLine {
		return f.calledFrom
	}
	return at
}

// raise ends the run with a diagnostic and the post-mortem dump.
func (at *site) raise(f *frame, d diag.Diagnostic) {
	d.Span, d.Stack = at.inProgram(f).Span, at.dump()
	at.stop(diag.List{d})
}

func (at *site) fail(f *frame, code diag.Code, format string, args ...any) {
	at.raise(f, diag.Diagnostic{Class: diag.Runtime, Code: code, Message: fmt.Sprintf(format, args...)})
}

// step counts one of the things that can keep a program running: a call, a pass, a jump or a use of an argument.
func (at *site) step(f *frame) {
	const stepsPerPoll = 1 << 12
	if at.steps == at.limits.MaxSteps || at.steps%stepsPerPoll == 0 {
		at.poll(f)
	}
	at.steps++
}

func (at *site) poll(f *frame) {
	if at.pollInterrupt(f); at.steps == at.limits.MaxSteps {
		at.raise(f, limit.TooManySteps(at.steps))
	}
}

func (at *site) pollInterrupt(f *frame) {
	if at.ctx.Err() != nil {
		at.raise(f, limit.Interrupted(at.steps))
	}
}

func (at *site) tooDeep(f *frame) { at.raise(f, limit.TooDeep(at.limits.MaxDepth)) }

func (m *machine) memoryLeft() int64 { return m.limits.MaxMemory - m.stack - m.arrays - m.cells }

func (at *site) outOfMemory(f *frame, what string) {
	d := limit.OutOfMemory(what, at.limits.MaxMemory)
	if at.stack > at.limits.MaxMemory/2 {
		d.Help = "look for recursion that never ends, or raise --max-memory"
	}
	at.raise(f, d)
}

// descend evaluates a body or an argument in env. All unbounded recursion goes through here.
func (at *site) descend(f *frame, e expr, env *frame, bytes int64) (v value) {
	const segmentSize = 1 << 20
	at.step(f)
	switch at.stack += at.cost + bytes; {
	case at.memoryLeft() < 0:
		at.outOfMemory(f, "this call")
	case at.stack-at.segment > segmentSize:
		v = at.onNewStack(e, env)
	default:
		v = e(env)
	}
	at.stack -= at.cost + bytes
	return v
}

// onNewStack goes on in a new goroutine while this one waits, since Go ends the process when one stack grows too large.
func (m *machine) onNewStack(e expr, env *frame) (v value) {
	earlier, ended := m.segment, make(chan any)
	m.segment = m.stack
	go func() {
		defer func() { ended <- recover() }()
		v = e(env)
	}()
	cause := <-ended
	if m.segment = earlier; cause != nil {
		panic(cause)
	}
	return v
}
