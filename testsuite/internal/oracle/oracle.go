// Package oracle is a second PCAT interpreter, for tests only: a plain walk of the tree, written
// from the language's definition and sharing nothing with package interp or package check.
// It is slow and obvious, so that where the two differ the fault is easy to place.
package oracle

import (
	"strings"

	"pcat/diag"
	"pcat/sexpr/ast"
)

// A Result is all that can be seen of a run.
type Result struct {
	Output string
	Steps  int64
	Code   diag.Code // of the error or limit that ended the run, if one did
	Line   int32     // of a run-time error
}

// Run evaluates a valid program. It stops before step maxSteps+1, unless maxSteps is 0.
// It also names the first point met on which a correct implementation might differ, if any.
func Run(program *ast.BodyDef, input string, maxSteps int64) (result Result, ruling string) {
	m := &machine{input: strings.Fields(input), maxSteps: maxSteps}
	defer func() {
		switch stop := recover().(type) {
		case failure:
			result.Code, result.Line = stop.code, stop.line
		case nil:
		default:
			panic(stop)
		}
		result.Output, result.Steps, ruling = m.output.String(), m.steps, m.ruling
	}()
	m.body(program, builtins())
	return result, ruling
}

type machine struct {
	input           []string
	output          strings.Builder
	steps, maxSteps int64
	ruling          string
}

// A failure unwinds the walk, as a panic.
type failure struct {
	code diag.Code
	line int32
}

func fail(code diag.Code, at ast.Node) { panic(failure{code, at.Pos().Line}) }

func (m *machine) step() {
	if m.maxSteps > 0 && m.steps == m.maxSteps {
		panic(failure{code: "step-limit"})
	}
	m.steps++
}

// relyOn notes a ruling, if the run depends on it.
func (m *machine) relyOn(ruling string, depends bool) {
	if depends && m.ruling == "" {
		m.ruling = ruling
	}
}
