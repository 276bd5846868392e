package gen

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const hole = "□"

var (
	alternatives = regexp.MustCompile(`‹[^‹›]*›`)
	placeholder  = regexp.MustCompile(`@\w+`)
	repetition   = regexp.MustCompile(`.×\d+`)
	generated    = regexp.MustCompile(`\$(int|bool)`)
)

// draw makes f whole, and settles its alternatives. It reports whether the options allow the result.
func (g *generator) draw(f fragment) (fragment, bool) {
	ruling := f.has("ruling") || f.has("ruling-1998") && !g.is2004()
	if f.has("1998") && g.is2004() || f.has("2004") && !g.is2004() || ruling && !g.Rulings {
		return f, false
	}
	switch {
	case f.has("expression"):
		f = g.inContext(f)
	case strings.Contains(f.text(), hole):
		f = g.withWrongValue(f)
	}
	f = withKit(f.edited(g.settle)).edited(g.settle)
	return f, g.may(f.features())
}

func (g *generator) settle(text string) string {
	return alternatives.ReplaceAllStringFunc(text, func(list string) string {
		return pick(g.random, strings.Split(strings.Trim(list, "‹›"), "¦"))
	})
}

// inContext puts an integer expression into a statement or declaration that is sure to evaluate it.
func (g *generator) inContext(f fragment) fragment {
	context := pick(g.random, filter(fragments().contexts, func(c fragment) bool {
		return c.has("integer") || c.has("number") || c.has("boolean")
	}))
	expression := g.settle(strings.TrimSpace(f.statements))
	if context.has("boolean") {
		expression = "(" + expression + " > 0)"
	}
	context = context.edited(func(text string) string { return strings.Replace(g.settle(text), hole, expression, 1) })
	f.declarations, f.statements = f.declarations+context.declarations, context.statements
	return f
}

// withWrongValue fills a context with a value of a type that it does not take.
func (g *generator) withWrongValue(context fragment) fragment {
	values := fragments().values
	value := values[slices.IndexFunc(values, func(v fragment) bool { return context.has(v.rule) })]
	choice := g.settle(strings.TrimSpace(value.statements))
	return context.edited(func(text string) string { return strings.Replace(g.settle(text), hole, choice, 1) })
}

// withKit puts before f's declarations those of the kit that it needs.
func withKit(f fragment) fragment {
	for _, part := range slices.Backward(fragments().kit) {
		if slices.Contains(placeholder.FindAllString(f.text(), -1), part.rule) {
			f.declarations = part.statements + f.declarations
		}
	}
	return f
}

// spell turns a drawn fragment into source text for the edition, with fresh names.
func (g *generator) spell(f fragment, at site) fragment {
	names := map[string]string{}
	symbols := []string{"& ", g.continuation(), "→", "\t"}
	if g.is2004() {
		symbols = append(symbols, "[<", "{", ">]", "}")
	}
	return f.edited(func(text string) string {
		text = placeholder.ReplaceAllStringFunc(text, func(name string) string {
			if names[name] == "" && unicode.IsUpper(rune(name[1])) {
				names[name] = g.freshName(typeNames)
			} else if names[name] == "" {
				names[name] = g.freshName(plainNames)
			}
			return names[name]
		})
		text = repetition.ReplaceAllStringFunc(text, func(run string) string {
			character, count, _ := strings.Cut(run, "×")
			n, _ := strconv.Atoi(count) // the pattern allows only digits
			return strings.Repeat(character, n)
		})
		text = strings.NewReplacer(symbols...).Replace(text)
		return generated.ReplaceAllStringFunc(text, func(kind string) string { return g.operandAt(at, kind) })
	})
}

// operandAt returns an integer or a boolean, with no effect, from the variables visible at a site.
func (g *generator) operandAt(at site, kind string) string {
	g.scope, g.frame, g.focus = at.scope, at.frame, nil
	if kind == "$int" {
		return g.operand(g.value(integers(0, 9999), -1), primary)
	}
	return g.operand(g.boolean(-1), primary)
}
