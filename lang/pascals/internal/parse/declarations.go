package parse

import (
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
)

// block = ["const" {constDec}] ["type" {typeDec}] ["var" {varDec}] {routine} "begin" stmts "end"
func (p *parser) block(follow token.Set) *ast.Block {
	block := &ast.Block{Span: p.tok.Span}
	for reached := -1; ; {
		if p.respellStart(blockStarts); p.atBody() {
			break
		}
		rank := rankOf(p.tok.Kind)
		switch {
		case rank < 0:
			p.strayDeclaration(block)
			continue
		case rank < reached || rank == reached && rank != routineRank:
			p.complain(p.tok.Span, codes.LateDeclaration, 56, "%s cannot come here", p.found()).Help =
				"a block has one const part, one type part and one var part, in that order, and then its routines"
		}
		reached = max(reached, rank)
		p.declarations(block, follow)
	}
	block.Body = p.blockBody(follow | 1<<token.End)
	return block
}

func (p *parser) blockBody(follow token.Set) (body *ast.SeqSt) {
	p.unended, p.endedEarly = nil, false
	if p.at(token.Begin) {
		opener := p.open()
		body = p.statements(follow)
		p.endedEarly = p.end(opener) > 0
	} else {
		p.missing(token.Begin, "before the statements")
		body = p.statements(follow)
		p.accept(token.End)
	}
	return body
}

const routineRank = 3

// rankOf returns the place in a block of the part that starts with a keyword, or -1.
func rankOf(keyword token.Kind) int {
	switch keyword {
	case token.Const:
		return 0
	case token.Type:
		return 1
	case token.Var:
		return 2
	case token.Procedure, token.Function:
		return routineRank
	}
	return -1
}

// atBody reports whether a block's declarations are over, even if its "begin" is missing.
func (p *parser) atBody() bool {
	const afterStatementName token.Set = 1<<token.Assign | 1<<token.LeftParen | 1<<token.LeftBracket | 1<<token.Period | 1<<token.End
	return p.atAny(keywordStatements|1<<token.End|1<<token.EOF) && !p.atKeywordAsName() ||
		p.at(token.ID) && afterStatementName.Has(p.ahead.Kind)
}

// strayDeclaration deals with what is among a block's declarations, but starts none of their parts.
func (p *parser) strayDeclaration(block *ast.Block) {
	switch {
	case p.at(token.Semicolon):
		p.extraSemicolon()
		return
	case p.at(token.ID) && (p.ahead.Kind == token.Colon || p.ahead.Kind == token.Comma):
		p.complain(p.tok.Span, codes.MissingToken, 56, "expected 'var' before the variables, found %s", p.found())
		p.each(token.Var, func() { block.Vars = append(block.Vars, p.varDec()) })
		return
	case p.atFullPascalPart():
		p.fullPascal("labels and units", "leave this line out")
	default:
		p.complain(p.tok.Span, codes.UnexpectedToken, 56, "expected a declaration or 'begin', found %s", p.found())
	}
	p.advance()
	p.skipTo(blockStarts | keywordStatements)
}

func (p *parser) atFullPascalPart() bool {
	return (p.tok.Is("label") || p.tok.Is("uses")) && (p.ahead.Kind == token.ID || p.ahead.Kind == token.Integer)
}

func (p *parser) extraSemicolon() {
	p.complain(p.tok.Span, codes.ExtraSemicolon, 6, "this ';' ends no declaration").Help = "take it out"
	p.advance()
}

// declarations parses the part of a block that starts at the current keyword.
func (p *parser) declarations(block *ast.Block, follow token.Set) {
	switch keyword := p.advance().Kind; keyword {
	case token.Const:
		p.each(keyword, func() { block.Consts = append(block.Consts, p.constDec()) })
	case token.Type:
		p.each(keyword, func() { block.Types = append(block.Types, p.typeDec()) })
	case token.Var:
		p.each(keyword, func() { block.Vars = append(block.Vars, p.varDec()) })
	default:
		block.Procs = append(block.Procs, p.routine(keyword == token.Function, follow))
	}
}

// each parses {declaration ";"} after the keyword.
func (p *parser) each(keyword token.Kind, declaration func()) {
	for {
		isMistyped := keyword != token.Var && p.ahead.Kind == token.Assign // rather than a statement whose "begin" is missing
		switch p.respellStart(blockStarts); {
		case p.at(token.Semicolon):
			p.extraSemicolon()
		case p.atFullPascalPart(), p.atBody() && !isMistyped:
			return
		case p.at(token.ID) || p.atKeywordAsName():
			declaration()
			p.endDeclaration()
		case p.atAny(declarationStarts):
			return
		default:
			if complaint := p.expected("a name to declare", 2); p.at(token.Integer) && p.ahead.Kind == token.ID {
				complaint.Help = "a name cannot start with a digit"
			}
			p.skipTo(blockStarts | 1<<token.Semicolon)
			p.accept(token.Semicolon)
		}
	}
}

func (p *parser) endDeclaration() {
	if p.expect(token.Semicolon, "after the declaration"); p.last.Kind != token.Semicolon && !p.at(token.ID) {
		p.skipTo(blockStarts | 1<<token.Semicolon)
		p.accept(token.Semicolon)
	}
}

// constDec = id "=" constant
func (p *parser) constDec() *ast.ConstDec {
	name := p.name("a constant's name")
	if p.at(token.Colon) && (p.ahead.Kind == token.ID || p.ahead.Kind == token.Array) {
		p.fullPascal("constants with a type", "write name = value")
		p.skipTo(blockStarts | 1<<token.Semicolon)
		return nil
	}
	p.expect(token.Equal, "after the constant's name")
	if p.at(token.String) {
		p.onlyBUPT(p.tok.Span, 50, "a constant cannot be a string", "put the string in the call of write")
		return &ast.ConstDec{Span: name.Span, Name: name.Text, Value: p.literal()}
	}
	return &ast.ConstDec{Span: name.Span, Name: name.Text, Value: p.constant()}
}

// constant = char | ["+"|"-"] (number | id)
func (p *parser) constant() ast.Expr {
	start := p.tok
	var value ast.Expr
	switch {
	case p.atLeastInteger():
		value = p.leastInteger()
	case p.atAny(signs):
		if p.advance(); p.at(token.Char) {
			p.complain(start.Span, codes.UnexpectedToken, 50, "a char cannot have a sign")
		}
		operand := p.unsignedConstant()
		value = &ast.UnOpExp{Span: p.since(start.Span), Op: signOf(start.Kind), Operand: operand}
	default:
		value = p.unsignedConstant()
	}
	if p.atAny(addingOperators | multiplyingOperators) {
		p.complain(p.tok.Span, codes.DeclarationForm, 6, "a constant cannot be computed").Help =
			"write its value: a number, a char or a constant's name; only full Pascal compilers take more"
		p.advance()
		p.simple()
	}
	return value
}

func (p *parser) unsignedConstant() ast.Expr {
	switch p.tok.Kind {
	case token.ID:
		name := p.advance()
		return &ast.LvalExp{Lvalue: &ast.Var{Span: name.Span, Name: name.Text}}
	case token.Integer, token.Real, token.Char:
		return p.literal()
	case token.String:
		return p.misplacedString(50)
	}
	if p.atBareFraction() {
		return p.literal()
	}
	p.expected("a constant", 50)
	return nil
}

// typeDec = id "=" type
func (p *parser) typeDec() *ast.TypeDec {
	name := p.name("a type's name")
	p.expect(token.Equal, "after the type's name")
	return &ast.TypeDec{Span: name.Span, Name: name.Text, Type: p.typ()}
}

// varDec = ids ":" type
func (p *parser) varDec() *ast.VarDec {
	dec := &ast.VarDec{Span: p.tok.Span, Names: p.ids("a variable's name")}
	p.expect(token.Colon, "before the type")
	if dec.Type = p.typ(); p.at(token.Equal) || p.at(token.Assign) {
		p.complain(p.tok.Span, codes.DeclarationForm, 6, "a declaration cannot give a variable a value").Help = "assign it after 'begin'"
		p.skipTo(blockStarts | 1<<token.Semicolon)
	}
	return dec
}
