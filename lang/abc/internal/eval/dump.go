package eval

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
)

const elementsShown = 8

// dump describes the program's active procedures, innermost first.
func (c *compiler) dump() []diag.Frame {
	var active []*frame
	for f := c.machine.active; f != nil; f = f.caller {
		active = append(active, f)
	}
	return abridge.Stack(len(active), slices.Values(active), c.describeFrame)
}

func (c *compiler) describeFrame(f *frame) diag.Frame {
	described := diag.Frame{Procedure: f.procedure.name}
	if f.caller != nil {
		described.CalledFrom = f.calledFrom.Line
	}
	var scopes []*check.Scope
	for scope := f.scope; scope != nil && scope.Procedure == f.scope.Procedure; scope = scope.Outer {
		scopes = append(scopes, scope)
	}
	for _, scope := range slices.Backward(scopes) {
		for _, s := range c.shown(scope) {
			described.Variables = append(described.Variables, diag.Variable{Name: c.sourceName(s), Value: summarise(f.slots[c.slots[s]], kindOf(s.Is))})
		}
	}
	return described
}

// shown returns the scope's variables and parameters in the order of the source.
// It leaves out those that the translation added, and formulas, whose numbers would say nothing.
func (c *compiler) shown(scope *check.Scope) []*check.Symbol {
	shown := slices.DeleteFunc(slices.Clone(scope.Symbols), func(s *check.Symbol) bool {
		_, hasSlot := c.slots[s]
		return !hasSlot || c.sources[s.Decl] == nil || c.sources[s.Decl].Is.Type() == ast.Formula
	})
	slices.SortFunc(shown, func(a, b *check.Symbol) int { return c.sources[a.Decl].Index - c.sources[b.Decl].Index })
	return shown
}

func summarise(s slot, k kind) string {
	switch {
	case s.array != nil:
		return s.array.summarise()
	case s.quantity == nil:
		return value{kind: k, n: s.n}.String()
	case s.quantity.array != nil:
		return s.quantity.array(s.env).summarise()
	case s.isPlain:
		return s.value(s.env).String()
	case s.procedure != nil:
		return "the procedure " + s.procedure.name
	case s.text != nil:
		return `"` + *s.text + `"`
	}
	return s.noun
}

func (a *array) summarise() string {
	var parts []string
	for _, n := range a.elements[:min(len(a.elements), elementsShown)] {
		parts = append(parts, value{kind: a.kind, n: n}.String())
	}
	if len(a.elements) > elementsShown {
		parts = append(parts, "...")
	}
	return strings.TrimSpace("array " + a.describeBounds() + " " + strings.Join(parts, ", "))
}
