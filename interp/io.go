package interp

import (
	"bufio"
	"context"
	"errors"
	"io"
	"math"
	"strconv"

	"pcat/diag"
	"pcat/internal/text"
	"pcat/sexpr/ir"
)

const (
	outputBufferSize = 32 << 10
	maxRealLength    = 255 // as for a literal in the program
	exactPowersOfTen = 22  // 1e22 is the last that a float64 holds exactly
)

// appendItems appends strings and values, of which the values are in a row.
func (m *machine) appendItems(text []byte, items []ir.Operand, row int32) []byte {
	for _, item := range items {
		if s, isText := item.(ir.Text); isText {
			text = append(text, s...)
		} else {
			text = appendValue(text, *m.slot(row), ir.TypeOf(item).(ir.Basic))
			row++
		}
	}
	return text
}

func (m *machine) write(ctx context.Context, in *instr) error {
	line := m.appendItems(m.output.AvailableBuffer(), m.origin().Args, in.b)
	if m.origin().Op == ir.OpWriteLn {
		line = append(line, '\n')
	}
	allowed := min(int64(len(line)), m.opts.MaxOutput-m.written)
	m.written += allowed
	switch _, err := m.output.Write(line[:allowed]); {
	case ctx.Err() != nil: // a slow terminal can put the next poll far off
		return m.interrupted()
	case err == nil && allowed < int64(len(line)):
		return m.tooMuchOutput()
	case err == nil && m.opts.Trace != nil:
		return m.flush()
	default:
		return err
	}
}

// newWordScanner splits input at white space. It flushes output before it waits, so that a prompt is seen.
func newWordScanner(input io.Reader, flush func() error) *bufio.Scanner {
	words := bufio.NewScanner(text.NewReader(promptingReader{input, flush}))
	words.Split(splitWords)
	return words
}

// splitWords is bufio.ScanWords for ASCII white space alone, which is several times faster.
func splitWords(data []byte, atEOF bool) (advance int, token []byte, err error) {
	isSpace := func(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
	start := 0
	for start < len(data) && isSpace(data[start]) {
		start++
	}
	end := start
	for end < len(data) && !isSpace(data[end]) {
		end++
	}
	if start == end || end == len(data) && !atEOF {
		return start, nil, nil
	}
	return end, data[start:end], nil
}

type promptingReader struct {
	input io.Reader
	flush func() error
}

func (r promptingReader) Read(p []byte) (int, error) {
	if err := r.flush(); err != nil {
		return 0, err
	}
	return r.input.Read(p)
}

func (m *machine) read(ctx context.Context, in *instr) error {
	wanted, c := "an INTEGER", classOf(m.origin().Result().Type)
	if c == realClass {
		wanted = "a REAL"
	}
	found := m.input.Scan()
	switch err := m.input.Err(); {
	case found && err == nil:
	case ctx.Err() != nil:
		return m.interrupted()
	case err == nil:
		return m.failure(diag.Runtime, codeInputMissing, "READ needs "+wanted+", but the input has ended", "")
	case errors.Is(err, bufio.ErrTooLong):
		return m.failure(diag.Runtime, codeInputMalformed, "READ needs "+wanted+", but found a word of over 64 KiB", "")
	default:
		return err
	}
	value, code := parseInput(m.input.Bytes(), c)
	if code != "" {
		return m.badInput(code, wanted, m.input.Text())
	}
	*m.slot(in.a) = value
	return nil
}

// parseInput converts a literal with an optional sign, or returns the code of what is wrong with it.
func parseInput(literal []byte, c class) (word, diag.Code) {
	unsigned, sign := literal, int64(1)
	switch literal[0] {
	case '-':
		unsigned, sign = literal[1:], -1
	case '+':
		unsigned = literal[1:]
	}
	const huge = 1 << 53 // from here on, a float64 cannot hold every integer
	var digits int64     // all of them, as one integer
	point := -1
	for i, char := range unsigned {
		switch {
		case '0' <= char && char <= '9':
			digits = min(digits*10+int64(char-'0'), huge)
		case char == '.' && i > 0 && point < 0 && c == realClass:
			point = i
		default:
			return 0, codeInputMalformed
		}
	}
	decimals := 0
	if point > 0 {
		decimals = len(unsigned) - point - 1
	}
	switch n := sign * digits; {
	case len(unsigned) == 0:
		return 0, codeInputMalformed
	case c == integerClass && n == int64(int32(n)):
		return intWord(int32(n)), ""
	case c == integerClass || len(unsigned) > maxRealLength:
		return 0, codeInputRange
	case digits < huge && decimals <= exactPowersOfTen: // one division of exact numbers rounds correctly
		return realWord(float64(sign) * float64(digits) / math.Pow10(decimals)), ""
	}
	x, _ := strconv.ParseFloat(string(literal), 64) // too short to overflow
	return realWord(x), ""
}
