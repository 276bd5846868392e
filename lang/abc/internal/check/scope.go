package check

import (
	"strings"

	"pcat/internal/codes"
	"pcat/internal/spelling"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/scan"
	"pcat/sexpr/tree"
)

// A Symbol is what a name stands for.
type Symbol struct {
	Name   string
	Is     ast.Specifier
	Role   Role
	Params []*Symbol // of a procedure; a formal one has those that its specification lists
	Scope  *Scope
	Index  int       // in Scope.Symbols
	Decl   tree.Node // the name in its declaration; nil in the library

	subscripts int     // of a declared array
	isOpen     bool    // whether this is a procedure whose body is being checked
	hidden     *Symbol // the outer meaning of the name
}

// A Role says how a name came to be.
type Role string

// The roles.
const (
	Declared Role = "declared"
	Fixed    Role = "fixed" // a formula that is declared with `=`
	ByName   Role = "by name"
	ByValue  Role = "by value"
	Standard Role = "standard"
)

// IsParameter reports whether s is a formal parameter.
func (s *Symbol) IsParameter() bool { return s.Role == ByName || s.Role == ByValue }

// A Scope is the names of one block, or the parameters of one procedure.
type Scope struct {
	Node      tree.Node // the key of this scope in Info.Scopes
	Symbols   []*Symbol
	Depth     int     // 0 for the library
	Procedure *Symbol // the innermost one that the scope is part of, or nil
	Outer     *Scope
	Inner     []*Scope
	HasGoto   bool // not counting those in inner scopes
}

func (c *checker) openScope(n tree.Node) {
	scope := &Scope{Node: n, Depth: c.scope.Depth + 1, Procedure: c.scope.Procedure, Outer: c.scope}
	c.scope.Inner = append(c.scope.Inner, scope)
	c.scope, c.Scopes[n] = scope, scope
}

func (c *checker) closeScope() {
	for _, s := range c.scope.Symbols {
		c.visible[s.Name] = s.hidden
	}
	c.scope = c.scope.Outer
}

func (c *checker) declare(name tree.Node, is ast.Specifier) *Symbol {
	s := &Symbol{Name: ast.NameOf(name), Is: is, Role: Declared, Scope: c.scope, Decl: name}
	c.Symbols[name] = s
	if first := c.visible[s.Name]; first != nil && first.Scope == c.scope {
		c.misuse(name, first, codes.DuplicateName, "%s is declared twice in one block", s.Name)
	} else {
		c.bind(s)
	}
	return s
}

func (c *checker) bind(s *Symbol) {
	s.hidden, c.visible[s.Name] = c.visible[s.Name], s
	s.Index, c.scope.Symbols = len(c.scope.Symbols), append(c.scope.Symbols, s)
}

// resolve returns the meaning of a name. One that has none is reported, and is then taken as unspecified.
func (c *checker) resolve(name tree.Node) *Symbol {
	text := ast.NameOf(name)
	s := c.visible[text]
	switch {
	case s == nil:
		c.undeclared(name, text)
		s = &Symbol{Name: text, Is: ast.Unspecified, Role: ByName, Scope: c.Library}
		c.visible[text] = s
	case c.inBounds && s.Scope == c.scope:
		c.misuse(name, s, codes.LocalBound, "the bounds cannot use %s, which is declared in the same block as the array", text).Help =
			"declare the array in an inner block"
	case s.Is.Type() == ast.LabelType && s.Scope.Procedure != c.scope.Procedure:
		c.HasOuterLabel = true
	}
	c.Symbols[name] = s
	return s
}

func (c *checker) undeclared(name tree.Node, text string) {
	if _, isInteger := name.(*ast.IntConst); isInteger {
		c.errorf(name, codes.UndeclaredName, "there is no label %s here", text).Help = "a label inside a block cannot be seen from outside it"
		return
	}
	c.errorf(name, codes.UndeclaredName, "%s is not declared", text).Help = c.adviceOn(text)
}

// adviceOn explains an undeclared name that is really several words, since blanks do not end a name.
func (c *checker) adviceOn(name string) string {
	isDeclared := func(name string) bool { return c.visible[name] != nil }
	for i := 1; i < len(name); i++ {
		switch first, rest := name[:i], name[i:]; {
		case first == "return":
			return "a procedure gives its value by assigning to its own name"
		case i > len("do") && first != strings.ToLower(first) && scan.Reserved(strings.ToLower(first)) != "":
			return "a reserved word is in lower case, so write `" + strings.ToLower(first) + "`"
		case isDeclared(first) && strings.HasPrefix(rest, "to") && (isDeclared(rest[2:]) || strings.Trim(rest, "0123456789") == "to"):
			return "a loop counts as in `for i := 1 step 1 until n do`"
		case isDeclared(first) && strings.HasPrefix(rest, "mod"):
			return "write remainder(a, b) for a mod b"
		case isDeclared(first) && isDeclared(rest):
			return "blanks and line ends do not end a name; is a `;` or an operator missing between " + first + " and " + rest + "?"
		}
	}
	if closest := spelling.Closest(name, c.nearbyNames); closest != "" {
		return "did you mean " + closest + "?"
	}
	return ""
}

// nearbyNames yields the names in scope, innermost first. It stops early, or a program with many faults would take long.
func (c *checker) nearbyNames(yield func(string) bool) {
	left := 1000
	for scope := c.scope; scope != nil && left > 0; scope, left = scope.Outer, left-1 {
		for _, s := range scope.Symbols {
			if left--; left < 0 || !yield(s.Name) {
				return
			}
		}
	}
}
