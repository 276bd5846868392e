package parse

import (
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
)

// caseStatement = "case" expr "of" [arm] {";" [arm]} "end"
func (p *parser) caseStatement(follow token.Set) ast.Stmt {
	opener := p.open()
	s := &ast.CaseSt{Span: opener.Span, Selector: p.expression()}
	p.expect(token.Of, "after the selector")
	follow |= 1 << token.End
	wasInCase := p.isInCase
	p.isInCase = true
	for more := true; more; more = p.separator(constantStarts, follow, "arm") {
		if s.Arms != nil && p.atUnlabelledStatement() {
			p.unlabelledStatements(follow)
		}
		if p.atAny(constantStarts) && !p.atDefaultArm() {
			s.Arms = append(s.Arms, p.arm(follow))
		}
		if p.atDefaultArm() {
			p.fullPascal("arms for all other values", "test for those with an if before the case")
			p.advance()
			p.statements(follow)
		}
	}
	p.isInCase = wasInCase
	p.end(opener)
	return s
}

func (p *parser) atUnlabelledStatement() bool {
	const afterStatementName token.Set = 1<<token.Assign | 1<<token.LeftParen | 1<<token.LeftBracket | 1<<token.Period | 1<<token.Semicolon | 1<<token.End
	return p.atAny(keywordStatements) || p.at(token.ID) && afterStatementName.Has(p.ahead.Kind) && !p.atDefaultArm()
}

// unlabelledStatements reports and passes the statements that stand where the next arm should.
func (p *parser) unlabelledStatements(follow token.Set) {
	p.complain(p.tok.Span, codes.UnexpectedToken, 5, "expected a label and ':', or the 'end' of the case, found a statement").Help =
		"an arm has one statement; put several between 'begin' and 'end'"
	for more := true; more; more = p.accept(token.Semicolon) && p.atUnlabelledStatement() {
		p.statement(follow)
	}
}

func (p *parser) atDefaultArm() bool {
	return p.at(token.Else) || p.tok.Is("otherwise") && p.ahead.Kind != token.Colon && p.ahead.Kind != token.Comma
}

// arm = constant {"," constant} ":" stmt
func (p *parser) arm(follow token.Set) *ast.Arm {
	arm := &ast.Arm{Span: p.tok.Span}
	for more := true; more; more = p.accept(token.Comma) {
		if arm.Labels = append(arm.Labels, p.constant()); p.at(token.Range) {
			p.fullPascal("ranges of labels", "list each value")
			p.advance()
			p.constant()
		}
	}
	p.expect(token.Colon, "after the label")
	arm.Body = p.body(follow)
	return arm
}
