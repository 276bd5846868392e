package check

import (
	"strings"

	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

// A Standard is one of the routines that need no declaration.
type Standard uint8

// The standard functions, and from Read on the procedures.
const (
	NotStandard Standard = iota
	Abs
	Sqr
	Odd
	Chr
	Ord
	Succ
	Pred
	Round
	Trunc
	Sin
	Cos
	Exp
	Ln
	Sqrt
	Arctan
	EOF
	Eoln
	Read
	Readln
	Write
	Writeln
	Break
)

var standardNames = [...]string{
	Abs: "abs", Sqr: "sqr", Odd: "odd", Chr: "chr", Ord: "ord", Succ: "succ", Pred: "pred", Round: "round", Trunc: "trunc",
	Sin: "sin", Cos: "cos", Exp: "exp", Ln: "ln", Sqrt: "sqrt", Arctan: "arctan", EOF: "eof", Eoln: "eoln",
	Read: "read", Readln: "readln", Write: "write", Writeln: "writeln", Break: "break",
}

// declareStandardNames fills the scope around the program.
func (c *checker) declareStandardNames() {
	add := func(s *Symbol) { c.visible[s.Name] = s }
	for _, t := range [...]*Type{Integer, Real, Boolean, Char} {
		add(&Symbol{Name: t.String(), Kind: TypeName, Type: t})
	}
	add(&Symbol{Name: "false", Kind: Constant, Type: Boolean, Value: Value{Type: Boolean}})
	add(&Symbol{Name: "true", Kind: Constant, Type: Boolean, Value: Value{Type: Boolean, Ordinal: 1}})
	for routine := Abs; routine <= Break; routine++ {
		kind := Function
		if routine >= Read {
			kind = Procedure
		}
		add(&Symbol{Name: standardNames[routine], Kind: kind, Standard: routine})
	}
}

// standardCall checks the arguments of a standard routine, and returns the type of its result.
func (c *checker) standardCall(call tree.Node, routine *Symbol, args []ast.Expr) *Type {
	switch routine.Standard {
	case Read, Readln:
		for _, arg := range args {
			c.readItem(arg, routine.Name)
		}
	case Write, Writeln:
		for _, arg := range args {
			c.writeItem(arg)
		}
	case Break:
		if c.Dialect != ast.BUPT {
			c.errorf(call, codes.WrongDialect, 0, "break is not declared").Help =
				"end the loop with a boolean variable; or, where the source is read, " + fault.BUPTAllows
		} else if c.hasArguments(call, routine, args, 0) && c.loops == 0 {
			c.errorf(call, codes.ExitOutsideLoop, fault.None, "this break is not inside a loop")
		}
	case EOF, Eoln:
		if len(args) > 1 || len(args) == 1 && !isInput(args[0]) {
			c.errorf(call, codes.TypeMismatch, 0, "%s takes only the name input, or no argument", routine.Name)
		}
		return Boolean
	default:
		if c.hasArguments(call, routine, args, 1) {
			return c.standardFunction(routine, args[0])
		}
	}
	return invalid
}

func isInput(e ast.Expr) bool {
	name := bareName(e)
	return name != nil && strings.EqualFold(name.Name, "input")
}

func (c *checker) standardFunction(function *Symbol, arg ast.Expr) *Type {
	t := c.expr(arg)
	gives := func(result *Type, fits bool, wanted string) *Type {
		if !fits {
			c.errorf(arg, codes.TypeMismatch, 48, "%s takes %s, but this is %s", function.Name, wanted, t)
			return invalid
		}
		return result
	}
	switch function.Standard {
	case Abs, Sqr:
		return gives(t, t.isNumber(), "a number")
	case Odd:
		return gives(Boolean, t.is(Integer), "an integer")
	case Chr:
		return gives(Char, t.is(Integer), "an integer")
	case Ord:
		return gives(Integer, t.isOrdinal(), "an integer, a char or a boolean")
	case Succ, Pred:
		return gives(Char, t.is(Char), "only a char in Pascal-S")
	}
	if t == Integer {
		c.coerce(arg)
	}
	if function.Standard == Round || function.Standard == Trunc {
		return gives(Integer, t.isNumber(), "a number")
	}
	return gives(Real, t.isNumber(), "a number")
}

func (c *checker) readItem(arg ast.Expr, routine string) {
	var t *Type
	if name, own := bareName(arg), c.scope.Routine; name != nil && own != nil && own.Kind == Function && c.visible[strings.ToLower(name.Name)] == own {
		c.onlyBUPT(arg, 37, routine+" needs a variable, and a function's result is none")
		t = c.target(name)
	} else {
		t = c.reference(arg, routine)
	}
	if !t.isNumber() && t != Char {
		c.errorf(arg, codes.ReadType, 40, "%s takes integers, reals and chars, but this is %s", routine, t)
	}
}

func (c *checker) writeItem(arg ast.Expr) {
	format, hasWidth := arg.(*ast.FormatExp)
	if hasWidth {
		arg = format.Value
	}
	t := c.anyExpr(arg)
	if t.IsWhole() {
		c.errorf(arg, codes.WriteType, 41, "an array or record cannot be written whole, and this is %s", t).Help = "write each of its parts"
		t = invalid
	}
	if !hasWidth {
		return
	}
	c.fieldSize(format.Width, "a width")
	if format.Digits != nil {
		c.fieldSize(format.Digits, "the number of digits")
	}
	if t == String {
		c.errorf(format, codes.WriteType, 6, "a string cannot have a width in Pascal-S").Help = "put the blanks in the string, or write ' ':n before it"
	} else if format.Digits != nil && !t.is(Real) {
		c.errorf(format, codes.WriteType, 42, "only a real has digits after its point, but this is %s", t)
	}
}

func (c *checker) fieldSize(e ast.Expr, what string) {
	if t := c.expr(e); !t.is(Integer) {
		c.errorf(e, codes.TypeMismatch, 43, "%s must be an integer, but this is %s", what, t)
	}
}
