package check

import "pcat/diag"

// Errors.
const (
	codeUndeclared          diag.Code = "undeclared-name"
	codeDuplicate           diag.Code = "duplicate-name"
	codeTypeHidden          diag.Code = "type-name-hidden"
	codeNotAType            diag.Code = "not-a-type"
	codeNotAVariable        diag.Code = "not-a-variable"
	codeNotAProcedure       diag.Code = "not-a-procedure"
	codeConstantChanged     diag.Code = "constant-changed"
	codeNilNeedsType        diag.Code = "nil-needs-type"
	codeTypeMismatch        diag.Code = "type-mismatch"
	codeOperandType         diag.Code = "operand-type"
	codeNotAnArray          diag.Code = "not-an-array"
	codeNotARecord          diag.Code = "not-a-record"
	codeUnknownComponent    diag.Code = "unknown-component"
	codeDuplicateComponent  diag.Code = "duplicate-component"
	codeMissingComponent    diag.Code = "missing-component"
	codeArgumentCount       diag.Code = "argument-count"
	codeFunctionAsStatement diag.Code = "function-as-statement"
	codeProcedureAsValue    diag.Code = "procedure-as-value"
	codeReadType            diag.Code = "read-type"
	codeWriteType           diag.Code = "write-type"
	codeExitOutsideLoop     diag.Code = "exit-outside-loop"
	codeReturnInMain        diag.Code = "return-in-main"
	codeReturnNeedsValue    diag.Code = "return-needs-value"
	codeReturnHasValue      diag.Code = "return-has-value"
	codeNotInLanguage       diag.Code = "not-in-language"
)

// Warnings.
const (
	codeNegativeStep        diag.Code = "negative-step"
	codeSharedElement       diag.Code = "shared-element"
	codeReachableEnd        diag.Code = "reachable-end"
	codeInitialiserRepeated diag.Code = "initialiser-repeated"
)
