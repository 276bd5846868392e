package check

import (
	"pcat/internal/codes"
	"pcat/sexpr/ast"
)

// A loop is a WHILE, LOOP or FOR whose body is being checked.
type loop struct{ hasExit bool }

// stmt checks s, and reports whether control can go on to the statement after it.
func (c *checker) stmt(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.SeqSt:
		goesOn := true
		for _, inner := range s.List {
			goesOn = c.stmt(inner) && goesOn
		}
		return goesOn
	case *ast.AssignSt:
		role, name := describeTarget(s.Target)
		c.expect(s.Value, c.target(s.Target, "assigned"), role, name)
	case *ast.CallSt:
		c.callSt(s)
	case *ast.ReadSt:
		c.readSt(s)
	case *ast.WriteSt:
		c.writeSt(s)
	case *ast.IfSt:
		c.expect(s.Cond, booleanType, "a condition", "")
		always := c.isTrue(s.Cond)
		thenGoesOn, elseGoesOn := c.stmt(s.Then), c.stmt(s.Else)
		return thenGoesOn || elseGoesOn && !always
	case *ast.WhileSt:
		c.expect(s.Cond, booleanType, "a condition", "")
		return c.loopBody(s.Body).hasExit || !c.isTrue(s.Cond)
	case *ast.LoopSt:
		return c.loopBody(s.Body).hasExit
	case *ast.ForSt:
		c.forSt(s)
	case *ast.ExitSt:
		c.exitSt(s)
		return false
	case *ast.RetSt:
		c.retSt(s)
		return false
	}
	return true
}

func describeTarget(target ast.Lvalue) (role, name string) {
	switch target := target.(type) {
	case *ast.Var:
		return "a value assigned to", target.Name
	case *ast.RecordDeref:
		return "a value assigned to component", target.Name
	}
	return "a value assigned to this element", ""
}

// target checks an l-value that is about to be changed in the way that the participle says.
func (c *checker) target(l ast.Lvalue, participle string) *typ {
	t := c.lvalue(l)
	if v, ok := l.(*ast.Var); ok {
		if c.refuseConstant(v, v.Name, participle) {
			return invalidType
		}
		c.noteChange(c.visible[v.Name])
	}
	return t
}

func (c *checker) noteChange(variable *symbol) {
	variable.isSetByInner = variable.isSetByInner || variable.depth < c.scope.depth
}

// refuseConstant reports an attempt to change TRUE, FALSE or NIL, and whether name was one.
func (c *checker) refuseConstant(at ast.Node, name, participle string) bool {
	isConstant := c.visible[name].kind == constantSymbol
	if isConstant {
		c.errorf(at, codes.ConstantChanged, "%s is a constant, and cannot be %s", name, participle)
	}
	return isConstant
}

func (c *checker) readSt(s *ast.ReadSt) {
	if len(s.Targets) == 0 {
		c.errorf(s, codes.NotInLanguage, "READ needs at least one place to read into")
	}
	for _, target := range s.Targets {
		if t := c.target(target, "read into"); !t.isNumber() && !t.isInvalid() {
			c.errorf(target, codes.ReadType, "READ reads only INTEGER and REAL values, but this is %s", t)
		}
	}
}

func (c *checker) writeSt(s *ast.WriteSt) {
	for _, arg := range s.Args {
		if text, ok := arg.(*ast.StringConst); ok {
			text.Notes = nil
		} else if t := c.expr(arg); !t.isNumber() && !booleanType.accepts(t) {
			d := c.errorf(arg, codes.WriteType, "WRITE writes only numbers, booleans and strings, but this is %s", t)
			if t != nilType {
				d.Help = "write its parts one by one"
			}
		}
	}
}

func (c *checker) forSt(s *ast.ForSt) {
	if v := c.lookup(s, s.Name, variableSymbol); v != nil && !c.refuseConstant(s, s.Name, "a FOR variable") {
		s.Notes = c.counter(v)
		c.noteChange(v)
		if !integerType.accepts(v.typ) {
			want, got := tellApart(integerType, v.typ)
			c.errorf(s, codes.TypeMismatch, "a FOR variable must be %s, but %s is %s", want, s.Name, got).Related = v.declaredHere()
		}
	}
	c.expect(s.From, integerType, "the start of a FOR", "")
	c.expect(s.To, integerType, "the limit of a FOR", "")
	c.expect(s.By, integerType, "the step of a FOR", "")
	c.warnOfNegativeStep(s)
	c.loopBody(s.Body)
}

func (c *checker) loopBody(body ast.Stmt) loop {
	outer, inner := c.loop, new(loop)
	c.loop = inner
	c.stmt(body)
	c.loop = outer
	return *inner
}

func (c *checker) exitSt(s *ast.ExitSt) {
	if c.loop != nil {
		c.loop.hasExit = true
		return
	}
	d := c.errorf(s, codes.ExitOutsideLoop, "EXIT is not inside a WHILE, LOOP or FOR")
	if c.scope.owner != nil {
		d.Help = "to leave the procedure, use RETURN"
	}
}

func (c *checker) retSt(s *ast.RetSt) {
	switch proc := c.scope.owner; {
	case proc == nil:
		c.errorf(s, codes.ReturnInMain, "the main program cannot RETURN")
	case proc.typ != nil && s.Value != nil:
		c.expect(s.Value, proc.typ, "the result of", proc.name)
		return
	case proc.typ != nil:
		c.errorf(s, codes.ReturnNeedsValue, "%s is a function, so RETURN needs a value", proc.name).Related = proc.declaredHere()
	case s.Value != nil:
		d := c.errorf(s, codes.ReturnHasValue, "%s has no result type, so RETURN cannot have a value", proc.name)
		d.Related = proc.declaredHere()
		d.Help = "to make it a function, put a colon and a type after its parameters"
	}
	if s.Value != nil {
		c.expr(s.Value)
	}
}
