package check

import (
	"pcat/internal/codes"
	"pcat/sexpr/ast"
)

// expr checks and annotates e, and returns its type.
func (c *checker) expr(e ast.Expr) *typ {
	t := invalidType
	switch e := e.(type) {
	case *ast.LvalExp:
		e.Notes = nil // the l-value carries the type
		return c.lvalue(e.Lvalue)
	case *ast.CallExp:
		return c.callExp(e)
	case *ast.IntConst:
		t = integerType
	case *ast.RealConst:
		t = realType
	case *ast.StringConst:
		c.errorf(e, codes.NotInLanguage, "a string can only be an argument of WRITE")
	case *ast.UnOpExp:
		t = c.unary(e)
	case *ast.BinOpExp:
		t = c.binary(e)
	case *ast.RecordExp:
		t = c.recordExp(e)
	case *ast.ArrayExp:
		t = c.arrayExp(e)
	}
	ast.SetNotes(e, c.typed(t))
	return t
}

// lvalue checks and annotates l, and returns its type.
func (c *checker) lvalue(l ast.Lvalue) *typ {
	t := invalidType
	switch l := l.(type) {
	case *ast.Var:
		if s := c.lookup(l, l.Name, variableSymbol); s != nil {
			t, l.Notes = s.typ, c.use(s)
		}
	case *ast.ArrayDeref:
		if array := c.lvalue(l.Array); array.form == arrayForm {
			t = array.elem
		} else if !array.isInvalid() {
			c.errorf(l.Array, codes.NotAnArray, "only an array can be indexed, but this is %s", array)
		}
		c.expect(l.Index, integerType, "an index", "")
		l.Notes = c.typed(t)
	case *ast.RecordDeref:
		if record := c.lvalue(l.Record); record.form == recordForm {
			if position, ok := c.component(l, record, l.Name); ok {
				t = record.components[position].typ
			}
		} else if !record.isInvalid() {
			c.errorf(l.Record, codes.NotARecord, "only a record has components, but this is %s", record)
		}
		l.Notes = c.typed(t)
	}
	return t
}

func (c *checker) unary(e *ast.UnOpExp) *typ {
	t := c.expr(e.Operand)
	if !c.operand(e, e.Op, "its operand", t) {
		return invalidType
	}
	return t
}

func (c *checker) binary(e *ast.BinOpExp) *typ {
	left, right := c.expr(e.Left), c.expr(e.Right)
	if isEquality := e.Op == ast.EQ || e.Op == ast.NE; isEquality && (!left.isNumber() || !right.isNumber()) {
		return c.equality(e, left, right)
	}
	if !c.operand(e, e.Op, "its left operand", left) || !c.operand(e, e.Op, "its right operand", right) ||
		left.isInvalid() || right.isInvalid() {
		return invalidType
	}
	t := left
	if e.Op == ast.Slash || left != right {
		t = realType
		c.convert(e.Left, left, t)
		c.convert(e.Right, right, t)
	}
	if e.Op.IsRelation() {
		return booleanType
	}
	return t
}

// equality checks = or <> on anything but two numbers.
func (c *checker) equality(e *ast.BinOpExp, left, right *typ) *typ {
	if left.accepts(right) || right.accepts(left) {
		return booleanType
	}
	leftName, rightName := tellApart(left, right)
	d := c.errorf(e, codes.OperandType, "%s cannot compare %s with %s", e.Op.Symbol(), leftName, rightName)
	if left.form == arrayForm && right == nilType || left == nilType && right.form == arrayForm {
		d.Help = "NIL is a record, so no array is ever NIL"
	}
	return invalidType
}

// operand reports whether op takes a t. If not, it says so.
func (c *checker) operand(e ast.Expr, op ast.Op, which string, t *typ) bool {
	fits, wanted, help := t.isNumber(), "numbers", ""
	switch op {
	case ast.Div, ast.Mod:
		fits, wanted = t == integerType, "INTEGER values"
		if op == ast.Div && t == realType {
			help = "use / to divide reals"
		}
	case ast.And, ast.Or, ast.Not:
		fits, wanted = t == booleanType, "BOOLEAN values"
		if t.isNumber() && c.edition == ast.Edition1998 {
			help = "a comparison next to " + op.Symbol() + " needs parentheses around it"
		}
	}
	if fits || t.isInvalid() {
		return true
	}
	c.errorf(e, codes.OperandType, "%s works on %s, but %s is %s", op.Symbol(), wanted, which, t).Help = help
	return false
}
