package parse

import (
	"math"

	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
)

// literal = number | char | string
func (p *parser) literal() ast.Expr {
	if p.atBareFraction() {
		p.complain(p.tok.Span.Through(p.ahead.Span), codes.NumberForm, 58, "a real needs a digit before its point").Help = "write 0." + abridge.Word(p.ahead.Text)
		p.advance()
	}
	switch t := p.advance(); {
	case p.errors != nil && (t.Kind == token.Char || t.Kind == token.String):
		return nil // it may stand for faulty text
	case t.Kind == token.Char:
		return &ast.CharConst{Span: t.Span, Code: int32(token.Unquote(t.Text)[0])}
	case t.Kind == token.String:
		return &ast.StringConst{Span: t.Span, Text: ast.Escape(token.Unquote(t.Text))}
	case t.Kind == token.Real:
		return &ast.RealConst{Span: t.Span, Text: t.Text}
	default:
		return p.integer(t)
	}
}

// integer makes the node for the token that was just passed.
func (p *parser) integer(t token.Token) ast.Expr {
	if isLeastMagnitude(t) { // the lexer lets it pass after any minus
		p.integerTooLarge(t)
	}
	if p.at(token.Period) && touches(t, p.tok) && p.ahead.Kind != token.EOF {
		p.complain(t.Span.Through(p.tok.Span), codes.NumberForm, 6, "a real needs a digit after its point").Help = "write " + abridge.Word(t.Text) + ".0"
		p.advance()
	}
	return &ast.IntConst{Span: t.Span, Value: int32(magnitude(t.Text))}
}

func (p *parser) atBareFraction() bool {
	return p.at(token.Period) && (p.ahead.Kind == token.Integer || p.ahead.Kind == token.Real) && touches(p.tok, p.ahead)
}

func touches(a, b token.Token) bool { return a.Span.Line == b.Span.Line && a.Span.EndCol == b.Span.Col }

// The least integer is one literal with its sign, as its digits alone are too large.
func (p *parser) atLeastInteger() bool { return p.at(token.Minus) && isLeastMagnitude(p.ahead) }

func (p *parser) leastInteger() ast.Expr {
	start := p.advance().Span
	p.advance()
	return &ast.IntConst{Span: p.since(start), Value: math.MinInt32}
}
