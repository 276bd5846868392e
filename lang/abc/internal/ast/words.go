package ast

import (
	"slices"
	"strings"
)

// This file has the fields that are one of a few words. In source, most are the same word in lower case.

// A Specifier says what a name stands for.
type Specifier string

// The specifiers that phases ask for by name. Others are joined from two, such as REAL_ARRAY.
const (
	Unspecified  Specifier = "UNSPECIFIED"
	Integer      Specifier = "INTEGER"
	Real         Specifier = "REAL"
	Boolean      Specifier = "BOOLEAN"
	Formula      Specifier = "FORMULA"
	LabelType    Specifier = "LABEL"
	String       Specifier = "STRING"
	Switch       Specifier = "SWITCH"
	Array        Specifier = "ARRAY"
	Procedure    Specifier = "PROCEDURE"
	FormulaValue Specifier = "FORMULA_VALUE" // only in a ParamKind
)

// Of joins an array or a procedure to its type: Array.Of(Real) is REAL_ARRAY.
func (s Specifier) Of(t Specifier) Specifier { return t + "_" + s }

// IsArray reports whether s is an array of any type.
func (s Specifier) IsArray() bool { return strings.HasSuffix(string(s), string(Array)) }

// IsProcedure reports whether s is a procedure, with a type or without.
func (s Specifier) IsProcedure() bool { return strings.HasSuffix(string(s), string(Procedure)) }

// IsNumber reports whether s is Integer or Real.
func (s Specifier) IsNumber() bool { return s == Integer || s == Real }

// Type returns the type of a variable, of the elements of an array or a switch, or of a procedure's value.
// For a procedure with no value it is Procedure.
func (s Specifier) Type() Specifier {
	switch s {
	case Array:
		return Real
	case Switch:
		return LabelType
	}
	t, _, _ := strings.Cut(string(s), "_")
	return Specifier(t)
}

// String spells s as source does.
func (s Specifier) String() string {
	return strings.NewReplacer("_", " ", "boolean", "Boolean").Replace(strings.ToLower(string(s)))
}

// A Mode says whether a formula is declared with `=`, and so cannot be assigned to.
type Mode string

// The modes.
const (
	Variable Mode = "VARIABLE"
	Fixed    Mode = "FIXED"
)

// A Truth is the value of a BoolConst.
type Truth string

// The truths.
const (
	True  Truth = "TRUE"
	False Truth = "FALSE"
)

// A Field is what a SelectExp selects.
type Field string

// The fields.
const (
	LHS    Field = "LHS"
	RHS    Field = "RHS"
	Type   Field = "TYPE"
	Length Field = "LENGTH"
)

// A Category is one of the five shapes that a formula has.
type Category string

// The categories.
const (
	Constant Category = "CONSTANT" // two integers
	Monadic  Category = "MONADIC"  // an integer and a formula
	Dyadic   Category = "DYADIC"   // two formulas
	Polyadic Category = "POLYADIC" // a row of formulas
	Rowadic  Category = "ROWADIC"  // a row of integers
)

// Number counts the categories from 0, in the order above.
func (c Category) Number() int32 {
	return int32(slices.Index([]Category{Constant, Monadic, Dyadic, Polyadic, Rowadic}, c))
}

// An Op is the operator of a BinOpExp or a UnOpExp.
type Op string

// The operators.
const (
	Equiv  Op = "EQUIV"
	Impl   Op = "IMPL"
	Or     Op = "OR"
	And    Op = "AND"
	Not    Op = "NOT"
	LT     Op = "LT"
	LE     Op = "LE"
	EQ     Op = "EQ"
	GE     Op = "GE"
	GT     Op = "GT"
	NE     Op = "NE"
	Plus   Op = "PLUS"
	Minus  Op = "MINUS"
	UPlus  Op = "UPLUS"
	UMinus Op = "UMINUS"
	Times  Op = "TIMES"
	Slash  Op = "SLASH"
	Div    Op = "DIV"
	Power  Op = "POWER"
)

// A Level says how tightly an operator binds.
type Level int

// The levels, loosest first.
const (
	IfLevel Level = iota
	EquivLevel
	ImplLevel
	OrLevel
	AndLevel
	NotLevel
	RelationLevel
	SumLevel
	TermLevel
	PowerLevel
	PrimaryLevel
)

type opRow struct {
	op     Op
	symbol string
	level  Level
}

// ops has the binary operators before the unary ones.
var ops = [...]opRow{
	{Equiv, "equiv", EquivLevel}, {Impl, "impl", ImplLevel}, {Or, "or", OrLevel}, {And, "and", AndLevel},
	{LT, "<", RelationLevel}, {LE, "<=", RelationLevel}, {EQ, "=", RelationLevel},
	{GE, ">=", RelationLevel}, {GT, ">", RelationLevel}, {NE, "<>", RelationLevel},
	{Plus, "+", SumLevel}, {Minus, "-", SumLevel},
	{Times, "*", TermLevel}, {Slash, "/", TermLevel}, {Div, "div", TermLevel}, {Power, "^", PowerLevel},
	{Not, "not", NotLevel}, {UPlus, "+", SumLevel}, {UMinus, "-", SumLevel},
}

// BinaryOp returns the operator that is spelled so between two operands, or "".
func BinaryOp(symbol string) Op {
	for _, row := range &ops {
		if row.symbol == symbol && row.op != Not {
			return row.op
		}
	}
	return ""
}

func (op Op) row() opRow {
	return ops[slices.IndexFunc(ops[:], func(row opRow) bool { return row.op == op })]
}

// Symbol spells op in ASCII.
func (op Op) Symbol() string { return op.row().symbol }

// Level returns how tightly op binds.
func (op Op) Level() Level { return op.row().level }

// An Operator is one of the eleven that a program may define. Its word joins a Category to an Op.
type Operator string

// The operators.
const (
	DyadicPlus   Operator = "DYADIC_PLUS"
	DyadicMinus  Operator = "DYADIC_MINUS"
	DyadicTimes  Operator = "DYADIC_TIMES"
	DyadicSlash  Operator = "DYADIC_SLASH"
	DyadicDiv    Operator = "DYADIC_DIV"
	DyadicPower  Operator = "DYADIC_POWER"
	MonadicPlus  Operator = "MONADIC_PLUS"
	MonadicMinus Operator = "MONADIC_MINUS"
	IntegerPower Operator = "MONADIC_POWER"  // a formula to the power of an unsigned integer
	FromInteger  Operator = "CONSTANT_PLUS"  // makes a formula of an integer
	FromReal     Operator = "CONSTANT_TIMES" // makes a formula of a real
)

var operators = [...]Operator{
	DyadicPlus, DyadicMinus, DyadicTimes, DyadicSlash, DyadicDiv, DyadicPower,
	MonadicPlus, MonadicMinus, IntegerPower, FromInteger, FromReal,
}

// OperatorOf returns the operator that is named by c and op, and whether there is one.
func OperatorOf(c Category, op Op) (Operator, bool) {
	operator := Operator(string(c) + "_" + string(op))
	return operator, slices.Contains(operators[:], operator)
}

// String spells o as source does, such as "dyadic +".
func (o Operator) String() string {
	category, op, _ := strings.Cut(string(o), "_")
	return strings.ToLower(category) + " " + Op(op).Symbol()
}
