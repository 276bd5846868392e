package parse

import (
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// {statement}
func (p *parser) statements() *ast.SeqSt {
	seq := &ast.SeqSt{}
	for !p.at(token.End) && !p.at(token.Elsif) && !p.at(token.Else) {
		seq.List = push(seq.List, p.statement())
		p.want(token.Semicolon)
	}
	return seq
}

// statement parses one of the rules below, or EXIT, without the ';' that follows each.
func (p *parser) statement() ast.Stmt {
	switch p.tok.Kind {
	case token.ID:
		return p.assignmentOrCall()
	case token.Read:
		return p.readStatement()
	case token.Write:
		return p.writeStatement()
	case token.If:
		return p.ifStatement()
	case token.While:
		return p.whileStatement()
	case token.Loop:
		return p.loopStatement()
	case token.For:
		return p.forStatement()
	case token.Exit:
		return &ast.ExitSt{Span: p.want(token.Exit).Span}
	case token.Return:
		return p.returnStatement()
	}
	panic(p.unexpected())
}

// statement -> lvalue ':=' expression | ID actual-params
func (p *parser) assignmentOrCall() ast.Stmt {
	name := p.name()
	if p.at(token.LParen) {
		args := p.actualParams()
		return &ast.CallSt{Span: p.from(name.Span), Name: name.Text, Args: args}
	}
	target := p.selectors(name)
	p.want(token.Assign)
	value := p.expression()
	return &ast.AssignSt{Span: p.from(name.Span), Target: target, Value: value}
}

// statement -> READ '(' lvalue {',' lvalue} ')'
func (p *parser) readStatement() ast.Stmt {
	start := p.want(token.Read).Span
	p.want(token.LParen)
	targets := separated(p, token.Comma, p.lvalue)
	p.want(token.RParen)
	return &ast.ReadSt{Span: p.from(start), Targets: targets}
}

// statement -> WRITE '(' [write-expr {',' write-expr}] ')'
func (p *parser) writeStatement() ast.Stmt {
	start := p.want(token.Write).Span
	args := parenthesised(p, token.Comma, p.writeExpr)
	return &ast.WriteSt{Span: p.from(start), Args: args}
}

// write-expr -> STRING | expression
func (p *parser) writeExpr() ast.Expr {
	if t := p.tok; p.got(token.String) {
		return &ast.StringConst{Span: t.Span, Text: t.Text[1 : len(t.Text)-1]}
	}
	return p.expression()
}

// statement -> IF expression THEN {statement} {ELSIF expression THEN {statement}} [ELSE {statement}] END
//
// An ELSIF is parsed as an IF in the else position, which shares the END.
func (p *parser) ifStatement() ast.Stmt {
	p.descend()
	st := &ast.IfSt{Span: p.tok.Span}
	p.advance() // IF or ELSIF
	st.Cond = p.expression()
	p.want(token.Then)
	st.Then = p.statements()
	switch {
	case p.at(token.Elsif):
		st.Else = p.ifStatement()
	case p.got(token.Else):
		st.Else = p.block()
	default:
		st.Else = &ast.SeqSt{}
		p.want(token.End)
	}
	p.ascend()
	return st
}

// statement -> WHILE expression DO {statement} END
func (p *parser) whileStatement() ast.Stmt {
	p.descend()
	st := &ast.WhileSt{Span: p.want(token.While).Span}
	st.Cond = p.expression()
	p.want(token.Do)
	st.Body = p.block()
	p.ascend()
	return st
}

// statement -> LOOP {statement} END
func (p *parser) loopStatement() ast.Stmt {
	p.descend()
	st := &ast.LoopSt{Span: p.want(token.Loop).Span}
	st.Body = p.block()
	p.ascend()
	return st
}

// statement -> FOR ID ':=' expression TO expression [BY expression] DO {statement} END
func (p *parser) forStatement() ast.Stmt {
	p.descend()
	start := p.want(token.For).Span
	name := p.name()
	st := &ast.ForSt{Span: p.from(start), Name: name.Text}
	p.want(token.Assign)
	st.From = p.expression()
	p.want(token.To)
	st.To = p.expression()
	if p.got(token.By) {
		st.By = p.expression()
	} else {
		st.By = impliedOne(st.To)
	}
	p.want(token.Do)
	st.Body = p.block()
	p.ascend()
	return st
}

// statement -> RETURN [expression]
func (p *parser) returnStatement() ast.Stmt {
	start := p.want(token.Return).Span
	var value ast.Expr
	if !p.at(token.Semicolon) {
		value = p.expression()
	}
	return &ast.RetSt{Span: p.from(start), Value: value}
}

// {statement} END
func (p *parser) block() *ast.SeqSt {
	seq := p.statements()
	p.want(token.End)
	return seq
}
