package check

import (
	"pcat/diag"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

func (c *checker) stmt(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.SeqSt:
		for _, inner := range s.List {
			c.stmt(inner)
		}
	case *ast.AssignSt:
		c.assignable(s.Value, c.target(s.Target), 46, "the target")
	case *ast.CallSt:
		c.callStatement(s)
	case *ast.IfSt:
		c.condition(s.Cond, "if")
		c.stmt(s.Then)
		c.stmt(s.Else)
	case *ast.CaseSt:
		c.caseStatement(s)
	case *ast.WhileSt:
		c.condition(s.Cond, "while")
		c.loopBody(s.Body)
	case *ast.RepeatSt:
		c.loopBody(s.Body)
		c.condition(s.Cond, "until")
	case *ast.ForSt:
		c.forStatement(s)
	}
}

func (c *checker) loopBody(body ast.Stmt) {
	c.loops++
	c.stmt(body)
	c.loops--
}

func (c *checker) condition(e ast.Expr, keyword string) {
	if t := c.expr(e); !t.is(Boolean) {
		d := c.errorf(e, codes.TypeMismatch, 17, "the condition after '%s' must be boolean, but this is %s", keyword, t)
		if t.isNumber() {
			d.Help = "compare it with something, as in n <> 0"
		}
	}
}

// target checks the left side of an assignment, which may also be the result of the current function.
func (c *checker) target(l ast.Lvalue) *Type {
	name, isName := l.(*ast.Var)
	if !isName {
		return c.variable(l)
	}
	switch s := c.lookUp(name, name.Name, Variable); {
	case s == nil:
	case s.Kind.IsVariable(), s.Kind == Function && s == c.scope.Routine:
		return c.annotate(name, meaning{symbol: s, typ: s.Type})
	case s.Kind == Constant:
		c.misused(name, s, codes.ConstantChanged, 45, "a variable")
	case s.Kind == Function:
		c.misused(name, s, codes.NotAVariable, 45, "a variable").Help = "a function's result is assigned only among its own statements"
	default:
		c.misused(name, s, codes.NotAVariable, 45, "a variable")
	}
	return invalid
}

// assignable checks a value that is copied to a place of the wanted type, and converts it if it must.
func (c *checker) assignable(e ast.Expr, wanted *Type, number fault.Number, place string) {
	if t := c.expr(e); t == Integer && wanted == Real {
		c.coerce(e)
	} else if !t.is(wanted) {
		c.mismatch(e, t, wanted, number, place)
	}
}

func (c *checker) mismatch(at tree.Node, found, wanted *Type, number fault.Number, place string) *diag.Diagnostic {
	d := c.errorf(at, codes.TypeMismatch, number, "%s is %s, but this is %s", place, wanted, found)
	if found.String() == wanted.String() {
		*d = fault.New(at.Pos(), codes.TypeMismatch, number, place+" is "+wanted.String()+", but this is another type that is spelt the same")
	}
	switch {
	case found == Real && wanted == Integer:
		d.Help = "convert it with trunc or round; for a whole quotient, use div and not /"
	case found == Char && wanted == Integer:
		d.Help = "ord gives a char's code"
	case found == Integer && wanted == Char:
		d.Help = "chr gives the char with a code"
	case found.IsWhole() && wanted.IsWhole():
		d.Help = "each written array or record is a new type; declare one in a type part, and use its name for both"
	}
	return d
}

func (c *checker) caseStatement(s *ast.CaseSt) {
	selector := c.expr(s.Selector)
	if !selector.isOrdinal() {
		c.errorf(s.Selector, codes.TypeMismatch, 23, "the selector of a case must be an integer, a char or a boolean, but this is %s", selector)
		selector = invalid
	}
	seen := map[int32]ast.Expr{}
	for _, arm := range s.Arms {
		if len(arm.Labels) == 0 {
			c.errorf(arm, codes.NotInLanguage, 50, "this Arm has no label")
		}
		for _, label := range arm.Labels {
			switch value := c.constant(label); {
			case value.Type == invalid || selector == invalid:
			case value.Type != selector:
				c.errorf(label, codes.TypeMismatch, 47, "the selector is %s, but this label is %s", selector, value.Type)
			case seen[value.Ordinal] != nil:
				c.errorf(label, codes.DuplicateLabel, 1, "this case has the label %s already", selector.spell(value.Ordinal)).Related =
					[]diag.Related{{Span: seen[value.Ordinal].Pos(), Message: "the first is here"}}
			default:
				seen[value.Ordinal] = label
			}
		}
		c.stmt(arm.Body)
	}
}

func (c *checker) forStatement(s *ast.ForSt) {
	t := invalid
	switch counter := c.lookUp(s, s.Name, Variable); {
	case counter == nil:
	case !counter.Kind.IsVariable():
		c.misused(s, counter, codes.NotAVariable, 37, "a variable")
	case !counter.Type.isOrdinal():
		c.errorf(s, codes.TypeMismatch, 18, "the variable of a for loop must be an integer, a char or a boolean, but %s is %s", s.Name, counter.Type)
	default:
		t = counter.Type
		c.annotate(s, meaning{symbol: counter})
	}
	c.assignable(s.From, t, 19, "the loop's variable")
	c.assignable(s.Limit, t, 19, "the loop's variable")
	c.loopBody(s.Body)
}
