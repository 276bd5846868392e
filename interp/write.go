package interp

import (
	"context"
	"math"

	"pcat/sexpr/ir"
)

const outputBufferSize = 32 << 10

// appendItems appends strings and values, of which the values are in a row.
func (m *machine) appendItems(text []byte, items []ir.Operand, row int32, spell func([]byte, word, ir.Basic) []byte) []byte {
	for _, item := range items {
		if s, isText := item.(ir.Text); isText {
			text = append(text, s...)
		} else {
			text = spell(text, *m.slot(row), ir.TypeOf(item).(ir.Basic))
			row++
		}
	}
	return text
}

func (m *machine) write(ctx context.Context, in *instr) error {
	line := m.appendItems(m.output.AvailableBuffer(), m.origin().Args, in.b, appendValue)
	if m.origin().Op == ir.OpWriteLn {
		line = append(line, '\n')
	}
	return m.put(ctx, line)
}

// put writes as much of the text as the limit on output allows.
func (m *machine) put(ctx context.Context, text []byte) error {
	allowed := min(int64(len(text)), m.opts.MaxOutput-m.written)
	m.written += allowed
	switch _, err := m.output.Write(text[:allowed]); {
	case ctx.Err() != nil: // a slow terminal can put the next poll far off
		return m.interrupted()
	case err == nil && allowed < int64(len(text)):
		return m.tooMuchOutput()
	case err == nil && m.opts.Trace != nil:
		return m.flush()
	default:
		return err
	}
}

// A field is an item that is ready to be aligned. Its zeros are only counted, as there may be billions.
type field struct {
	head  []byte
	zeros int64
	tail  []byte
}

func (m *machine) writeField(ctx context.Context, in *instr) error {
	f, width := m.fieldOf(m.origin(), in.b)
	blanks := int64(width) - int64(len(f.head)+len(f.tail)) - f.zeros
	m.scratch = f.head[:0]
	if err := m.repeat(ctx, ' ', blanks); err != nil {
		return err
	}
	if err := m.put(ctx, f.head); err != nil || f.zeros == 0 && f.tail == nil {
		return err
	}
	if err := m.repeat(ctx, '0', f.zeros); err != nil {
		return err
	}
	return m.put(ctx, f.tail)
}

// fieldOf spells the item of an operation, whose values are in a row.
func (m *machine) fieldOf(operation *ir.Instr, row int32) (_ field, width int32) {
	item := operation.Args[0]
	if text, isText := item.(ir.Text); isText {
		width = m.slot(row).int()
		return field{head: append(m.scratch, text[:min(len(text), int(max(width, 0)))]...)}, width
	}
	value, width := *m.slot(row), m.slot(row+1).int()
	switch x := value.real(); {
	case operation.Op == ir.OpWriteRight || math.IsInf(x, 0) || math.IsNaN(x):
		return field{head: appendValue(m.scratch, value, ir.TypeOf(item).(ir.Basic))}, width
	case operation.Op == ir.OpWriteFloat:
		return floatingPoint(m.scratch, x, max(int64(width)-floatOverhead, 1)), width
	default:
		return fixedPoint(m.scratch, x, int64(max(m.slot(row+2).int(), 0)), operation.Op == ir.OpWriteEven), width
	}
}

// repeat writes a byte so many times, a piece at a time.
func (m *machine) repeat(ctx context.Context, c byte, count int64) error {
	const pieceSize = 1 << 10
	for ; count > 0; count -= pieceSize {
		piece := m.output.AvailableBuffer()
		for range min(count, pieceSize) {
			piece = append(piece, c)
		}
		if err := m.put(ctx, piece); err != nil {
			return err
		}
	}
	return nil
}
