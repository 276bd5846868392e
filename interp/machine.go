package interp

import (
	"bufio"
	"context"

	"pcat/sexpr/ir"
)

// stepsPerPoll is how many steps run between looks at the step limit, at cancellation and at unwritten output.
const stepsPerPoll = 1 << 18

// instrsPerPoll makes them fewer in a large program, where one step may run all of the code.
const instrsPerPoll = 1 << 28

// A machine is one run of an executable.
type machine struct {
	executable
	start *instr // the first in code

	pc    int // index of the current instruction
	frame int // index in stack.words of the current frame
	stack stack
	heap  heap

	fuel       int64 // steps that may still be taken before the next poll
	granted    int64 // all the fuel given so far
	callsLeft  int64 // before the depth limit
	operations int64 // of the IR, counted so far

	opts      Options
	wordLimit int // opts.MaxMemory, in words
	input     input
	output    *bufio.Writer
	written   int64
	scratch   []byte // empty, with room to spell a field in
	tracer    tracer
	lines     lineCounter
}

func newMachine(program executable, opts Options) *machine {
	wordLimit := int(opts.MaxMemory / wordSize)
	m := &machine{
		executable: program,
		start:      &program.code[0],
		pc:         program.procs[0].entry,
		frame:      int(program.maxNesting),
		stack:      newStack(int(program.maxNesting), int(program.maxFrame), wordLimit),
		heap:       newHeap(wordLimit),
		wordLimit:  wordLimit,
		callsLeft:  opts.MaxDepth,
		opts:       opts,
		output:     bufio.NewWriterSize(opts.Output, outputBufferSize),
	}
	if opts.Trace != nil {
		m.tracer.Writer = bufio.NewWriter(opts.Trace)
	}
	m.input = newInput(opts.Input, m.flush)
	return m
}

func (m *machine) run(ctx context.Context) error {
	for {
		if m.execute(); m.code[m.pc].op == opHalt {
			return nil
		}
		if err := m.assist(ctx); err != nil {
			return err
		}
	}
}

// assist does what the current instruction stopped for. It either finishes
// the instruction, or leaves it to be tried again, or returns why it cannot be done.
func (m *machine) assist(ctx context.Context) error {
	in := &m.code[m.pc]
	if m.fuel < 0 {
		return m.takeStep(ctx, in)
	}
	var err error
	switch in.op.unpaired() {
	case opCall:
		return m.prepareCall(ctx, in)
	case opNewRecord:
		return m.reserve(ctx, 1+int(in.c))
	case opNewSmall:
		return m.reserve(ctx, int(in.b))
	case opNewArray:
		err = m.newArray(ctx, in)
	case opNewWhole:
		err = m.newWhole(ctx, in)
	case opAssign:
		err = m.assign(ctx, in)
	case opRead:
		err = m.read(ctx, in)
	case opScan:
		err = m.scan(ctx, in)
	case opSkipLine:
		err = m.skipLine(ctx)
	case opWrite:
		err = m.write(ctx, in)
	case opWriteField:
		err = m.writeField(ctx, in)
	case opFunction:
		err = m.function(in)
	case opTrace:
		err = m.watch(ctx, in)
	default:
		return m.fault(in)
	}
	if err == nil {
		m.pc++
	}
	return err
}

// takeStep takes a jump that ran out of fuel.
func (m *machine) takeStep(ctx context.Context, jump *instr) error {
	m.fuel = 0
	if err := m.refuel(ctx); err != nil {
		return err
	}
	m.fuel--
	m.pc = jump.target(m.pc)
	return nil
}

func (m *machine) prepareCall(ctx context.Context, call *instr) error {
	switch {
	case m.fuel == 0:
		return m.refuel(ctx)
	case m.callsLeft == 0:
		return m.tooDeep()
	}
	return m.reserveFrame(m.frame+int(call.b), m.procAt(call.target(m.pc)))
}

// refuel grants more steps to the current call or jump, unless the run must end there.
func (m *machine) refuel(ctx context.Context) error {
	if m.granted == m.opts.MaxSteps {
		return m.tooManySteps()
	}
	if ctx.Err() != nil {
		return m.interrupted()
	}
	m.fuel = min(stepsPerPoll, int64(instrsPerPoll/len(m.code)), m.opts.MaxSteps-m.granted)
	m.granted += m.fuel
	return m.flush() // so that a long run shows what it has written
}

func (m *machine) steps() int64 { return m.granted - m.fuel }

func (m *machine) slot(i int32) *word { return &m.stack.words[m.frame+int(i)] }

// origin returns the operation that the current instruction comes from.
func (m *machine) origin() *ir.Instr { return m.sites[m.pc].origin }
