package eval

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/limit"
	"pcat/lang/abc/internal/charcode"
	"pcat/lang/abc/internal/scan"
)

func write(f *frame, text string) {
	at := f.calledFrom
	allowed := int(min(int64(len(text)), at.limits.MaxOutput-at.written))
	at.written += int64(allowed)
	_, err := at.output.WriteString(text[:allowed])
	at.pollInterrupt(f) // a slow terminal can put the next poll far off
	switch {
	case err != nil:
		at.stop(err)
	case allowed < len(text):
		at.raise(f, limit.TooMuchOutput(at.limits.MaxOutput))
	}
	if end := strings.LastIndexAny(text, "\n\f"); end >= 0 {
		at.column, text = 0, text[end+1:]
	}
	at.column += len(text)
}

func writeMany(f *frame, text string, times int) {
	const chunk = 1024
	for ; times > 0; times -= chunk {
		write(f, strings.Repeat(text, min(times, chunk)))
	}
}

// writeFixed is fixt(n, m, x): a sign, n places before the point, m after it, and a blank.
func writeFixed(f *frame, plus, minus string) {
	const mostDecimals = 1074 // a real has no more
	before, after, x := int(f.number(0)), max(int(f.number(1)), 0), f.number(2)
	sign := plus
	if x < 0 {
		sign = minus
	}
	digits := realValue(math.Abs(x)).String()
	if exact := new(big.Rat).SetFloat64(math.Abs(x)); exact != nil {
		digits = exact.FloatString(min(after, mostDecimals)) // strconv would round a half to even
	}
	if before <= 0 && after > 0 {
		digits = strings.TrimPrefix(digits, "0")
	}
	whole, _, _ := strings.Cut(digits, ".")
	writeMany(f, " ", before-len(whole))
	write(f, sign+digits)
	writeMany(f, "0", after-mostDecimals)
	write(f, " ")
}

func writeSymbol(f *frame) {
	c, exists := charcode.Character(int(f.number(0)))
	if !exists {
		f.calledFrom.fail(f, codes.CharOutOfRange, "%s is the code of no character", realValue(f.number(0)))
	}
	write(f, string(c))
}

// nextByte returns the next byte of the input, and whether there is one.
func nextByte(f *frame) (byte, bool) {
	at := f.calledFrom
	if at.input.Buffered() == 0 {
		if err := at.output.Flush(); err != nil { // so that a prompt is seen
			at.stop(err)
		}
	}
	c, err := at.input.ReadByte()
	if err != nil && !errors.Is(err, io.EOF) {
		at.pollInterrupt(f)
		at.stop(err)
	}
	return c, err == nil
}

func readSymbol(f *frame) float64 {
	c, found := nextByte(f)
	switch {
	case !found:
		f.calledFrom.fail(f, codes.InputMissing, "resym needs a character, but the input has ended")
	case c >= 128:
		f.calledFrom.fail(f, codes.InputMalformed, "resym needs an ASCII character, but found the byte %#x", c)
	}
	return float64(charcode.Of(c))
}

// nextWord skips white space, and takes what comes before the next. It stops early if that is too long for a number.
func nextWord(f *frame) (word []byte) {
	for len(word) <= scan.MaxLength {
		switch c, found := nextByte(f); {
		case !found:
			return word
		case c != ' ' && (c < '\t' || c > '\r'):
			word = append(word, c)
		case word != nil:
			_ = f.calledFrom.input.UnreadByte() // cannot fail straight after ReadByte
			return word
		}
	}
	return word
}

func readNumber(f *frame) value {
	word := nextWord(f)
	if word == nil {
		f.calledFrom.fail(f, codes.InputMissing, "read needs a number, but the input has ended")
	}
	text := strings.Replace(string(word), scan.Ten, "e", 1)
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || strings.Trim(text, "0123456789+-.eE") != "" || len(word) > scan.MaxLength {
		f.calledFrom.raise(f, diag.Diagnostic{
			Class: diag.Runtime, Code: codes.InputMalformed, Message: fmt.Sprintf("read needs a number, but found %.40q", word),
			Help: "a number is written as 12, -0.5 or 3e8, with white space between numbers",
		})
	}
	return realValue(x)
}
