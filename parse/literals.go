package parse

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"pcat/internal/scan"
)

// maxTokenLength is the limit on a name, a real literal, and the inside of a string.
const maxTokenLength = 255

// checkLength reports the bytes from pos+from up to pos+to if there are too many.
func (l *lexer) checkLength(from, to int, what string) {
	if to-from > maxTokenLength {
		message := fmt.Sprintf("this %s has %d characters, and the limit is %d", what, to-from, maxTokenLength)
		l.report(l.span(from, to), codeTooLong, message, "")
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
	l.report(l.span(0, len(digits)), codeIntegerRange, "this integer is larger than 2147483647, the largest INTEGER", help)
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

// printableLength returns how many bytes at the start of text may be in a string.
func printableLength(text string) (n int) {
	for n < len(text) && isPrintable(rune(text[n])) {
		n++
	}
	return n
}

// faultyString reports a string that is good up to offset bad, but not closed there.
func (l *lexer) faultyString(rest string, bad int) {
	end := len(rest)
	if n := strings.IndexAny(rest[bad:], "\"\n"); n >= 0 {
		end = bad + n
	}
	if end < len(rest) && rest[end] == '"' {
		c := characterAt(rest[bad:])
		help := "a string holds only printable ASCII characters"
		if plain := c.lookalike(); plain != 0 && plain != '"' {
			help += "; type " + describeASCII(plain) + " instead"
		}
		l.report(l.span(bad, bad+c.size), codeStringCharacter, "a string cannot hold "+c.String(), help)
		l.skip(end + 1)
	} else if curly := strings.IndexAny(rest[:end], "“”"); curly >= 0 {
		_, size := utf8.DecodeRuneInString(rest[curly:])
		l.skip(curly)
		l.reject(size, codeWrongQuotes, "a string cannot end with "+characterAt(rest[curly:]).String(), straightQuotes)
	} else {
		l.reject(end, codeUnclosedString, "this string is not closed", `end it with '"' on the same line`)
	}
}

const straightQuotes = `put a string between straight double quotes: "like this"`

// scanMisquoted takes a string between quotes of the wrong kind, of which the first is opening.
func (l *lexer) scanMisquoted(rest string, opening character) (found bool) {
	n := opening.size
	for n < min(len(rest), 4*maxTokenLength) && rest[n] != '\n' {
		c := characterAt(rest[n:])
		n += c.size
		isApostrophe := c.plain() == '\'' && scan.IsWord(rest[n:])
		if c.plain() == opening.plain() && !isApostrophe {
			l.reject(n, codeWrongQuotes, "a string cannot start with "+opening.String(), straightQuotes)
			return true
		}
	}
	return false
}

func isPrintable(c rune) bool { return ' ' <= c && c <= '~' }
