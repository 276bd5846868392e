package translate

import (
	"slices"

	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/charcode"
	"pcat/lang/abc/internal/check"
	"pcat/sexpr/tree"
)

// symbolOf returns what a variable or a call names. For any other node it is nil.
func (t *translator) symbolOf(n tree.Node) *check.Symbol {
	switch n := n.(type) {
	case *ast.Element:
		return t.Symbols[n.Name]
	case *ast.CallExp:
		return t.Symbols[n.Name]
	case *ast.Ident, *ast.OperatorName:
		return t.Symbols[n]
	}
	return nil
}

// variable translates a name or an element, without fetching the formula that it may hold.
func (t *translator) variable(v ast.LeftPart) ast.LeftPart {
	if e, ok := v.(*ast.Element); ok {
		return &ast.Element{Span: e.Span, Name: t.rename(e.Name), Subscripts: each(e.Subscripts, t.other)}
	}
	if s := t.Symbols[v]; s.Is == ast.Formula && s.Role == check.ByValue {
		return place(v.Pos()).name("Y" + s.Name)
	}
	return t.rename(v)
}

// named translates a variable or a call. A formula variable holds a name, from which V fetches the formula.
func (t *translator) named(e ast.Expr) ast.Expr {
	if call, ok := e.(*ast.CallExp); ok {
		return &ast.CallExp{Span: call.Span, Name: t.rename(call.Name), Args: t.arguments(call.Name, call.Args)}
	}
	at, out := place(e.Pos()), t.variable(e.(ast.LeftPart)).(ast.Expr)
	switch s := t.symbolOf(e); {
	case s.Is == ast.Formula && s.Role == check.ByName:
		return at.apply("VN", out)
	case s.Is == ast.Formula && s.Role == check.Declared, s.Is == ast.Array.Of(ast.Formula):
		return at.apply("V", out)
	}
	return out
}

// isHeld reports whether s gives a formula directly, and not as a variable does.
// The tract puts abs around some of these, as if its run-time system marked them with a sign. Ours does not.
func isHeld(s *check.Symbol) bool {
	return s != nil && s.Is.Type() == ast.Formula && (s.Is.IsProcedure() || s.Role != check.Declared)
}

// other translates an expression that is not in the context of a formula. It is mostly a copy.
func (t *translator) other(e ast.Expr) ast.Expr {
	at := place(e.Pos())
	switch e := e.(type) {
	case *ast.Ident:
		if isHeld(t.Symbols[e]) {
			return at.apply("abs", t.named(e))
		}
		return t.named(e)
	case *ast.Element, *ast.CallExp:
		return t.named(e)
	case *ast.BinOpExp:
		if t.namesAll && (e.Op == ast.EQ || e.Op == ast.NE) && t.mayBeFormula(e.Left) && t.mayBeFormula(e.Right) && !t.isStored(e.Right) {
			return &ast.BinOpExp{Span: e.Span, Op: e.Op, Left: at.apply("COMPARE", t.other(e.Left), t.other(e.Right)), Right: at.integer(0)}
		}
		return &ast.BinOpExp{Span: e.Span, Op: e.Op, Left: t.other(e.Left), Right: t.other(e.Right)}
	case *ast.UnOpExp:
		return &ast.UnOpExp{Span: e.Span, Op: e.Op, Operand: t.other(e.Operand)}
	case *ast.IfExp:
		return t.conditional(e, t.other)
	case *ast.SelectExp:
		if e.Field == ast.LHS || e.Field == ast.RHS {
			return at.apply("AR"+string(e.Field), t.formula(e.Of))
		}
		return at.apply(string(e.Field), t.formula(e.Of))
	case *ast.ElExp:
		return at.apply("AREL", t.other(e.Index), t.formula(e.Of))
	case *ast.TestExp:
		return at.equal(at.integer(e.Category.Number()), at.apply("TYPECAT", t.formula(e.Of)))
	case *ast.PairExp, *ast.RowExp:
		return t.formula(e)
	}
	return tree.Clone(e) // a literal
}

// mayBeFormula reports whether e may give a formula where it is not in the context of one.
func (t *translator) mayBeFormula(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.PairExp, *ast.RowExp, *ast.ElExp:
		return true
	case *ast.SelectExp:
		return e.Field == ast.LHS || e.Field == ast.RHS
	case *ast.IfExp:
		return t.mayBeFormula(e.Then) || t.mayBeFormula(e.Else)
	}
	s := t.symbolOf(e)
	return s != nil && s.Is.Type() == ast.Formula
}

// isStored reports whether e is a formula that is only fetched, so that no garbage is reclaimed meanwhile.
func (t *translator) isStored(e ast.Expr) bool {
	s := t.symbolOf(e)
	return s != nil && s.Is == ast.Formula && s.Role != check.ByName
}

func (t *translator) conditional(e *ast.IfExp, branch func(ast.Expr) ast.Expr) ast.Expr {
	return &ast.IfExp{Span: e.Span, Cond: t.other(e.Cond), Then: branch(e.Then), Else: branch(e.Else)}
}

// formula translates an expression whose arithmetic makes a formula.
func (t *translator) formula(e ast.Expr) ast.Expr {
	at := place(e.Pos())
	operate := func(operator ast.Operator, operands ...ast.Expr) ast.Expr {
		return at.apply(routineOf(operator), operands...)
	}
	switch e := e.(type) {
	case *ast.BinOpExp:
		if _, isInteger := e.Right.(*ast.IntConst); isInteger && e.Op == ast.Power {
			return operate(ast.IntegerPower, t.formula(e.Left), t.other(e.Right))
		}
		operator, _ := ast.OperatorOf(ast.Dyadic, e.Op)
		return operate(operator, t.formula(e.Left), t.formula(e.Right))
	case *ast.UnOpExp:
		if e.Op == ast.UPlus {
			return operate(ast.MonadicPlus, t.formula(e.Operand))
		}
		return operate(ast.MonadicMinus, t.formula(e.Operand))
	case *ast.IfExp:
		return t.conditional(e, t.formula)
	case *ast.IntConst:
		return operate(ast.FromInteger, t.other(e))
	case *ast.RealConst:
		return operate(ast.FromReal, t.other(e))
	case *ast.StringConst:
		return at.packed(e.Text)
	case *ast.SelectExp:
		if e.Field == ast.LHS || e.Field == ast.RHS {
			return at.apply(string(e.Field), t.formula(e.Of))
		}
		return operate(ast.FromInteger, t.other(e))
	case *ast.ElExp:
		return at.apply("EL", t.other(e.Index), t.formula(e.Of))
	case *ast.PairExp:
		return t.pair(e)
	case *ast.RowExp:
		return t.row(e)
	}
	switch t.symbolOf(e).Is.Type() {
	case ast.Integer:
		return operate(ast.FromInteger, t.named(e))
	case ast.Real:
		return operate(ast.FromReal, t.named(e))
	}
	return t.named(e)
}

func (t *translator) pair(e *ast.PairExp) ast.Expr {
	switch at := place(e.Span); e.Category {
	case ast.Constant:
		return at.apply("STORECONST", t.other(e.Type), t.other(e.Left), t.other(e.Right))
	case ast.Monadic:
		return at.apply("STOREMONADIC", t.other(e.Type), t.other(e.Left), t.formula(e.Right))
	default:
		return at.apply("STOREDYADIC", t.other(e.Type), t.formula(e.Left), t.formula(e.Right))
	}
}

func (t *translator) row(e *ast.RowExp) ast.Expr {
	const typesPerCategory = 32
	at, item := place(e.Span), t.other
	if e.Category == ast.Polyadic {
		item = t.formula
	}
	return at.apply("STOREROW", at.integer(typesPerCategory*e.Category.Number()), t.other(e.Type), t.rename(e.Counter), t.other(e.Length), item(e.Item))
}

// packed gives a string as `STRING(st(word, st(word, 0)), 2)`. A word holds three characters, each as its code plus one.
func (p place) packed(text string) ast.Expr {
	words := slices.Collect(slices.Chunk([]byte(text), 3))
	list := p.integer(0)
	for _, characters := range slices.Backward(words) {
		word := 0
		for _, c := range characters {
			word = word*256 + charcode.Of(c) + 1
		}
		list = p.apply("st", p.integer(int32(word)), list)
	}
	return p.apply("STRING", list, p.integer(int32(len(words))))
}

// result translates the value for a formula procedure that is declared at the depth.
func (t *translator) result(e ast.Expr, depth int) ast.Expr {
	if choice, ok := e.(*ast.IfExp); ok {
		return t.conditional(choice, func(branch ast.Expr) ast.Expr { return t.result(branch, depth) })
	}
	if s := t.symbolOf(e); isHeld(s) && (s.Scope.Depth > depth || s.Is.IsProcedure() && s.IsParameter()) {
		return place(e.Pos()).apply("abs", t.formula(e))
	}
	return t.formula(e)
}

func (t *translator) arguments(name *ast.Ident, args []ast.Expr) []ast.Expr {
	params := t.Symbols[name].Params
	var out []ast.Expr
	for i, arg := range args {
		param := &check.Symbol{Is: ast.Unspecified}
		if i < len(params) {
			param = params[i]
		}
		out = append(out, t.argument(arg, param))
	}
	return out
}

func (t *translator) argument(arg ast.Expr, param *check.Symbol) ast.Expr {
	s := t.symbolOf(arg)
	variable, isVariable := arg.(ast.LeftPart)
	name, isName := arg.(*ast.Ident)
	switch {
	case param.Is == ast.Formula && param.Role == check.ByName && isVariable && s.Is.Type() == ast.Formula && !s.Is.IsProcedure():
		return t.variable(variable).(ast.Expr) // the name itself, so that the procedure can assign to it
	case param.Is == ast.Formula:
		return t.formula(arg)
	case isName && (s.Is.IsArray() || s.Is.IsProcedure()) && !param.Is.IsNumber():
		return t.rename(name)
	}
	return t.other(arg)
}
