package parse

import (
	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// A parser builds the tree of a correct program by recursive descent, and gives up on any
// other at its first fault. Each production is a method, with the rule as its comment.
type parser struct {
	lexer   lexer
	edition ast.Edition
	tok     token.Token // the next token
	last    diag.Span   // the token before it
	gauge
	batches

	nameBuffer []token.Token // reused for each list of names
}

// A bailout is the panic that unwinds the parser. It never leaves [build].
type bailout struct{ reason diag.Diagnostic }

// build returns the tree of src, or the one fault or limit that stopped the parser.
func build(src string, edition ast.Edition) (program *ast.BodyDef, fault diag.List) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case bailout:
			program, fault = nil, diag.List{r.reason}
		default:
			panic(r)
		}
	}()
	p := parser{lexer: newLexer(src), edition: edition}
	p.advance()
	program = p.program()
	if limit := p.checkLimits(program); limit != nil {
		return nil, limit
	}
	return program, nil
}

// advance moves to the next token.
func (p *parser) advance() {
	p.last, p.tok = p.tok.Span, p.lexer.next()
	p.tokens++
	if len(p.lexer.errors) > 0 {
		panic(bailout{p.lexer.errors[0]})
	}
}

// at reports whether the next token is of the given kind.
func (p *parser) at(kind token.Kind) bool { return p.tok.Kind == kind }

// got takes the next token if it is of the given kind.
func (p *parser) got(kind token.Kind) bool {
	if !p.at(kind) {
		return false
	}
	p.advance()
	return true
}

// want takes the next token, which must be of the given kind.
func (p *parser) want(kind token.Kind) token.Token {
	t := p.tok
	if !p.got(kind) {
		panic(p.unexpected())
	}
	return t
}

// peek returns the kind of the token after the next.
func (p *parser) peek() token.Kind {
	ahead := p.lexer
	return ahead.next().Kind
}

// unexpected returns the bailout for a next token that fits no rule.
func (p *parser) unexpected() bailout {
	return bailout{diag.Diagnostic{Code: codes.UnexpectedToken, Span: p.tok.Span, Message: "unexpected " + token.Describe(p.tok)}}
}

// from returns the span from start through the last token taken.
func (p *parser) from(start diag.Span) diag.Span { return start.Through(p.last) }

// separated parses: item {separator item}
func separated[T any](p *parser, separator token.Kind, item func() T) []T {
	list := []T{item()}
	for p.got(separator) {
		list = append(list, item())
	}
	return list
}

// parenthesised parses: '(' [item {separator item}] ')'
func parenthesised[T any](p *parser, separator token.Kind, item func() T) (list []T) {
	p.want(token.LParen)
	if !p.at(token.RParen) {
		list = separated(p, separator, item)
	}
	p.want(token.RParen)
	return list
}
