package parse

import "pcat/diag"

const (
	codeSourceLimit     diag.Code = "source-size-limit"
	codeCopyLimit       diag.Code = "copy-limit"
	codeBadCharacter    diag.Code = "bad-character"
	codeUnclosedComment diag.Code = "unclosed-comment"
	codeUnclosedString  diag.Code = "unclosed-string"
	codeStringCharacter diag.Code = "string-character"
	codeTooLong         diag.Code = "token-too-long"
	codeIntegerRange    diag.Code = "integer-too-large"
	codeUnexpected      diag.Code = "unexpected-token"
)
