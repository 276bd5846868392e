package check

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/sexpr/ast"
)

// A typ is a type. Types are equal only if they are the same *typ: that is name equivalence.
type typ struct {
	ast.TypeName
	form form
	span diag.Span // of its declaration

	elem       *typ           // of an array
	components []component    // of a record, in order
	positions  map[string]int // of each name in components
}

type component struct {
	*ast.Comp
	typ *typ
}

type form uint8

const (
	basicForm form = iota
	arrayForm
	recordForm
	// invalidForm is for whatever has been reported already. It fits everywhere,
	// so that one fault gives one message.
	invalidForm
)

// The built-in types. They never change.
var (
	integerType = newType("INTEGER", 0, basicForm)
	realType    = newType("REAL", 0, basicForm)
	booleanType = newType("BOOLEAN", 0, basicForm)
	nilType     = newType("NIL", 0, basicForm)
	invalidType = newType("", 0, invalidForm)
)

func newType(name string, depth int32, f form) *typ {
	return &typ{TypeName: ast.TypeName{Name: name, Depth: depth}, form: f}
}

func (t *typ) isInvalid() bool { return t.form == invalidForm }
func (t *typ) isNumber() bool  { return t == integerType || t == realType }

// accepts reports whether a value of type got may be used where a t is wanted.
func (t *typ) accepts(got *typ) bool {
	return t == got || t.isInvalid() || got.isInvalid() ||
		t == realType && got == integerType ||
		t.form == recordForm && got == nilType
}

// convert reports whether e, of type got, may be used where want is wanted, and marks any coercion.
func (c *checker) convert(e ast.Expr, got, want *typ) bool {
	if want == realType && got == integerType {
		c.coerce(e)
	}
	return want.accepts(got)
}

// expect checks e, which must suit want. The role, followed by the name if there is one, says what e is for.
func (c *checker) expect(e ast.Expr, want *typ, role, name string) {
	got := c.expr(e)
	if c.convert(e, got, want) {
		return
	}
	if name != "" {
		role += " " + name
	}
	wantName, gotName := tellApart(want, got)
	d := c.errorf(e, codes.TypeMismatch, "%s must be %s, but this is %s", role, wantName, gotName)
	d.Help = mismatchHelp(e, got, want)
}

// tellApart names two different types, adding where they come from if their names are the same.
func tellApart(a, b *typ) (string, string) {
	if a.Name != b.Name {
		return a.String(), b.String()
	}
	return a.qualifiedName(), b.qualifiedName()
}

// String names t in a message, so that it is never mistaken for a built-in type.
func (t *typ) String() string {
	for _, builtIn := range []*typ{integerType, realType, booleanType, nilType} {
		if t != builtIn && t.Name == builtIn.Name {
			return t.qualifiedName()
		}
	}
	return t.Name
}

func (t *typ) qualifiedName() string {
	if t.Depth == 0 {
		return "the built-in " + t.Name
	}
	return fmt.Sprintf("%s (declared on line %d, at depth %d)", t.Name, t.span.Line, t.Depth)
}

func mismatchHelp(e ast.Expr, got, want *typ) string {
	switch binary, _ := e.(*ast.BinOpExp); {
	case want == integerType && got == realType && binary != nil && binary.Op == ast.Slash:
		return "/ always gives a REAL; use DIV to divide integers"
	case want == integerType && got == realType:
		return "a REAL never becomes an INTEGER"
	case want == booleanType && got.isNumber():
		return "a number is not a truth value; compare it, as in n <> 0"
	case want.form == arrayForm && got == nilType:
		return "NIL is a record, never an array; use an empty array, which has a count of 0"
	case want.form == got.form && want.form != basicForm:
		return "each type declaration makes a new type, however alike two are"
	}
	return ""
}
