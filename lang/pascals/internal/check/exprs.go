package check

import (
	"strings"

	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/internal/spelling"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

// expr checks an expression that is used for its value, and returns its type.
func (c *checker) expr(e ast.Expr) *Type {
	t := c.anyExpr(e)
	if t == String {
		c.errorf(e, codes.MisplacedString, 58, "a string can only be written").Help = fault.NoStrings
		return invalid
	}
	return t
}

// anyExpr is expr for a place that also takes a string.
func (c *checker) anyExpr(e ast.Expr) *Type {
	t := invalid
	switch e := e.(type) {
	case *ast.LvalExp:
		return c.contents(e.Lvalue)
	case *ast.CallExp:
		return c.functionCall(e, e.Name, e.Args)
	case *ast.IntConst:
		t = Integer
	case *ast.RealConst:
		t = Real
	case *ast.StringConst:
		t = c.stringLiteral(e)
	case *ast.CharConst:
		t = c.charLiteral(e)
	case *ast.ParenExp:
		t = c.anyExpr(e.Inner)
	case *ast.UnOpExp:
		t = c.unary(e)
	case *ast.BinOpExp:
		t = c.binary(e)
	case *ast.FormatExp:
		c.errorf(e, codes.WriteType, 6, "only an argument of write or writeln can have a width")
	}
	return c.annotate(e, meaning{typ: t})
}

// The grammar of trees allows literals that no source has.

func (c *checker) stringLiteral(e *ast.StringConst) *Type {
	if len(e.Characters()) < 2 {
		c.errorf(e, codes.NotInLanguage, 38, "a StringConst has at least two bytes; one is a CharConst")
		return invalid
	}
	return String
}

func (c *checker) charLiteral(e *ast.CharConst) *Type {
	if e.Code < 0 || e.Code > 255 || e.Code == '\n' || e.Code == '\r' {
		c.errorf(e, codes.NotInLanguage, fault.None, "a CharConst has a code from 0 to 255 that is no line end, but this has %d", e.Code)
		return invalid
	}
	return Char
}

// contents checks an l-value in an expression. There a bare name may also be a constant, or the call of a function.
func (c *checker) contents(l ast.Lvalue) *Type {
	name, isName := l.(*ast.Var)
	if !isName {
		return c.variable(l)
	}
	switch s := c.lookUp(name, name.Name, Variable); {
	case s == nil:
	case s.Kind == Function || s.Kind == Procedure:
		return c.functionCall(name, name.Name, nil)
	case s.Kind == TypeName:
		c.misused(name, s, codes.NotAVariable, 44, "a value")
	default:
		return c.annotate(name, meaning{symbol: s, typ: s.Type})
	}
	return invalid
}

// variable checks an l-value that must be a variable or a part of one.
func (c *checker) variable(l ast.Lvalue) *Type {
	switch l := l.(type) {
	case *ast.ArrayDeref:
		return c.annotate(l, meaning{typ: c.element(l)})
	case *ast.RecordDeref:
		return c.annotate(l, meaning{typ: c.field(l)})
	}
	name := l.(*ast.Var)
	switch s := c.lookUp(name, name.Name, Variable); {
	case s == nil:
	case !s.Kind.IsVariable():
		c.misused(name, s, codes.NotAVariable, 37, "a variable")
	default:
		return c.annotate(name, meaning{symbol: s, typ: s.Type})
	}
	return invalid
}

func (c *checker) element(l *ast.ArrayDeref) *Type {
	array, index := c.variable(l.Array), c.expr(l.Index)
	if !array.IsArray() {
		if array != invalid {
			c.errorf(l, codes.NotAnArray, 28, "only an array has an index, but this is %s", array)
		}
		return invalid
	}
	if !index.is(array.Index) {
		c.mismatch(l.Index, index, array.Index, 26, "the array's index")
	}
	return array.Elem
}

func (c *checker) field(l *ast.RecordDeref) *Type {
	switch record := c.variable(l.Record); {
	case record == invalid:
	case record.positions == nil:
		c.errorf(l, codes.NotARecord, 31, "only a record has fields, but this is %s", record)
	case record.Position(l.Name) >= 0:
		return record.Fields[record.Position(l.Name)].Type
	default:
		d := c.errorf(l, codes.UnknownComponent, 0, "the record has no field %s", abridge.Word(l.Name))
		if len(c.errors) <= mostAdvised {
			if meant := spelling.Closest(l.Name, record.fieldNames); meant != "" {
				d.Help = "did you mean " + meant + "?"
			}
		}
	}
	return invalid
}

func (t *Type) fieldNames(yield func(string) bool) {
	for _, field := range t.Fields {
		if !yield(field.Name) {
			return
		}
	}
}

func (c *checker) unary(e *ast.UnOpExp) *Type {
	switch t := c.expr(e.Operand); {
	case e.Op != tree.Not && !t.isNumber():
		c.errorf(e, codes.OperandType, 33, "a sign needs a number, but this is %s", t)
	case e.Op == tree.Not && t == Integer && c.Dialect != ast.BUPT:
		c.errorf(e, codes.WrongDialect, 32, "'not' needs a boolean, but this is integer").Help =
			"for a comparison, write not (a = b); to flip the bits, " + fault.BUPTAllows
	case e.Op == tree.Not && t != Integer && !t.is(Boolean):
		c.errorf(e, codes.OperandType, 32, "'not' needs a boolean, but this is %s", t)
	default:
		return t
	}
	return invalid
}

func (c *checker) binary(e *ast.BinOpExp) *Type {
	left, right := c.expr(e.Left), c.expr(e.Right)
	needs := func(number fault.Number, what, help string) *Type {
		c.errorf(e, codes.OperandType, number, "'%s' needs %s, but has %s and %s", strings.ToLower(e.Op.Symbol()), what, left, right).Help = help
		return invalid
	}
	areNumbers := left.isNumber() && right.isNumber()
	switch op := e.Op; {
	case left == invalid || right == invalid:
		return invalid
	case op == tree.And || op == tree.Or:
		if left != Boolean || right != Boolean {
			return needs(32, "two booleans", "it binds tighter than a comparison, so each needs parentheses: (a < b) and (b < c)")
		}
		return Boolean
	case op == tree.Div || op == tree.Mod:
		if left != Integer || right != Integer {
			return needs(34, "two integers", conversionOf(left, right))
		}
		return Integer
	case op.IsRelation() && areNumbers:
		c.balance(e, left != right)
		return Boolean
	case op.IsRelation() && (left.IsWhole() || right.IsWhole()):
		return needs(35, "two numbers, two chars or two booleans", "compare arrays and records part by part")
	case op.IsRelation() && left != right:
		return needs(35, "two numbers, two chars or two booleans", conversionOf(left, right))
	case op.IsRelation():
		return Boolean
	case !areNumbers:
		return needs(33, "two numbers", conversionOf(left, right))
	default:
		return c.balance(e, op == tree.Slash || left == Real || right == Real)
	}
}

// conversionOf advises on two operands that do not suit their operator.
func conversionOf(left, right *Type) string {
	switch {
	case left == Char || right == Char:
		return "ord gives a char's code, and chr gives the char with a code"
	case left.isNumber() && right.isNumber():
		return "convert a real with trunc or round; to divide reals, use /"
	}
	return ""
}

// balance gives two numbers one type, and returns it.
func (c *checker) balance(e *ast.BinOpExp, isReal bool) *Type {
	if !isReal {
		return Integer
	}
	for _, operand := range [...]ast.Expr{e.Left, e.Right} {
		if c.TypeOf(operand) == Integer {
			c.coerce(operand)
		}
	}
	return Real
}
