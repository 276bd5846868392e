package iroracle

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"pcat/sexpr/ir"
)

func (m *machine) write(items []ir.Operand, end string) {
	for _, item := range items {
		text, isText := item.(ir.Text)
		if !isText {
			text = ir.Text(spell(m.value(item)))
		}
		m.spend(int64(len(text)))
		m.output.WriteString(string(text))
	}
	m.output.WriteString(end)
}

func spell(v value) string {
	switch v := v.(type) {
	case int32:
		return strconv.Itoa(int(v))
	case bool:
		return strings.ToUpper(strconv.FormatBool(v))
	case byte:
		return string([]byte{v})
	}
	text := strings.TrimPrefix(strconv.FormatFloat(v.(float64), 'f', -1, 64), "+")
	if integerWord.MatchString(text) {
		text += ".0"
	}
	return text
}

// writeField writes an item, given its width and then any number of digits.
func (m *machine) writeField(op ir.Op, item ir.Operand, sizes []value) {
	width, digits := max(int(sizes[0].(int32)), 0), max(int(sizes[len(sizes)-1].(int32)), 0)
	m.spend(int64(width) + 100*int64(digits))
	var text string
	if s, isText := item.(ir.Text); isText {
		text = string(s[:min(len(s), width)])
	} else if x, isReal := m.value(item).(float64); isReal && !math.IsNaN(x) && !math.IsInf(x, 0) {
		text = spellIn(op, x, digits)
	} else {
		text = spell(m.value(item))
	}
	m.output.WriteString(strings.Repeat(" ", max(width-len(text), 0)) + text)
}

// spellIn leaves the rounding to the library: fmt takes a half to even, and big.Rat away from zero.
func spellIn(op ir.Op, x float64, size int) string {
	sign, exact := map[bool]string{true: "-"}[math.Signbit(x)], new(big.Rat).SetFloat64(math.Abs(x))
	switch op {
	case ir.OpWriteEven:
		return fmt.Sprintf("%.*f", size, x)
	case ir.OpWriteFixed:
		return sign + exact.FloatString(size)
	}
	digits, exponent, ten := max(size-8, 1), 0, big.NewRat(10, 1)
	for ; x != 0 && exact.Cmp(big.NewRat(1, 1)) < 0; exponent-- {
		exact.Mul(exact, ten)
	}
	for ; strings.Index(exact.FloatString(digits), ".") > 1; exponent++ {
		exact.Quo(exact, ten)
	}
	return fmt.Sprintf("%1s%se%+04d", sign, exact.FloatString(digits), exponent)
}
