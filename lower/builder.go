package lower

import (
	"slices"
	"strconv"

	"pcat/diag"
	"pcat/sexpr/ir"
)

// A builder puts together the blocks of one procedure at a time. It knows nothing of PCAT.
type builder struct {
	proc     *ir.Proc
	block    *ir.Block  // being filled; nil after it is left, where no code could run
	pending  []ir.Instr // its operations so far; the room after them is for later blocks too
	lastSpan diag.Span

	temps, constructs int      // how many this procedure has so far
	tempNames         []string // the same for every procedure
}

func (b *builder) begin(proc *ir.Proc) {
	b.proc, b.temps, b.constructs, b.lastSpan = proc, 0, 0, proc.Span
	b.block = proc.AddBlock(&ir.Block{Label: "entry"})
}

func (b *builder) isReachable() bool { return b.block != nil }

func (b *builder) newTemp(t ir.Type) *ir.Var {
	if b.temps++; b.temps > len(b.tempNames) {
		b.tempNames = append(b.tempNames, "%"+strconv.Itoa(b.temps))
	}
	return b.proc.AddVar(&ir.Var{Named: ir.Named{Name: b.tempNames[b.temps-1]}, Type: t, Kind: ir.Temp})
}

// emit adds an operation. If it fails, span gets the blame.
func (b *builder) emit(span diag.Span, op ir.Op, args ...ir.Operand) {
	b.pending, b.lastSpan = append(b.pending, ir.Instr{Op: op, Span: span, Args: args}), span
}

// expect makes room for so many more operations, as a long list that grows bit by bit leaves much garbage.
func (b *builder) expect(operations int) {
	const least = 64
	if len(b.pending)+operations >= cap(b.pending) {
		b.pending = slices.Grow(b.pending, operations+least)
	}
}

// leave ends the block with an operation.
func (b *builder) leave(span diag.Span, op ir.Op, args ...ir.Operand) {
	b.emit(span, op, args...)
	count := len(b.pending)
	b.block.Instrs, b.pending = b.pending[:count:count], b.pending[count:]
	b.block = nil
}

// A label is a block that jumps may name before it is started.
type label struct {
	ir.Block
	isUsed bool
}

func (l *label) use() *ir.Block {
	l.isUsed = true
	return &l.Block
}

// A construct is a statement or operator that needs labels. They start alike, as in while3_body and while3_end.
type construct string

func (b *builder) newConstruct(keyword string) construct {
	b.constructs++
	return construct(keyword + strconv.Itoa(b.constructs))
}

func (c construct) label(part string) *label {
	return &label{Block: ir.Block{Label: string(c) + "_" + part}}
}

// jump ends the block, if there is one.
func (b *builder) jump(span diag.Span, to *label) {
	if b.isReachable() {
		b.leave(span, ir.OpJump, to.use())
	}
}

// start goes on at a label. If nothing leads there, the block is left out.
func (b *builder) start(l *label) {
	if b.jump(b.lastSpan, l); l.isUsed {
		b.block = b.proc.AddBlock(&l.Block)
	}
}
