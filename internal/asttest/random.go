package asttest

import (
	"math/rand/v2"

	"pcat/sexpr/ast"
)

// Random returns a tree, with no lines, that the edition's parser could make. It ignores the
// rules of names and types, and so mixes operators in ways that no valid program does.
func Random(r *rand.Rand, edition ast.Edition) *ast.BodyDef {
	return generator{r, edition == ast.Edition2004}.body(3)
}

type generator struct {
	*rand.Rand
	is2004 bool
}

// some returns from least to three items.
func some[T any](g generator, least int, item func() T) (list []T) {
	for range least + g.IntN(4-least) {
		list = append(list, item())
	}
	return list
}

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) name() string { return g.pick("a", "b", "c", "x1", "aRatherLongNameForWrapping") }

func (g generator) typeName() ast.Type { return &ast.NamedTyp{Name: g.pick("INTEGER", "T")} }

func (g generator) optionalType() ast.Type {
	if g.IntN(2) == 0 {
		return &ast.NoTyp{}
	}
	return g.typeName()
}

func (g generator) body(depth int) *ast.BodyDef {
	return &ast.BodyDef{Decls: some(g, 0, func() ast.Decls { return g.group(depth) }), Body: g.block(depth)}
}

func (g generator) group(depth int) ast.Decls {
	least := 0
	if g.is2004 {
		least = 1
	}
	switch choice := g.IntN(3); {
	case choice == 0 && depth > 1:
		return &ast.ProcDecs{List: some(g, least, func() *ast.ProcDec {
			params := some(g, 0, func() *ast.Param { return &ast.Param{Name: g.name(), Type: g.typeName()} })
			return &ast.ProcDec{Name: g.name(), Params: params, Result: g.optionalType(), Body: g.body(depth - 1)}
		})}
	case choice == 1:
		return &ast.TypeDecs{List: some(g, least, func() *ast.TypeDec { return &ast.TypeDec{Name: g.name(), Type: g.newType()} })}
	}
	return &ast.VarDecs{List: some(g, least, func() *ast.VarDec {
		return &ast.VarDec{Name: g.name(), Type: g.optionalType(), Init: g.expression(2)}
	})}
}

func (g generator) newType() ast.Type {
	if g.IntN(2) == 0 {
		return &ast.ArrayTyp{Elem: g.typeName()}
	}
	return &ast.RecordTyp{Comps: some(g, 1, func() *ast.Comp { return &ast.Comp{Name: g.name(), Type: g.typeName()} })}
}

func (g generator) block(depth int) ast.Stmt {
	if depth == 0 {
		return &ast.SeqSt{}
	}
	return &ast.SeqSt{List: some(g, 0, func() ast.Stmt { return g.statement(depth - 1) })}
}

func (g generator) statement(depth int) ast.Stmt {
	value := func() ast.Expr { return g.expression(3) }
	switch g.IntN(12) {
	case 0:
		return &ast.CallSt{Name: g.name(), Args: some(g, 0, value)}
	case 1:
		return &ast.ReadSt{Targets: some(g, 1, func() ast.Lvalue { return g.lvalue(2) })}
	case 2:
		return &ast.WriteSt{Args: append(some(g, 0, value), &ast.StringConst{Text: g.pick("", " a ", `(* \ *)`)})}
	case 3, 4:
		return g.conditional(depth)
	case 5:
		return &ast.WhileSt{Cond: value(), Body: g.block(depth)}
	case 6:
		return &ast.LoopSt{Body: g.block(depth)}
	case 7:
		return &ast.ForSt{Name: g.name(), From: value(), To: value(), By: g.expression(1), Body: g.block(depth)}
	case 8:
		return []ast.Stmt{&ast.ExitSt{}, &ast.RetSt{}, &ast.RetSt{Value: value()}}[g.IntN(3)]
	}
	return &ast.AssignSt{Target: g.lvalue(2), Value: g.expression(5)}
}

func (g generator) conditional(depth int) ast.Stmt {
	otherwise := g.block
	if g.IntN(2) == 0 {
		otherwise = g.conditional
	}
	return &ast.IfSt{Cond: g.expression(2), Then: g.block(depth), Else: otherwise(depth)}
}

func (g generator) expression(depth int) ast.Expr {
	if depth == 0 {
		return g.leaf()
	}
	operand := func() ast.Expr { return g.expression(depth - 1 - g.IntN(depth)/2) }
	switch g.IntN(12) {
	case 0, 1:
		return g.leaf()
	case 2, 3:
		op := ast.UPlus + ast.Op(g.IntN(3))
		if g.is2004 && op == ast.UPlus {
			op = ast.Not
		}
		return &ast.UnOpExp{Op: op, Operand: operand()}
	case 4:
		return g.bracketed(depth/2 + 1)
	}
	return &ast.BinOpExp{Op: ast.Op(g.IntN(int(ast.Or) + 1)), Left: operand(), Right: operand()}
}

func (g generator) bracketed(depth int) ast.Expr {
	value := func() ast.Expr { return g.expression(depth - 1) }
	least := 1
	switch g.IntN(4) {
	case 0:
		return &ast.CallExp{Name: g.name(), Args: some(g, 0, value)}
	case 1:
		return &ast.RecordExp{Name: "T", Inits: some(g, 1, func() *ast.RecordInit { return &ast.RecordInit{Name: g.name(), Value: value()} })}
	case 2:
		if g.is2004 {
			least = 0
		}
		return &ast.ArrayExp{Name: "T", Inits: some(g, least, func() *ast.ArrayInit { return &ast.ArrayInit{Count: value(), Value: value()} })}
	}
	return &ast.LvalExp{Lvalue: g.lvalue(depth)}
}

func (g generator) leaf() ast.Expr {
	switch g.IntN(5) {
	case 0, 1:
		return &ast.IntConst{Value: g.Int32N(3)}
	case 2:
		return &ast.RealConst{Text: g.pick("1.", "0.5", "12.25")}
	}
	return &ast.LvalExp{Lvalue: g.lvalue(0)}
}

func (g generator) lvalue(depth int) ast.Lvalue {
	switch choice := g.IntN(3); {
	case depth > 0 && choice == 0:
		return &ast.ArrayDeref{Array: g.lvalue(depth - 1), Index: g.expression(depth - 1)}
	case depth > 0 && choice == 1:
		return &ast.RecordDeref{Record: g.lvalue(depth - 1), Name: g.name()}
	}
	return &ast.Var{Name: g.name()}
}
