package parse

import (
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// program -> PROGRAM IS body ';'
func (p *parser) program() *ast.BodyDef {
	p.want(token.Program)
	p.want(token.Is)
	body := p.body()
	p.want(token.Semicolon)
	p.want(token.EOF)
	return body
}

// body -> {declaration} BEGIN {statement} END
func (p *parser) body() *ast.BodyDef {
	body := &ast.BodyDef{Span: p.tok.Span}
	for !p.got(token.Begin) {
		body.Decls = push(body.Decls, p.declaration())
	}
	body.Body = p.statements()
	p.want(token.End)
	return body
}

// declaration -> VAR {var-decl} | TYPE {type-decl} | PROCEDURE {procedure-decl}
//
// In 2004 no group is empty, and AND joins the types or procedures of one.
func (p *parser) declaration() ast.Decls {
	switch {
	case p.got(token.Var):
		vars := &ast.VarDecs{}
		for p.at(token.ID) || p.edition == ast.Edition2004 && len(vars.List) == 0 {
			vars.List = p.varDecl(vars.List)
		}
		return vars
	case p.got(token.Type):
		return &ast.TypeDecs{List: recursiveGroup(p, p.typeDecl)}
	case p.got(token.Procedure):
		return &ast.ProcDecs{List: recursiveGroup(p, p.procedureDecl)}
	}
	panic(p.unexpected())
}

// recursiveGroup parses {decl} in 1998, and decl {AND decl} in 2004.
func recursiveGroup[T any](p *parser, decl func() T) (group []T) {
	if p.edition == ast.Edition2004 {
		return separated(p, token.And, decl)
	}
	for p.at(token.ID) {
		group = push(group, decl())
	}
	return group
}

// var-decl -> ID {',' ID} [':' typename] ':=' expression ';'
//
// It appends a node for each name to list.
func (p *parser) varDecl(list []*ast.VarDec) []*ast.VarDec {
	names := p.names()
	typ := p.optionalType()
	p.want(token.Assign)
	before := p.tokens
	value := p.expression()
	if p.edition == ast.Edition1998 {
		p.allowCopies(len(names)-1, p.tokens-before, names[0].Span)
	}
	p.want(token.Semicolon)

	first := names[0]
	list = push(list, &ast.VarDec{Span: first.Span, Name: first.Text, Type: typ, Init: value})
	for _, name := range names[1:] {
		dec := &ast.VarDec{Span: name.Span, Name: name.Text, Type: ast.Clone(typ)}
		if p.edition == ast.Edition2004 { // the value is computed once
			dec.Init = &ast.LvalExp{Lvalue: &ast.Var{Span: name.Span, Name: first.Text}}
		} else {
			dec.Init = ast.Clone(value)
		}
		list = push(list, dec)
	}
	return list
}

// type-decl -> ID IS type ';'
func (p *parser) typeDecl() *ast.TypeDec {
	name := p.name()
	p.want(token.Is)
	dec := &ast.TypeDec{Span: name.Span, Name: name.Text, Type: p.newType()}
	p.want(token.Semicolon)
	return dec
}

// type -> ARRAY OF typename | RECORD component {component} END
func (p *parser) newType() ast.Type {
	start := p.tok.Span
	if p.got(token.Array) {
		p.want(token.Of)
		elem := p.typeName()
		return &ast.ArrayTyp{Span: p.from(start), Elem: elem}
	}
	p.want(token.Record)
	record := &ast.RecordTyp{Span: start, Comps: []*ast.Comp{p.component()}}
	for !p.got(token.End) {
		record.Comps = push(record.Comps, p.component())
	}
	return record
}

// component -> ID ':' typename ';'
func (p *parser) component() *ast.Comp {
	name := p.name()
	p.want(token.Colon)
	comp := &ast.Comp{Span: name.Span, Name: name.Text, Type: p.typeName()}
	p.want(token.Semicolon)
	return comp
}

// procedure-decl -> ID formal-params [':' typename] IS body ';'
func (p *parser) procedureDecl() *ast.ProcDec {
	p.descend()
	name := p.name()
	dec := &ast.ProcDec{Span: name.Span, Name: name.Text}
	dec.Params = p.formalParams()
	dec.Result = p.optionalType()
	p.want(token.Is)
	dec.Body = p.body()
	p.want(token.Semicolon)
	p.ascend()
	return dec
}

// formal-params -> '(' [fp-section {';' fp-section}] ')'
func (p *parser) formalParams() (params []*ast.Param) {
	p.want(token.LParen)
	for more := !p.at(token.RParen); more; more = p.got(token.Semicolon) {
		params = p.parameterSection(params)
	}
	p.want(token.RParen)
	return params
}

// fp-section -> ID {',' ID} ':' typename
//
// It appends a node for each name to list.
func (p *parser) parameterSection(list []*ast.Param) []*ast.Param {
	names := p.names()
	p.want(token.Colon)
	typ := p.typeName()
	for _, name := range names {
		list = append(list, &ast.Param{Span: name.Span, Name: name.Text, Type: new(*typ)})
	}
	return list
}

// ID {',' ID}
//
// The result is good until the next call.
func (p *parser) names() []token.Token {
	names := p.nameBuffer[:0]
	names = append(names, p.name())
	for p.got(token.Comma) {
		p.allowCopies(1, 1, names[0].Span) // of the type
		names = append(names, p.name())
	}
	p.nameBuffer = names
	return names
}

// [':' typename]
func (p *parser) optionalType() ast.Type {
	if p.got(token.Colon) {
		return p.typeName()
	}
	return &ast.NoTyp{}
}

// typename -> ID
func (p *parser) typeName() *ast.NamedTyp {
	name := p.name()
	return &ast.NamedTyp{Span: name.Span, Name: name.Text}
}

func (p *parser) name() token.Token { return p.want(token.ID) }
