package ir

// An Op is an operation. docs/ir.md says what each does.
type Op uint8

// The operations. Those from OpJump on leave their block.
const (
	OpCopy Op = iota
	OpAdd
	OpSub
	OpMul
	OpDiv
	OpMod
	OpNeg
	OpNot
	OpAnd
	OpOr
	OpEq
	OpNe
	OpLt
	OpLe
	OpGt
	OpGe
	OpToReal
	OpToInt
	OpToChar
	OpRound
	OpTrunc
	OpSqrt
	OpSin
	OpCos
	OpExp
	OpLn
	OpArctan
	OpLoad
	OpStore
	OpCheck
	OpAssign
	OpNewArray
	OpNewRecord
	OpCall
	OpCallFn
	OpRead
	OpScan
	OpSkipLine
	OpSkipSpace
	OpEoln
	OpEOF
	OpWrite
	OpWriteLn
	OpWriteRight
	OpWriteFixed
	OpWriteEven
	OpWriteFloat
	OpJump
	OpBranch
	OpSwitch
	OpReturn
	OpFail
	opCount
)

// An operation is a row of the table. Its form and listing have a letter for each operand:
//
//	X          the variable that gets the result
//	A B        values
//	W N        values too: a width, and a number of digits
//	P Q        places
//	L M        labels
//	F          a procedure
//	K          a constant
//	E          the code of an error
//	I          an item to write: a value or a string
//	D          an argument, which is a value or a place as its parameter says
type operation struct {
	name     string
	operands string  // a letter each
	repeated string  // the letters of a group that follows any number of times
	types    string  // for each of those letters, its type: see typeLetters
	generic  typeSet // the types that T may stand for
	listing  string  // with _ for the repeated groups, which follow a | in their own pattern
}

// typeLetters are the types in the table. T is one type throughout an operation, ? is a type that
// the verifier works out from a declaration, and - is for an operand that has none.
var typeLetters = [...]Basic{'i': Int, 'r': Real, 'b': Bool, 'c': Char}

var operations = [opCount]operation{
	OpCopy: {"copy", "XA", "", "TT", values, "X := A"},

	OpAdd: {"add", "XAB", "", "TTT", numbers, "X := A + B"},
	OpSub: {"sub", "XAB", "", "TTT", numbers, "X := A - B"},
	OpMul: {"mul", "XAB", "", "TTT", numbers, "X := A * B"},
	OpDiv: {"div", "XAB", "", "TTT", numbers, "X := A div B"},
	OpMod: {"mod", "XAB", "", "iii", 0, "X := A mod B"},
	OpNeg: {"neg", "XA", "", "TT", numbers, "X := -A"},

	OpNot: {"not", "XA", "", "bb", 0, "X := not A"},
	OpAnd: {"and", "XAB", "", "bbb", 0, "X := A and B"},
	OpOr:  {"or", "XAB", "", "bbb", 0, "X := A or B"},

	OpEq: {"eq", "XAB", "", "bTT", values, "X := A = B"},
	OpNe: {"ne", "XAB", "", "bTT", values, "X := A <> B"},
	OpLt: {"lt", "XAB", "", "bTT", numbers | chars, "X := A < B"},
	OpLe: {"le", "XAB", "", "bTT", numbers | chars, "X := A <= B"},
	OpGt: {"gt", "XAB", "", "bTT", numbers | chars, "X := A > B"},
	OpGe: {"ge", "XAB", "", "bTT", numbers | chars, "X := A >= B"},

	OpToReal: {"toreal", "XA", "", "ri", 0, "X := toreal A"},
	OpToInt:  {"toint", "XA", "", "iT", bools | chars, "X := toint A"},
	OpToChar: {"tochar", "XA", "", "ci", 0, "X := tochar A"},
	OpRound:  {"round", "XA", "", "ir", 0, "X := round A"},
	OpTrunc:  {"trunc", "XA", "", "ir", 0, "X := trunc A"},

	OpSqrt:   {"sqrt", "XA", "", "rr", 0, "X := sqrt A"},
	OpSin:    {"sin", "XA", "", "rr", 0, "X := sin A"},
	OpCos:    {"cos", "XA", "", "rr", 0, "X := cos A"},
	OpExp:    {"exp", "XA", "", "rr", 0, "X := exp A"},
	OpLn:     {"ln", "XA", "", "rr", 0, "X := ln A"},
	OpArctan: {"arctan", "XA", "", "rr", 0, "X := arctan A"},

	OpLoad:   {"load", "XP", "", "TT", values, "X := P"},
	OpStore:  {"store", "PA", "", "TT", values, "P := A"},
	OpCheck:  {"check", "P", "", "T", values | wholes, "check P"},
	OpAssign: {"assign", "PQ", "", "TT", wholes, "P := all of Q"},

	OpNewArray:  {"newarray", "X", "AB", "Ti?", arrays, "X := new [_]|A of B"},
	OpNewRecord: {"newrecord", "X", "A", "T?", records, "X := new {_}|A"},

	OpCall:   {"call", "F", "D", "-?", 0, "F(_)|D"},
	OpCallFn: {"callfn", "XF", "D", "?-?", 0, "X := F(_)|D"},

	OpRead:      {"read", "X", "", "T", numbers, "X := read"},
	OpScan:      {"scan", "X", "", "T", numbers | chars, "X := scan"},
	OpSkipLine:  {"skipline", "", "", "", 0, "skipline"},
	OpSkipSpace: {"skipspace", "X", "", "b", 0, "X := skipspace"},
	OpEoln:      {"eoln", "X", "", "b", 0, "X := eoln"},
	OpEOF:       {"eof", "X", "", "b", 0, "X := eof"},

	OpWrite:      {"write", "", "I", "-", 0, "write _|I"},
	OpWriteLn:    {"writeln", "", "I", "-", 0, "writeln _|I"},
	OpWriteRight: {"writeright", "IW", "", "-i", ints | chars, "writeright I:W"},
	OpWriteFixed: {"writefixed", "AWN", "", "rii", 0, "writefixed A:W:N"},
	OpWriteEven:  {"writeeven", "AWN", "", "rii", 0, "writeeven A:W:N"},
	OpWriteFloat: {"writefloat", "AW", "", "ri", 0, "writefloat A:W"},

	OpJump:   {"jump", "L", "", "-", 0, "goto L"},
	OpBranch: {"branch", "ALM", "", "b--", 0, "if A goto L else M"},
	OpSwitch: {"switch", "AL", "KM", "T-T-", ints | chars, "switch A [_] else L|K: M"},
	OpReturn: {"return", "", "A", "?", 0, "return _|A"},
	OpFail:   {"fail", "E", "I", "--", 0, "fail E: _|I"},
}

// String returns the operation's name in the IR.
func (op Op) String() string { return operations[op].name }

func opNamed(name string) (_ Op, found bool) {
	for op := range opCount {
		if operations[op].name == name {
			return op, true
		}
	}
	return 0, false
}

// EndsBlock reports whether the operation leaves its block.
func (op Op) EndsBlock() bool { return op >= OpJump }

func (op Op) hasResult() bool {
	return operations[op].operands != "" && operations[op].operands[0] == 'X'
}

// operand returns the letters of operand i and of its type, or zeros if the operation has no such operand.
func (o *operation) operand(i int) (letter, typeLetter byte) {
	if i < len(o.operands) {
		return o.operands[i], o.types[i]
	}
	if o.repeated == "" {
		return 0, 0
	}
	i = (i - len(o.operands)) % len(o.repeated)
	return o.repeated[i], o.types[len(o.operands)+i]
}

// takes reports whether the operation may have so many operands.
func (o *operation) takes(count int) bool {
	extra := count - len(o.operands)
	return extra == 0 || extra > 0 && o.repeated != "" && extra%len(o.repeated) == 0
}

// A typeSet is some kinds of type.
type typeSet uint8

// The first four are in the order of the basic types, and the rest in that of the forms.
const (
	ints typeSet = 1 << iota
	reals
	bools
	chars
	arrays
	records
	vectors
	structs

	numbers = ints | reals
	basics  = numbers | bools | chars
	wholes  = vectors | structs
	values  = basics | arrays | records
)

func (s typeSet) has(t Type) bool {
	switch t := t.(type) {
	case Basic:
		return s&(ints<<t) != 0
	case *Aggregate:
		return s&(arrays<<t.Form) != 0
	}
	return false
}
