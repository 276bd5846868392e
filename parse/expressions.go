package parse

import (
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// A precedence says how tightly an operator binds.
type precedence uint8

const (
	notAnOperator precedence = iota
	disjunction              // OR, in 2004
	conjunction              // AND, in 2004
	relation
	sum
	product
	operand // tighter than any binary operator
)

var binaryOperators = [token.Count]struct {
	op             ast.Op
	in1998, in2004 precedence
}{
	token.Or:           {ast.Or, sum, disjunction},
	token.And:          {ast.And, product, conjunction},
	token.Less:         {ast.LT, relation, relation},
	token.LessEqual:    {ast.LE, relation, relation},
	token.Greater:      {ast.GT, relation, relation},
	token.GreaterEqual: {ast.GE, relation, relation},
	token.Equal:        {ast.EQ, relation, relation},
	token.NotEqual:     {ast.NE, relation, relation},
	token.Plus:         {ast.Plus, sum, sum},
	token.Minus:        {ast.Minus, sum, sum},
	token.Star:         {ast.Times, product, product},
	token.Slash:        {ast.Slash, product, product},
	token.Div:          {ast.Div, product, product},
	token.Mod:          {ast.Mod, product, product},
}

// binaryOperator looks at the next token as a binary operator.
func (p *parser) binaryOperator() (ast.Op, precedence) {
	entry := binaryOperators[p.tok.Kind]
	if p.edition == ast.Edition2004 {
		return entry.op, entry.in2004
	}
	return entry.op, entry.in1998
}

// expression -> unary {binary-op unary}
func (p *parser) expression() ast.Expr { return p.binary(disjunction) }

// binary parses an expression whose operators bind at least as tightly as loosest.
// They group to the left, except that relations do not chain.
func (p *parser) binary(loosest precedence) ast.Expr {
	start, outside := p.tok.Span, p.startChain()
	left := p.unary()
	for op, binds := p.binaryOperator(); binds >= loosest; op, binds = p.binaryOperator() {
		p.link()
		p.advance()
		right := p.child(binds + 1)
		if binds == relation && p.tok.Kind.IsRelation() {
			panic(p.unexpected())
		}
		left = p.binOpExps.new(ast.BinOpExp{Span: p.from(start), Op: op, Left: left, Right: right})
	}
	p.endChain(outside)
	return left
}

// child is binary, for an expression one level further down the tree.
func (p *parser) child(loosest precedence) ast.Expr {
	p.descend()
	e := p.binary(loosest)
	p.ascend()
	return e
}

// unary -> ('+' | '-' | NOT) unary | primary
//
// In 2004 there is no unary '+', and NOT takes a whole relation.
func (p *parser) unary() ast.Expr {
	in2004 := p.edition == ast.Edition2004
	switch {
	case p.at(token.Plus) && !in2004:
		return p.prefixed(ast.UPlus, operand)
	case p.at(token.Minus):
		return p.prefixed(ast.UMinus, operand)
	case p.at(token.Not) && in2004:
		return p.prefixed(ast.Not, relation)
	case p.at(token.Not):
		return p.prefixed(ast.Not, operand)
	}
	return p.primary()
}

func (p *parser) prefixed(op ast.Op, takes precedence) ast.Expr {
	start := p.tok.Span
	p.advance()
	e := p.child(takes)
	return &ast.UnOpExp{Span: p.from(start), Op: op, Operand: e}
}

// primary -> INTEGER | REAL | '(' expression ')' | named
func (p *parser) primary() ast.Expr {
	switch t := p.tok; t.Kind {
	case token.Integer:
		p.advance()
		value, _ := integerValue(t.Text) // the lexer has checked its range
		return p.intConsts.new(ast.IntConst{Span: t.Span, Value: value})
	case token.Real:
		p.advance()
		return &ast.RealConst{Span: t.Span, Text: t.Text}
	case token.LParen:
		p.openParenthesis()
		p.advance()
		e := p.expression()
		p.want(token.RParen)
		p.parens--
		return e
	}
	return p.named()
}

// named -> lvalue | ID actual-params | ID record-inits | ID array-inits
//
// In 2004 both constructors use braces, and a record's is the one that starts "ID :=".
func (p *parser) named() ast.Expr {
	name, in2004 := p.name(), p.edition == ast.Edition2004
	switch {
	case p.at(token.LParen):
		p.descend()
		args := p.actualParams()
		p.ascend()
		return &ast.CallExp{Span: p.from(name.Span), Name: name.Text, Args: args}
	case !in2004 && p.got(token.LArray):
		return p.array(name, token.RArray)
	case p.got(token.LBrace):
		if in2004 && (!p.at(token.ID) || p.peek() != token.Assign) {
			return p.array(name, token.RBrace)
		}
		return p.record(name)
	}
	return p.lvalExps.new(ast.LvalExp{Lvalue: p.selectors(name)})
}

// actual-params -> '(' [expression {',' expression}] ')'
func (p *parser) actualParams() []ast.Expr { return parenthesised(p, token.Comma, p.expression) }

// record-inits -> '{' record-init {';' record-init} '}'
func (p *parser) record(name token.Token) ast.Expr {
	inits := separated(p, token.Semicolon, p.recordInit)
	p.want(token.RBrace)
	return &ast.RecordExp{Span: p.from(name.Span), Name: name.Text, Inits: inits}
}

// record-init -> ID ':=' expression
func (p *parser) recordInit() *ast.RecordInit {
	name := p.name()
	p.want(token.Assign)
	return &ast.RecordInit{Name: name.Text, Value: p.child(disjunction)}
}

// array-inits -> '[<' array-init {',' array-init} '>]'    in 1998
// array-inits -> '{' [array-init {',' array-init}] '}'    in 2004
func (p *parser) array(name token.Token, closer token.Kind) ast.Expr {
	var inits []*ast.ArrayInit
	if p.edition == ast.Edition1998 || !p.at(closer) {
		inits = separated(p, token.Comma, p.arrayInit)
	}
	p.want(closer)
	return &ast.ArrayExp{Span: p.from(name.Span), Name: name.Text, Inits: inits}
}

// array-init -> [expression OF] expression
func (p *parser) arrayInit() *ast.ArrayInit {
	first := p.child(disjunction)
	if p.got(token.Of) {
		return &ast.ArrayInit{Count: first, Value: p.child(disjunction)}
	}
	return &ast.ArrayInit{Count: impliedOne(first), Value: first}
}

// impliedOne returns the 1 that a missing count or step stands for, placed at its neighbour.
func impliedOne(neighbour ast.Expr) ast.Expr { return &ast.IntConst{Span: neighbour.Pos(), Value: 1} }

// lvalue -> ID selectors
func (p *parser) lvalue() ast.Lvalue { return p.selectors(p.name()) }

// selectors -> {'[' expression ']' | '.' ID}
func (p *parser) selectors(name token.Token) ast.Lvalue {
	var lvalue ast.Lvalue = p.vars.new(ast.Var{Span: name.Span, Name: name.Text})
	outside := p.startChain()
	for p.at(token.LBracket) || p.at(token.Dot) {
		p.link()
		if p.got(token.LBracket) {
			index := p.child(disjunction)
			p.want(token.RBracket)
			lvalue = &ast.ArrayDeref{Span: p.from(name.Span), Array: lvalue, Index: index}
		} else {
			p.want(token.Dot)
			component := p.name()
			lvalue = &ast.RecordDeref{Span: p.from(name.Span), Record: lvalue, Name: component.Text}
		}
	}
	p.endChain(outside)
	return lvalue
}
