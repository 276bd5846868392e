package diff

import (
	"fmt"
	"strings"

	"pcat/lang"
	"pcat/sexpr/ast"
	"pcat/sexpr/tree"
)

// The widths to which the two texts of a Side are shortened.
const (
	pcatWidth  = 72
	sexprWidth = 180
)

// report counts a difference and, if it is among the first, describes it. A node may be nil.
// It returns the description, or nil.
func (c *comparer) report(kind Kind, expected, actual tree.Node, message func(expected, actual Side) string) *Difference {
	c.result.Total++
	if limit := c.opts.MaxDifferences; limit > 0 && c.result.Total > limit {
		return nil
	}
	d := Difference{Kind: kind, Path: c.path(), Expected: c.side(expected, c.lines[0]), Actual: c.side(actual, c.lines[1])}
	d.Message = message(d.Expected, d.Actual)
	c.result.Differences = append(c.result.Differences, d)
	return &c.result.Differences[len(c.result.Differences)-1]
}

func (c *comparer) side(n tree.Node, outerLine int32) Side {
	if n == nil {
		return Side{}
	}
	return Side{
		Line:  firstLine(n, outerLine),
		SExpr: sexprExcerpt(n, c.opts.Annotations, sexprWidth),
		PCAT:  c.excerpt(n, pcatWidth),
	}
}

func (c *comparer) excerpt(n tree.Node, width int) string {
	return c.language.Excerpt(n, lang.Options{Edition: c.opts.Edition}, width)
}

// firstLine returns n's line or, if its kind has none, that of the first node in it, or else the outer line.
func firstLine(n tree.Node, outer int32) int32 {
	line, found := outer, false
	tree.Inspect(n, func(n tree.Node) bool {
		if !found && n.Kind() != sequenceKind && n.Kind() != noTypeKind && !is[ast.Decls](n) {
			line, found = n.Pos().Line, true
		}
		return !found
	})
	return line
}

// words returns a side as a message quotes it.
func words(n tree.Node, s Side) string {
	switch {
	case n.Kind() == noTypeKind:
		return "no type"
	case s.PCAT == "":
		return "an empty SeqSt"
	case n.Kind() == sequenceKind:
		return "a SeqSt of " + strings.TrimSuffix(s.PCAT, ";")
	case s.PCAT == "VAR", s.PCAT == "TYPE", s.PCAT == "PROCEDURE":
		return "an empty " + s.PCAT + " group"
	}
	return strings.TrimSuffix(s.PCAT, ";")
}

func (c *comparer) changed(expected, actual tree.Node) {
	c.report(Changed, expected, actual, func(e, a Side) string {
		wanted, got := words(expected, e), words(actual, a)
		if wanted == got && expected.Kind() != actual.Kind() { // the source cannot show it
			return fmt.Sprintf("expected the node %s for %s, got %s", expected.Kind(), wanted, actual.Kind())
		}
		return "expected " + wanted + ", got " + got
	})
}

// changedHead reports that two large nodes differ in their own words, such as TO and DOWNTO. Their children are compared apart.
func (c *comparer) changedHead(expected, actual tree.Node) {
	c.report(Changed, expected, actual, func(Side, Side) string { return "expected " + headOf(expected) + ", got " + headOf(actual) })
}

func (c *comparer) renamed(expected, actual tree.Node, expectedName, actualName string) {
	c.report(Changed, expected, actual, func(Side, Side) string {
		return "expected the name " + expectedName + ", got " + actualName
	})
}

// unmatched reports a node that is Missing or Extra.
func (c *comparer) unmatched(kind Kind, n tree.Node) {
	verdict := string(kind)
	if c.atArm(n) {
		verdict += " arm"
	}
	if kind == Missing {
		c.report(kind, n, nil, func(e, _ Side) string { return verdict + ": " + words(n, e) })
	} else {
		c.report(kind, nil, n, func(_, a Side) string { return verdict + ": " + words(n, a) })
	}
}

// atArm reports whether the path ends at n as one arm of an IF.
func (c *comparer) atArm(n tree.Node) bool {
	last := len(c.trail) - 1
	return last >= 0 && c.trail[last].node == n && c.trail[last].role == armRole && is[*ast.IfSt](n)
}

func (c *comparer) moved(expected, actual tree.Node, from, to int) {
	c.report(Moved, expected, actual, func(e, _ Side) string {
		text := "out of order: " + words(expected, e)
		if c.atArm(expected) {
			text = "arm " + text
		}
		if from == to { // its neighbours have changed sides
			return text
		}
		return fmt.Sprintf("%s (expected in place %d, got in place %d)", text, from, to)
	})
}

// regrouped reports that two declarations in a row share a group in only one tree. It is given
// the group of each in each tree, and shows both groups on the side where they are apart.
func (c *comparer) regrouped(expected, actual [2]ast.Decls, first, second tree.Node) {
	together := expected[0] == expected[1]
	d := c.report(Grouping, expected[1], actual[1], func(Side, Side) string {
		both := c.grammar.Title(first) + " and " + c.grammar.Title(second)
		if together {
			return "expected " + both + " in one group, got separate groups"
		}
		return "expected " + both + " in separate groups, got one group"
	})
	if d == nil {
		return
	}
	side, apart := &d.Expected, expected
	if together {
		side, apart = &d.Actual, actual
	}
	side.SExpr = sexprExcerpt(apart[0], c.opts.Annotations, sexprWidth/2) + " " + sexprExcerpt(apart[1], c.opts.Annotations, sexprWidth/2)
	side.PCAT = c.excerpt(apart[0], pcatWidth/2) + " " + c.excerpt(apart[1], pcatWidth/2)
}

func (c *comparer) misnumbered(expected, actual tree.Node) {
	c.report(Line, expected, actual, func(e, a Side) string {
		return fmt.Sprintf("expected line %d, got line %d, on %s", e.Line, a.Line, words(expected, e))
	})
}

func (c *comparer) misannotated(expected, actual tree.Node) {
	spell := func(n tree.Node) string {
		if text := spellNotes(n); text != "" {
			return strings.TrimSpace(text)
		}
		return "no annotations"
	}
	c.report(Annotation, expected, actual, func(e, _ Side) string {
		return fmt.Sprintf("expected %s, got %s, on %s", spell(expected), spell(actual), words(expected, e))
	})
}
