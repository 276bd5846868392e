// Package translate turns ABC ALGOL into ALGOL 60 as van de Riet's compiler does, from tree to tree.
//
// A formula becomes an integer, and each thing done to one becomes a call of a routine in runtime.alg.
// Those routines keep a stack of names: one for each formula variable, and one for each value that must be kept.
// A block notes the height of that stack in fnn, and cuts it back at its end. What no name reaches is garbage.
//
// Each name of the program gets a Z in front, so that it hides none of the routines.
// A Y in front marks the copy of a value parameter, or a procedure's result.
package translate

import (
	"pcat/diag"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
	"pcat/sexpr/tree"
)

// A Translation is a program in ALGOL 60. Each of its nodes has the place of the ABC ALGOL that it came from.
type Translation struct {
	Program *ast.Program
	// Sources says which name of the ABC ALGOL each name with a Z, and each operator's name, stands for.
	Sources map[tree.Node]*check.Symbol
}

// Translate translates a checked program as the tract does. It does not change the program.
func Translate(program *ast.Program, info *check.Info) Translation {
	return translate(program, info, false)
}

// ToRun is [Translate], but it also gives a name to each formula that is in use where the tract's translation gives it none.
// Our run-time system needs those names, since it may reclaim garbage at any time.
func ToRun(program *ast.Program, info *check.Info) Translation {
	return translate(program, info, true)
}

func translate(program *ast.Program, info *check.Info, namesAll bool) Translation {
	t := &translator{
		Info: info, survey: surveyOf(info), namesAll: namesAll,
		sources: map[tree.Node]*check.Symbol{}, locals: map[*check.Symbol]*resultLocal{},
	}
	body := t.block(program.Body, heading{})
	return Translation{Program: &ast.Program{Span: program.Span, Body: body}, Sources: t.sources}
}

type translator struct {
	*check.Info
	*survey
	namesAll bool // see ToRun
	scope    *check.Scope
	sources  map[tree.Node]*check.Symbol
	locals   map[*check.Symbol]*resultLocal // of the formula procedures that have one
}

// rename returns the ALGOL 60 name for a name of the program.
func (t *translator) rename(name tree.Node) *ast.Ident {
	s := t.Symbols[name]
	renamed := place(name.Pos()).name("Z" + s.Name)
	if operator, ok := name.(*ast.OperatorName); ok {
		renamed.Name = routineOf(operator.Operator)
	} else if s.Role == check.Standard {
		renamed.Name = s.Name
	}
	t.sources[renamed] = s
	return renamed
}

func routineOf(operator ast.Operator) string {
	return map[ast.Operator]string{
		ast.DyadicPlus: "S", ast.DyadicMinus: "D", ast.DyadicTimes: "P", ast.DyadicSlash: "Q", ast.DyadicDiv: "IQ", ast.DyadicPower: "E",
		ast.MonadicPlus: "PL", ast.MonadicMinus: "MI", ast.IntegerPower: "IE", ast.FromInteger: "IN", ast.FromReal: "RN",
	}[operator]
}

// A place makes the nodes that the translation adds at one place of the source.
type place diag.Span

func (p place) name(name string) *ast.Ident { return &ast.Ident{Span: diag.Span(p), Name: name} }

func (p place) integer(n int32) ast.Expr { return &ast.IntConst{Span: diag.Span(p), Value: n} }

func (p place) truth(value ast.Truth) ast.Expr {
	return &ast.BoolConst{Span: diag.Span(p), Value: value}
}

func (p place) equal(left, right ast.Expr) ast.Expr {
	return &ast.BinOpExp{Span: diag.Span(p), Op: ast.EQ, Left: left, Right: right}
}

func (p place) apply(routine string, args ...ast.Expr) *ast.CallExp {
	return &ast.CallExp{Span: diag.Span(p), Name: p.name(routine), Args: args}
}

func (p place) call(routine string, args ...ast.Expr) ast.Stmt {
	return &ast.CallSt{Span: diag.Span(p), Name: p.name(routine), Args: args}
}

func (p place) assign(variable string, value ast.Expr) ast.Stmt {
	return &ast.AssignSt{Span: diag.Span(p), Left: []ast.LeftPart{p.name(variable)}, Value: value}
}

func (p place) failIf(cond ast.Expr, message string) ast.Stmt {
	return &ast.IfSt{Span: diag.Span(p), Cond: cond, Then: p.call("ERR", &ast.StringConst{Span: diag.Span(p), Text: message})}
}

func (p place) declare(names ...*ast.Ident) ast.Decl {
	return &ast.VarDec{Span: diag.Span(p), Type: ast.Integer, Names: names}
}

func (p place) compound(stmts ...ast.Stmt) *ast.Block {
	return &ast.Block{Span: diag.Span(p), Stmts: stmts}
}

// each translates a list.
func each[From, To any](list []From, translate func(From) To) []To {
	var translated []To
	for _, item := range list {
		translated = append(translated, translate(item))
	}
	return translated
}
