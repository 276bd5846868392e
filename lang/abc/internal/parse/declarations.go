package parse

import (
	"cmp"
	"fmt"
	"strings"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/scan"
)

// word turns a reserved word into the same word of a tree.
func word[T ~string](t token) T { return T(strings.ToUpper(string(t.kind))) }

func (p *parser) atType() bool { return p.at("integer", "real", "boolean", "formula") }

func (p *parser) atDeclaration() bool { return p.atType() || p.at("array", "switch", "procedure") }

func (p *parser) atSpecifier() bool { return p.atDeclaration() || p.at("label", "string") }

// specifier = type | [ type ] "array" | [ type ] "procedure" | "switch" | "label" | "string"
// type      = "integer" | "real" | "Boolean" | "formula"
func (p *parser) specifier() ast.Specifier {
	isType := p.atType()
	first := word[ast.Specifier](p.advance())
	if isType && p.at("array", "procedure") {
		return word[ast.Specifier](p.advance()).Of(first)
	}
	return first
}

// declaration = type name { "," name } | "formula" formula { "," formula }
//
//	| [ type ] "array" segment { "," segment } | switch | procedure
func (p *parser) declaration() ast.Decl {
	start := p.tok.Span
	switch t := p.specifier(); {
	case t == ast.Formula:
		return &ast.FormulaDec{List: commaList(p, p.formula), Span: p.since(start)}
	case t == ast.Switch:
		return p.switchDec(&ast.SwitchDec{Span: start})
	case t.IsArray():
		return &ast.ArrayDec{Type: t, Segments: commaList(p, p.segment), Span: p.since(start)}
	case t.IsProcedure():
		return p.procedure(&ast.ProcDec{Span: start, Type: t})
	default:
		n := &ast.VarDec{Type: t, Names: commaList(p, p.newName), Span: p.since(start)}
		if p.at(":=", "=") {
			p.fail(p.tok.Span, codes.DeclarationForm, "only a formula gets a value where it is declared",
				cmp.Or(adviceOn(p.prev), "assign to the variable after the declarations"))
		}
		return n
	}
}

func (p *parser) name() *ast.Ident {
	if !p.at(scan.Name) {
		p.refuseReservedName()
		p.unexpected("a name")
	}
	t := p.advance()
	return &ast.Ident{Span: t.Span, Name: t.text}
}

// newName is a name where it is declared. A reserved word just after it was meant as its next word.
func (p *parser) newName() *ast.Ident {
	n := p.name()
	if p.tok.Line == n.Line && p.at("of", "type", "length", "value", "label", "string", "step", "constant") {
		p.refuseReservedName()
	}
	return n
}

// formula = name [ ( ":=" | "=" ) expression ]
func (p *parser) formula() *ast.FormulaDef {
	n := &ast.FormulaDef{Mode: ast.Variable, Name: p.newName()}
	n.Span = n.Name.Span
	if p.at(":=", "=") {
		if p.advance().kind == "=" {
			n.Mode = ast.Fixed
		}
		n.Init = p.expression()
	}
	return n
}

// segment = name { "," name } "[" bounds { "," bounds } "]"
func (p *parser) segment() *ast.Segment {
	n := &ast.Segment{Span: p.tok.Span}
	n.Names = commaList(p, p.newName)
	p.want("[")
	n.Bounds = commaList(p, p.bounds)
	p.want("]")
	return n
}

// bounds = expression ":" expression
func (p *parser) bounds() *ast.Bounds {
	n := &ast.Bounds{Span: p.tok.Span}
	n.Lower = p.expression()
	p.want(":")
	n.Upper = p.expression()
	return n
}

// switch = "switch" name ":=" expression { "," expression }
func (p *parser) switchDec(n *ast.SwitchDec) ast.Decl {
	n.Name = p.newName()
	p.want(":=")
	n.Labels = commaList(p, p.expression)
	return n
}

// procedure = [ type ] "procedure" heading ";" [ "value" name { "," name } ";" ] { spec ";" } statement
// heading   = ( name | operator ) [ "(" name { "," name } ")" ]
func (p *parser) procedure(n *ast.ProcDec) ast.Decl {
	p.headingPart(func() {
		if p.atCategory() && p.peek(1).kind != "(" && p.peek(1).kind != ";" {
			n.Name = p.operator()
		} else {
			n.Name = p.newName()
		}
		if p.got("(") {
			if p.atSpecifier() && p.peek(1).kind == scan.Name {
				p.fail(p.tok.Span, codes.DeclarationForm, "the parentheses hold only the parameters' names", "their types follow, as in `procedure p(n); value n; integer n;`")
			}
			n.Params = commaList(p, p.newName)
			p.want(")")
		}
	})
	if p.got("value") {
		p.headingPart(func() { n.Values = commaList(p, p.newName) })
	}
	for p.atSpecifier() || p.at("value") {
		p.headingPart(func() { n.Specs = append(n.Specs, p.spec()) })
	}
	n.Body = p.statement()
	return n
}

// headingPart parses a part and its ";". After an error, the rest is still read as the same procedure.
func (p *parser) headingPart(part func()) {
	ok := p.succeeds(func() {
		part()
		p.semicolon()
	})
	if !ok {
		for !p.at("begin", "end", eof) && !p.got(";") {
			p.advance()
		}
	}
}

// operator = ( "dyadic" | "monadic" | "constant" ) ( "+" | "-" | "*" | "/" | "div" | "^" )
func (p *parser) operator() *ast.OperatorName {
	category, symbol := p.advance(), p.tok
	operator, exists := ast.OperatorOf(word[ast.Category](category), ast.BinaryOp(string(symbol.kind)))
	if !exists {
		p.fail(category.Through(symbol.Span), codes.DeclarationForm, fmt.Sprintf("`%s` and %s name no operator", category.raw, describe(symbol)),
			"the operators are dyadic + - * / div ^, monadic + - ^, and constant + *")
	}
	p.advance()
	return &ast.OperatorName{Span: p.since(category.Span), Operator: operator}
}

// spec   = specifier formal { "," formal }
// formal = name [ "(" kind { "," kind } ")" ]
func (p *parser) spec() *ast.Spec {
	if p.at("value") {
		p.fail(p.tok.Span, codes.DeclarationForm, "`value` comes once, before the specifications", "write `procedure p(n); value n; integer n;`")
	}
	n := &ast.Spec{Span: p.tok.Span}
	n.Type = p.specifier()
	n.Formals = commaList(p, func() *ast.Formal {
		formal := &ast.Formal{Name: p.newName()}
		if formal.Span = formal.Name.Span; n.Type.IsProcedure() && p.got("(") {
			formal.Takes = commaList(p, p.kind)
			p.want(")")
		}
		return formal
	})
	if n.Type.IsArray() && p.at("[") {
		p.fail(p.tok.Span, codes.DeclarationForm, "an array parameter has no bounds", "a procedure's own arrays are declared after its `begin`")
	}
	return n
}

// kind = [ specifier | "formula" "value" ]
func (p *parser) kind() *ast.ParamKind {
	n := &ast.ParamKind{Span: p.tok.Span, Type: ast.Unspecified}
	if p.atSpecifier() {
		if n.Type = p.specifier(); n.Type == ast.Formula && p.got("value") {
			n.Type = ast.FormulaValue
		}
	}
	return n
}
