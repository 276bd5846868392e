// Package fault words the errors of Pascal-S. Most have a number in the list in Wirth's report, besides their code.
package fault

import (
	"fmt"

	"pcat/diag"
)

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
