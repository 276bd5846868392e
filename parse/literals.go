package parse

import (
	"fmt"
	"math"
	"strings"

	"pcat/internal/codes"
	"pcat/internal/token"
)

// checkLength reports the bytes from pos+from up to pos+to if there are too many.
func (l *lexer) checkLength(from, to int, what string) {
	if to-from > token.MaxLength {
		message := fmt.Sprintf("this %s has %d characters, and the limit is %d", what, to-from, token.MaxLength)
		l.report(l.span(from, to), codes.TokenTooLong, message, "")
	}
}

// checkRange reports the integer literal at pos if it is too large.
func (l *lexer) checkRange(digits string) {
	if _, inRange := integerValue(digits); inRange {
		return
	}
	help := ""
	if digits == "2147483648" && strings.HasSuffix(l.src[:l.pos], "-") {
		help = "a sign is no part of a literal; write the smallest INTEGER as (-2147483647 - 1)"
	}
	l.report(l.span(0, len(digits)), codes.IntegerTooLarge, "this integer is larger than 2147483647, the largest INTEGER", help)
}

func integerValue(digits string) (value int32, inRange bool) {
	var n int64
	for i := range len(digits) {
		if n = n*10 + int64(digits[i]-'0'); n > math.MaxInt32 {
			return 0, false
		}
	}
	return int32(n), true
}
