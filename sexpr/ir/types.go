package ir

// A Type is a [Basic] or an *[Aggregate]. Two types are the same if they are equal as Go values.
type Type interface {
	String() string
	isType()
}

// A Basic is a type that needs no declaration.
type Basic uint8

// The basic types.
const (
	Int  Basic = iota // 32 bits, two's complement
	Real              // an IEEE double
	Bool
	Char // a byte
)

var basicNames = [...]string{Int: "int", Real: "real", Bool: "bool", Char: "char"}

// String returns the type's name in the IR.
func (b Basic) String() string { return basicNames[b] }

// An Aggregate is a declared type.
type Aggregate struct {
	Named
	Form      Form
	Elem      Type        // of an array or vector
	Low, High int32       // the first and last index of a vector
	Index     Basic       // the :index annotation of a vector: Int, or the Char or Bool that its indexes stand for in the source
	Fields    []Component // of a record or struct
}

// A Component is one field of a record or struct.
type Component struct {
	Name string
	Type Type
}

// A Form says what kind of aggregate a type is.
type Form uint8

// A variable of an Array or Record type holds a reference to an object, or nil.
// A variable of a Vector or Struct type holds the parts themselves.
const (
	Array Form = iota
	Record
	Vector
	Struct
)

var formKeywords = [...]string{Array: "array", Record: "record", Vector: "vector", Struct: "struct"}

// String returns the word that declares such a type.
func (f Form) String() string { return formKeywords[f] }

// HasElements reports whether the type is an array or vector. If not, it has fields.
func (a *Aggregate) HasElements() bool { return a.Form == Array || a.Form == Vector }

// IsReference reports whether t is an array or record type.
func IsReference(t Type) bool {
	a, ok := t.(*Aggregate)
	return ok && (a.Form == Array || a.Form == Record)
}

// IsWhole reports whether t is a vector or struct type, which is held and copied whole.
func IsWhole(t Type) bool {
	a, ok := t.(*Aggregate)
	return ok && (a.Form == Vector || a.Form == Struct)
}

func (Basic) isType()      {}
func (*Aggregate) isType() {}
