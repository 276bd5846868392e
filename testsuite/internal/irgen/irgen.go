// Package irgen makes random valid IR, for tests only. It is unlike what pcat-lower writes: jumps have
// no structure, temps are reused and read before they are set, and ref parameters alias whatever they can.
//
// Every program ends, as its loops and calls are counted. It prints much of its state on the way.
// Some end with a run-time error.
package irgen

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"pcat/diag"
	"pcat/sexpr/ir"
)

// Generate returns a program and its input, which depend on the seed alone. Each operation has a line of its own.
func Generate(seed uint64) (program *ir.Program, input string) {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), program: new(ir.Program)}
	g.disorder, g.reuse, g.risk = oneOf(g, 0, 10, 30, 80), oneOf(g, 0, 10, 50), oneOf(g, 0, 0, 3, 15)
	g.program.LowerCase, g.program.DumpsAll = g.chance(50), g.chance(50)
	g.declareTypes()
	for range 1 + g.IntN(6) {
		g.declareProc()
	}
	g.calls = g.program.Procs[0].AddVar(&ir.Var{Named: ir.Named{Name: "calls"}, Type: ir.Int, Kind: ir.Local})
	for _, proc := range g.program.Procs {
		g.body(proc)
	}
	return g.program, g.input()
}

type generator struct {
	*rand.Rand
	program *ir.Program
	types   []ir.Type // of values; the commoner are listed more often
	wholes  []ir.Type
	calls   *ir.Var // the main program's count of them, which nothing else sets
	line    int32

	// These set the program's style.
	disorder int // percent of jumps that go anywhere
	reuse    int // percent of temps that are used again, far from where they were first set
	risk     int // per thousand of operations that may fail, those left unguarded

	// The rest is about the procedure being made.
	proc   *ir.Proc
	block  *ir.Block
	pool   []*ir.Var // the variables that any operation may use
	recent []*ir.Var // the temps that were set last
	passes *ir.Var   // counts the passes through loops
	isLeaf bool      // whether it makes no calls
}

var basics = []ir.Type{ir.Int, ir.Int, ir.Int, ir.Real, ir.Real, ir.Bool, ir.Char}

func oneOf[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func (g *generator) takesRisk() bool { return g.IntN(1000) < g.risk }

func (g *generator) nextLine() diag.Span {
	g.line++
	return diag.Span{Line: g.line}
}

func (g *generator) declareTypes() {
	g.types = append(g.types, basics...)
	for range 1 + g.IntN(4) {
		g.types = append(g.types, g.newType(oneOf(g, ir.Array, ir.Record)))
	}
	for _, t := range g.program.Types {
		g.addParts(t, g.types)
	}
	for range g.IntN(4) {
		t := g.newType(oneOf(g, ir.Vector, ir.Struct))
		if g.chance(50) && len(g.wholes) > 0 {
			g.addParts(t, append([]ir.Type{ir.Int}, g.wholes...))
		} else {
			g.addParts(t, basics)
		}
		if t.Form == ir.Vector {
			extra := g.Int32N(9)
			t.Low = oneOf(g, 0, 1, -3, 1000, math.MinInt32, math.MaxInt32-extra)
			t.High, t.Index = t.Low+extra, oneOf(g, ir.Int, ir.Int, ir.Char, ir.Bool)
		}
		g.wholes = append(g.wholes, t)
	}
}

func (g *generator) newType(form ir.Form) *ir.Aggregate {
	t := &ir.Aggregate{Named: ir.Named{Name: fmt.Sprint("T", len(g.program.Types))}, Form: form}
	g.program.Types = append(g.program.Types, t)
	return t
}

func (g *generator) addParts(t *ir.Aggregate, choices []ir.Type) {
	if t.HasElements() {
		t.Elem = oneOf(g, choices...)
		return
	}
	for i := range oneOf(g, 0, 1, 2, 2, 3, 3, 4, 6) {
		t.Fields = append(t.Fields, ir.Component{Name: fmt.Sprint("f", i), Type: oneOf(g, choices...)})
	}
}

func (g *generator) declareProc() {
	g.proc = &ir.Proc{Named: ir.Named{Name: "main"}, Span: g.nextLine()}
	if earlier := g.program.Procs; len(earlier) > 0 {
		g.proc.Name = fmt.Sprint("p", len(earlier))
		g.proc.Within = oneOf(g, earlier[0], earlier[len(earlier)-1], oneOf(g, earlier...))
		if g.chance(60) {
			g.proc.Result = oneOf(g, g.types...)
		}
		for range oneOf(g, 0, 1, 2, 3, 4, 10) {
			g.declare(oneOf(g, ir.Param, ir.Ref), g.anyType())
		}
	}
	for range 1 + g.IntN(10) {
		g.declare(ir.Local, g.anyType())
	}
	g.program.Procs = append(g.program.Procs, g.proc)
}

func (g *generator) anyType() ir.Type {
	if g.chance(20) && len(g.wholes) > 0 {
		return oneOf(g, g.wholes...)
	}
	return oneOf(g, g.types...)
}

func (g *generator) declare(kind ir.VarKind, t ir.Type) *ir.Var {
	prefix := [...]string{ir.Param: "a", ir.Ref: "r", ir.Local: "v", ir.Temp: "%"}[kind]
	return g.proc.AddVar(&ir.Var{Named: ir.Named{Name: fmt.Sprint(prefix, len(g.proc.Vars))}, Type: t, Kind: kind})
}

func (g *generator) input() string {
	var text strings.Builder
	for range oneOf(g, 5, 300, 300, 300) {
		if g.takesRisk() {
			text.WriteString(oneOf(g, "2.5", "-0.", "x", "2147483648", "1e3"))
		} else {
			text.WriteString(g.constant(ir.Int).String())
		}
		text.WriteString(oneOf(g, " ", " ", "\n", " \r\n"))
	}
	return text.String()
}
