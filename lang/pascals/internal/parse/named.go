package parse

import (
	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
)

// namedStatement = variable ":=" expr | id [args]
func (p *parser) namedStatement(follow token.Set) ast.Stmt {
	const afterTarget token.Set = 1<<token.Assign | 1<<token.Equal | 1<<token.LeftBracket | 1<<token.Period | 1<<token.Colon
	switch name := p.tok; {
	case afterTarget.Has(p.ahead.Kind):
		return p.assignment()
	case name.Is("with") && p.ahead.Kind == token.ID:
		p.fullPascal("with statements", "write the record's name before each field")
		p.skipTo(follow | 1<<token.Do | 1<<token.Semicolon)
		p.accept(token.Do)
		return p.statement(follow)
	case name.Is("goto") && (p.ahead.Kind == token.Integer || p.ahead.Kind == token.ID):
		p.fullPascal("goto statements", "use a loop, or an if")
		p.skipStatement(follow)
		return nil
	case name.Is("return") && expressionStarts.Has(p.ahead.Kind) && p.ahead.Kind != token.LeftParen && p.ahead.Span.Line == name.Span.Line:
		p.complain(p.advance().Span, codes.UnexpectedToken, 6, "Pascal-S has no return statement").Help = fault.SetResult
		p.expression()
		return nil
	}
	name := p.advance()
	if p.atIncrement() {
		return p.increment(name)
	}
	call := &ast.CallSt{Name: name.Text}
	if p.at(token.LeftParen) {
		call.Args = p.arguments()
	} else if p.atBareArgument(name) {
		p.complain(p.tok.Span, codes.MissingBracket, 9, "expected '(' before the arguments, found %s", p.found())
		p.skipStatement(follow)
	}
	if call.Span = p.since(name.Span); p.at(token.Assign) {
		p.complain(name.Span, codes.UnexpectedToken, 11, "a call cannot be assigned to").Help = "an array's index is in square brackets"
		p.advance()
		p.expression()
	}
	return call
}

// atBareArgument reports whether the name of a routine that reads or writes is followed by an argument with no parenthesis.
func (p *parser) atBareArgument(name token.Token) bool {
	takesArguments := name.Is("write") || name.Is("writeln") || name.Is("read") || name.Is("readln")
	isLiteral := p.tok.Kind.HasText() && !p.at(token.ID)
	isVariable := p.at(token.ID) && (p.ahead.Kind == token.Comma || p.ahead.Kind == token.RightParen)
	return takesArguments && (isLiteral || isVariable) && p.tok.Span.Line == name.Span.Line
}

func (p *parser) atIncrement() bool { return p.atAny(signs) && p.ahead.Kind == p.tok.Kind }

// increment reports the ++ or -- after a name.
func (p *parser) increment(name token.Token) ast.Stmt {
	sign, variable := p.advance(), abridge.Word(name.Text)
	p.complain(sign.Span.Through(p.advance().Span), codes.ForeignOperator, 51, "'%[1]s%[1]s' is not an operator of Pascal-S", sign.Text).Help =
		"write " + variable + " := " + variable + " " + sign.Text + " 1"
	return nil
}

func (p *parser) assignment() ast.Stmt {
	start := p.tok.Span
	s := &ast.AssignSt{Target: p.variable()}
	if p.at(token.Colon) && p.ahead.Kind == token.Equal {
		p.missing(token.Assign, "in the assignment").Help = "there is no space between : and ="
		p.advance()
	}
	p.expect(token.Assign, "in the assignment")
	s.Value = p.expression()
	s.Span = p.since(start)
	return s
}
