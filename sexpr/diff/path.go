package diff

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pcat/internal/abridge"
	"pcat/sexpr/ast"
	"pcat/sexpr/tree"
)

// A long path keeps this many steps at each end.
const keptAtEachEnd = 4

const pathSeparator, lineLabel = " > ", ", line "

// A step is a part of a path, put into words only if a difference is found below it.
type step struct {
	node  tree.Node
	role  string
	index int // from 1 in a list, else 0
}

func (c *comparer) push(s step) { c.trail = push(c.trail, s) }

// enter adds the step to item i of a field, unless that would tell a reader nothing.
func (c *comparer) enter(f *field, i int) {
	s := step{node: f.items[i], role: f.role}
	if f.isList {
		s.index = f.place(i)
	}
	if s.node.Kind() != sequenceKind && f.role != "block" && !is[*ast.BodyDef](s.node) && f.role != "l-value" {
		c.push(s)
	}
}

// within calls visit with the path extended to item i of a field.
func (c *comparer) within(f *field, i int, visit func()) {
	depth := len(c.trail)
	c.enter(f, i)
	visit()
	c.trail = c.trail[:depth]
}

// path puts the trail into words. Of statements that start on one line, only the innermost names it.
func (c *comparer) path() string {
	if len(c.trail) == 0 {
		return "program"
	}
	var words []string // from the last to the first
	var innerLine int32
	for i := len(c.trail) - 1; i >= 0; i-- {
		if len(words) == keptAtEachEnd && i > keptAtEachEnd {
			words, i = append(words, abridge.Ellipsis), keptAtEachEnd-1
		}
		s := c.trail[i]
		word := c.describe(s)
		if tree.IsStatement(s.node) && s.node.Pos().Line > 0 && s.node.Pos().Line != innerLine {
			innerLine = s.node.Pos().Line
			word += lineLabel + strconv.Itoa(int(innerLine))
		}
		words = append(words, word)
	}
	slices.Reverse(words)
	return strings.Join(words, pathSeparator)
}

// endsOnLine reports whether the last statement of a path is said to be on the line.
func endsOnLine(path string, line int32) bool {
	_, rest, _ := strings.Cut(path[max(0, strings.LastIndex(path, lineLabel)):], lineLabel)
	number, _, _ := strings.Cut(rest, pathSeparator)
	return number == strconv.Itoa(int(line))
}

func (c *comparer) describe(s step) string {
	switch title := c.grammar.Title(s.node); {
	case s.role == armRole && s.index > 1 && is[*ast.IfSt](s.node):
		return "ELSIF"
	case title != "":
		return title
	case is[ast.Decls](s.node):
		return fmt.Sprintf("group %d", s.index)
	case s.index > 0:
		return fmt.Sprintf("%s %d", s.role, s.index)
	case s.role == "left", s.role == "right":
		return s.role + " operand"
	}
	return s.role
}
