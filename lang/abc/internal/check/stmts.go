package check

import (
	"fmt"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
)

func (c *checker) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Block:
		if ast.IsBlock(s) {
			c.block(s)
			return
		}
		for _, inner := range s.Stmts {
			c.statement(inner)
		}
	case *ast.LabelSt:
		c.statement(s.Stmt)
	case *ast.AssignSt:
		c.assignment(s)
	case *ast.CallSt:
		c.call(s.Name, s.Args)
	case *ast.GotoSt:
		c.scope.HasGoto = true
		c.label(s.Target)
	case *ast.IfSt:
		c.boolean(s.Cond, "a condition")
		c.statement(s.Then)
		c.statement(s.Else)
	case *ast.ForSt:
		c.forStatement(s)
	}
}

func (c *checker) assignment(s *ast.AssignSt) {
	first := ast.Unspecified
	var assigned []*Symbol
	for _, left := range s.Left {
		symbol, t := c.leftPart(left)
		assigned = append(assigned, symbol)
		if first == ast.Unspecified {
			first = t
		} else if t != first && t != ast.Unspecified {
			c.errorf(left, codes.TypeMismatch, "the left parts must have one type, but this is %s and an earlier one is %s", t, first)
		}
	}
	what := "the value for " + assigned[0].Name
	switch first {
	case ast.Formula:
		for i, symbol := range assigned {
			if symbol.Is == ast.Unspecified && symbol.Decl != nil {
				c.misuse(s.Left[i], symbol, codes.TypeMismatch, "%s has no specification, so it is not a formula like the other left parts", symbol.Name)
			}
		}
		c.limitNest(s, len(s.Left), "left parts")
		c.formula(s.Value)
	case ast.Boolean:
		c.boolean(s.Value, what)
	case ast.Unspecified:
		if t := c.value(s.Value); t == ast.LabelType || t == ast.String {
			c.mismatch(s.Value, what, "a number or a Boolean", t)
		}
	default:
		c.number(s.Value, what)
	}
}

// leftPart returns what is assigned to, and the type that it holds.
func (c *checker) leftPart(left ast.LeftPart) (*Symbol, ast.Specifier) {
	if element, ok := left.(*ast.Element); ok {
		t := c.element(element)
		s := c.Symbols[element.Name]
		if s.Is != ast.Switch {
			return s, t
		}
		c.misuse(left, s, codes.NotAVariable, "%s is a switch, so it cannot be assigned to", s.Name)
		return s, ast.Unspecified
	}
	s := c.resolve(left)
	switch t := s.Is.Type(); {
	case s.Is == ast.Formula && (s.Role == Fixed || s.Role == ByValue):
		c.misuse(left, s, codes.ConstantChanged, "%s is a formula value, so it cannot be assigned to", s.Name).Help =
			fmt.Sprintf("use a variable, as in `formula copy := %s`", s.Name)
		return s, t
	case s.Is.IsNumber(), s.Is == ast.Boolean, s.Is == ast.Formula, s.Is == ast.Unspecified, s.isOpen && t != ast.Procedure:
		return s, t
	case s.isOpen:
		c.misuse(left, s, codes.NotAVariable, "%s has no type, so it cannot be given a value", s.Name).Help = "put a type before `procedure`"
	case s.Is.IsProcedure() && s.Role == Declared && s.Decl != nil:
		c.misuse(left, s, codes.NotAVariable, "%s is a procedure, so only its own body can assign to it", s.Name)
	default:
		c.misuse(left, s, codes.NotAVariable, "%s is %s, so it cannot be assigned to", s.Name, article(s.Is))
	}
	return s, ast.Unspecified
}

// counter checks the variable of a for statement or of a row.
func (c *checker) counter(left ast.LeftPart) {
	s, t := c.leftPart(left)
	if t != ast.Unspecified && (!t.IsNumber() || s.Is.IsProcedure()) {
		c.misuse(left, s, codes.TypeMismatch, "only an integer or real variable can count, but %s is %s", s.Name, article(s.Is))
	}
}

func (c *checker) forStatement(s *ast.ForSt) {
	c.counter(s.Var)
	for _, element := range s.List {
		switch e := element.(type) {
		case *ast.ForOnce:
			c.number(e.Value, "a value in a for list")
		case *ast.ForStep:
			c.number(e.Start, "the start")
			c.number(e.Step, "the step")
			c.number(e.Limit, "the limit")
		case *ast.ForWhile:
			c.number(e.Value, "a value in a for list")
			c.boolean(e.Cond, "a condition")
		}
	}
	c.statement(s.Body)
}
