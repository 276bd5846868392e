package check

import (
	"pcat/internal/codes"
	"pcat/internal/english"
	"pcat/sexpr/ast"
)

func (c *checker) callSt(s *ast.CallSt) {
	if proc := c.call(s, s.Name, s.Args); proc != nil && proc.typ != nil {
		d := c.errorf(s, codes.FunctionAsStatement, "%s is a function, so it cannot be called as a statement", s.Name)
		d.Related = proc.declaredHere()
		d.Help = "use its result, if only by assigning it to a variable"
	}
}

func (c *checker) callExp(e *ast.CallExp) *typ {
	proc := c.call(e, e.Name, e.Args)
	if proc == nil {
		return invalidType
	}
	if proc.typ == nil {
		d := c.errorf(e, codes.ProcedureAsValue, "%s has no result, so it cannot be called in an expression", e.Name)
		d.Related = proc.declaredHere()
		return invalidType
	}
	return proc.typ
}

// call checks what a call statement and a call expression have in common.
// It returns the procedure, or nil if the name is not one.
func (c *checker) call(call ast.Node, name string, args []ast.Expr) *symbol {
	proc := c.lookup(call, name, procedureSymbol)
	if proc == nil {
		c.exprs(args)
		return nil
	}
	ast.SetNotes(call, c.use(proc))
	params := *proc.params
	if len(args) != len(params) {
		d := c.errorf(call, codes.ArgumentCount, "%s takes %s, but this call has %d", name, english.Count(len(params), "argument"), len(args))
		d.Related = proc.declaredHere()
		c.exprs(args) // which parameter each was meant for is unknown
		return proc
	}
	for i, param := range proc.decl.(*ast.ProcDec).Params {
		c.expect(args[i], params[i], "the argument for parameter", param.Name)
	}
	return proc
}

// exprs looks for faults inside expressions of which nothing is expected.
func (c *checker) exprs(list []ast.Expr) {
	for _, e := range list {
		c.expr(e)
	}
}
