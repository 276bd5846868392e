package parse

import (
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
)

// listEnds are the keywords that end a list of statements.
const listEnds token.Set = 1<<token.End | 1<<token.Until

// stmts = stmt {";" stmt}
//
// If an "else" may follow, it ends the list only while no if statement in the list could have been meant to own it.
func (p *parser) statements(follow token.Set) *ast.SeqSt {
	sequence, wasInCase := new(ast.SeqSt), p.isInCase
	p.isInCase = false
	for more := true; more; more = p.separator(statementStarts, follow, "statement") {
		s := p.statement(follow &^ (1 << token.Else))
		if s != nil {
			sequence.List = append(sequence.List, s)
		}
		if _, isIf := s.(*ast.IfSt); isIf {
			follow &^= 1 << token.Else
		}
	}
	p.isInCase = wasInCase
	return sequence
}

// separator passes the ";" after a statement or an arm, and reports whether the list goes on.
func (p *parser) separator(starts, follow token.Set, item string) bool {
	switch p.respell(follow & listEnds); {
	case p.accept(token.Semicolon):
	case p.atAny(follow | 1<<token.EOF), p.at(token.Period) && p.ahead.Kind == token.EOF:
		return false
	case p.atAny(starts):
		p.missing(token.Semicolon, "after the "+item)
	case p.at(token.Else):
		p.complain(p.tok.Span, codes.UnexpectedToken, 6, "this 'else' belongs to no 'if'").Help =
			"only one statement can stand between 'then' and 'else'; put several between 'begin' and 'end'"
		p.advance()
	case p.atAny(declarationStarts) && !p.atKeywordAsName():
		p.complain(p.tok.Span, codes.LateDeclaration, 6, "%s cannot come among statements", p.found()).Help = "declarations come before 'begin'"
		p.skipStatement(follow)
	case p.last.Kind == token.Semicolon || p.last.Kind == token.Begin:
		p.complain(p.tok.Span, codes.UnexpectedToken, 6, "no %s starts with %s", item, p.found())
		p.skipStatement(follow)
	default:
		p.complain(p.tok.Span, codes.UnexpectedToken, 14, "expected ';' after the %s, found %s", item, p.found())
		p.skipStatement(follow)
	}
	return true
}

// skipStatement passes at least one token, and stops where the next statement is likely to start.
func (p *parser) skipStatement(follow token.Set) {
	for p.advance(); !p.atAny(follow | keywordStatements | 1<<token.Semicolon | 1<<token.EOF); p.advance() {
		if p.at(token.ID) && (p.ahead.Kind == token.Assign || p.tok.Span.Line > p.last.Span.Line) {
			break
		}
	}
	p.quietUntil = p.taken + 1
}

// statement returns nil for the empty statement.
func (p *parser) statement(follow token.Set) ast.Stmt {
	p.descend()
	defer p.ascend()
	switch p.respellStart(keywordStatements | 1<<token.Else | follow&listEnds); p.tok.Kind {
	case token.ID:
		return p.namedStatement(follow)
	case token.Begin:
		if p.last.Kind == token.Then {
			follow |= 1 << token.Else
		}
		opener := p.open()
		sequence := p.statements(follow | 1<<token.End)
		p.end(opener)
		return sequence
	case token.If:
		return p.ifStatement(follow)
	case token.Case:
		return p.caseStatement(follow)
	case token.While:
		return p.whileStatement(follow)
	case token.Repeat:
		return p.repeatStatement(follow)
	case token.For:
		return p.forStatement(follow)
	}
	if p.at(token.Integer) && p.ahead.Kind == token.Colon && !p.isInCase {
		p.fullPascal("labels", "use a loop, or an if")
		p.advance()
		p.advance()
		return p.statement(follow)
	}
	return nil
}

// body parses a statement inside another. It is always a sequence in the tree, with "begin" or without.
func (p *parser) body(follow token.Set) ast.Stmt {
	switch s := p.statement(follow).(type) {
	case nil:
		return new(ast.SeqSt)
	case *ast.SeqSt:
		return s
	default:
		return &ast.SeqSt{List: []ast.Stmt{s}}
	}
}

// ifStatement = "if" expr "then" stmt ["else" stmt]
func (p *parser) ifStatement(follow token.Set) ast.Stmt {
	s := &ast.IfSt{Span: p.advance().Span, Cond: p.condition(), Else: new(ast.SeqSt)}
	p.expectBeforeBody(token.Then, "after the condition", follow)
	s.Then = p.body(follow)
	if p.at(token.Semicolon) && p.ahead.Kind == token.Else && !p.isInCase {
		p.complain(p.tok.Span, codes.ExtraSemicolon, 6, "a ';' cannot stand before 'else'").Help = "take it out: it ends the whole if statement"
		p.advance()
	}
	if p.atElseIf() {
		p.complain(p.tok.Span, codes.UnexpectedToken, 6, "%s is not a keyword of Pascal-S", p.tok.Text).Help = "write it as two words: else if"
		p.tok.Kind = token.If
		s.Else = p.statement(follow)
		return s
	}
	switch p.respell(1 << token.Else); {
	case !p.accept(token.Else):
	case p.at(token.If):
		s.Else = p.statement(follow)
	default:
		s.Else = p.body(follow)
	}
	return s
}

// condition is an expression, in which := can only be a slip.
func (p *parser) condition() ast.Expr {
	e := p.expression()
	if p.at(token.Assign) && p.tok.Span.Line == p.last.Span.Line {
		p.expect(token.Equal, "to compare")
		p.expression()
	}
	return e
}

// expectBeforeBody expects the keyword that ends a statement's head. It skips what else is left of the head's line.
func (p *parser) expectBeforeBody(keyword token.Kind, where string, follow token.Set) {
	line := p.last.Span.Line
	complaint := p.expect(keyword, where)
	if p.last.Kind == keyword || wants[keyword].slips.Has(p.last.Kind) {
		return
	}
	if keyword == token.Do && (p.tok.Is("step") || p.tok.Is("by")) && p.ahead.Kind != token.Assign {
		complaint.Help = "a for loop counts in ones; for another step, use a while loop"
	}
	stop := follow | keywordStatements | 1<<token.Semicolon | 1<<token.EOF
	for p.tok.Span.Line == line && !p.atAny(stop) && !p.accept(keyword) {
		p.advance()
		p.quietUntil = p.taken + settling
	}
}

// whileStatement = "while" expr "do" stmt
func (p *parser) whileStatement(follow token.Set) ast.Stmt {
	s := &ast.WhileSt{Span: p.advance().Span, Cond: p.condition()}
	p.expectBeforeBody(token.Do, "after the condition", follow)
	s.Body = p.body(follow)
	return s
}

// repeatStatement = "repeat" stmts "until" expr
func (p *parser) repeatStatement(follow token.Set) ast.Stmt {
	opener := p.advance()
	s := &ast.RepeatSt{Span: opener.Span, Body: p.statements(follow | 1<<token.Until)}
	if p.close(token.Until, opener); p.last.Kind == token.Until {
		s.Cond = p.condition()
	} else if p.at(token.End) && p.tok.Span.Col == opener.Span.Col && opener.Span.Col > 1 {
		p.advance() // by its indentation it stands for the "until"
	}
	return s
}

// forStatement = "for" id ":=" expr ("to"|"downto") expr "do" stmt
func (p *parser) forStatement(follow token.Set) ast.Stmt {
	start := p.advance().Span
	s := &ast.ForSt{Name: p.name("the loop's variable").Text, Direction: ast.To}
	if s.Span = p.since(start); p.at(token.LeftBracket) || p.at(token.Period) {
		p.missing(token.Assign, "after the loop's variable").Help = "it must be a whole variable, not an element or a field"
		p.skipTo(follow | 1<<token.Assign | 1<<token.Do | 1<<token.Semicolon)
	}
	p.expect(token.Assign, "after the loop's variable")
	s.From = p.expression()
	if p.tok.Is("down") && p.ahead.Kind == token.To {
		p.complain(p.advance().Span.Through(p.tok.Span), codes.UnexpectedToken, 55, "'downto' is one word")
	}
	if p.respell(1<<token.To | 1<<token.Downto); p.accept(token.Downto) {
		s.Direction = ast.Downto
	} else {
		p.expect(token.To, "or 'downto' before the limit")
	}
	s.Limit = p.expression()
	p.expectBeforeBody(token.Do, "after the limit", follow)
	s.Body = p.body(follow)
	return s
}
