package parse

import "pcat/diag"

// Faults in the source text.
const (
	codeNoProgram       diag.Code = "no-program"
	codeASTForSource    diag.Code = "ast-for-source"
	codeSourceLimit     diag.Code = "source-size-limit"
	codeBadCharacter    diag.Code = "bad-character"
	codeLookalike       diag.Code = "lookalike-character"
	codeNameCharacter   diag.Code = "name-character"
	codeWrongQuotes     diag.Code = "wrong-quotes"
	codeUnclosedString  diag.Code = "unclosed-string"
	codeStringCharacter diag.Code = "string-character"
	codeTooLong         diag.Code = "token-too-long"
	codeIntegerRange    diag.Code = "integer-too-large"
	codeNumberForm      diag.Code = "number-form"
	codeUnclosedComment diag.Code = "unclosed-comment"
	codeUnopenedComment diag.Code = "unopened-comment"
	codeForeignComment  diag.Code = "foreign-comment"
	codeForeignOperator diag.Code = "foreign-operator"
)

// Faults of syntax.
const (
	codeUnexpected        diag.Code = "unexpected-token"
	codeMissingSemicolon  diag.Code = "missing-semicolon"
	codeExtraSemicolon    diag.Code = "extra-semicolon"
	codeMissingBracket    diag.Code = "missing-bracket"
	codeMissingToken      diag.Code = "missing-token"
	codeMissingEnd        diag.Code = "missing-end"
	codeExtraEnd          diag.Code = "extra-end"
	codeEndForm           diag.Code = "end-form"
	codeElseIf            diag.Code = "else-if"
	codeTrailingText      diag.Code = "text-after-program"
	codeKeywordCase       diag.Code = "keyword-case"
	codeNotAKeyword       diag.Code = "not-a-keyword"
	codeKeywordAsName     diag.Code = "keyword-as-name"
	codeEqualsForAssign   diag.Code = "equals-for-assign"
	codeAssignForEquals   diag.Code = "assign-for-equals"
	codeChainedComparison diag.Code = "chained-comparison"
	codeProgramHeading    diag.Code = "program-heading"
	codeMissingParens     diag.Code = "missing-parentheses"
	codeMissingValue      diag.Code = "missing-initial-value"
	codeDeclarationForm   diag.Code = "declaration-form"
	codeLateDeclaration   diag.Code = "late-declaration"
	codeTypeForm          diag.Code = "type-form"
	codeStatementForm     diag.Code = "statement-form"
	codeExpressionForm    diag.Code = "expression-form"
	codeMisplacedString   diag.Code = "misplaced-string"
	codeWrongEdition      diag.Code = "wrong-edition"
	codeCopyLimit         diag.Code = "copy-limit"
)
