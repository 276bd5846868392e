package check

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/sexpr/ast"
)

func (c *checker) warn(at ast.Node, code diag.Code, message, help string) {
	c.warnings = append(c.warnings, diag.Diagnostic{Class: diag.Warning, Code: code, Span: at.Pos(), Message: message, Help: help})
}

func (c *checker) warnOfNegativeStep(s *ast.ForSt) {
	if step, ok := constantValue(s.By); ok && step < 0 {
		c.warn(s.By, codes.NegativeStep,
			fmt.Sprintf("FOR does not count down: it runs while %s <= its limit, whatever the step's sign", s.Name),
			"to count down, use WHILE")
	}
}

func (c *checker) warnOfSharedElement(init *ast.ArrayInit) {
	switch init.Value.(type) {
	case *ast.ArrayExp, *ast.RecordExp:
		if count, ok := constantValue(init.Count); !ok || count > 1 {
			c.warn(init.Value, codes.SharedElement,
				"this is built only once, so the elements will all be one object, and changing one changes all",
				"for separate objects, assign a new one to each element in a loop")
		}
	}
}

func (c *checker) warnOfReachableEnd(dec *ast.ProcDec) {
	c.warn(dec, codes.ReachableEnd,
		fmt.Sprintf("function %s may reach its end without RETURN, which is a run-time error", dec.Name),
		"end every path with RETURN and a value")
}

// warnOfRepeatedInitialisers finds "VAR a, b := e" where e mentions a.
func (c *checker) warnOfRepeatedInitialisers(group []*ast.VarDec) {
	for i := 1; i < len(group); i++ {
		a, b := group[i-1], group[i]
		// If e could see an a before this one, then this one hides it.
		if c.visible[a.Name].hides != nil && mentions(a.Init, a.Name) && areOneList(a, b) {
			c.warn(b, codes.InitialiserRepeated,
				fmt.Sprintf("the initial value is worked out again for %s, and by then %s means the new variable", b.Name, a.Name),
				"declare the variables one by one, or rename "+a.Name)
		}
	}
}

func mentions(e ast.Expr, name string) bool {
	found := false
	ast.Inspect(e, func(n ast.Node) bool {
		if v, ok := n.(*ast.Var); ok && v.Name == name {
			found = true
		}
		return !found
	})
	return found
}

// isTrue reports whether e is the built-in TRUE.
func (c *checker) isTrue(e ast.Expr) bool {
	if value, ok := e.(*ast.LvalExp); ok {
		v, ok := value.Lvalue.(*ast.Var)
		return ok && v.Name == "TRUE" && c.visible[v.Name].kind == constantSymbol
	}
	return false
}

// constantValue works out sums and products of integer literals.
func constantValue(e ast.Expr) (value int32, ok bool) {
	switch e := e.(type) {
	case *ast.IntConst:
		return e.Value, true
	case *ast.UnOpExp:
		if value, ok = constantValue(e.Operand); e.Op == ast.UMinus {
			value = -value
		}
		return value, ok
	case *ast.BinOpExp:
		left, leftOK := constantValue(e.Left)
		right, rightOK := constantValue(e.Right)
		switch ok = leftOK && rightOK; e.Op {
		case ast.Plus:
			return left + right, ok
		case ast.Minus:
			return left - right, ok
		case ast.Times:
			return left * right, ok
		}
	}
	return 0, false
}
