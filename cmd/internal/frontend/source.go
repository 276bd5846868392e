package frontend

import (
	"pcat/check"
	"pcat/cmd/internal/cli"
	"pcat/diag"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// Compile is [Lower] for a program that may also be source, and so may earn warnings.
func Compile(program cli.Program, edition ast.Edition) (code *ir.Program, warnings diag.List, err error) {
	if program.Tree != nil || program.IR != nil {
		code, err = Lower(program, edition)
		return code, nil, err
	}
	tree, err := parse.Parse(program.Source, parse.Options{Edition: edition})
	if err != nil {
		return nil, nil, err
	}
	checked, err := check.Check(tree, check.Options{Edition: edition})
	if err != nil {
		return nil, checked.Warnings, err
	}
	warnings = checked.Warnings
	return LowerChecked(checked.Info), warnings, nil
}
