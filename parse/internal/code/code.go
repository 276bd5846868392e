// Package code names the errors of the lexer, the parser and their error repair.
package code

import "pcat/diag"

// Faults in the source text.
const (
	BadCharacter    diag.Code = "bad-character"
	Lookalike       diag.Code = "lookalike-character"
	NameCharacter   diag.Code = "name-character"
	WrongQuotes     diag.Code = "wrong-quotes"
	UnclosedString  diag.Code = "unclosed-string"
	StringCharacter diag.Code = "string-character"
	TooLong         diag.Code = "token-too-long"
	IntegerRange    diag.Code = "integer-too-large"
	NumberForm      diag.Code = "number-form"
	UnclosedComment diag.Code = "unclosed-comment"
	UnopenedComment diag.Code = "unopened-comment"
	ForeignComment  diag.Code = "foreign-comment"
	ForeignOperator diag.Code = "foreign-operator"
)

// Faults of syntax.
const (
	Unexpected        diag.Code = "unexpected-token"
	MissingSemicolon  diag.Code = "missing-semicolon"
	ExtraSemicolon    diag.Code = "extra-semicolon"
	MissingBracket    diag.Code = "missing-bracket"
	MissingToken      diag.Code = "missing-token"
	MissingEnd        diag.Code = "missing-end"
	ExtraEnd          diag.Code = "extra-end"
	EndForm           diag.Code = "end-form"
	ElseIf            diag.Code = "else-if"
	TrailingText      diag.Code = "text-after-program"
	KeywordCase       diag.Code = "keyword-case"
	NotAKeyword       diag.Code = "not-a-keyword"
	KeywordAsName     diag.Code = "keyword-as-name"
	EqualsForAssign   diag.Code = "equals-for-assign"
	AssignForEquals   diag.Code = "assign-for-equals"
	ChainedComparison diag.Code = "chained-comparison"
	ProgramHeading    diag.Code = "program-heading"
	MissingParens     diag.Code = "missing-parentheses"
	MissingValue      diag.Code = "missing-initial-value"
	DeclarationForm   diag.Code = "declaration-form"
	LateDeclaration   diag.Code = "late-declaration"
	TypeForm          diag.Code = "type-form"
	StatementForm     diag.Code = "statement-form"
	ExpressionForm    diag.Code = "expression-form"
	MisplacedString   diag.Code = "misplaced-string"
	WrongEdition      diag.Code = "wrong-edition"
	CopyLimit         diag.Code = "copy-limit"
)
