package check

import (
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

// A Scope is the names of the program or of one routine. A routine's parameters and locals share one.
type Scope struct {
	Routine *Symbol // nil for the program
	Block   *ast.Block
	Outer   *Scope    // nil for the program
	Symbols []*Symbol // in the order of their declarations

	depth      int32           // 1 for the program
	undeclared map[string]bool // the names that have been reported here
}

// A Symbol is what a name stands for.
type Symbol struct {
	Name  string // as its declaration spells it
	Kind  Kind
	Type  *Type // of a function, its result's; nil for a procedure, and while its declaration is being checked
	Span  diag.Span
	Depth int32  // of its scope; 0 for a standard name
	Scope *Scope // that declares it; nil for a standard name

	Value    Value     // of a constant
	Params   []*Symbol // of a declared routine
	Standard Standard  // which standard routine it is, if any
	IsShared bool      // of a variable: whether a call may change it, as an inner routine uses it or it is passed by reference

	hides *Symbol
}

// A Kind is what sort of thing a name stands for.
type Kind uint8

// The kinds.
const (
	Constant Kind = iota
	TypeName
	Variable
	ValueParameter
	VarParameter
	Procedure
	Function
)

var kindNames = [...]string{"constant", "type", "variable", "parameter", "var parameter", "procedure", "function"}

// String returns the kind in words.
func (k Kind) String() string { return kindNames[k] }

// IsVariable reports whether names of the kind stand for a place.
func (k Kind) IsVariable() bool { return Variable <= k && k <= VarParameter }

func (c *checker) openScope(routine *Symbol, block *ast.Block) {
	scope := &Scope{Routine: routine, Block: block, Outer: c.scope, depth: 1}
	if c.scope != nil {
		scope.depth = c.scope.depth + 1
	}
	c.scope, c.Scopes = scope, append(c.Scopes, scope)
}

func (c *checker) closeScope() {
	for _, s := range c.scope.Symbols {
		if key := strings.ToLower(s.Name); s.hides != nil {
			c.visible[key] = s.hides
		} else {
			delete(c.visible, key)
		}
	}
	c.scope = c.scope.Outer
}

// declare makes a name visible from here on. If the scope has it already, the new symbol stays unseen.
func (c *checker) declare(at tree.Node, name string, kind Kind) *Symbol {
	key := strings.ToLower(name)
	s := &Symbol{Name: name, Kind: kind, Span: at.Pos(), Depth: c.scope.depth, Scope: c.scope, hides: c.visible[key]}
	if first := s.hides; first != nil && first.Scope == c.scope {
		d := c.errorf(at, codes.DuplicateName, 1, "%s is declared already in this block, as a %s", name, first.Kind)
		if d.Related = []diag.Related{{Span: first.Span, Message: "the first declaration is here"}}; first.Name != name {
			d.Help = "letter case does not matter, so " + first.Name + " and " + name + " are one name"
		}
		return s
	}
	c.visible[key], c.scope.Symbols = s, append(c.scope.Symbols, s)
	return s
}

// lookUp returns what a name stands for, or reports that it is undeclared and returns nil. The wanted kind only guides the message.
func (c *checker) lookUp(at tree.Node, name string, wanted Kind) *Symbol {
	s := c.visible[strings.ToLower(name)]
	if s == nil {
		c.undeclared(at, name, wanted)
	} else if s.Kind.IsVariable() && s.Scope != c.scope {
		s.IsShared = true
	}
	return s
}

// misused reports that a name is not what its place needs.
func (c *checker) misused(at tree.Node, s *Symbol, code diag.Code, number fault.Number, needed string) *diag.Diagnostic {
	d := c.errorf(at, code, number, "%s is a %s, not %s", s.Name, s.Kind, needed)
	if s.Scope != nil {
		d.Related = []diag.Related{{Span: s.Span, Message: "it is declared here"}}
	}
	return d
}
