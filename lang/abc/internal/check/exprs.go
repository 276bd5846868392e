package check

import (
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/english"
	"pcat/lang/abc/internal/ast"
)

// There is a function here for each context that an expression may stand in. Their "what" names that place, for a message.
// The type Unspecified fits every context, so it also serves for whatever has been reported.

// number returns Integer, Real or Unspecified. Integer means only that the value may be one: 2 ^ n is real if n < 0.
func (c *checker) number(e ast.Expr, what string) ast.Specifier {
	return c.asNumber(e, c.value(e), what)
}

func (c *checker) asNumber(e ast.Expr, t ast.Specifier, what string) ast.Specifier {
	switch t {
	case ast.Integer, ast.Real, ast.Unspecified:
		return t
	case ast.Formula:
		c.Warnings = append(c.Warnings, diag.Diagnostic{
			Class: diag.Warning, Code: codes.FormulaAsNumber, Span: e.Pos(),
			Message: "this formula is used as a number, which only says where it is stored",
			Help:    "take it apart with `lhs of`, `rhs of` or `type of`",
		})
		return ast.Integer
	}
	c.mismatch(e, what, "a number", t)
	return ast.Unspecified
}

func (c *checker) boolean(e ast.Expr, what string) {
	if t := c.value(e); t != ast.Boolean && t != ast.Unspecified {
		c.mismatch(e, what, "a Boolean", t)
	}
}

func (c *checker) label(e ast.Expr) {
	switch e := e.(type) {
	case *ast.IntConst:
		c.resolve(e)
	case *ast.IfExp:
		c.boolean(e.Cond, "a condition")
		c.label(e.Then)
		c.label(e.Else)
	default:
		if t := c.value(e); t != ast.LabelType && t != ast.Unspecified {
			c.mismatch(e, "the place to jump to", "a label", t)
		}
	}
}

// formula checks an expression whose arithmetic makes a formula.
func (c *checker) formula(e ast.Expr) {
	switch e := e.(type) {
	case *ast.StringConst:
		return
	case *ast.IfExp:
		c.boolean(e.Cond, "a condition")
		c.formula(e.Then)
		c.formula(e.Else)
		return
	case *ast.UnOpExp:
		if e.Op != ast.Not {
			c.formula(e.Operand)
			return
		}
	case *ast.BinOpExp:
		if e.Op.Level() >= ast.SumLevel {
			c.formula(e.Left)
			c.formula(e.Right)
			return
		}
	}
	if t := c.value(e); t != ast.Formula && t != ast.Unspecified && !t.IsNumber() {
		c.mismatch(e, "this", "a formula or a number", t)
	}
}

// value returns the type of an expression that is not in the context of a formula.
func (c *checker) value(e ast.Expr) ast.Specifier {
	switch e := e.(type) {
	case *ast.IntConst:
		return ast.Integer
	case *ast.RealConst:
		return ast.Real
	case *ast.BoolConst:
		return ast.Boolean
	case *ast.StringConst:
		return ast.String
	case *ast.Ident:
		return c.name(e)
	case *ast.Element:
		return c.element(e)
	case *ast.CallExp:
		return c.result(e, c.call(e.Name, e.Args))
	case *ast.IfExp:
		return c.conditional(e, c.value)
	case *ast.UnOpExp:
		if e.Op != ast.Not {
			return c.number(e.Operand, "the operand of a sign")
		}
		c.boolean(e.Operand, "the operand of `not`")
		return ast.Boolean
	case *ast.BinOpExp:
		return c.operation(e)
	}
	return c.formulaForm(e)
}

func (c *checker) name(e *ast.Ident) ast.Specifier {
	s := c.resolve(e)
	switch {
	case s.Is.IsProcedure():
		c.arguments(e, s, nil)
		return c.result(e, s)
	case s.Is.IsArray(), s.Is == ast.Switch:
		c.misuse(e, s, codes.SubscriptCount, "%s is %s, so it needs a subscript", s.Name, article(s.Is))
		return ast.Unspecified
	}
	return s.Is
}

func (c *checker) element(e *ast.Element) ast.Specifier {
	for _, subscript := range e.Subscripts {
		c.number(subscript, "a subscript")
	}
	s := c.resolve(e.Name)
	wanted := s.subscripts
	switch {
	case s.Is == ast.Switch:
		wanted = 1
	case !s.Is.IsArray() && s.Is != ast.Unspecified:
		c.misuse(e, s, codes.NotAnArray, "%s is %s, not an array", s.Name, article(s.Is))
		return ast.Unspecified
	}
	if wanted != 0 && wanted != len(e.Subscripts) {
		c.misuse(e, s, codes.SubscriptCount, "%s takes %s, not %d", s.Name, english.Count(wanted, "subscript"), len(e.Subscripts))
	}
	return s.Is.Type()
}

func (c *checker) conditional(e *ast.IfExp, branch func(ast.Expr) ast.Specifier) ast.Specifier {
	c.boolean(e.Cond, "a condition")
	a, b := branch(e.Then), branch(e.Else)
	switch {
	case a == ast.String || b == ast.String:
		c.errorf(e, codes.TypeMismatch, "a condition cannot choose a string").Help = "use an if statement, with a call in each branch"
	case a == b:
		return a
	case a == ast.Unspecified || b == ast.Unspecified:
	case a == ast.Boolean || b == ast.Boolean || a == ast.LabelType || b == ast.LabelType:
		c.mismatch(e.Else, "this branch", article(a)+" like the first", b)
	case a == ast.Real || b == ast.Real:
		return ast.Real
	}
	return ast.Unspecified
}

func (c *checker) operation(e *ast.BinOpExp) ast.Specifier {
	what := "an operand of `" + e.Op.Symbol() + "`"
	if e.Op.Level() < ast.RelationLevel {
		c.boolean(e.Left, what)
		c.boolean(e.Right, what)
		return ast.Boolean
	}
	left, right := c.value(e.Left), c.value(e.Right)
	if e.Op == ast.EQ || e.Op == ast.NE {
		if left == ast.Boolean && right == ast.Boolean {
			c.errorf(e, codes.TypeMismatch, "`%s` compares numbers, not Booleans", e.Op.Symbol()).Help = "`a equiv b` says that two Booleans are equal"
			return ast.Boolean
		}
		if mayBeFormula(e.Left, left) && mayBeFormula(e.Right, right) {
			return ast.Boolean
		}
	}
	left, right = c.asNumber(e.Left, left, what), c.asNumber(e.Right, right, what)
	switch {
	case e.Op.Level() == ast.RelationLevel:
		return ast.Boolean
	case e.Op == ast.Div && left == ast.Real:
		c.mismatch(e.Left, what, "an integer", left)
	case e.Op == ast.Div && right == ast.Real:
		c.mismatch(e.Right, what, "an integer", right)
	case e.Op == ast.Slash || left == ast.Real || right == ast.Real:
		return ast.Real
	}
	return ast.Integer
}

func mayBeFormula(e ast.Expr, t ast.Specifier) bool {
	switch e := e.(type) {
	case *ast.ElExp:
		return true
	case *ast.SelectExp:
		return e.Field == ast.LHS || e.Field == ast.RHS
	}
	return t == ast.Formula || t == ast.Unspecified
}

// formulaForm checks what ABC ALGOL adds to expressions: enquiries, tests and constructors.
func (c *checker) formulaForm(e ast.Expr) ast.Specifier {
	part := func(e ast.Expr, isFormula bool) {
		if isFormula {
			c.formula(e)
		} else {
			c.number(e, "this part of a formula")
		}
	}
	switch e := e.(type) {
	case *ast.SelectExp:
		c.formula(e.Of)
		return ast.Integer
	case *ast.ElExp:
		c.number(e.Index, "an index")
		c.formula(e.Of)
		return ast.Integer
	case *ast.TestExp:
		c.formula(e.Of)
		return ast.Boolean
	case *ast.PairExp:
		c.number(e.Type, "the type of a formula")
		part(e.Left, e.Category == ast.Dyadic)
		part(e.Right, e.Category != ast.Constant)
	case *ast.RowExp:
		c.number(e.Type, "the type of a formula")
		c.counter(e.Counter)
		c.number(e.Length, "the length of a row")
		part(e.Item, e.Category == ast.Polyadic)
	}
	return ast.Formula
}

func (c *checker) mismatch(e ast.Expr, what, wanted string, found ast.Specifier) {
	c.errorf(e, codes.TypeMismatch, "%s must be %s, but it is %s", what, wanted, article(found))
}

// article returns a specifier as a noun, such as "an integer array".
func article(s ast.Specifier) string {
	if strings.ContainsAny(string(s[:1]), "AIU") {
		return "an " + s.String()
	}
	return "a " + s.String()
}
