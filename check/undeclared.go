package check

import (
	"fmt"
	"iter"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/spelling"
	"pcat/sexpr/ast"
)

// maxHints bounds the errors that get a likely fix, as each search is linear in the program.
const maxHints = 50

// undeclared reports a name that has no meaning here, with the likeliest reason.
func (c *checker) undeclared(at ast.Node, name string, want symbolKind) {
	d := c.errorf(at, codes.UndeclaredName, "%s is not declared", name)
	d.Span = nameSpan(at, name)
	if len(c.errors) > maxHints {
		return
	}
	if later := c.laterDeclaration(name); later != nil {
		d.Message = name + " is not declared yet"
		d.Related = []diag.Related{{Span: later.Pos(), Message: name + " is declared here"}}
		d.Help = c.orderHelp(later)
		return
	}
	if _, isFor := at.(*ast.ForSt); isFor {
		d.Help = fmt.Sprintf("FOR does not declare its variable; put VAR %s := 0; before BEGIN", name)
	} else if meant := spelling.Closest(name, c.visibleNames(want)); meant != "" {
		d.Help = "did you mean " + meant + "?"
	} else if meant := borrowedName(name, want); meant != "" {
		d.Help = "did you mean " + meant + "?"
	}
}

// laterDeclaration finds a declaration of name that has not been reached, in this scope or an outer one.
func (c *checker) laterDeclaration(name string) ast.Node {
	var found ast.Node
	for s := c.scope; s.body != nil && found == nil; s = s.outer {
		for _, group := range s.body.Decls {
			ast.Inspect(group, func(n ast.Node) bool {
				if found == nil && declaredName(n) == name {
					found = n
				}
				return n == group
			})
		}
	}
	return found
}

func declaredName(n ast.Node) string {
	switch n := n.(type) {
	case *ast.VarDec:
		return n.Name
	case *ast.TypeDec:
		return n.Name
	case *ast.ProcDec:
		return n.Name
	}
	return ""
}

func (c *checker) orderHelp(later ast.Node) string {
	noun, keyword := "procedure", "PROCEDURE"
	switch later.(type) {
	case *ast.VarDec:
		return "a variable can be used only after the end of its declaration"
	case *ast.TypeDec:
		noun, keyword = "type", "TYPE"
	}
	grouping := "declare them all after a single " + keyword
	if c.edition == ast.Edition2004 {
		grouping = "join their declarations with AND"
	}
	return fmt.Sprintf("move the %s up; for %ss that need each other, %s", noun, noun, grouping)
}

// visibleNames yields the names of the wanted kind that can be seen, innermost first.
func (c *checker) visibleNames(want symbolKind) iter.Seq[string] {
	return func(yield func(string) bool) {
		for sc := c.scope; sc != nil; sc = sc.outer {
			for _, s := range sc.symbols {
				if s.kind.suits(want) && c.visible[s.name] == s && !yield(s.name) {
					return
				}
			}
		}
	}
}

// borrowedName returns PCAT's word for one that comes from another language, or "".
func borrowedName(name string, want symbolKind) string {
	var meant string
	var kind symbolKind
	switch strings.ToUpper(name) {
	case "FLOAT", "DOUBLE":
		meant, kind = "REAL", typeSymbol
	case "NULL", "NONE":
		meant, kind = "NIL", variableSymbol
	case "WRITE", "WRITELN", "PRINT", "PRINTLN":
		meant, kind = "WRITE", procedureSymbol
	case "READ", "READLN":
		meant, kind = "READ", procedureSymbol
	case "RETURN":
		meant, kind = "RETURN", procedureSymbol
	case "NOT":
		meant, kind = "NOT", procedureSymbol
	}
	if kind != want {
		return ""
	}
	return meant
}
