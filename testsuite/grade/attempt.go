package grade

import (
	"bytes"
	"time"

	"pcat/internal/process"
	"pcat/lang"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/message"
)

// An attempt is one run of a tool on one program.
type attempt struct {
	program testsuite.Program
	fault   testsuite.FaultKind // what the tool must find in it; zero for nothing
	given   []byte              // the source, its tree or its IR
	input   []byte              // for READ, if the phase runs it

	tree     tree.Node    // the reference's, where one is needed
	checked  lang.Checked // what our checker found, if the tool gets the annotated tree or prints code
	want     []byte       // the reference's standard output
	compared bool         // whether the tool must print a match for want, or for tree

	greeting     bool            // the program is one of the greetings
	compilerSaid message.Message // if there is a compiler, or the tool prints code
	madeFiles    []string        // for a greeting, the names of those that appeared beside its file

	limits     process.Limits
	result     process.Result
	code       code  // if the tool prints code
	unstarted  error // why the command could not be started
	uncompiled bool  // the result is the compiler's
	lacksFile  bool  // it has not left the file that Config.Product names
	abandoned  bool  // it was not run, as the tool always hangs
	elapsed    time.Duration
}

// prepare works out what to give the tool, and what it must print.
// It fails if the reference rejects a program that the phase should never have been given.
func (t *tool) prepare(p testsuite.Program, fault testsuite.FaultKind) (*attempt, error) {
	a, faulty := &attempt{program: p, fault: fault, given: p.Source}, fault != 0
	if t.phase.JudgedByOutput() {
		a.input, a.want, a.compared = p.Input, p.Output, true
	}
	s := t.subject()
	switch {
	case t.phase == Whole && t.printsCode():
		if _, checked, err := s.Checked(p.Source); err == nil {
			a.checked = checked
		}
		return a, nil
	case t.phase == Whole, faulty && t.phase.readsSource(), t.Rules.VerdictOnly && t.phase.readsSourceOnly():
		return a, nil
	case t.phase == Lex:
		var listing bytes.Buffer
		err := s.WriteTokens(&listing, p.Source)
		a.want, a.compared = listing.Bytes(), true
		return a, err
	}
	var err error
	if a.tree, err = s.Tree(p.Source); err != nil {
		return nil, err
	}
	switch annotate := t.Rules.Annotated; {
	case t.phase == Parse:
		a.want, a.compared = s.Encode(a.tree), true
	case t.phase == Check && annotate && !faulty:
		a.given = s.Encode(a.tree)
		_, err = s.Check(a.tree, s.Options)
		a.want, a.compared = s.Encode(a.tree), true
	case t.phase == Interp && annotate, jobs[t.phase].given == asAnnotatedTree:
		a.checked, err = s.Check(a.tree, s.Options)
		a.given = s.Encode(a.tree)
	case jobs[t.phase].given == asIR:
		if a.checked, err = s.Check(a.tree, s.Options); err != nil {
			return nil, err
		}
		var text bytes.Buffer
		err = ir.Write(&text, a.ourIR(), nil)
		a.given = text.Bytes()
	default:
		a.given = s.Encode(a.tree)
		a.compared = t.phase != Check
	}
	return a, err
}

// ourIR returns a new lowering of the attempt's program, or nil if there can be none.
func (a *attempt) ourIR() *ir.Program {
	if lowerable, ok := a.checked.(lang.Lowerable); ok {
		return lowerable.Lower()
	}
	return nil
}

// proves reports whether passing the attempt takes work, and so needs no control.
func (t *tool) proves(a *attempt) bool {
	return a.compared && (t.phase == Ppr || len(bytes.TrimSpace(a.want)) > 0)
}
