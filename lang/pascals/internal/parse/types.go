package parse

import (
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
)

// type = id | arrayType | recordType
func (p *parser) typ() ast.Type {
	switch things, instead := p.fullPascalType(); {
	case things != "":
		p.fullPascal(things, instead)
	case p.at(token.ID):
		return p.typeName()
	case p.at(token.Array):
		return p.arrayType()
	case p.at(token.Record):
		return p.recordType()
	default:
		p.expected("a type", 10)
	}
	p.skipBalanced()
	return nil
}

// fullPascalType names the kind of type that starts here, if Pascal-S lacks it.
func (p *parser) fullPascalType() (things, instead string) {
	switch next := p.ahead.Kind; {
	case p.at(token.LeftParen):
		return "enumerations", "declare integer constants"
	case p.atAny(constantStarts) && next == token.Range, p.atAny(signs):
		return "subranges", "use integer or char"
	case p.tok.Is("packed") && (next == token.Array || next == token.Record):
		return "packed types", "leave out 'packed'"
	case p.tok.Is("set") && next == token.Of:
		return "sets", "use an array of booleans"
	case p.tok.Is("file") && next == token.Of:
		return "files", "a program has only its input and its output"
	case p.tok.Is("string") && next == token.LeftBracket:
		return "string variables", "use an array of chars"
	}
	return "", ""
}

// skipBalanced passes the rest of a type or parameter, with all that it has in brackets or in a record.
func (p *parser) skipBalanced() {
	const (
		openers token.Set = 1<<token.LeftParen | 1<<token.Record
		closers token.Set = 1<<token.RightParen | 1<<token.End
	)
	for open := 0; !p.at(token.EOF) && !p.at(token.Begin); p.advance() {
		if open == 0 && (p.atAny(closers|1<<token.Semicolon) || p.atAny(declarationStarts) && p.tok.Span.Line > p.last.Span.Line) {
			break
		}
		if p.atAny(openers) {
			open++
		} else if p.atAny(closers) {
			open--
		}
	}
}

// typeName parses the type of a parameter or result, which is always a name.
func (p *parser) typeName() *ast.NamedTyp {
	if p.at(token.Array) || p.at(token.Record) {
		p.complain(p.tok.Span, codes.TypeForm, 2, "the type in a heading must be a name").Help =
			"declare it in a type part, as in: type row = array [1..10] of integer;"
		p.skipBalanced()
		return new(ast.NamedTyp)
	}
	name := p.name("a type's name")
	return &ast.NamedTyp{Span: name.Span, Name: name.Text}
}

// arrayType = "array" "[" range {"," range} "]" "of" type
func (p *parser) arrayType() ast.Type {
	start := p.advance()
	if p.at(token.Of) {
		p.missing(token.LeftBracket, "and the bounds").Help = "an array's size is fixed, as in: array [1..10] of integer"
		p.skipBalanced()
		return nil
	}
	p.expect(token.LeftBracket, "before the bounds")
	array := p.ranges()
	array.Span = start.Span
	return array
}

// ranges parses an array type from one of its ranges on. Each further range makes an array inside.
//
// range = constant ".." constant
func (p *parser) ranges() *ast.ArrayTyp {
	p.descend()
	defer p.ascend()
	array := &ast.ArrayTyp{Span: p.tok.Span}
	if p.at(token.ID) && (p.ahead.Kind == token.RightBracket || p.ahead.Kind == token.Comma) {
		p.fullPascal("index types with a name", "write both bounds, as in [1..10] or ['a'..'z']")
		p.advance()
	} else {
		array.Low = p.constant()
		if complaint := p.expect(token.Range, "between the bounds"); p.at(token.RightBracket) {
			complaint.Help = "write both bounds, as in [1..10]"
		} else if p.at(token.Period) && touches(p.last, p.tok) {
			p.complain(p.advance().Span, codes.UnexpectedToken, 13, "two points stand between the bounds, and not three")
		}
		array.High = p.constant()
	}
	if p.accept(token.Comma) {
		array.Elem = p.ranges()
		return array
	}
	if p.expect(token.RightBracket, "after the bounds"); p.last.Kind != token.RightBracket {
		p.skipTo(blockStarts | 1<<token.Of | 1<<token.Semicolon)
	}
	p.expect(token.Of, "before the type of the elements")
	array.Elem = p.typ()
	return array
}

// recordType = "record" [fields] {";" [fields]} "end"
func (p *parser) recordType() ast.Type {
	p.descend()
	defer p.ascend()
	opener := p.advance()
	record := &ast.RecordTyp{Span: opener.Span}
	for {
		switch {
		case p.accept(token.Semicolon):
		case p.at(token.ID) && p.ahead.Kind != token.Equal, p.atKeywordAsName() && !p.at(token.End):
			record.Comps = append(record.Comps, p.fields())
			if !p.atAny(blockStarts | 1<<token.End) {
				p.expect(token.Semicolon, "between the fields")
			}
		case p.atAny(blockStarts | 1<<token.End | 1<<token.ID | 1<<token.EOF):
			p.close(token.End, opener)
			return record
		case p.at(token.Case):
			p.fullPascal("records with variants", "list all the fields")
			p.skipTo(blockStarts | 1<<token.End)
		default:
			p.expected("a field's name or 'end'", 6)
			p.skipTo(blockStarts | 1<<token.End | 1<<token.Semicolon)
		}
	}
}

// fields = ids ":" type
func (p *parser) fields() *ast.Comp {
	comp := &ast.Comp{Span: p.tok.Span, Names: p.ids("a field's name")}
	p.expect(token.Colon, "before the type")
	comp.Type = p.typ()
	return comp
}
