// Package check enforces PCAT's static rules on a tree, and annotates it with scopes, types and coercions.
package check

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/claims"
	"pcat/sexpr/ast"
)

// Options adjusts [Check]. The zero value checks a 1998 program.
type Options struct {
	Edition ast.Edition
	// Verify makes it an error, of class [diag.Malformed], for the tree to have
	// an annotation that is wrong. Otherwise its annotations are just replaced.
	Verify bool
}

// A Result is what is known about a legal program, besides its annotations.
type Result struct {
	Warnings diag.List // in source order
	Info     *Info

	typeNames map[*ast.NamedTyp]*typ
}

// TypeNamed returns the type that a name in the checked tree stands for.
func (r Result) TypeNamed(name *ast.NamedTyp) ast.TypeName {
	if t := r.typeNames[name]; t != nil {
		return t.TypeName
	}
	return ast.TypeName{}
}

// Check annotates the program in place. If the program breaks a rule, the error is a
// [diag.List] of every independent fault, in source order, and the annotations mean nothing.
// Where the tree has one node in several places, all but the first get a copy.
func Check(program *ast.BodyDef, opts Options) (Result, error) {
	claimed, err := prepare(program, opts.Verify)
	if err != nil {
		return Result{}, err
	}
	c := newChecker(opts.Edition, countDeclarations(program))
	c.openScope(nil, program)
	c.body(program)
	if len(c.errors) > 0 {
		return Result{}, c.errors.Sorted()
	}
	if err := claims.Verify(claimed); err != nil {
		return Result{}, err
	}
	info := &Info{edition: opts.Edition, scopes: c.scopes, meanings: c.meanings}
	return Result{Warnings: c.warnings.Sorted(), Info: info, typeNames: c.typeNames}, nil
}

type checker struct {
	notary
	edition ast.Edition

	visible map[string]*symbol // the innermost meaning of each name
	scope   *scope
	scopes  []*scope // every scope but the built-in one, in source order
	loop    *loop    // the innermost loop around the current statement, or nil

	typeNames map[*ast.NamedTyp]*typ
	errors    diag.List
	warnings  diag.List
}

func newChecker(edition ast.Edition, globals int) *checker {
	c := &checker{
		edition:   edition,
		visible:   make(map[string]*symbol, globals),
		scope:     &scope{},
		typeNames: map[*ast.NamedTyp]*typ{},
		notary:    newNotary(),
	}
	for _, t := range []*typ{integerType, realType, booleanType} {
		c.bind(&symbol{name: t.Name, kind: typeSymbol, typ: t})
	}
	c.bind(&symbol{name: "TRUE", kind: constantSymbol, typ: booleanType})
	c.bind(&symbol{name: "FALSE", kind: constantSymbol, typ: booleanType})
	c.bind(&symbol{name: "NIL", kind: constantSymbol, typ: nilType})
	return c
}

// errorf records an error. The caller may add to the result, until the next error.
func (c *checker) errorf(at ast.Node, code diag.Code, format string, args ...any) *diag.Diagnostic {
	c.errors = append(c.errors, diag.Diagnostic{Code: code, Span: at.Pos(), Message: fmt.Sprintf(format, args...)})
	return &c.errors[len(c.errors)-1]
}
