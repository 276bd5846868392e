package ir

import (
	"strconv"
	"strings"
)

// An Operand is what an operation works on. Its String is how a listing shows it.
//
//   - A value is a constant, or a *[Var] that is no Ref, vector or struct.
//   - A place is any *[Var], an *[Outer], an *[Element] or a *[Field].
//   - The rest are a *[Block] to jump to, a *[Proc] to call, a [Text] to write and a [Code] to fail with.
type Operand interface {
	String() string
	isOperand()
}

// The constants.
type (
	// IntConst is a constant of type int.
	IntConst int32
	// RealConst is a constant of type real. It must be finite.
	RealConst float64
	// BoolConst is true or false.
	BoolConst bool
	// CharConst is a constant of type char.
	CharConst byte
	// Nil is the reference to no object. It fits every array and record type.
	Nil struct{}
)

// A Text is a string to write.
type Text string

// A Code is the name of a kind of run-time error, such as "missing-return".
type Code string

// An Outer is a variable of a procedure that the current one is within.
type Outer struct {
	Proc *Proc
	Var  *Var
}

// An Element is one element of an array in a variable, or of a vector in any place.
type Element struct {
	Of    Operand
	Index Operand
}

// A Field is one field of a record in a variable, or of a struct in any place.
type Field struct {
	Of     Operand
	Type   *Aggregate // that of Of
	Index  int        // in Type.Fields
	Source string     // the :name annotation: how the source spells Of, for the message if it is nil
}

// Name returns the name of the field.
func (f *Field) Name() string { return f.Type.Fields[f.Index].Name }

// TypeOf returns the type of a value or place in a verified program. For [Nil] and any other operand it is nil.
func TypeOf(operand Operand) Type {
	switch o := operand.(type) {
	case IntConst:
		return Int
	case RealConst:
		return Real
	case BoolConst:
		return Bool
	case CharConst:
		return Char
	case *Var:
		return o.Type
	case *Outer:
		return o.Var.Type
	case *Element:
		return TypeOf(o.Of).(*Aggregate).Elem
	case *Field:
		return o.Type.Fields[o.Index].Type
	}
	return nil
}

// RootOf returns the *[Var] or *[Outer] that a place is part of. Any other operand is its own root.
func RootOf(operand Operand) Operand {
	switch place := operand.(type) {
	case *Element:
		return RootOf(place.Of)
	case *Field:
		return RootOf(place.Of)
	}
	return operand
}

//revive:disable:exported The methods are those of Operand.

func (c IntConst) String() string  { return strconv.Itoa(int(c)) }
func (c BoolConst) String() string { return strconv.FormatBool(bool(c)) }
func (c CharConst) String() string { return "#" + strconv.Itoa(int(c)) }
func (Nil) String() string         { return "nil" }
func (t Text) String() string      { return strconv.Quote(string(t)) }
func (c Code) String() string      { return string(c) }
func (o *Outer) String() string    { return o.Proc.Name + "." + o.Var.Name }
func (e *Element) String() string  { return string(appendPlace(nil, e)) }
func (f *Field) String() string    { return string(appendPlace(nil, f)) }

func (c RealConst) String() string {
	text := strconv.FormatFloat(float64(c), 'g', -1, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

//revive:enable:exported

func appendPlace(text []byte, place Operand) []byte {
	switch p := place.(type) {
	case *Element:
		text = append(appendPlace(text, p.Of), '[')
		return append(appendPlace(text, p.Index), ']')
	case *Field:
		return append(appendPlace(text, p.Of), "."+p.Name()...)
	}
	return append(text, place.String()...)
}

func (IntConst) isOperand()  {}
func (RealConst) isOperand() {}
func (BoolConst) isOperand() {}
func (CharConst) isOperand() {}
func (Nil) isOperand()       {}
func (Text) isOperand()      {}
func (Code) isOperand()      {}
func (*Var) isOperand()      {}
func (*Outer) isOperand()    {}
func (*Element) isOperand()  {}
func (*Field) isOperand()    {}
func (*Block) isOperand()    {}
func (*Proc) isOperand()     {}
