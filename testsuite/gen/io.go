package gen

import (
	"strconv"
	"strings"

	"pcat/testsuite/feature"
)

// write prints values with blanks between them, so that each can be compared by value.
func (g *generator) write(values ...expr) {
	texts := make([]string, len(values))
	for i, e := range values {
		texts[i] = e.text
	}
	g.emit("WRITE(%s);", strings.Join(texts, `, " ", `))
}

func (g *generator) writeStatement() bool {
	values := make([]expr, pick(g.random, []int{0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3}))
	for i := range values {
		depth := g.between(1, 4-len(values)/2)
		values[i] = choose(g.random,
			option[expr]{8, func() (expr, bool) { return g.integer(depth), true }},
			option[expr]{5, func() (expr, bool) { return g.boolean(depth), true }},
			option[expr]{5, g.ifReals(func() expr { return g.real(depth) })},
			option[expr]{1, g.ifReals(func() expr { return g.inexact(depth) })},
			option[expr]{2, func() (expr, bool) { return expr{text: g.stringLiteral()}, true }},
		)
	}
	g.write(values...)
	return true
}

func (g *generator) stringLiteral() string {
	return `"` + g.oneOf("", "ok", "two  blanks", "(* kept *)", "(*", `back\slash\n`, `\`, "it's", "%d %s%%", "END;",
		"; (no comment", ") ] }", "~!@#$^&_|`?", "x := y") + `"`
}

// The numbers in the input are from 0 to maxInput.
const maxInput = 30

// chooseRow decides what types every READ statement reads.
func (g *generator) chooseRow() {
	for range g.between(1, 3) {
		if g.may(feature.Reals) && g.percent(35) {
			g.row = append(g.row, realType)
		} else {
			g.row = append(g.row, integerType)
		}
	}
}

func (g *generator) inputDomain(t *typ) domain {
	lo := int64(0)
	if g.Rulings {
		lo = -maxInput
	}
	if t == realType {
		return reals(lo, maxInput, 2)
	}
	return integers(lo, maxInput)
}

func (g *generator) readStatement() bool {
	if g.row == nil {
		return false
	}
	texts, roots := make([]string, len(g.row)), make([]*variable, len(g.row))
	for i, t := range g.row {
		target, ok := g.target(func(d domain) bool { return d.typ == t && d.holds(g.inputDomain(t)) }, 1)
		if !ok {
			return false
		}
		texts[i], roots[i] = target.text, target.root
		if target.root.typ == integerType { // a later index should use what is being read
			g.focus = &procedure{changes: target.root}
		}
	}
	g.frame.spend(cost{reads: 1})
	g.emit("READ(%s);", strings.Join(texts, ", "))
	g.show("read", roots, 2)
	return true
}

// rows returns input for n READ statements.
func (g *generator) rows(n int) string {
	var text strings.Builder
	for range n {
		for i, t := range g.row {
			if i > 0 {
				text.WriteString(g.oneOf(" ", " ", " ", "  ", "\t", "\n"))
			}
			text.WriteString(g.inputWord(t))
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func (g *generator) inputWord(t *typ) string {
	word := strconv.Itoa(g.between(0, maxInput-1))
	if t == realType {
		word += g.oneOf("", ".", ".0", ".25", ".5", ".75")
	}
	if g.Rulings {
		word = g.oneOf("", "-", "+") + word
	}
	return word
}
