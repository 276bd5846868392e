// Package lower turns a checked PCAT program into IR. It is the one place that says what
// PCAT means: the order of evaluation, when each check is made, and what counts as a step.
//
// It improves nothing, so that its code can be followed beside the source. Each variable keeps
// its name, each temporary holds one value, and each label says which statement it belongs to.
package lower

import (
	"pcat/check"
	"pcat/internal/codes"
	"pcat/internal/irbuild"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// separator starts the number in a name that is made up. No PCAT name has it.
const separator = "_"

// Lower returns the IR of the program that [check.Check] has found legal. It leaves the tree as it is.
func Lower(info *check.Info) *ir.Program {
	l := lowerer{
		info: info, program: new(ir.Program), types: map[check.Type]*ir.Aggregate{}, procs: map[check.Symbol]*ir.Proc{},
		typeNames: irbuild.Namespace{}, procNames: irbuild.Namespace{},
	}
	// A procedure may use what is declared after it, so every declaration comes before any code.
	for scope := range info.Scopes() {
		l.declareTypes(scope)
		l.declareProc(scope)
	}
	next := 0
	for scope := range info.Scopes() {
		l.enter(scope, l.program.Procs[next])
		l.body(scope)
		next++
	}
	return l.program
}

type lowerer struct {
	irbuild.Builder
	info    *check.Info
	program *ir.Program

	types                map[check.Type]*ir.Aggregate
	procs                map[check.Symbol]*ir.Proc
	typeNames, procNames irbuild.Namespace

	enclosing []*ir.Proc     // by depth from 1, the current procedure and those around it
	exit      *irbuild.Label // the end of the innermost loop
}

// enter makes proc the current procedure. Scopes come in source order, so those around it are known.
func (l *lowerer) enter(scope check.Scope, proc *ir.Proc) {
	l.enclosing = append(l.enclosing[:scope.Depth()-1], proc)
}

func (l *lowerer) declareTypes(scope check.Scope) {
	first := len(l.program.Types)
	var declared []check.Type
	for symbol := range scope.Symbols() {
		if _, isType := symbol.Declaration().(*ast.TypeDec); isType {
			t := &ir.Aggregate{Named: l.typeNames.Claim(symbol.Name(), separator), Form: ir.Record}
			l.types[symbol.Type()], l.program.Types = t, append(l.program.Types, t)
			declared = append(declared, symbol.Type())
		}
	}
	for i, t := range l.program.Types[first:] {
		if elem, isArray := declared[i].Elem(); isArray {
			t.Form, t.Elem = ir.Array, l.typeOf(elem)
		}
		t.Fields = make([]ir.Component, declared[i].Components())
		for position := range t.Fields {
			name, component := declared[i].Component(position)
			t.Fields[position] = ir.Component{Name: name, Type: l.typeOf(component)}
		}
	}
}

func (l *lowerer) typeOf(t check.Type) ir.Type {
	switch t.Name() {
	case ast.TypeName{Name: "INTEGER"}:
		return ir.Int
	case ast.TypeName{Name: "REAL"}:
		return ir.Real
	case ast.TypeName{Name: "BOOLEAN"}:
		return ir.Bool
	}
	return l.types[t]
}

func (l *lowerer) declareProc(scope check.Scope) {
	proc := &ir.Proc{Span: scope.Body().Span}
	if symbol, isProcedure := scope.Procedure(); isProcedure {
		proc.Named, proc.Span = l.procNames.Claim(symbol.Name(), separator), symbol.Declaration().Pos()
		proc.Within, l.procs[symbol] = l.enclosing[scope.Depth()-2], proc
		if symbol.Type() != (check.Type{}) {
			proc.Result = l.typeOf(symbol.Type())
		}
	} else {
		proc.Named = l.procNames.Claim("main", separator)
	}
	l.program.Procs = append(l.program.Procs, proc)
	l.enter(scope, proc)

	variables := make([]ir.Var, scope.Variables())
	proc.Vars = make([]*ir.Var, 0, len(variables))
	for symbol := range scope.Symbols() {
		kind := ir.Local
		switch symbol.Declaration().(type) {
		case *ast.TypeDec, *ast.ProcDec:
			continue
		case *ast.Param:
			kind = ir.Param
		}
		variables[symbol.Index()] = ir.Var{Named: irbuild.VariableName(symbol.Name(), separator), Type: l.typeOf(symbol.Type()), Kind: kind}
		proc.AddVar(&variables[symbol.Index()])
	}
}

// body initialises the variables in order, runs the statements, and leaves.
func (l *lowerer) body(scope check.Scope) {
	proc := l.enclosing[len(l.enclosing)-1]
	l.Begin(proc)
	l.Expect(len(proc.Vars))
	for symbol := range scope.Symbols() {
		if dec, isVariable := symbol.Declaration().(*ast.VarDec); isVariable {
			l.setVariable(proc.Vars[symbol.Index()], dec.Init)
		}
	}
	l.stmt(scope.Body().Body)
	switch {
	case !l.IsReachable():
	case proc.Result != nil:
		message := "function " + proc.SourceName() + " reached its end without RETURN"
		l.Leave(proc.Span, ir.OpFail, ir.Code(codes.MissingReturn), ir.Text(message))
	default:
		l.Leave(l.LastSpan, ir.OpReturn)
	}
}
