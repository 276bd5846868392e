package interp

import (
	"context"

	"pcat/check"
	"pcat/lower"
	"pcat/sexpr/ast"
)

// Run checks a PCAT program, lowers it, and runs it as [RunIR] does. Like [check.Check] it annotates
// the tree, so runs at the same time need trees of their own. If the program is illegal or
// wrongly annotated, the error is a [pcat/diag.List].
func Run(ctx context.Context, program *ast.BodyDef, opts Options) (Stats, error) {
	checked, err := check.Check(program, check.Options{Edition: opts.Edition, Verify: true})
	if err != nil {
		return Stats{}, err
	}
	return RunIR(ctx, lower.Lower(checked.Info), opts)
}
