package tree

// An Op is the operator of a BinOpExp or UnOpExp.
type Op uint8

// The binary operators, from GT to Or, and then the unary ones.
const (
	GT Op = iota
	LT
	EQ
	GE
	LE
	NE
	Plus
	Minus
	Times
	Slash
	Div
	Mod
	And
	Or
	UPlus
	UMinus
	Not
)

var operators = [...]struct{ name, symbol string }{
	GT: {"GT", ">"}, LT: {"LT", "<"}, EQ: {"EQ", "="}, GE: {"GE", ">="}, LE: {"LE", "<="}, NE: {"NE", "<>"},
	Plus: {"PLUS", "+"}, Minus: {"MINUS", "-"}, Times: {"TIMES", "*"}, Slash: {"SLASH", "/"},
	Div: {"DIV", "DIV"}, Mod: {"MOD", "MOD"}, And: {"AND", "AND"}, Or: {"OR", "OR"},
	UPlus: {"UPLUS", "+"}, UMinus: {"UMINUS", "-"}, Not: {"NOT", "NOT"},
}

// String returns the operator's name in the AST, such as "PLUS".
func (op Op) String() string { return operators[op].name }

// Symbol returns the operator as PCAT spells it, such as "+".
func (op Op) Symbol() string { return operators[op].symbol }

// IsRelation reports whether op compares its operands.
func (op Op) IsRelation() bool { return op <= NE }

// IsUnary reports whether op takes one operand.
func (op Op) IsUnary() bool { return op >= UPlus }
