// Package check enforces the static rules of Pascal-S on a tree, and annotates it with scopes, types and coercions.
//
// Whatever has been reported gets the invalid type, which fits everywhere. That is why one fault gives one message.
package check

import (
	"fmt"
	"strings"

	"pcat/diag"
	"pcat/internal/claims"
	"pcat/internal/codes"
	"pcat/internal/sourcefile"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

// Check annotates the program in place. If it breaks a rule, the error is a [diag.List] of every
// independent fault, in source order. With verify, a wrong annotation in the tree is an error too.
func Check(program *ast.Program, verify bool) (*Info, error) {
	claimed := claims.Take(program)
	c := checker{Info: newInfo(program.Dialect), visible: map[string]*Symbol{}}
	c.declareStandardNames()
	c.heading(program)
	c.openScope(nil, program.Block)
	c.block(program.Block)
	if c.errors != nil {
		return nil, sourcefile.Capped(c.errors.Sorted())
	}
	if verify {
		return c.Info, claims.Verify(claimed)
	}
	return c.Info, nil
}

type checker struct {
	*Info
	visible map[string]*Symbol // the innermost meaning of each name, in lower case
	scope   *Scope
	loops   int // how many are around the current statement
	errors  diag.List
}

// errorf records an error. The caller may add to the result, until the next error.
func (c *checker) errorf(at tree.Node, code diag.Code, number fault.Number, format string, args ...any) *diag.Diagnostic {
	c.errors = append(c.errors, fault.New(at.Pos(), code, number, fmt.Sprintf(format, args...)))
	return &c.errors[len(c.errors)-1]
}

// onlyBUPT reports a construct of the bupt dialect, unless the program is in that.
func (c *checker) onlyBUPT(at tree.Node, number fault.Number, message string) {
	if c.Dialect != ast.BUPT {
		c.errorf(at, codes.WrongDialect, number, "%s", message).Help = "where the source is read, " + fault.BUPTAllows
	}
}

func (c *checker) heading(program *ast.Program) {
	for _, file := range program.Files {
		if !strings.EqualFold(file.Name, "input") && !strings.EqualFold(file.Name, "output") {
			c.errorf(file, codes.FullPascal, 0, "%s cannot be in the heading: files other than input and output are full Pascal", file.Name)
		}
	}
}
