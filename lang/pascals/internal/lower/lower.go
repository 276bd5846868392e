// Package lower turns a checked Pascal-S program into IR. It is the one place that says what the
// language means, in each dialect: the order of evaluation, when each check is made, and how values are written.
//
// It improves nothing, so that its code can be followed beside the source.
package lower

import (
	"strings"

	"pcat/internal/irbuild"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// separator starts the number in a name that is made up. No Pascal name has it.
const separator = "@"

// Lower returns the IR of the program that [check.Check] has found legal. It leaves the tree as it is.
func Lower(info *check.Info) *ir.Program {
	l := lowerer{
		info: info, isBUPT: info.Dialect == ast.BUPT, program: &ir.Program{LowerCase: true, DumpsAll: true},
		types: map[*check.Type]*ir.Aggregate{}, procs: map[*check.Symbol]*ir.Proc{}, variables: map[*check.Symbol]*ir.Var{},
		typeNames: irbuild.Namespace{}, procNames: irbuild.Namespace{}, effects: map[tree.Node]effect{},
	}
	// A routine calls those inside it, so every declaration comes before any code.
	for _, scope := range info.Scopes {
		l.declare(scope)
	}
	for _, scope := range info.Scopes {
		l.body(scope)
	}
	return l.program
}

type lowerer struct {
	irbuild.Builder
	info    *check.Info
	isBUPT  bool
	program *ir.Program

	types                map[*check.Type]*ir.Aggregate
	procs                map[*check.Symbol]*ir.Proc // the main program is under nil
	variables            map[*check.Symbol]*ir.Var  // a function's result is under the function
	typeNames, procNames irbuild.Namespace
	effects              map[tree.Node]effect

	exit        *irbuild.Label // the end of the innermost loop
	isUnguarded bool           // whether the current expression is a right operand that the bupt dialect might skip
}

func (l *lowerer) declare(scope *check.Scope) {
	proc, routine := &ir.Proc{Span: scope.Block.Span}, scope.Routine
	if routine == nil {
		proc.Named = l.procNames.Claim("main", separator)
	} else {
		proc.Named, proc.Span, proc.Within = l.procNames.Claim(routine.Name, separator), routine.Span, l.procs[scope.Outer.Routine]
	}
	l.procs[routine], l.program.Procs = proc, append(l.program.Procs, proc)

	for _, s := range scope.Symbols {
		if s.Kind.IsVariable() {
			l.variables[s] = proc.AddVar(&ir.Var{Named: irbuild.VariableName(s.Name, separator), Type: l.typeOf(s.Type), Kind: variableKinds[s.Kind]})
		}
	}
	if routine != nil && routine.Kind == check.Function {
		proc.Result = l.typeOf(routine.Type)
		l.variables[routine] = proc.AddVar(&ir.Var{Named: ir.Named{Name: "%result"}, Type: proc.Result, Kind: ir.Temp})
	}
}

var variableKinds = [...]ir.VarKind{check.Variable: ir.Local, check.ValueParameter: ir.Param, check.VarParameter: ir.Ref}

// typeOf declares an array or record type when it is first needed, after those inside it.
func (l *lowerer) typeOf(t *check.Type) ir.Type {
	switch t {
	case check.Integer:
		return ir.Int
	case check.Real:
		return ir.Real
	case check.Boolean:
		return ir.Bool
	case check.Char:
		return ir.Char
	}
	if declared := l.types[t]; declared != nil {
		return declared
	}
	whole := &ir.Aggregate{Form: ir.Struct}
	if t.IsArray() {
		whole = &ir.Aggregate{Form: ir.Vector, Index: l.typeOf(t.Index).(ir.Basic), Low: t.Low, High: t.High, Elem: l.typeOf(t.Elem)}
	}
	for _, field := range t.Fields {
		whole.Fields = append(whole.Fields, ir.Component{Name: field.Name, Type: l.typeOf(field.Type)})
	}
	name := t.Name.Name
	if t.Name.Depth == 0 {
		name = strings.ToLower(name)
	}
	whole.Named = l.typeNames.Claim(name, separator)
	l.types[t], l.program.Types = whole, append(l.program.Types, whole)
	return whole
}

// body needs no code to start the variables or the result, as those of the IR start as zero too.
func (l *lowerer) body(scope *check.Scope) {
	l.Begin(l.procs[scope.Routine])
	l.stmt(scope.Block.Body)
	clear(l.effects)
	switch result := l.variables[scope.Routine]; {
	case !l.IsReachable(): // a case with no arms always fails
	case result != nil:
		l.Leave(l.LastSpan, ir.OpReturn, result)
	default:
		l.Leave(l.LastSpan, ir.OpReturn)
	}
}
