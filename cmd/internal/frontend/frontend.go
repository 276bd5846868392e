// Package frontend makes IR from whatever a tool was given. It is apart from package cli
// so that the tools that need no IR do not link the checker and the lowering.
package frontend

import (
	"pcat/check"
	"pcat/cmd/internal/cli"
	"pcat/lower"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// Lower returns the program's IR. If it is a tree, that is checked and lowered.
func Lower(program cli.Program, edition ast.Edition) (*ir.Program, error) {
	if program.IR != nil {
		return program.IR, nil
	}
	checked, err := check.Check(program.Tree, check.Options{Edition: edition, Verify: true})
	if err != nil {
		return nil, err
	}
	return lower.Lower(checked.Info), nil
}
