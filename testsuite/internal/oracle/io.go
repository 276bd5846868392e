package oracle

import (
	"regexp"
	"strconv"
	"strings"

	"pcat/sexpr/ast"
)

var (
	integerWord = regexp.MustCompile(`^[-+]?[0-9]+$`)
	realWord    = regexp.MustCompile(`^[-+]?[0-9]+(\.[0-9]*)?$`)
)

func (m *machine) read(st *ast.ReadSt, s *scope) {
	var places []*value
	for _, target := range st.Targets {
		places = append(places, m.locate(target, s))
	}
	for _, place := range places {
		if len(m.input) == 0 {
			fail("input-missing", st)
		}
		*place = m.parseWord(m.input[0], *place, st)
		m.input = m.input[1:]
	}
}

// parseWord reads a number of the same type as like.
func (m *machine) parseWord(word string, like value, st *ast.ReadSt) value {
	m.relyOn("signed input", strings.ContainsAny(word, "+-"))
	_, isReal := like.(float)
	if !integerWord.MatchString(word) && (!isReal || !realWord.MatchString(word)) {
		fail("input-malformed", st)
	}
	if isReal {
		x, err := strconv.ParseFloat(word, 64)
		if err != nil {
			fail("input-out-of-range", st)
		}
		return float(x)
	}
	n, err := strconv.ParseInt(word, 10, 32)
	if err != nil {
		fail("input-out-of-range", st)
	}
	return integer(n)
}

func (m *machine) write(st *ast.WriteSt, s *scope) {
	var line strings.Builder
	for _, arg := range st.Args {
		if text, ok := arg.(*ast.StringConst); ok {
			line.WriteString(text.Text)
		} else {
			line.WriteString(format(m.evaluate(arg, s)))
		}
	}
	m.output.WriteString(line.String() + "\n")
}

func format(v value) string {
	switch v := v.(type) {
	case integer:
		return strconv.Itoa(int(v))
	case boolean:
		return strings.ToUpper(strconv.FormatBool(bool(v)))
	}
	text := strings.TrimPrefix(strconv.FormatFloat(float64(v.(float)), 'f', -1, 64), "+")
	if integerWord.MatchString(text) {
		text += ".0"
	}
	return text
}
