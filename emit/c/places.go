package c

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"pcat/sexpr/ir"
)

// containerOf returns what an element or field is part of. For any other operand it is nil.
func containerOf(operand ir.Operand) ir.Operand {
	switch o := operand.(type) {
	case *ir.Element:
		return o.Of
	case *ir.Field:
		return o.Of
	}
	return nil
}

// cell returns C's variable for one of the procedure's own.
func (f *function) cell(v *ir.Var) string {
	if h := f.homes[v]; h.isShared && f.isRecursive {
		return "frame." + h.name
	}
	return f.homes[v].name
}

// value returns the expression for a constant or variable. It needs no parentheses.
func (f *function) value(operand ir.Operand) string {
	switch o := operand.(type) {
	case *ir.Var:
		return f.cell(o)
	case ir.CharConst:
		return strconv.Itoa(int(o))
	case ir.IntConst:
		if o == math.MinInt32 {
			return "INT32_MIN"
		}
	}
	text := operand.String() // C spells numbers, true and false as the IR does
	if text[0] == '-' {
		return "(" + text + ")"
	}
	return text
}

// valueAs is value for an operand that may be nil, whose spelling depends on its type.
func (f *function) valueAs(t ir.Type, operand ir.Operand) string {
	if operand == (ir.Nil{}) {
		return zeroOf(t)
	}
	return f.value(operand)
}

// place writes the checks of a place, from the inside out, and returns its expression.
func (f *function) place(place ir.Operand) string {
	if f.isTooLarge(ir.TypeOf(ir.RootOf(place))) {
		return "(*(abort(), (" + f.declare(ir.TypeOf(place), "*") + ")NULL))"
	}
	var parts []ir.Operand
	for ; containerOf(place) != nil; place = containerOf(place) {
		parts = append(parts, place)
	}
	var path strings.Builder
	path.WriteString(f.variable(place))
	t := ir.TypeOf(place)
	for _, part := range slices.Backward(parts) {
		container := t.(*ir.Aggregate)
		switch part := part.(type) {
		case *ir.Element:
			path.WriteString(f.element(part, container))
			t = container.Elem
		case *ir.Field:
			path.WriteString(f.field(part))
			t = container.Fields[part.Index].Type
		}
	}
	return path.String()
}

// variable returns the expression for a place that is a whole variable, of this procedure or an outer one.
func (f *function) variable(place ir.Operand) string {
	var v *ir.Var
	var cell string
	switch place := place.(type) {
	case *ir.Var:
		v, cell = place, f.cell(place)
	case *ir.Outer:
		v, cell = place.Var, f.homes[place.Var].name
		if owner := f.graph.of[place.Proc]; owner.isRecursive {
			cell = owner.latest + "->" + cell
		}
	}
	if f.isPointer(v) {
		return "(*" + cell + ")"
	}
	return cell
}

func (f *function) element(e *ir.Element, of *ir.Aggregate) string {
	index := f.value(e.Index)
	if of.Form == ir.Array {
		array := e.Of.(*ir.Var)
		f.statementf("rt_check_element(%s, %s, %s, %d);", f.cell(array), index, messageLiteral(array.SourceName()), f.line)
		return "->at[" + index + "]"
	}
	if of.Index == ir.Int {
		f.statementf("rt_check_range(%s, %d, %d, %d);", index, of.Low, of.High, f.line)
	} else {
		f.statementf("rt_check_ordinal(%s, %d, %d, %t, %d);", index, of.Low, of.High, of.Index == ir.Char, f.line)
	}
	if of.Low == 0 {
		return ".at[" + index + "]"
	}
	return fmt.Sprintf(".at[(int64_t)%s - %s]", index, f.value(ir.IntConst(of.Low)))
}

func (f *function) field(field *ir.Field) string {
	member := f.types[field.Type].members[field.Index]
	if field.Type.Form == ir.Struct {
		return "." + member
	}
	record := field.Of.(*ir.Var)
	name := messageLiteral(cmp.Or(field.Source, record.SourceName()))
	f.statementf("rt_check_record(%s, %s, %s, %d);", f.cell(record), name, messageLiteral(field.Name()), f.line)
	return "->" + member
}
