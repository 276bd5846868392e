package interp

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"strconv"

	"pcat/diag"
	"pcat/internal/text"
)

const (
	outputBufferSize = 32 << 10
	maxRealLength    = 255 // as for a literal in the program
)

func (m *machine) write(ctx context.Context, items []writeItem) error {
	line := m.output.AvailableBuffer()
	for _, item := range items {
		if item.text != "" {
			line = append(line, item.text...)
		} else {
			line = appendValue(line, *m.slot(item.slot), item.class)
		}
	}
	line = append(line, '\n')

	allowed := min(int64(len(line)), m.limits.MaxOutput-m.written)
	m.written += allowed
	switch _, err := m.output.Write(line[:allowed]); {
	case ctx.Err() != nil: // a slow terminal can put the next poll far off
		return m.interrupted(m.span())
	case err == nil && allowed < int64(len(line)):
		return m.tooMuchOutput()
	default:
		return err
	}
}

// newWordScanner splits input at white space. It flushes output before it waits, so that a prompt is seen.
func newWordScanner(input io.Reader, output *bufio.Writer) *bufio.Scanner {
	words := bufio.NewScanner(text.NewReader(promptingReader{input, output}))
	words.Split(bufio.ScanWords)
	return words
}

type promptingReader struct {
	input  io.Reader
	output *bufio.Writer
}

func (r promptingReader) Read(p []byte) (int, error) {
	if err := r.output.Flush(); err != nil {
		return 0, err
	}
	return r.input.Read(p)
}

func (m *machine) read(ctx context.Context, in *instr) error {
	wanted := "an INTEGER"
	if class(in.b) == realClass {
		wanted = "a REAL"
	}
	found := m.input.Scan()
	switch err := m.input.Err(); {
	case ctx.Err() != nil:
		return m.interrupted(m.span())
	case errors.Is(err, bufio.ErrTooLong):
		return m.failure(diag.Runtime, codeInputMalformed, m.span(), "READ needs "+wanted+", but found a word of over 64 KiB", "")
	case err != nil:
		return err
	case !found:
		return m.failure(diag.Runtime, codeInputMissing, m.span(), "READ needs "+wanted+", but the input has ended", "")
	}
	value, code := parseInput(m.input.Bytes(), class(in.b))
	if code != "" {
		return m.badInput(code, wanted, m.input.Text())
	}
	*m.slot(in.a) = value
	return nil
}

// parseInput converts a literal with an optional sign, or returns the code of what is wrong with it.
func parseInput(literal []byte, c class) (word, diag.Code) {
	unsigned := literal
	if literal[0] == '+' || literal[0] == '-' {
		unsigned = literal[1:]
	}
	whole, fraction, hasPoint := bytes.Cut(unsigned, []byte("."))
	if len(whole) == 0 || !allDigits(whole) || !allDigits(fraction) || hasPoint && c != realClass {
		return 0, codeInputMalformed
	}
	if c == realClass {
		x, err := strconv.ParseFloat(string(literal), 64)
		if err != nil || len(unsigned) > maxRealLength {
			return 0, codeInputRange
		}
		return realWord(x), ""
	}
	n, err := strconv.Atoi(string(literal))
	if err != nil || n < math.MinInt32 || n > math.MaxInt32 {
		return 0, codeInputRange
	}
	return intWord(int32(n)), ""
}

func allDigits(text []byte) bool {
	for _, c := range text {
		if c < '0' || c > '9' {
			return false
		}
	}
	return true
}
