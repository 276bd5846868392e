// Package fault names the errors of Pascal-S. Each has one of the toolkit's codes, which are
// the same as PCAT's where the fault is, and most have a number in the list in Wirth's report.
package fault

import (
	"fmt"

	"pcat/diag"
)

// Faults in the source text.
const (
	BadCharacter    diag.Code = "bad-character"
	Lookalike       diag.Code = "lookalike-character"
	WrongQuotes     diag.Code = "wrong-quotes"
	UnclosedString  diag.Code = "unclosed-string"
	EmptyString     diag.Code = "empty-string"
	TooLong         diag.Code = "token-too-long"
	IntegerRange    diag.Code = "integer-too-large"
	RealRange       diag.Code = "real-too-large"
	NumberForm      diag.Code = "number-form"
	UnclosedComment diag.Code = "unclosed-comment"
	UnopenedComment diag.Code = "unopened-comment"
	ForeignComment  diag.Code = "foreign-comment"
	ForeignOperator diag.Code = "foreign-operator"
)

// Faults of syntax.
const (
	Unexpected        diag.Code = "unexpected-token"
	MissingToken      diag.Code = "missing-token"
	MissingSemicolon  diag.Code = "missing-semicolon"
	ExtraSemicolon    diag.Code = "extra-semicolon"
	MissingBracket    diag.Code = "missing-bracket"
	MissingEnd        diag.Code = "missing-end"
	ExtraEnd          diag.Code = "extra-end"
	KeywordAsName     diag.Code = "keyword-as-name"
	EqualsForAssign   diag.Code = "equals-for-assign"
	AssignForEquals   diag.Code = "assign-for-equals"
	ChainedComparison diag.Code = "chained-comparison"
	DeclarationForm   diag.Code = "declaration-form"
	LateDeclaration   diag.Code = "late-declaration"
	TypeForm          diag.Code = "type-form"
	MisplacedString   diag.Code = "misplaced-string"
	FullPascal        diag.Code = "full-pascal"
	WrongDialect      diag.Code = "wrong-dialect"
)

// Faults of names and types.
const (
	Undeclared          diag.Code = "undeclared-name"
	Duplicate           diag.Code = "duplicate-name"
	NotAType            diag.Code = "not-a-type"
	NotAVariable        diag.Code = "not-a-variable"
	NotAProcedure       diag.Code = "not-a-procedure"
	NotAConstant        diag.Code = "not-a-constant"
	ConstantChanged     diag.Code = "constant-changed"
	TypeMismatch        diag.Code = "type-mismatch"
	OperandType         diag.Code = "operand-type"
	NotAnArray          diag.Code = "not-an-array"
	NotARecord          diag.Code = "not-a-record"
	UnknownComponent    diag.Code = "unknown-component"
	DuplicateComponent  diag.Code = "duplicate-component"
	ArgumentCount       diag.Code = "argument-count"
	FunctionAsStatement diag.Code = "function-as-statement"
	ProcedureAsValue    diag.Code = "procedure-as-value"
	ReadType            diag.Code = "read-type"
	WriteType           diag.Code = "write-type"
	ExitOutsideLoop     diag.Code = "exit-outside-loop"
	ArrayBounds         diag.Code = "array-bounds"
	DuplicateLabel      diag.Code = "duplicate-label"
	NotInLanguage       diag.Code = "not-in-language"
)

// NoCaseLabel is the one run-time error that the IR does not find by itself.
const NoCaseLabel diag.Code = "no-case-label"

// A Number is an error's number in Wirth's list, or None.
type Number int

// None is the Number of an error that the list lacks.
const None Number = -1

// New returns an error. Its message ends with Wirth's number.
func New(at diag.Span, code diag.Code, number Number, message string) diag.Diagnostic {
	if number != None {
		message += fmt.Sprintf(" (Wirth's error %d)", number)
	}
	return diag.Diagnostic{Code: code, Span: at, Message: message}
}

// BUPTAllows ends the help for a fault that is none in the other dialect.
const BUPTAllows = "--dialect bupt allows it"

// Advice that both the parser and the checker give.
const (
	NoStrings = "a char has exactly one character, of one byte; string variables are full Pascal, so keep text in an array of chars"
	Powers    = "use sqr(x), multiply, or write exp(y * ln(x))"
	SetResult = "a function f gives its result with f := value, and a routine always runs to its 'end'"
)

// Shorten makes a name or literal fit to quote in a message.
func Shorten(text string) string {
	const shown = 40
	if characters := []rune(text); len(characters) > shown {
		return string(characters[:shown]) + "..."
	}
	return text
}
