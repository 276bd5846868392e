// Package codes names what can be wrong with a program. A fault has the same code in every language.
// docs/diagnostics.md explains each one, under these headings.
package codes

import "pcat/diag"

// Source text.
const (
	NoProgram          diag.Code = "no-program"
	ASTForSource       diag.Code = "ast-for-source"
	SourceSizeLimit    diag.Code = "source-size-limit"
	BadCharacter       diag.Code = "bad-character"
	LookalikeCharacter diag.Code = "lookalike-character"
	NameCharacter      diag.Code = "name-character"
	WrongQuotes        diag.Code = "wrong-quotes"
	UnclosedString     diag.Code = "unclosed-string"
	StringCharacter    diag.Code = "string-character"
	TokenTooLong       diag.Code = "token-too-long"
	IntegerTooLarge    diag.Code = "integer-too-large"
	NumberForm         diag.Code = "number-form"
	UnclosedComment    diag.Code = "unclosed-comment"
	UnopenedComment    diag.Code = "unopened-comment"
	ForeignComment     diag.Code = "foreign-comment"
	ForeignOperator    diag.Code = "foreign-operator"
)

// Syntax.
const (
	UnexpectedToken     diag.Code = "unexpected-token"
	MissingToken        diag.Code = "missing-token"
	MissingSemicolon    diag.Code = "missing-semicolon"
	ExtraSemicolon      diag.Code = "extra-semicolon"
	MissingBracket      diag.Code = "missing-bracket"
	MissingEnd          diag.Code = "missing-end"
	ExtraEnd            diag.Code = "extra-end"
	EndForm             diag.Code = "end-form"
	ElseIf              diag.Code = "else-if"
	TextAfterProgram    diag.Code = "text-after-program"
	KeywordCase         diag.Code = "keyword-case"
	NotAKeyword         diag.Code = "not-a-keyword"
	KeywordAsName       diag.Code = "keyword-as-name"
	EqualsForAssign     diag.Code = "equals-for-assign"
	AssignForEquals     diag.Code = "assign-for-equals"
	ChainedComparison   diag.Code = "chained-comparison"
	ProgramHeading      diag.Code = "program-heading"
	MissingParentheses  diag.Code = "missing-parentheses"
	MissingInitialValue diag.Code = "missing-initial-value"
	DeclarationForm     diag.Code = "declaration-form"
	LateDeclaration     diag.Code = "late-declaration"
	TypeForm            diag.Code = "type-form"
	StatementForm       diag.Code = "statement-form"
	ExpressionForm      diag.Code = "expression-form"
	MisplacedString     diag.Code = "misplaced-string"
	WrongEdition        diag.Code = "wrong-edition"
	CopyLimit           diag.Code = "copy-limit"
)

// Names and types.
const (
	UndeclaredName      diag.Code = "undeclared-name"
	DuplicateName       diag.Code = "duplicate-name"
	TypeNameHidden      diag.Code = "type-name-hidden"
	NotAType            diag.Code = "not-a-type"
	NotAVariable        diag.Code = "not-a-variable"
	NotAProcedure       diag.Code = "not-a-procedure"
	ConstantChanged     diag.Code = "constant-changed"
	NilNeedsType        diag.Code = "nil-needs-type"
	TypeMismatch        diag.Code = "type-mismatch"
	OperandType         diag.Code = "operand-type"
	NotAnArray          diag.Code = "not-an-array"
	NotARecord          diag.Code = "not-a-record"
	UnknownComponent    diag.Code = "unknown-component"
	DuplicateComponent  diag.Code = "duplicate-component"
	MissingComponent    diag.Code = "missing-component"
	ArgumentCount       diag.Code = "argument-count"
	FunctionAsStatement diag.Code = "function-as-statement"
	ProcedureAsValue    diag.Code = "procedure-as-value"
	ReadType            diag.Code = "read-type"
	WriteType           diag.Code = "write-type"
	ExitOutsideLoop     diag.Code = "exit-outside-loop"
	ReturnInMain        diag.Code = "return-in-main"
	ReturnNeedsValue    diag.Code = "return-needs-value"
	ReturnHasValue      diag.Code = "return-has-value"
	NotInLanguage       diag.Code = "not-in-language"
)

// Warnings.
const (
	NegativeStep        diag.Code = "negative-step"
	SharedElement       diag.Code = "shared-element"
	ReachableEnd        diag.Code = "reachable-end"
	InitialiserRepeated diag.Code = "initialiser-repeated"
)

// Pascal-S.
const (
	EmptyString    diag.Code = "empty-string"
	RealTooLarge   diag.Code = "real-too-large"
	FullPascal     diag.Code = "full-pascal"
	WrongDialect   diag.Code = "wrong-dialect"
	NotAConstant   diag.Code = "not-a-constant"
	ArrayBounds    diag.Code = "array-bounds"
	DuplicateLabel diag.Code = "duplicate-label"
	NoCaseLabel    diag.Code = "no-case-label"
)

// ABC ALGOL.
const (
	MisplacedComment   diag.Code = "misplaced-comment"
	SubscriptCount     diag.Code = "subscript-count"
	LocalBound         diag.Code = "local-bound"
	BadSpecification   diag.Code = "bad-specification"
	BadOperator        diag.Code = "bad-operator"
	FormulaAsNumber    diag.Code = "formula-as-number"
	WrongArgument      diag.Code = "wrong-argument"
	IntegerOverflow    diag.Code = "integer-overflow"
	UndefinedOperation diag.Code = "undefined-operation"
	JumpIntoFor        diag.Code = "jump-into-for"
	FormulaError       diag.Code = "formula-error"
)

// Run-time errors.
const (
	IndexOutOfBounds diag.Code = "index-out-of-bounds"
	NilDereference   diag.Code = "nil-dereference"
	DivisionByZero   diag.Code = "division-by-zero"
	MissingReturn    diag.Code = "missing-return"
	CharOutOfRange   diag.Code = "char-out-of-range"
	OutsideDomain    diag.Code = "outside-domain"
	IntOutOfRange    diag.Code = "int-out-of-range"
	InputMissing     diag.Code = "input-missing"
	InputMalformed   diag.Code = "input-malformed"
	InputOutOfRange  diag.Code = "input-out-of-range"
)

// Limits.
const (
	DepthLimit     diag.Code = "depth-limit"
	CallDepthLimit diag.Code = "call-depth-limit"
	MemoryLimit    diag.Code = "memory-limit"
	StepLimit      diag.Code = "step-limit"
	OutputLimit    diag.Code = "output-limit"
	Interrupted    diag.Code = "interrupted"
)
