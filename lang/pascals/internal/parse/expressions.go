package parse

import (
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/tree"
)

const (
	relations token.Set = 1<<token.Equal | 1<<token.NotEqual | 1<<token.Less | 1<<token.LessEqual | 1<<token.Greater | 1<<token.GreaterEqual

	addingOperators                = signs | 1<<token.Or
	multiplyingOperators token.Set = 1<<token.Star | 1<<token.Slash | 1<<token.Div | 1<<token.Mod | 1<<token.And
)

var binaryOps = [...]tree.Op{
	token.Equal: tree.EQ, token.NotEqual: tree.NE, token.Less: tree.LT, token.LessEqual: tree.LE, token.Greater: tree.GT, token.GreaterEqual: tree.GE,
	token.Plus: tree.Plus, token.Minus: tree.Minus, token.Or: tree.Or,
	token.Star: tree.Times, token.Slash: tree.Slash, token.Div: tree.Div, token.Mod: tree.Mod, token.And: tree.And,
}

func signOf(sign token.Kind) tree.Op {
	if sign == token.Minus {
		return tree.UMinus
	}
	return tree.UPlus
}

// expr = simple [relation simple]
func (p *parser) expression() ast.Expr {
	start := p.tok.Span
	e := p.simple()
	if p.atAny(relations) {
		op, right := binaryOps[p.advance().Kind], p.simple()
		e = &ast.BinOpExp{Span: p.since(start), Op: op, Left: e, Right: right}
	}
	switch {
	case p.atAny(relations):
		p.complain(p.tok.Span, codes.ChainedComparison, 6, "a comparison cannot be followed by another").Help =
			"'and' and 'or' bind tighter than a comparison, so each needs parentheses: (a < b) and (b < c)"
	case p.tok.Is("in") && p.tok.Span.Line == p.last.Span.Line:
		p.fullPascal("sets", "compare with each value")
		p.advance()
		p.factor()
	case p.atBitOperator():
		p.fullPascal("xor, shl and shr", "compare booleans with <>; to shift, multiply or use div")
		p.advance()
		p.simple()
	}
	for p.atAny(relations) {
		p.advance()
		p.simple()
	}
	return e
}

func (p *parser) atBitOperator() bool {
	return (p.tok.Is("xor") || p.tok.Is("shl") || p.tok.Is("shr")) && p.tok.Span.Line == p.last.Span.Line && expressionStarts.Has(p.ahead.Kind)
}

// simple = ["+"|"-"] term {("+"|"-"|"or") term}
func (p *parser) simple() ast.Expr {
	start := p.tok.Span
	var e ast.Expr
	if p.atAny(signs) && !p.atLeastInteger() {
		op, operand := signOf(p.advance().Kind), p.term()
		e = &ast.UnOpExp{Span: p.since(start), Op: op, Operand: operand}
	} else {
		e = p.term()
	}
	for p.atAny(addingOperators) {
		op, right := binaryOps[p.advance().Kind], p.term()
		e = &ast.BinOpExp{Span: p.since(start), Op: op, Left: e, Right: right}
	}
	return e
}

// term = factor {("*"|"/"|"div"|"mod"|"and") factor}
func (p *parser) term() ast.Expr {
	start := p.tok.Span
	e := p.factor()
	for p.atAny(multiplyingOperators) {
		op, right := binaryOps[p.advance().Kind], p.factor()
		e = &ast.BinOpExp{Span: p.since(start), Op: op, Left: e, Right: right}
	}
	return e
}

// factor = number | char | variable | id [args] | "(" expr ")" | "not" factor
func (p *parser) factor() ast.Expr {
	p.descend()
	defer p.ascend()
	switch start := p.tok; {
	case p.at(token.ID) && p.ahead.Kind == token.LeftParen:
		p.advance()
		args := p.arguments()
		return &ast.CallExp{Span: p.since(start.Span), Name: start.Text, Args: args}
	case p.at(token.ID):
		return &ast.LvalExp{Lvalue: p.variable()}
	case p.atAny(1<<token.Integer|1<<token.Real|1<<token.Char) || p.atBareFraction():
		return p.literal()
	case p.accept(token.LeftParen):
		e := p.condition()
		p.close(token.RightParen, start)
		return e
	case p.accept(token.Not):
		operand := p.factor()
		return &ast.UnOpExp{Span: p.since(start.Span), Op: tree.Not, Operand: operand}
	case p.atAny(signs):
		return p.signedFactor()
	}
	return p.noFactor()
}

// signedFactor = ("+"|"-") factor
func (p *parser) signedFactor() ast.Expr {
	sign := p.tok
	if (addingOperators | multiplyingOperators | 1<<token.Not).Has(p.last.Kind) {
		p.onlyBUPT(sign.Span, 58, "a sign cannot follow an operator", "use parentheses, as in a * (-2)")
	}
	if p.atLeastInteger() {
		return p.leastInteger()
	}
	p.advance()
	operand := p.factor()
	return &ast.UnOpExp{Span: p.since(sign.Span), Op: signOf(sign.Kind), Operand: operand}
}

func (p *parser) noFactor() ast.Expr {
	switch {
	case p.at(token.String):
		return p.misplacedString(58)
	case p.at(token.LeftBracket):
		p.fullPascal("sets", "use an array of booleans")
		p.skipTo(keywordStatements | 1<<token.RightBracket | 1<<token.Semicolon)
		p.accept(token.RightBracket)
	case p.tok.Text == "#" && p.ahead.Kind == token.Integer:
		p.expected("an expression", 58).Help = "# means <>; the char with a given code is chr(code)"
		p.advance()
		p.advance()
	default:
		p.expected("an expression", 58)
	}
	return nil
}

func (p *parser) misplacedString(number fault.Number) ast.Expr {
	p.complain(p.tok.Span, codes.MisplacedString, number, "a string can only be written").Help = fault.NoStrings
	p.advance()
	return nil
}

// variable = id {"[" expr {"," expr} "]" | "." id}
func (p *parser) variable() ast.Lvalue {
	name := p.advance()
	var v ast.Lvalue = &ast.Var{Span: name.Span, Name: name.Text}
	for {
		switch opener := p.tok; {
		case p.accept(token.LeftBracket):
			var element *ast.ArrayDeref
			for more := true; more; more = p.accept(token.Comma) {
				element = &ast.ArrayDeref{Array: v, Index: p.expression()}
				element.Span, v = p.since(name.Span), element
			}
			p.close(token.RightBracket, opener)
			element.Span = p.since(name.Span)
		case p.at(token.Period) && p.ahead.Kind != token.EOF:
			p.advance()
			field := p.name("a field's name")
			v = &ast.RecordDeref{Span: p.since(name.Span), Record: v, Name: field.Text}
		default:
			return v
		}
	}
}

// args = "(" item {"," item} ")"
func (p *parser) arguments() (args []ast.Expr) {
	opener := p.advance()
	for more := !p.emptyList(); more; more = p.anotherArgument() {
		args = append(args, p.item())
	}
	p.close(token.RightParen, opener)
	return args
}

func (p *parser) anotherArgument() bool {
	if p.atAny(expressionStarts) && p.tok.Span.Line == p.last.Span.Line && p.ahead.Kind != token.Assign {
		p.missing(token.Comma, "or ')' after the argument")
		return true
	}
	return p.accept(token.Comma)
}

// item = string | expr [":" expr [":" expr]]
//
// Only write takes all of these. But write is a name that a program may declare again, so the checker has that rule.
func (p *parser) item() ast.Expr {
	start := p.tok
	var e ast.Expr
	if p.at(token.String) && !(relations | addingOperators | multiplyingOperators).Has(p.ahead.Kind) {
		e = p.literal()
	} else {
		e = p.expression()
	}
	if _, isVariable := e.(*ast.LvalExp); isVariable && start.Kind == token.LeftParen {
		e = &ast.ParenExp{Span: p.since(start.Span), Inner: e}
	}
	if !p.accept(token.Colon) {
		return e
	}
	format := &ast.FormatExp{Value: e, Width: p.expression()}
	if p.accept(token.Colon) {
		format.Digits = p.expression()
	}
	format.Span = p.since(start.Span)
	return format
}
