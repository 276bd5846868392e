package check

import (
	"fmt"
	"strconv"
	"strings"

	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/tree"
)

// A Type is the same as another only if they are one pointer.
type Type struct {
	Name tree.TypeName // ARRAY or RECORD for a type that no declaration names

	Index, Elem *Type // of an array
	Low, High   int32 // its bounds, as ordinal numbers

	Fields    []Field        // of a record
	positions map[string]int // in Fields, by the name in lower case; nil unless it is a record

	nesting int // how many arrays and records deep it is
}

// A Field is one component of a record type.
type Field struct {
	Name string
	Type *Type
}

// The standard types. Only literals and constants are of type String.
var (
	Integer = &Type{Name: tree.TypeName{Name: "INTEGER"}}
	Real    = &Type{Name: tree.TypeName{Name: "REAL"}}
	Boolean = &Type{Name: tree.TypeName{Name: "BOOLEAN"}}
	Char    = &Type{Name: tree.TypeName{Name: "CHAR"}}
	String  = &Type{Name: tree.TypeName{Name: "STRING"}}
	invalid = &Type{}
)

// IsArray reports whether t is an array type.
func (t *Type) IsArray() bool { return t.Elem != nil }

// IsWhole reports whether t is an array or record type.
func (t *Type) IsWhole() bool { return t.IsArray() || t.positions != nil }

// Position returns the place in Fields of the field with the name, or -1.
func (t *Type) Position(name string) int {
	if position, found := t.positions[strings.ToLower(name)]; found {
		return position
	}
	return -1
}

func (t *Type) isNumber() bool  { return t == Integer || t == Real || t == invalid }
func (t *Type) isOrdinal() bool { return t == Integer || t == Char || t == Boolean || t == invalid }

// is reports whether t is the other type. An invalid type is any.
func (t *Type) is(other *Type) bool { return t == other || t == invalid || other == invalid }

// String spells the type as a program would: by its name or, if it has none, by its outermost part.
func (t *Type) String() string {
	switch {
	case t.Name.Depth > 0:
		return t.Name.Name
	case t.IsArray() && t.Elem.Name.Depth == 0 && t.Elem.IsWhole():
		return "array [" + t.bounds() + "] of " + strings.ToLower(t.Elem.Name.Name)
	case t.IsArray():
		return t.definition()
	}
	return strings.ToLower(t.Name.Name)
}

func (t *Type) bounds() string { return t.Index.spell(t.Low) + ".." + t.Index.spell(t.High) }

// definition spells what an array or record type is made of.
func (t *Type) definition() string {
	if t.IsArray() {
		return fmt.Sprintf("array [%s] of %s", t.bounds(), t.Elem)
	}
	var text strings.Builder
	for _, field := range t.Fields {
		fmt.Fprintf(&text, "%s: %s; ", field.Name, field.Type)
	}
	return "record " + text.String() + "end"
}

// spell returns the value of an ordinal type that has the given number.
func (t *Type) spell(ordinal int32) string {
	switch {
	case t == Boolean:
		return strconv.FormatBool(ordinal != 0)
	case t == Char && ' ' <= ordinal && ordinal <= '~':
		return token.Quote(string(ordinal))
	case t == Char:
		return fmt.Sprintf("chr(%d)", ordinal)
	}
	return strconv.Itoa(int(ordinal))
}

// typ returns the type that n stands for. If n makes a new one, that gets the name, which may be empty.
func (c *checker) typ(n ast.Type, name string) *Type {
	var t *Type
	switch n := n.(type) {
	case *ast.NamedTyp:
		return c.namedType(n)
	case *ast.ArrayTyp:
		t = c.arrayType(n)
	case *ast.RecordTyp:
		t = c.recordType(n)
	default:
		c.errorf(c.scope.Block, codes.NotInLanguage, fault.None, "a declaration of this block has NoTyp, which is only for a procedure's result")
		return invalid
	}
	if t.nesting > tree.MaxDepth { // a chain of declarations can be deeper than any tree
		c.errors = append(c.errors, tree.TooDeep(n.Pos()))
		return invalid
	}
	if name != "" && t != invalid {
		t.Name = tree.TypeName{Name: name, Depth: c.scope.depth}
	}
	return t
}

func (c *checker) namedType(n *ast.NamedTyp) *Type {
	switch s := c.lookUp(n, n.Name, TypeName); {
	case s == nil:
	case s.Kind != TypeName:
		c.misused(n, s, codes.NotAType, 29, "a type")
	case s.Type == nil:
		c.errorf(n, codes.NotAType, 30, "the type %s cannot be used in its own declaration", n.Name)
	default:
		return s.Type
	}
	return invalid
}

func (c *checker) arrayType(n *ast.ArrayTyp) *Type {
	low, high := c.constant(n.Low), c.constant(n.High)
	t := &Type{Name: tree.TypeName{Name: "ARRAY"}, Index: low.Type, Low: low.Ordinal, High: high.Ordinal, Elem: c.typ(n.Elem, "")}
	switch {
	case low.Type == invalid || high.Type == invalid:
	case !low.Type.isOrdinal():
		c.errorf(n.Low, codes.ArrayBounds, 27, "a bound must be an integer, a char or a boolean, but this is %s", low.Type)
	case high.Type != low.Type:
		c.errorf(n.High, codes.ArrayBounds, 27, "this bound is %s, but the first is %s", high.Type, low.Type)
	case t.Low > t.High:
		c.errorf(n.Low, codes.ArrayBounds, 27, "the bounds %s are the wrong way round", t.bounds()).Help = "the lower one comes first"
	default:
		t.nesting = t.Elem.nesting + 1
		return t
	}
	return invalid
}

func (c *checker) recordType(n *ast.RecordTyp) *Type {
	t := &Type{Name: tree.TypeName{Name: "RECORD"}, positions: map[string]int{}, nesting: 1}
	for _, comp := range n.Comps {
		typ := c.typ(comp.Type, "")
		t.nesting = max(t.nesting, typ.nesting+1)
		for _, id := range c.names(comp, comp.Names) {
			if t.Position(id.Name) >= 0 {
				c.errorf(id, codes.DuplicateComponent, 1, "this record has a field %s already", id.Name)
				continue
			}
			t.positions[strings.ToLower(id.Name)] = len(t.Fields)
			t.Fields = append(t.Fields, Field{id.Name, typ})
		}
	}
	return t
}
