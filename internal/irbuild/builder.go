// Package irbuild helps a lowering to put IR together.
package irbuild

import (
	"slices"
	"strconv"

	"pcat/diag"
	"pcat/sexpr/ir"
)

// A Builder puts together the blocks of one procedure at a time.
type Builder struct {
	Proc     *ir.Proc
	block    *ir.Block  // being filled; nil after it is left, where no code could run
	pending  []ir.Instr // its operations so far; the room after them is for later blocks too
	LastSpan diag.Span  // of the latest operation

	temps, constructs int      // how many this procedure has so far
	tempNames         []string // the same for every procedure
}

// Begin starts on the code of a procedure.
func (b *Builder) Begin(proc *ir.Proc) {
	b.Proc, b.temps, b.constructs, b.LastSpan = proc, 0, 0, proc.Span
	b.block = proc.AddBlock(&ir.Block{Label: "entry"})
}

// IsReachable reports whether code that is added now could ever run.
func (b *Builder) IsReachable() bool { return b.block != nil }

// NewTemp declares a temporary.
func (b *Builder) NewTemp(t ir.Type) *ir.Var {
	if b.temps++; b.temps > len(b.tempNames) {
		b.tempNames = append(b.tempNames, "%"+strconv.Itoa(b.temps))
	}
	return b.Proc.AddVar(&ir.Var{Named: ir.Named{Name: b.tempNames[b.temps-1]}, Type: t, Kind: ir.Temp})
}

// Emit adds an operation. If it fails, span gets the blame.
func (b *Builder) Emit(span diag.Span, op ir.Op, args ...ir.Operand) {
	b.pending, b.LastSpan = append(b.pending, ir.Instr{Op: op, Span: span, Args: args}), span
}

// Explain gives the latest operation a help for the message if it fails.
func (b *Builder) Explain(help uint8) { b.pending[len(b.pending)-1].Help = help }

// Expect makes room for so many more operations, as a long list that grows bit by bit leaves much garbage.
func (b *Builder) Expect(operations int) {
	const least = 64
	if len(b.pending)+operations >= cap(b.pending) {
		b.pending = slices.Grow(b.pending, operations+least)
	}
}

// Leave ends the block with an operation.
func (b *Builder) Leave(span diag.Span, op ir.Op, args ...ir.Operand) {
	b.Emit(span, op, args...)
	count := len(b.pending)
	b.block.Instrs, b.pending = b.pending[:count:count], b.pending[count:]
	b.block = nil
}

// A Label is a block that jumps may name before it is started.
type Label struct {
	ir.Block
	isUsed bool
}

// Use returns the block, as the target of a jump.
func (l *Label) Use() *ir.Block {
	l.isUsed = true
	return &l.Block
}

// A Construct is a statement or operator that needs labels. They start alike, as in while3_body and while3_end.
type Construct string

// NewConstruct numbers the next construct.
func (b *Builder) NewConstruct(keyword string) Construct {
	b.constructs++
	return Construct(keyword + strconv.Itoa(b.constructs))
}

// Label makes the label of one part.
func (c Construct) Label(part string) *Label {
	return &Label{Block: ir.Block{Label: string(c) + "_" + part}}
}

// Jump ends the block, if there is one.
func (b *Builder) Jump(span diag.Span, to *Label) {
	if b.IsReachable() {
		b.Leave(span, ir.OpJump, to.Use())
	}
}

// Start goes on at a label. If nothing leads there, the block is left out.
func (b *Builder) Start(l *Label) {
	if b.Jump(b.LastSpan, l); l.isUsed {
		b.block = b.Proc.AddBlock(&l.Block)
	}
}
