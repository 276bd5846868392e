package parse

import (
	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
)

// routine = ("procedure" id [params] | "function" id [params] ":" id) ";" block ";"
func (p *parser) routine(isFunction bool, follow token.Set) *ast.ProcDec {
	p.descend()
	defer p.ascend()
	name := p.name("the routine's name")
	dec := &ast.ProcDec{Span: name.Span, Name: name.Text, Result: &ast.NoTyp{}}
	if p.at(token.LeftParen) {
		dec.Params = p.params()
	}
	switch {
	case isFunction && p.at(token.Semicolon):
		p.missing(token.Colon, "and the type of the function's result").Help = "a routine with no result is a procedure"
	case isFunction:
		p.expect(token.Colon, "before the type of the function's result")
		dec.Result = p.typeName()
	case p.at(token.Colon):
		p.complain(p.tok.Span, codes.DeclarationForm, 14, "a procedure has no result type").Help = "a routine with a result is a function"
		p.skipTo(blockStarts | 1<<token.Semicolon)
	}
	if p.expect(token.Semicolon, "after the heading"); p.tok.Is("forward") && p.ahead.Kind == token.Semicolon {
		p.fullPascal("forward declarations", "for two routines to call each other, declare one inside the other")
		p.advance()
	} else {
		dec.Block = p.block(follow | 1<<token.Procedure | 1<<token.Function)
	}
	end := p.last.Span
	if complaint := p.expect(token.Semicolon, "after the 'end' of "+abridge.Word(name.Text)); p.at(token.Period) {
		complaint.Help = "if this is the program's last 'end', then " + abridge.Word(name.Text) + " lacks one"
	} else if p.endedEarly && p.atAny(statementStarts&^(1<<token.Begin)|1<<token.End) {
		p.restOfRoutine(end, name.Text, follow|declarationStarts)
	}
	return dec
}

// params = "(" section {";" section} ")"
func (p *parser) params() (params []*ast.Param) {
	opener := p.advance()
	for more := !p.emptyList(); more; more = p.anotherSection() {
		params = append(params, p.section()...)
	}
	p.close(token.RightParen, opener)
	return params
}

func (p *parser) anotherSection() bool {
	startsSection := p.at(token.Var) || p.at(token.ID)
	if p.at(token.Comma) || startsSection && p.tok.Span.Line == p.last.Span.Line {
		p.expect(token.Semicolon, "between the parameters")
		return true
	}
	return p.at(token.Semicolon) && p.ahead.Kind != token.Begin && p.accept(token.Semicolon)
}

// section = ["var"] ids ":" id
func (p *parser) section() (params []*ast.Param) {
	mode := ast.ByValue
	switch {
	case p.at(token.Procedure) || p.at(token.Function):
		p.fullPascal("routines as parameters", "")
		p.skipBalanced()
		return nil
	case p.accept(token.Var):
		mode = ast.ByReference
	case !p.at(token.ID) && !p.atKeywordAsName():
		p.expected("a parameter's name or 'var'", 7)
		p.skipBalanced()
		return nil
	}
	names := p.ids("a parameter's name")
	p.expect(token.Colon, "before the type")
	typ := p.typeName()
	for _, name := range names {
		params = append(params, &ast.Param{Span: name.Span, Mode: mode, Name: name.Name, Type: new(*typ)})
	}
	return params
}
