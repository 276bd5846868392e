// Package frontend makes IR from whatever a tool was given. It is apart from package cli
// so that the tools that need no IR do not link the checker and the lowering.
package frontend

import (
	"runtime/debug"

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
	return LowerChecked(checked.Info), nil
}

// LowerChecked returns the IR of a checked tree, which the caller must not keep.
func LowerChecked(info *check.Info) *ir.Program {
	reclaim() // what reading and checking left
	program := lower.Lower(info)
	reclaim() // the tree
	return program
}

// reclaim lets the next stage of a large program use the memory of the last. The tools collect
// rarely, as each stage keeps nearly all that it makes, so Go would not find these moments itself.
func reclaim() {
	var history debug.GCStats
	if debug.ReadGCStats(&history); history.NumGC > 0 { // a small program never gets as far as a collection
		debug.FreeOSMemory()
	}
}
