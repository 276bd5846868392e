package check

import (
	"strconv"

	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

// A Value is a constant. Its type says which other field holds it.
type Value struct {
	Type    *Type
	Ordinal int32 // of an integer, char or boolean
	Real    float64
	Text    string
}

// ValueOf returns the value of a literal or a constant's name, with any signs. For other expressions its Type is nil.
func (info *Info) ValueOf(e ast.Expr) Value {
	switch e := e.(type) {
	case *ast.IntConst:
		return Value{Type: Integer, Ordinal: e.Value}
	case *ast.CharConst:
		return Value{Type: Char, Ordinal: e.Code}
	case *ast.StringConst:
		return Value{Type: String, Text: e.Characters()}
	case *ast.RealConst:
		value, _ := strconv.ParseFloat(e.Text, 64) // the parser and the reader take only what fits
		return Value{Type: Real, Real: value}
	case *ast.LvalExp:
		if s := info.SymbolOf(e); s != nil {
			return s.Value
		}
	case *ast.UnOpExp:
		if _, isSignedAgain := e.Operand.(*ast.UnOpExp); e.Op != tree.Not && !isSignedAgain {
			return info.ValueOf(e.Operand).signed(e.Op)
		}
	}
	return Value{}
}

func (v Value) signed(sign tree.Op) Value {
	if sign == tree.UMinus {
		v.Ordinal, v.Real = -v.Ordinal, -v.Real
	}
	return v
}

// constant checks what must be a constant: a definition, a bound or a case label.
func (c *checker) constant(e ast.Expr) Value {
	if !c.isConstant(e) || c.anyExpr(e) == invalid {
		return Value{Type: invalid}
	}
	return c.ValueOf(e)
}

// isConstant reports whether e is a literal or a constant's name, with at most a sign. If not, it says why.
func (c *checker) isConstant(e ast.Expr) bool {
	if signed, ok := e.(*ast.UnOpExp); ok && signed.Op != tree.Not {
		e = signed.Operand
	}
	switch e.(type) {
	case *ast.IntConst, *ast.RealConst, *ast.CharConst, *ast.StringConst:
		return true
	}
	name := bareName(e)
	if name == nil {
		c.errorf(e, codes.NotAConstant, 50, "a constant is a literal or a constant's name, with at most a sign")
		return false
	}
	switch s := c.lookUp(name, name.Name, Constant); {
	case s == nil:
	case s.Kind != Constant:
		c.misused(name, s, codes.NotAConstant, 25, "a constant")
	case s.Type == nil:
		c.errorf(name, codes.NotAConstant, 25, "the constant %s cannot be used in its own declaration", name.Name)
	default:
		return true
	}
	return false
}

// bareName returns the name that is all of e, or nil.
func bareName(e ast.Expr) (name *ast.Var) {
	if value, ok := e.(*ast.LvalExp); ok {
		name, _ = value.Lvalue.(*ast.Var)
	}
	return name
}
