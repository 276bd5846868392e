package check

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/sexpr/ast"
)

// A symbol is one meaning of a name.
type symbol struct {
	name   string
	typ    *typ       // of a value; the type itself; or a procedure's result, nil if it has none
	params *[]*typ    // of a procedure; a pointer, to keep the other symbols small
	decl   ast.Node   // nil for a built-in or undeclared name
	hides  *symbol    // the meaning that returns when this one's scope ends
	notes  *ast.Notes // of a use of the name, once there has been one
	depth  int32
	index  int32 // of a parameter or variable, among those of its scope
	kind   symbolKind

	isSetByInner bool // of a parameter or variable: whether a procedure inside its scope changes it
}

type symbolKind uint8

const (
	variableSymbol symbolKind = iota
	parameterSymbol
	constantSymbol
	typeSymbol
	procedureSymbol
	// unknownSymbol is a name that has been reported already. It may be used in any way.
	unknownSymbol
)

func (k symbolKind) String() string {
	return [...]string{"variable", "parameter", "constant", "type", "procedure", "unknown"}[k]
}

// suits reports whether a name of kind k can stand where one of the wanted kind should.
func (k symbolKind) suits(want symbolKind) bool {
	return k == want || want == variableSymbol && (k == parameterSymbol || k == constantSymbol)
}

// A scope is the names of one procedure, of the main program, or of the language itself.
type scope struct {
	outer     *scope
	depth     int32
	owner     *symbol // the procedure, or nil
	body      *ast.BodyDef
	symbols   []*symbol
	variables int32 // how many of the symbols are parameters and variables
}

func (c *checker) openScope(owner *symbol, body *ast.BodyDef) {
	c.scope = &scope{outer: c.scope, depth: c.scope.depth + 1, owner: owner, body: body}
	c.scope.symbols = make([]*symbol, 0, countDeclarations(body))
	c.scopes = append(c.scopes, c.scope)
}

// countDeclarations lets tables be made at their final size, since growing a huge one is slow.
func countDeclarations(body *ast.BodyDef) int {
	count := 0
	for _, group := range body.Decls {
		switch group := group.(type) {
		case *ast.VarDecs:
			count += len(group.List)
		case *ast.TypeDecs:
			count += len(group.List)
		case *ast.ProcDecs:
			count += len(group.List)
		}
	}
	return count
}

func (c *checker) closeScope() {
	for i := len(c.scope.symbols) - 1; i >= 0; i-- {
		if s := c.scope.symbols[i]; s.hides != nil {
			c.visible[s.name] = s.hides
		} else {
			delete(c.visible, s.name)
		}
	}
	c.scope = c.scope.outer
}

// bind makes s the meaning of its name, from here to the end of the current scope.
func (c *checker) bind(s *symbol) {
	s.depth, s.hides = c.scope.depth, c.visible[s.name]
	c.visible[s.name] = s
	c.scope.symbols = append(c.scope.symbols, s)
	if s.kind == variableSymbol || s.kind == parameterSymbol {
		s.index = c.scope.variables
		c.scope.variables++
	}
}

// declare binds s, and reports if the name is not free.
func (c *checker) declare(s *symbol) {
	c.bind(s)
	switch old := s.hides; {
	case old == nil:
	case old.depth == s.depth && old.decl != nil:
		d := c.errorf(s.decl, codes.DuplicateName, "%s is already declared in %s", s.name, c.scope.describe())
		d.Related = []diag.Related{{Span: old.decl.Pos(), Message: "the first declaration of " + s.name + " is here"}}
		// Later uses may mean either, so they are judged only if the two agree.
		if !old.kind.suits(variableSymbol) || old.typ != s.typ || !s.kind.suits(variableSymbol) {
			c.bind(&symbol{name: s.name, kind: unknownSymbol, typ: invalidType, decl: old.decl})
		} else {
			s.decl = old.decl
		}
	case old.kind == typeSymbol && c.edition == ast.Edition2004:
		d := c.errorf(s.decl, codes.TypeNameHidden, "%s is the name of a type, which the 2004 edition does not let you declare again", s.name)
		d.Related = old.declaredHere()
	}
}

// lookup finds the name used at a node. If it is not of the wanted kind, that is
// reported, and the result is nil. It is nil too for a name that was reported before.
func (c *checker) lookup(at ast.Node, name string, want symbolKind) *symbol {
	s := c.visible[name]
	switch {
	case s == nil:
		c.undeclared(at, name, want)
		c.bind(&symbol{name: name, kind: unknownSymbol, typ: invalidType})
	case s.kind.suits(want):
		return s
	case s.kind != unknownSymbol:
		c.wrongKind(at, s, want)
	}
	return nil
}

func (c *checker) wrongKind(at ast.Node, s *symbol, want symbolKind) {
	code := codes.NotAVariable
	switch want {
	case typeSymbol:
		code = codes.NotAType
	case procedureSymbol:
		code = codes.NotAProcedure
	}
	d := c.errorf(at, code, "%s is a %s, not a %s", s.name, s.kind, want)
	d.Span, d.Related = nameSpan(at, s.name), s.declaredHere()
	switch {
	case s.hides != nil && s.hides.kind.suits(want):
		d.Help = fmt.Sprintf("this %s hides the %s of the same name; rename one of them", s.kind, s.hides.kind)
	case want == variableSymbol && s == c.scope.owner && s.typ != nil:
		d.Help = fmt.Sprintf("a function gives its result with RETURN, and is called as %s(...)", s.name)
	case want == variableSymbol && s.kind == procedureSymbol:
		d.Help = "a call needs parentheses, even if it has no arguments"
	case want == procedureSymbol && s.kind != typeSymbol && s.typ.form == arrayForm:
		d.Help = fmt.Sprintf("an element of an array is written %s[i]", s.name)
	}
}

func (s *symbol) declaredHere() []diag.Related {
	if s.decl == nil {
		return nil
	}
	return []diag.Related{{Span: s.decl.Pos(), Message: s.name + " is declared here"}}
}

func (s *scope) describe() string {
	if s.owner == nil {
		return "the main program"
	}
	return "procedure " + s.owner.name
}

// nameSpan narrows the span of a node that starts with a name to that name.
func nameSpan(n ast.Node, name string) diag.Span {
	span := n.Pos()
	if _, isFor := n.(*ast.ForSt); !isFor && span.Col > 0 {
		span.EndCol = span.Col + int32(len(name))
	}
	return span
}
