package ir

import (
	"fmt"

	"pcat/diag"
)

// Each code names the rule that is broken.
const (
	codeSyntax    diag.Code = "ir-syntax"
	codeName      diag.Code = "ir-name"
	codeOperand   diag.Code = "ir-operand"
	codeType      diag.Code = "ir-type"
	codeStructure diag.Code = "ir-structure"
	codeTooLarge  diag.Code = "ir-size-limit"
)

// TooLarge returns the diagnostic for IR text of more than [pcat/sexpr.MaxSize] bytes.
func TooLarge() diag.Diagnostic {
	return diag.Diagnostic{Class: diag.Limit, Code: codeTooLarge, Span: diag.Span{Line: 1}, Message: "the IR is larger than the limit of 2 GiB"}
}

func malformed(at diag.Span, code diag.Code, format string, args ...any) diag.Diagnostic {
	return diag.Diagnostic{Class: diag.Malformed, Code: code, Span: at, Message: "malformed IR: " + fmt.Sprintf(format, args...)}
}

// positions is where things stand in the text that a program was read from.
// Its zero value serves a program that was made in memory.
type positions struct {
	declarations map[*Named]diag.Span
	blocks       map[*Block][]diag.Span // of the label, and then of each operation
}

func (p positions) ofLabel(b *Block) diag.Span { return p.ofInstr(b, -1) }

func (p positions) ofInstr(b *Block, index int) diag.Span {
	if spans := p.blocks[b]; spans != nil {
		return spans[1+index]
	}
	return diag.Span{}
}
