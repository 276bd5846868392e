package parse

import (
	"fmt"
	"slices"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/scan"
)

// block = "begin" { declaration ";" } statement { ";" statement } "end"
func (p *parser) block() *ast.Block {
	p.descend()
	defer p.ascend()
	n := &ast.Block{Span: p.tok.Span}
	p.want("begin")
	for {
		p.attempt(func() { p.blockItem(n) })
		if p.got("end") {
			break
		}
		if p.at(eof) {
			p.report(p.tok.Span, codes.MissingEnd, fmt.Sprintf("the file ends, but the `begin` on line %d has no `end`", n.Line), "")
			break
		}
		p.got(";")
	}
	return n
}

// blockItem parses a declaration or a statement, up to the ";" or the "end" after it.
func (p *parser) blockItem(n *ast.Block) {
	if p.at("else") && p.prev.kind == ";" {
		p.report(p.prev.Span, codes.ExtraSemicolon, "this `;` ends the if statement before its `else`", "take it out")
		p.advance()
	}
	if !p.atDeclaration() {
		if n.Stmts = append(n.Stmts, p.statement()); !p.at(";", "end", eof) {
			p.missingSemicolon("`;` or `end`")
		}
		return
	}
	if len(n.Stmts) > 0 {
		p.report(p.tok.Span, codes.LateDeclaration, "a block's declarations come before its statements", lateHelp(n))
		n.Stmts = nil // one message serves for the declarations that follow too
	}
	if n.Decls = append(n.Decls, p.declaration()); !p.at(";", eof) {
		p.missingSemicolon("`;`")
	}
}

func lateHelp(n *ast.Block) string {
	if _, isDummy := n.Stmts[0].(*ast.DummySt); isDummy {
		return fmt.Sprintf("the extra `;` on line %d makes an empty statement", n.Stmts[0].Pos().Line)
	}
	return fmt.Sprintf("the first statement is on line %d; move this up, or start a new block with `begin`", n.Stmts[0].Pos().Line)
}

func (p *parser) semicolon() {
	if !p.got(";") {
		p.missingSemicolon("`;`")
	}
}

// missingSemicolon goes on as if the ";" were there, provided that something new starts here.
func (p *parser) missingSemicolon(expected string) {
	startsLine := p.tok.Line > after(p.prev).Line
	startsItem := p.atSpecifier() || p.at("value", "begin", "end", "if", "for", "goto") ||
		p.at(scan.Name) && (startsLine || slices.Contains([]scan.Kind{":=", ":", "("}, p.peek(1).kind))
	if !startsItem || adviceOn(p.prev) != "" {
		p.unexpected(expected)
	}
	p.refuseCapitals(p.prev)
	p.report(after(p.prev), codes.MissingSemicolon, "expected `;` before "+describe(p.tok), "")
}

// labelled = { ( name | integer ) ":" } rest
func (p *parser) labelled(rest func() ast.Stmt) ast.Stmt {
	if !p.at(scan.Name, scan.Integer) || p.peek(1).kind != ":" {
		return rest()
	}
	p.descend()
	defer p.ascend()
	n := &ast.LabelSt{Span: p.tok.Span}
	if p.at(scan.Name) {
		n.Label = p.name()
	} else {
		n.Label = p.integer()
	}
	p.want(":")
	n.Stmt = p.labelled(rest)
	return n
}

// statement = { label ":" } ( block | if | for | "goto" expression | assignment | call | )
func (p *parser) statement() ast.Stmt { return p.labelled(p.unlabelled) }

func (p *parser) unlabelled() ast.Stmt {
	start := p.tok.Span
	switch {
	case p.at("begin"):
		return p.block()
	case p.at("if"):
		return p.ifStatement()
	case p.at("for"):
		return p.forStatement()
	case p.got("goto"):
		return &ast.GotoSt{Target: p.expression(), Span: p.since(start)}
	case p.atOperatorName(), p.at(scan.Name) && (p.peek(1).kind == ":=" || p.peek(1).kind == "[" || p.peek(1).kind == "="):
		return p.assignment()
	case p.at(scan.Name):
		return &ast.CallSt{Name: p.name(), Args: p.arguments(), Span: p.since(start)}
	case !p.at(";", "end", "else", eof):
		if p.peek(1).kind == ":=" {
			p.refuseReservedName()
		}
		p.unexpected("a statement")
	}
	return &ast.DummySt{Span: start}
}

func (p *parser) atOperatorName() bool {
	return p.atCategory() && ast.BinaryOp(string(p.peek(1).kind)) != "" && p.peek(2).kind == ":="
}

// assignment = left ":=" { left ":=" } expression
// left       = variable | operator
func (p *parser) assignment() ast.Stmt {
	n := &ast.AssignSt{Span: p.tok.Span}
	for {
		switch {
		case p.atOperatorName():
			n.Left = append(n.Left, p.operator())
		case n.Left == nil:
			n.Left = append(n.Left, p.variable())
		default:
			startsWithName := p.at(scan.Name)
			e := p.expression()
			left, isLeft := e.(ast.LeftPart)
			if !p.at(":=") || !isLeft || !startsWithName {
				n.Value, n.Span = e, p.since(n.Span)
				return n
			}
			n.Left = append(n.Left, left)
		}
		p.want(":=")
	}
}

// if = "if" expression "then" statement [ "else" statement ]
//
// No else is ever in doubt: after "then" comes no "if", and a "for" there takes no "else".
func (p *parser) ifStatement() ast.Stmt {
	p.descend()
	defer p.ascend()
	n := &ast.IfSt{Span: p.advance().Span}
	n.Cond = p.expression()
	p.want("then")
	var isFor bool
	n.Then = p.labelled(func() ast.Stmt {
		if isFor = p.at("for"); p.at("if") {
			p.report(p.tok.Span, codes.StatementForm, "`if` cannot follow `then`", "put the inner if statement between `begin` and `end`")
		}
		return p.unlabelled()
	})
	if isFor && p.at("else") {
		p.report(p.tok.Span, codes.StatementForm, "`then for` cannot have an `else`", "put the for statement between `begin` and `end`")
	}
	if p.got("else") {
		n.Else = p.statement()
	}
	return n
}

// for = "for" variable ":=" element { "," element } "do" statement
func (p *parser) forStatement() ast.Stmt {
	p.descend()
	defer p.ascend()
	n := &ast.ForSt{Span: p.advance().Span}
	n.Var = p.variable()
	p.want(":=")
	n.List = commaList(p, p.forElement)
	p.want("do")
	n.Body = p.statement()
	return n
}

// element = expression [ "step" expression "until" expression | "while" expression ]
func (p *parser) forElement() ast.ForElement {
	start := p.tok.Span
	first := p.expression()
	switch {
	case p.got("step"):
		step := p.expression()
		p.want("until")
		return &ast.ForStep{Start: first, Step: step, Limit: p.expression(), Span: p.since(start)}
	case p.got("while"):
		return &ast.ForWhile{Value: first, Cond: p.expression(), Span: p.since(start)}
	case p.at("until"):
		p.unexpected("`step`")
	}
	return &ast.ForOnce{Value: first, Span: p.since(start)}
}
