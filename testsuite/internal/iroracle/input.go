package iroracle

import (
	"regexp"
	"strconv"
	"strings"

	"pcat/sexpr/ir"
)

var (
	integerWord = regexp.MustCompile(`^[-+]?[0-9]+$`)
	realWord    = regexp.MustCompile(`^[-+]?[0-9]+(\.[0-9]*)?$`)

	integerStart = regexp.MustCompile(`^[-+]?[0-9]+`)
	realStart    = regexp.MustCompile(`^[-+]?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]*)?`)
)

const whiteSpace = " \t\n\v\f"

// inLines ends every line with a line feed.
func inLines(input string) string {
	input = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(input)
	if input != "" && !strings.HasSuffix(input, "\n") {
		input += "\n"
	}
	return input
}

func (m *machine) take(count int) (taken string) {
	taken, m.input = m.input[:count], m.input[count:]
	return taken
}

func (m *machine) skipSpace() {
	m.input = strings.TrimLeft(m.input, whiteSpace)
	failIf(m.input == "", "input-missing")
}

func (m *machine) read(t ir.Type) value {
	m.skipSpace()
	word := m.take(strings.IndexAny(m.input, whiteSpace))
	failIf(!integerWord.MatchString(word) && (t == ir.Int || !realWord.MatchString(word)), "input-malformed")
	failIf(t == ir.Real && len(strings.TrimLeft(word, "+-")) > 255, "input-out-of-range")
	return number(t, word)
}

func (m *machine) scan(t ir.Type) value {
	if t == ir.Char {
		failIf(m.input == "", "input-missing")
		return strings.ReplaceAll(m.take(1), "\n", " ")[0]
	}
	m.skipSpace()
	word := m.take(len(map[ir.Type]*regexp.Regexp{ir.Int: integerStart, ir.Real: realStart}[t].FindString(m.input)))
	failIf(len(word) > 255, "input-out-of-range")
	failIf(word == "" || strings.TrimRight(word, "eE+-") != word, "input-malformed")
	return number(t, word)
}

func number(t ir.Type, word string) value {
	if t == ir.Int {
		n, err := strconv.ParseInt(word, 10, 32)
		failIf(err != nil, "input-out-of-range")
		return int32(n)
	}
	x, err := strconv.ParseFloat(word, 64)
	failIf(err != nil, "input-out-of-range")
	return x
}

func (m *machine) skipLine() {
	failIf(m.input == "", "input-missing")
	_, m.input, _ = strings.Cut(m.input, "\n")
}
