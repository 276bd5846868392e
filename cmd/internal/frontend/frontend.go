// Package frontend makes IR from whatever a tool was given.
package frontend

import (
	"runtime/debug"

	"pcat/cmd/internal/cli"
	"pcat/diag"
	"pcat/lang"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// Lower returns the program's IR. If it is a tree, that is checked and lowered.
func Lower(program cli.Program, edition ast.Edition) (*ir.Program, error) {
	if program.IR != nil {
		return program.IR, nil
	}
	language := program.Language
	checked, err := program.Check(edition)
	if err != nil {
		return nil, err
	}
	return LowerChecked(language, checked)
}

// Compile returns the IR of source, and the warnings that it earns.
func Compile(source []byte, syntax cli.Syntax) (*ir.Program, diag.List, error) {
	program, err := syntax.Tree(source)
	if err != nil {
		return nil, nil, err
	}
	checked, err := syntax.Check(program, syntax.Options)
	if err != nil {
		return nil, nil, err
	}
	warnings := checked.Warnings()
	code, err := LowerChecked(syntax.Language, checked)
	return code, warnings, err
}

// LowerChecked returns the IR of a checked tree, which the caller must not keep.
func LowerChecked(language lang.Language, checked lang.Checked) (*ir.Program, error) {
	reclaim() // what reading and checking left
	program, err := lang.Lower(language, checked)
	reclaim() // the tree
	return program, err
}

// reclaim lets the next stage of a large program use the memory of the last. The tools collect
// rarely, as each stage keeps nearly all that it makes, so Go would not find these moments itself.
func reclaim() {
	var history debug.GCStats
	if debug.ReadGCStats(&history); history.NumGC > 0 { // a small program never gets as far as a collection
		debug.FreeOSMemory()
	}
}
