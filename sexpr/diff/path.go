package diff

import (
	"fmt"
	"strings"

	"pcat/internal/unparse"
	"pcat/sexpr/ast"
)

// A long path keeps this many steps at each end.
const keptAtEachEnd = 4

const elsifRole = "elsif"

// A step is a part of a path, put into words only if a difference is found below it.
type step struct {
	node  ast.Node
	role  string
	index int // from 1 in a list, else 0
}

func (c *comparer) push(s step) { c.trail = append(c.trail, s) }
func (c *comparer) pop()        { c.trail = c.trail[:len(c.trail)-1] }

// enter adds the step to item i of a field, unless that would tell a reader nothing.
func (c *comparer) enter(f *field, i int) {
	s := step{node: f.items[i], role: f.role}
	if f.isList {
		s.index = i + 1
	}
	if !is[*ast.SeqSt](s.node) && !is[*ast.BodyDef](s.node) && f.role != "l-value" {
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

func (c *comparer) path() string {
	if len(c.trail) == 0 {
		return "program"
	}
	var words []string
	for i := 0; i < len(c.trail); i++ {
		if left := len(c.trail) - i; i == keptAtEachEnd && left > keptAtEachEnd+1 {
			words = append(words, unparse.Ellipsis)
			i += left - keptAtEachEnd
		}
		words = append(words, c.trail[i].String())
	}
	return strings.Join(words, " > ")
}

func (s step) String() string {
	if name := declaredName(s.node); name != "" {
		return name
	}
	if name := statementName(s.node); name != "" {
		if s.role == elsifRole {
			name = "ELSIF"
		}
		if line := s.node.Pos().Line; line > 0 {
			return fmt.Sprintf("%s, line %d", name, line)
		}
		return name
	}
	switch {
	case is[ast.Decls](s.node):
		return fmt.Sprintf("group %d", s.index)
	case s.index > 0:
		return fmt.Sprintf("%s %d", s.role, s.index)
	case s.role == "left", s.role == "right":
		return s.role + " operand"
	}
	return s.role
}

// declaredName returns words such as "procedure sort", or "" if n declares no name.
func declaredName(n ast.Node) string {
	switch n := n.(type) {
	case *ast.VarDec:
		return "variable " + n.Name
	case *ast.TypeDec:
		return "type " + n.Name
	case *ast.ProcDec:
		return "procedure " + n.Name
	case *ast.Param:
		return "parameter " + n.Name
	case *ast.Comp:
		return "component " + n.Name
	}
	return ""
}

// statementName returns what PCAT's users call the statement n, or "" if it is none.
func statementName(n ast.Node) string {
	switch n := n.(type) {
	case *ast.AssignSt:
		return "assignment"
	case *ast.CallSt:
		return "call of " + n.Name
	case *ast.RetSt:
		return "RETURN"
	case *ast.ReadSt, *ast.WriteSt, *ast.IfSt, *ast.WhileSt, *ast.LoopSt, *ast.ForSt, *ast.ExitSt:
		return strings.ToUpper(strings.TrimSuffix(n.Kind(), "St"))
	}
	return ""
}
