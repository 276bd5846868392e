// Package check enforces the static rules of ABC ALGOL, and says what each name in a tree stands for.
//
// A parameter with no specification may be anything, and a formal procedure may take anything.
// So the checker lets those pass, and the evaluator checks them.
package check

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/sexpr/tree"
)

// Info is what the checker found.
type Info struct {
	// Symbols has the meaning of each name and integer label, both where it is declared and where it is used.
	Symbols map[tree.Node]*Symbol
	// Scopes has the scope of each block. The program's body and each procedure's count as blocks, whatever their form.
	// A ProcDec has the scope of its parameters.
	Scopes map[tree.Node]*Scope
	// Library is the outermost scope, which has the standard procedures.
	Library *Scope
	// HasOuterLabel says that some procedure uses a label or a switch from outside itself.
	HasOuterLabel bool

	Warnings diag.List
}

// Check returns a [diag.List] of every independent fault, in source order. It does not change the tree.
// If the only faults are undeclared names, the Info is whole too, and takes them as unspecified.
func Check(program *ast.Program) (*Info, error) {
	if err := ast.CheckComplete(program); err != nil {
		return nil, err
	}
	info := &Info{Symbols: map[tree.Node]*Symbol{}, Scopes: map[tree.Node]*Scope{}, Library: &Scope{}}
	c := &checker{Info: info, scope: info.Library, visible: map[string]*Symbol{}}
	c.declareLibrary()
	c.block(program.Body)
	info.Warnings = info.Warnings.Sorted()
	if c.errors != nil {
		return info, c.errors.Sorted()
	}
	return info, nil
}

type checker struct {
	*Info
	scope    *Scope
	visible  map[string]*Symbol // the innermost meaning of each name
	inBounds bool               // whether the bounds of an array are being checked
	errors   diag.List
}

// errorf records an error. The caller may add to the result, until the next error.
func (c *checker) errorf(at tree.Node, code diag.Code, format string, args ...any) *diag.Diagnostic {
	c.errors = append(c.errors, diag.Diagnostic{Code: code, Span: at.Pos(), Message: fmt.Sprintf(format, args...)})
	return &c.errors[len(c.errors)-1]
}

// limitNest refuses a list so long that its translation, which nests once for each item, might overflow the stack.
func (c *checker) limitNest(at tree.Node, length int, what string) {
	const longest = 1000
	if length > longest {
		c.errorf(at, codes.DepthLimit, "this has %d %s, and the limit for formulas is %d", length, what, longest).Class = diag.Limit
	}
}

// misuse records an error about a symbol, and points at its declaration.
func (c *checker) misuse(at tree.Node, s *Symbol, code diag.Code, format string, args ...any) *diag.Diagnostic {
	d := c.errorf(at, code, format, args...)
	if s.Decl != nil {
		d.Related = []diag.Related{{Span: s.Decl.Pos(), Message: s.Name + " is declared here"}}
	}
	return d
}
