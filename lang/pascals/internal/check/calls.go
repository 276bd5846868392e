package check

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/english"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

func (c *checker) callStatement(call *ast.CallSt) {
	s := c.lookUp(call, call.Name, Procedure)
	switch {
	case s == nil:
		return
	case s.Kind == Function && c.Dialect != ast.BUPT:
		c.errorf(call, codes.FunctionAsStatement, 45, "%s is a function, so its result must be used", s.Name).Help =
			"assign it to a variable; or, where the source is read, " + fault.BUPTAllows
	case s.Kind != Function && s.Kind != Procedure:
		d := c.misused(call, s, codes.NotAProcedure, 45, "a procedure")
		if s.Kind.IsVariable() {
			d.Help = "an assignment needs := and a value"
		}
		return
	}
	c.arguments(call, s, call.Args)
	c.annotate(call, meaning{symbol: s})
}

// functionCall checks a CallExp, or a bare name that is one, and returns the type of its result.
func (c *checker) functionCall(call tree.Node, name string, args []ast.Expr) *Type {
	switch s := c.lookUp(call, name, Function); {
	case s == nil:
	case s.Kind == Procedure:
		c.errorf(call, codes.ProcedureAsValue, 44, "%s is a procedure, so it has no value", s.Name)
	case s.Kind != Function:
		d := c.misused(call, s, codes.NotAProcedure, 44, "a function")
		if s.Kind.IsVariable() && s.Type.IsArray() {
			d.Help = "an array's index is in square brackets"
		}
	default:
		return c.annotate(call, meaning{symbol: s, typ: c.arguments(call, s, args)})
	}
	return invalid
}

// arguments checks those of a call, and returns the type of its result.
func (c *checker) arguments(call tree.Node, routine *Symbol, args []ast.Expr) *Type {
	if routine.Standard != NotStandard {
		return c.standardCall(call, routine, args)
	}
	if !c.hasArguments(call, routine, args, len(routine.Params)) {
		return routine.Type
	}
	for i, param := range routine.Params {
		place := fmt.Sprintf("%s %s of %s", param.Kind, param.Name, routine.Name)
		if param.Kind == ValueParameter {
			c.assignable(args[i], param.Type, 36, place)
		} else if t := c.reference(args[i], place); !t.is(param.Type) {
			if d := c.mismatch(args[i], t, param.Type, 36, place); !t.IsWhole() {
				d.Help = "nothing is converted for a var parameter, so pass a variable of exactly its type"
			}
		}
	}
	return routine.Type
}

// hasArguments reports whether a call has the wanted number of them.
func (c *checker) hasArguments(call tree.Node, routine *Symbol, args []ast.Expr, wanted int) bool {
	if len(args) == wanted {
		return true
	}
	d := c.errorf(call, codes.ArgumentCount, 39, "%s takes %s, but is given %d", routine.Name, english.Count(wanted, "argument"), len(args))
	if routine.Scope != nil {
		d.Related = []diag.Related{{Span: routine.Span, Message: "it is declared here"}}
	}
	if _, isBare := call.(*ast.Var); isBare && routine == c.scope.Routine {
		d.Help = "in an expression a function's name is a call; to use the result so far, keep it in a variable"
	}
	return false
}

// reference checks an argument that the callee may change, and returns its type.
func (c *checker) reference(arg ast.Expr, taker string) *Type {
	value, isVariable := arg.(*ast.LvalExp)
	if !isVariable {
		if c.anyExpr(arg) != invalid {
			c.errorf(arg, codes.NotAVariable, 37, "%s needs a variable, but this is only a value", taker)
		}
		return invalid
	}
	t := c.variable(value.Lvalue)
	if s := c.SymbolOf(value); s != nil {
		s.IsShared = true
	}
	return t
}
