package diff

import (
	"pcat/lang"
	"pcat/sexpr/tree"
)

// A comparer walks two trees side by side.
type comparer struct {
	opts     Options
	language lang.Language
	grammar  *tree.Grammar
	viewer   viewer
	digests  map[tree.Node]digest

	trail  []step   // the path to the nodes being compared
	lines  [2]int32 // of the nearest expected and actual nodes that have lines
	result Result
}

// nodes compares two subtrees. Alike says that their digests are equal, so their lists need no aligning.
func (c *comparer) nodes(expected, actual tree.Node, alike bool) {
	mark, outerLines := c.viewer.mark(), c.lines
	e, a := c.open(expected, actual, alike)
	for k := range e {
		if isOperation(expected) { // an operand needs no aligning, and a long sum less stack this way
			c.partners(&e[k], &a[k], 0, 0, alike, nil)
		} else {
			c.fields(expected, actual, &e[k], &a[k], alike)
		}
	}
	c.viewer.release(mark)
	c.lines = outerLines
}

// open returns the fields of two nodes that are still to be compared. It stands apart
// from the recursion, so that its two views take no room on the stack at each level.
func (c *comparer) open(expected, actual tree.Node, alike bool) (expectedFields, actualFields []field) {
	e, a := c.viewer.view(expected), c.viewer.view(actual)
	if !c.heads(expected, actual, &e, &a, alike) {
		return nil, nil
	}
	return e.fields, a.fields
}

// heads compares what two nodes say themselves, and reports whether their children are still to be compared.
func (c *comparer) heads(expected, actual tree.Node, e, a *view, alike bool) bool {
	switch {
	case e.label == a.label:
		if !alike && (c.rearranged(expected, actual, e, a) || c.armsOutOfStep(expected, actual, e, a)) {
			return false
		}
	case e.kind == a.kind && e.number == a.number && c.isRenamable(expected):
		c.renamed(expected, actual, e.word, a.word)
	case e.kind == a.kind && c.grammar.HoldsLines(expected) && len(e.fields) > 0:
		c.changedHead(expected, actual)
	default:
		c.changed(expected, actual)
		return false
	}
	// A wrong line that a node merely shares with its parent has been reported there.
	if lines := [2]int32{e.line, a.line}; lines != [2]int32{} && lines != c.lines {
		if c.lines = lines; c.opts.Lines && e.line != a.line {
			c.misnumbered(expected, actual)
		}
	}
	if c.opts.Annotations && notesOf(expected) != notesOf(actual) {
		c.misannotated(expected, actual)
	}
	return true
}

// isRenamable reports whether n is still the same thing under another name.
func (c *comparer) isRenamable(n tree.Node) bool {
	return n.Kind() == "ForSt" || !tree.IsStatement(n) && c.grammar.Title(n) != ""
}

// notesOf returns n's annotations, without their place in the text.
func notesOf(n tree.Node) tree.Notes {
	notes := tree.NotesOf(n)
	if notes == nil {
		return tree.Notes{}
	}
	return tree.Notes{HasScope: notes.HasScope, Scope: notes.Scope, Type: notes.Type, Coerce: notes.Coerce}
}

// rearranged reports two like operations as one difference if their operands are swapped or split
// at another place. That is how a fault of precedence looks, and neither operand alone shows it.
func (c *comparer) rearranged(expected, actual tree.Node, e, a *view) bool {
	if expected.Kind() != binaryKind {
		return false
	}
	eRight, aRight := c.digest(e.fields[1].items[0]), c.digest(a.fields[1].items[0])
	if eRight == aRight {
		return false
	}
	eLeft, aLeft := c.digest(e.fields[0].items[0]), c.digest(a.fields[0].items[0])
	if eLeft.terms == aLeft.terms && (eLeft != aRight || eRight != aLeft) {
		return false
	}
	c.changed(expected, actual)
	return true
}

// fields compares the children that have one role in two parents.
func (c *comparer) fields(expected, actual tree.Node, e, a *field, alike bool) {
	if e.role == "else" && hasElsif(expected) && nextArm(a) != nil {
		c.nextArms(e.items[0], a.items[0], alike)
		return
	}
	depth := len(c.trail)
	if e.role == "then" || e.role == "else" {
		c.push(step{role: e.role})
	}
	groups := c.groupingOf(expected, actual, e.role)
	if len(e.items) != len(a.items) || !alike && len(e.items) > 1 {
		c.lists(e, a, groups)
	} else {
		for i := range e.items {
			c.partners(e, a, i, i, alike, groups)
		}
	}
	c.trail = c.trail[:depth]
}

// lists compares two lists by aligning them.
func (c *comparer) lists(e, a *field, groups *grouping) {
	aligned := c.align(e.items, a.items)
	next := 0 // the first actual item not yet accounted for
	extrasBefore := func(end int) {
		for ; next < end; next++ {
			if !aligned.arrived[next] {
				c.within(a, next, func() { c.unmatched(Extra, a.items[next]) })
			}
		}
	}
	for i, j := range aligned.partner {
		if j != none {
			extrasBefore(j)
			c.partners(e, a, i, j, aligned.hashes[0][i] == aligned.hashes[1][j], groups)
			next++
		} else if to, moved := aligned.movedTo[i]; moved {
			c.within(e, i, func() {
				c.moved(e.items[i], a.items[to], e.place(i), a.place(to))
				c.nodes(e.items[i], a.items[to], true)
			})
		} else {
			c.within(e, i, func() { c.unmatched(Missing, e.items[i]) })
		}
	}
	extrasBefore(len(a.items))
}

// partners compares item i of the expected field with item j of the actual one.
func (c *comparer) partners(e, a *field, i, j int, alike bool, groups *grouping) {
	depth := len(c.trail)
	c.enter(e, i)
	if groups != nil {
		c.compareGrouping(groups, e.items, i, j)
	}
	c.nodes(e.items[i], a.items[j], alike)
	c.trail = c.trail[:depth]
}
