package grade

import "pcat/testsuite"

// A Phase is a job that a command can be graded on.
type Phase string

// The phases. The first three and Ppr read their input on standard input, unless the
// command line has {}. Interp and Whole get a file's path, and the program's input there.
const (
	Lex    Phase = "lex"    // source to a token listing
	Parse  Phase = "parse"  // source to a tree
	Check  Phase = "check"  // a tree to a verdict
	Interp Phase = "interp" // a tree to the program's output
	Whole  Phase = "run"    // source to the program's output: a whole compiler
	Ppr    Phase = "ppr"    // a tree to source
)

// Phases lists the phases in the order of a report.
func Phases() []Phase { return []Phase{Lex, Parse, Check, Interp, Whole, Ppr} }

// takes reports whether c gets as far as the phase, and has something to test there.
func (p Phase) takes(c testsuite.Case) bool {
	if p.readsTree() && c.HasTag("encoding") && len(c.Input) == 0 {
		return false // a tree keeps no trace of how its source was saved
	}
	switch p {
	case Check, Ppr:
		return c.Reaches(testsuite.Type)
	case Interp:
		return c.Reaches(testsuite.Runtime)
	}
	return true
}

func (p Phase) readsSourceOnly() bool { return p == Lex || p == Parse }
func (p Phase) readsTree() bool       { return p == Check || p == Interp || p == Ppr }
func (p Phase) runs() bool            { return p == Interp || p == Whole }

// fileName is what the phase's input is called, whatever the case.
func (p Phase) fileName() string {
	if p.readsTree() {
		return "program.ast"
	}
	return "program.pcat"
}

// product is what the phase prints about a valid program.
func (p Phase) product() string {
	return map[Phase]string{Lex: "token listing", Parse: "tree", Check: "tree", Interp: "output", Whole: "output", Ppr: "source"}[p]
}
