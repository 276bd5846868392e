package grade

import (
	"fmt"

	"pcat/internal/english"
	"pcat/testsuite"
	"pcat/testsuite/gen"
	"pcat/testsuite/grade/internal/target"
)

// A Phase is a job that a command can be graded on.
type Phase string

// The phases. Interp and Whole get a file's path, and the program's input on standard input.
// The others read their own input there, unless the command line has {}. So does Whole, if there is a Config.Target.
const (
	Lex    Phase = "lex"    // source to a token listing
	Parse  Phase = "parse"  // source to a tree
	Check  Phase = "check"  // a tree to a verdict
	Lower  Phase = "lower"  // an annotated tree to IR, which the grader runs
	Emit   Phase = "emit"   // IR to code for Config.Target, which the grader runs
	Interp Phase = "interp" // a tree to the program's output
	Whole  Phase = "run"    // source to the program's output: a whole compiler
	Ppr    Phase = "ppr"    // a tree to source
)

// Phases lists the phases in the order of a report.
func Phases() []Phase { return []Phase{Lex, Parse, Check, Lower, Emit, Interp, Whole, Ppr} }

// A form is one of the shapes that a program takes on its way through a compiler.
type form uint8

const (
	asSource form = iota
	asTokens
	asTree
	asAnnotatedTree
	asIR
	asOutput
)

var formNames = [...]string{asSource: "source", asTokens: "token listing", asTree: "tree", asAnnotatedTree: "tree", asIR: "IR", asOutput: "output"}

// A job is what sets one phase apart from the others.
type job struct {
	given  form                // what the tool gets
	judged form                // what is compared with the reference's
	runner runner              // if not nil, the tool prints code, and this runs it to get the output; see also runnerOf
	needs  testsuite.FaultKind // it gets the cases that reach this kind of fault; all of them if zero

	// omits, if not nil, tells the built-in cases that test only what the grader does for the tool.
	omits func(testsuite.Case) bool
	// shares are the kinds of case that it gets, and their default percentages of its mark.
	shares map[Kind]float64
	// faultMix gives the faults of its generated cases, in turn. A phase mostly gets the kind that
	// it must find. Little is lost by that, as the twins of generated cases are judged in full.
	faultMix []gen.Kind
}

var jobs = map[Phase]job{
	Lex: {
		given: asSource, judged: asTokens,
		shares:   map[Kind]float64{Valid: 75, LexicalFault: 25},
		faultMix: []gen.Kind{gen.None, gen.Syntax, gen.Syntax, gen.Syntax},
	},
	Parse: {
		given: asSource, judged: asTree,
		shares:   map[Kind]float64{Valid: 70, LexicalFault: 7, SyntaxFault: 23},
		faultMix: []gen.Kind{gen.None, gen.Syntax, gen.Syntax, gen.Syntax},
	},
	Check: {
		given: asTree, judged: asAnnotatedTree, needs: testsuite.Type,
		shares:   map[Kind]float64{Valid: 40, TypeFault: 60},
		faultMix: []gen.Kind{gen.None, gen.Type, gen.Type, gen.Type},
	},
	Lower: {
		given: asAnnotatedTree, judged: asOutput, runner: irRunner{}, needs: testsuite.Runtime,
		omits:    testsOnlySpelling,
		shares:   map[Kind]float64{Valid: 80, RuntimeFault: 20},
		faultMix: []gen.Kind{gen.None, gen.Runtime, gen.None, gen.None},
	},
	Emit: {
		given: asIR, judged: asOutput, needs: testsuite.Runtime,
		shares:   map[Kind]float64{Valid: 80, RuntimeFault: 20},
		faultMix: []gen.Kind{gen.None, gen.Runtime, gen.None, gen.None},
	},
	Interp: {
		given: asTree, judged: asOutput, needs: testsuite.Runtime,
		shares:   map[Kind]float64{Valid: 80, RuntimeFault: 20},
		faultMix: []gen.Kind{gen.None, gen.Runtime, gen.None, gen.None},
	},
	Whole: {
		given: asSource, judged: asOutput,
		shares:   map[Kind]float64{Valid: 60, LexicalFault: 3, SyntaxFault: 9, TypeFault: 13, RuntimeFault: 15},
		faultMix: []gen.Kind{gen.None, gen.Type, gen.None, gen.Runtime, gen.None, gen.Syntax, gen.None, gen.Type},
	},
	Ppr: {
		given: asTree, judged: asSource, needs: testsuite.Type,
		shares:   map[Kind]float64{Valid: 100},
		faultMix: []gen.Kind{gen.None},
	},
}

// runnerOf gives what runs the code that a phase's tool prints, or nil if it prints none.
func (c Config) runnerOf(p Phase) runner {
	if p == Emit || p == Whole && c.Target != "" {
		return targetRunner{target.Named(c.Target)}
	}
	return jobs[p].runner
}

func (t *tool) runner() runner   { return t.runnerOf(t.phase) }
func (t *tool) printsCode() bool { return t.runner() != nil }

// runsPrograms reports whether the tool itself does, and so needs its standard input for READ.
func (t *tool) runsPrograms() bool { return t.phase.JudgedByOutput() && !t.printsCode() }

// takes reports whether c gets as far as the tool, and has something to test there.
func (t *tool) takes(c testsuite.Case) bool {
	p := t.phase
	if !p.readsSource() && c.HasTag("encoding") && len(c.Input) == 0 {
		return false // a tree keeps no trace of how its source was saved
	}
	if omits := jobs[p].omits; omits != nil && c.Builtin && omits(c) {
		return false
	}
	return c.Reaches(jobs[p].needs) && t.knows(c)
}

// knows reports whether c is in the phase's suite at all. Those about lowering and back ends are not
// for the phases that make no code, whose marks are to stay as they were released.
func (t *tool) knows(c testsuite.Case) bool {
	return t.printsCode() || !c.Builtin || !c.HasTag("lowering") && !c.HasTag("backend")
}

// JudgedByOutput reports whether the phase is judged by what a program writes when it runs.
func (p Phase) JudgedByOutput() bool { return jobs[p].judged == asOutput }

func (p Phase) readsSource() bool     { return jobs[p].given == asSource }
func (p Phase) readsSourceOnly() bool { return p.readsSource() && !p.JudgedByOutput() }

// fileName is what the tool's input is called, whatever the case.
func (t *tool) fileName() string {
	switch jobs[t.phase].given {
	case asSource:
		return t.sourceFile()
	case asIR:
		return "program.ir"
	}
	return "program.ast"
}

// product names what is judged of a valid program.
func (p Phase) product() string { return formNames[jobs[p].judged] }

func (p Phase) validate() error {
	if _, isKnown := jobs[p]; !isKnown {
		return fmt.Errorf("%q is not a phase; they are %s", p, listPhases("", "and"))
	}
	return nil
}

// listPhases names them all in words, each after the prefix.
func listPhases(prefix, conjunction string) string {
	var names []string
	for _, phase := range Phases() {
		names = append(names, prefix+string(phase))
	}
	return english.List(names, conjunction)
}
