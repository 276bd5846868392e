package check

import (
	"fmt"

	"pcat/internal/codes"
	"pcat/internal/english"
	"pcat/lang/abc/internal/ast"
)

// call checks a call with its arguments. It returns the procedure, or nil if the name is not one.
func (c *checker) call(name *ast.Ident, args []ast.Expr) *Symbol {
	s := c.resolve(name)
	if s.Is.IsProcedure() || s.Is == ast.Unspecified {
		c.arguments(name, s, args)
		return s
	}
	d := c.misuse(name, s, codes.NotAProcedure, "%s is %s, not a procedure", s.Name, article(s.Is))
	if s.Is.IsArray() {
		d.Help = "subscripts go in square brackets"
	}
	for _, arg := range args {
		c.anything(arg)
	}
	return nil
}

// result returns the type of a call in an expression.
func (c *checker) result(call ast.Expr, s *Symbol) ast.Specifier {
	if s != nil && s.Is == ast.Procedure {
		c.misuse(call, s, codes.ProcedureAsValue, "%s has no type, so it gives no value", s.Name)
	}
	if s == nil || s.Is == ast.Procedure {
		return ast.Unspecified
	}
	return s.Is.Type()
}

func (c *checker) arguments(name *ast.Ident, s *Symbol, args []ast.Expr) {
	params := s.Params
	if !s.IsParameter() && len(args) != len(params) {
		d := c.misuse(name, s, codes.ArgumentCount, "%s takes %s, not %d", s.Name, english.Count(len(params), "argument"), len(args))
		if s.isOpen && args == nil {
			d.Help = "in an expression, a procedure's own name is a call; keep the value so far in a variable"
		}
		params = nil
	}
	for i, arg := range args {
		if _, isText := arg.(*ast.StringConst); isText && s.Role == Standard && s.Name == "print" {
			c.errorf(arg, codes.TypeMismatch, "print writes a number, not a string").Help = "use printtext"
		} else if i < len(params) {
			c.argument(arg, params[i], fmt.Sprintf("argument %d of %s", i+1, s.Name))
		} else {
			c.anything(arg)
		}
	}
}

func (c *checker) argument(arg ast.Expr, param *Symbol, what string) {
	switch param.Is {
	case ast.Unspecified:
		c.anything(arg)
	case ast.Integer, ast.Real:
		c.number(arg, what)
	case ast.Boolean:
		c.boolean(arg, what)
	case ast.Formula:
		c.formula(arg)
	case ast.LabelType:
		c.label(arg)
	default:
		var found ast.Specifier
		if name, ok := arg.(*ast.Ident); ok {
			found = c.resolve(name).Is
		} else {
			found = c.value(arg)
		}
		if !fits(found, param.Is) {
			c.mismatch(arg, what, article(param.Is), found)
		}
	}
}

// fits reports whether an argument suits a parameter that is an array, a procedure, a switch or a string.
func fits(arg, param ast.Specifier) bool {
	switch {
	case arg == ast.Unspecified:
		return param.Type() != ast.Formula
	case param == ast.Procedure:
		return arg.IsProcedure()
	case arg.Type().IsNumber() && param.Type().IsNumber():
		return arg.IsArray() == param.IsArray() && arg.IsProcedure() == param.IsProcedure()
	}
	return arg == param
}

// anything checks the argument for a parameter of which nothing is known.
func (c *checker) anything(arg ast.Expr) {
	name, ok := arg.(*ast.Ident)
	if !ok {
		c.valueOrLabel(arg)
	} else if s := c.resolve(name); s.Is == ast.Array.Of(ast.Formula) {
		c.misuse(arg, s, codes.TypeMismatch, "%s can be passed only to a parameter that is specified as a formula array", s.Name)
	}
}

// valueOrLabel is value, except that an integer may also be the label of that name.
func (c *checker) valueOrLabel(e ast.Expr) ast.Specifier {
	switch e := e.(type) {
	case *ast.IntConst:
		if s := c.visible[ast.NameOf(e)]; s != nil && !c.inBounds {
			c.resolve(e)
			return ast.Unspecified
		}
	case *ast.IfExp:
		return c.conditional(e, c.valueOrLabel)
	}
	return c.value(e)
}
