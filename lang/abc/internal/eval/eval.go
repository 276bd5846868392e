// Package eval runs ALGOL 60: the translation of an ABC ALGOL program, inside its run-time system.
//
// Each node of the tree is first turned into a Go function of the frame that it runs in (compile.go).
// A value carries its type, since a parameter need not say what it is. An argument that is called by name
// is such a function with the caller's frame (quantities.go). A jump out of a procedure is a panic (jumps.go).
package eval

import (
	"cmp"
	"context"

	"pcat/lang"
	"pcat/lang/abc/internal/check"
	"pcat/lang/abc/internal/translate"
)

// Run runs a translation until it ends or ctx is cancelled, and returns how many steps it took.
// The error is a [pcat/diag.List] unless it is from the input or the output.
func Run(ctx context.Context, translation translate.Translation, opts lang.RunOptions) (steps int64, err error) {
	program := translation.Link()
	info, err := check.Check(program)
	if err != nil {
		return 0, err
	}
	m := newMachine(ctx, opts)
	c := newCompiler(m, info, translation.Sources)
	main := c.main(program.Body)
	m.dump = c.dump
	err = m.runMain(main, c.site(translation.Program))
	return m.steps, cmp.Or(err, m.output.Flush())
}
