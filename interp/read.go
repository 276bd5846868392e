package interp

import (
	"context"
	"math"
	"strconv"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/sexpr/ir"
)

const (
	maxWordLength    = 64 << 10
	maxNumberLength  = 255 // as for a literal in the program
	exactPowersOfTen = 22  // 1e22 is the last that a float64 holds exactly
)

func (m *machine) read(ctx context.Context, in *instr) error {
	value, code := m.input.readNumber(class(in.c))
	return m.deliver(ctx, in, value, code)
}

func (m *machine) scan(ctx context.Context, in *instr) error {
	var value word
	var code diag.Code
	switch op, t := m.origin().Op, m.origin().Result().Type; {
	case op == ir.OpSkipSpace:
		value = boolWord(m.input.peek() != endOfInput && !m.input.startWord())
	case op == ir.OpEoln:
		value = boolWord(m.input.peek() == '\n' || m.input.peek() == endOfInput)
	case op == ir.OpEOF:
		value = boolWord(m.input.peek() == endOfInput)
	case t == ir.Char:
		value, code = m.input.scanChar()
	default:
		value, code = m.input.scanNumber(classOf(t))
	}
	return m.deliver(ctx, in, value, code)
}

// deliver sets the result of an instruction that has read something, unless that went wrong.
func (m *machine) deliver(ctx context.Context, in *instr, value word, code diag.Code) error {
	if code != "" || len(m.input.unread) == 0 {
		if err := m.inputError(ctx, code); err != nil {
			return err
		}
	}
	*m.slot(in.a) = value
	return nil
}

func (m *machine) skipLine(ctx context.Context) error {
	for c := m.input.peek(); c != endOfInput; c = m.input.peek() {
		if m.input.skip(); c == '\n' {
			return nil
		}
	}
	return m.inputError(ctx, codes.InputMissing)
}

// inputError returns what went wrong with reading, if anything did. The code is that of what was found, or empty.
func (m *machine) inputError(ctx context.Context, code diag.Code) error {
	switch err := m.input.failure(); {
	case len(m.input.unread) == 0 && ctx.Err() != nil:
		return m.interrupted()
	case err != nil || code == "":
		return err
	}
	return m.badInput(code)
}

func (in *input) scanChar() (word, diag.Code) {
	c := in.peek()
	if c == endOfInput {
		return 0, codes.InputMissing
	}
	if in.skip(); c == '\n' {
		c = ' '
	}
	return word(c), ""
}

// scanNumber reads as much as looks like a number.
func (in *input) scanNumber(c class) (word, diag.Code) {
	if !in.startWord() {
		return 0, codes.InputMissing
	}
	in.takeEither('+', '-')
	isNumber := in.takeDigits()
	if isNumber && c == realClass {
		if in.takeEither('.', '.') {
			in.takeDigits()
		}
		if in.takeEither('e', 'E') {
			in.takeEither('+', '-')
			isNumber = in.takeDigits()
		}
	}
	switch {
	case len(in.word) > maxNumberLength:
		return 0, codes.InputOutOfRange
	case !isNumber:
		in.finishWord(inputShown + 1)
		return 0, codes.InputMalformed
	case c == integerClass:
		return parseInput(in.word, c)
	}
	x, err := strconv.ParseFloat(string(in.word), 64)
	if err != nil {
		return 0, codes.InputOutOfRange
	}
	return realWord(x), ""
}

// readNumber reads a whole word, which must be a number.
func (in *input) readNumber(c class) (word, diag.Code) {
	if literal, rest := splitWord(in.unread); len(rest) > 0 { // it has all come, so it need not be gathered
		if value, code := parseInput(literal, c); code == "" {
			in.unread = rest
			return value, ""
		}
	}
	if !in.startWord() {
		return 0, codes.InputMissing
	}
	if in.finishWord(maxWordLength); len(in.word) == maxWordLength {
		return 0, codes.InputMalformed
	}
	return parseInput(in.word, c)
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
			return 0, codes.InputMalformed
		}
	}
	decimals := 0
	if point > 0 {
		decimals = len(unsigned) - point - 1
	}
	switch n := sign * digits; {
	case len(unsigned) == 0:
		return 0, codes.InputMalformed
	case c == integerClass && n == int64(int32(n)):
		return intWord(int32(n)), ""
	case c == integerClass || len(unsigned) > maxNumberLength:
		return 0, codes.InputOutOfRange
	case digits < huge && decimals <= exactPowersOfTen: // one division of exact numbers rounds correctly
		return realWord(float64(sign) * float64(digits) / math.Pow10(decimals)), ""
	}
	x, _ := strconv.ParseFloat(string(literal), 64) // too short to overflow
	return realWord(x), ""
}
