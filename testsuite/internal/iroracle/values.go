package iroracle

import (
	"slices"

	"pcat/sexpr/ir"
)

// A value is an int32, a float64, a bool, a byte, an *object or a whole.
type value any

// An object is an array or record.
type object struct{ parts []value }

// A whole is a vector or struct.
type whole struct {
	low   int32
	parts []value
}

func (m *machine) zero(t ir.Type) value {
	m.spend(1)
	if basic, ok := t.(ir.Basic); ok {
		return [...]value{ir.Int: int32(0), ir.Real: 0.0, ir.Bool: false, ir.Char: byte(0)}[basic]
	}
	var made whole
	switch t := t.(*ir.Aggregate); t.Form {
	case ir.Vector:
		made.low = t.Low
		for range int64(t.High) - int64(t.Low) + 1 {
			made.parts = append(made.parts, m.zero(t.Elem))
		}
	case ir.Struct:
		for _, field := range t.Fields {
			made.parts = append(made.parts, m.zero(field.Type))
		}
	default:
		return (*object)(nil)
	}
	return made
}

// assign copies part by part, as a ref parameter may stand for any of them.
func (m *machine) assign(to, from *value) {
	m.spend(1)
	source, isWhole := (*from).(whole)
	if !isWhole {
		*to = *from
	}
	for i := range source.parts {
		m.assign(&(*to).(whole).parts[i], &source.parts[i])
	}
}

func (m *machine) value(operand ir.Operand) value {
	switch o := operand.(type) {
	case ir.IntConst:
		return int32(o)
	case ir.RealConst:
		return float64(o)
	case ir.BoolConst:
		return bool(o)
	case ir.CharConst:
		return byte(o)
	case ir.Nil:
		return (*object)(nil)
	}
	return *m.place(operand)
}

func (m *machine) place(operand ir.Operand) *value {
	switch p := operand.(type) {
	case *ir.Outer:
		for _, call := range slices.Backward(m.calls) {
			if call.proc == p.Proc {
				return call.cells[p.Var.Index]
			}
		}
	case *ir.Element:
		parts, low := m.partsOf(p.Of)
		i := int64(m.value(p.Index).(int32)) - int64(low)
		failIf(i < 0 || i >= int64(len(parts)), "index-out-of-bounds")
		return &parts[i]
	case *ir.Field:
		parts, _ := m.partsOf(p.Of)
		return &parts[p.Index]
	}
	return m.calls[len(m.calls)-1].cells[operand.(*ir.Var).Index]
}

func (m *machine) partsOf(place ir.Operand) (parts []value, low int32) {
	held := *m.place(place)
	if w, ok := held.(whole); ok {
		return w.parts, w.low
	}
	failIf(held == (*object)(nil), "nil-dereference")
	return held.(*object).parts, 0
}

func (m *machine) newArray(pairs []ir.Operand) *object {
	array := new(object)
	for pair := range slices.Chunk(pairs, 2) {
		count := max(m.value(pair[0]).(int32), 0)
		m.spend(int64(count))
		array.parts = append(array.parts, slices.Repeat([]value{m.value(pair[1])}, int(count))...)
	}
	return array
}

func (m *machine) values(operands []ir.Operand) (values []value) {
	for _, operand := range operands {
		values = append(values, m.value(operand))
	}
	return values
}
