package testsuite

import (
	"context"
	"errors"

	"pcat/sexpr/ast"
)

// FromProgram makes a case of a program, with our own tools giving the
// expected result. The case has no name, and no twin.
func FromProgram(context.Context, []byte, []byte, ast.Edition) (Case, error) {
	return Case{}, errors.ErrUnsupported
}
