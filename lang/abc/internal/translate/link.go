package translate

import (
	_ "embed" // for the run-time system
	"io"
	"strings"

	"pcat/diag"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/parse"
	"pcat/lang/abc/internal/ppr"
	"pcat/sexpr/tree"
)

//go:embed runtime.alg
var runtime string

const (
	placeholder = "PROGRAM" // the statement of the run-time system that a translation replaces
	capacity    = "base + 100000;"
)

// SystemLine is the line of every node of the run-time system, in a linked program.
const SystemLine = -1

// WriteStandalone writes a translation from [ToRun] inside its run-time system, as one ALGOL 60 program.
func (t Translation) WriteStandalone(w io.Writer) error {
	const indent = 2 // that of the placeholder
	_, err := io.WriteString(w, strings.Replace(runtime, placeholder, ppr.Statement(t.Program.Body, indent), 1))
	return err
}

// Link returns the tree of what WriteStandalone writes, but with room for as many formulas as integers can number.
// That suits an evaluator whose arrays take memory only as they fill.
func (t Translation) Link() *ast.Program {
	system, err := parse.Parse([]byte(strings.Replace(runtime, capacity, "base + 500000000;", 1)))
	if err != nil {
		panic(err)
	}
	var slot *ast.Stmt
	tree.Inspect(system, func(n tree.Node) bool {
		n.Fields(lineSetter{})
		if block, ok := n.(*ast.Block); ok {
			for i, s := range block.Stmts {
				if call, ok := s.(*ast.CallSt); ok && call.Name.Name == placeholder {
					slot = &block.Stmts[i]
				}
			}
		}
		return true
	})
	*slot = t.Program.Body
	return system
}

type lineSetter struct{ tree.SkipFields }

func (lineSetter) Line(span *diag.Span) { *span = diag.Span{Line: SystemLine} }
