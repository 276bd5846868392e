package parse

import (
	"strconv"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/scan"
)

// expression = "if" expression "then" simple "else" expression | simple
func (p *parser) expression() ast.Expr {
	p.descend()
	defer p.ascend()
	start := p.tok.Span
	if !p.got("if") {
		return p.operation(ast.EquivLevel)
	}
	n := &ast.IfExp{Cond: p.expression()}
	p.want("then")
	n.Then = p.operation(ast.EquivLevel)
	p.want("else")
	n.Else = p.expression()
	n.Span = p.since(start)
	return n
}

// operation parses an expression whose operators bind at least as tightly as the level. All group to the left.
//
//	simple      = implication { "equiv" implication }
//	implication = disjunction { "impl" disjunction }
//	disjunction = conjunction { "or" conjunction }
//	conjunction = negation { "and" negation }
//	negation    = [ "not" ] relation
//	relation    = sum [ ( "<" | "<=" | "=" | ">=" | ">" | "<>" ) sum ]
//	sum         = [ "+" | "-" ] term { ( "+" | "-" ) term }
//	term        = factor { ( "*" | "/" | "div" ) factor }
//	factor      = primary { "^" primary }
func (p *parser) operation(level ast.Level) ast.Expr {
	start := p.tok.Span
	e := p.prefixed(level)
	for isRelation := false; ; {
		op := ast.BinaryOp(string(p.tok.kind))
		if op == "" || op.Level() < level {
			return e
		}
		if isRelation && op.Level() == ast.RelationLevel {
			p.fail(p.tok.Span, codes.ChainedComparison, "comparisons cannot be chained", "write `a < b and b < c`")
		}
		isRelation = op.Level() == ast.RelationLevel
		p.advance()
		e = &ast.BinOpExp{Op: op, Left: e, Right: p.operation(op.Level() + 1), Span: p.since(start)}
	}
}

// prefixed parses the first operand of an operation, with its "not" or its sign.
func (p *parser) prefixed(level ast.Level) ast.Expr {
	start := p.tok.Span
	var op ast.Op
	switch p.tok.kind {
	case "not":
		op = ast.Not
	case "+":
		op = ast.UPlus
	case "-":
		op = ast.UMinus
	default:
		return p.primary()
	}
	if op.Level() < level {
		p.needsParentheses()
	}
	p.advance()
	return &ast.UnOpExp{Op: op, Operand: p.operation(op.Level() + 1), Span: p.since(start)}
}

func (p *parser) needsParentheses() {
	p.fail(p.tok.Span, codes.ExpressionForm, describe(p.tok)+" cannot follow "+describe(p.prev), "put the operand that starts here in parentheses")
}

// primary = number | string | "true" | "false" | variable | name arguments | "(" expression ")" | enquiry | test | constructor
func (p *parser) primary() ast.Expr {
	t := p.tok
	switch {
	case p.at(scan.Integer):
		return p.integer()
	case p.got(scan.Real):
		return &ast.RealConst{Span: t.Span, Spelling: t.text}
	case p.got(scan.String):
		return &ast.StringConst{Span: t.Span, Text: t.text}
	case p.got("true"), p.got("false"):
		return &ast.BoolConst{Span: t.Span, Value: word[ast.Truth](t)}
	case p.at(scan.Name) && p.peek(1).kind == "(":
		return &ast.CallExp{Name: p.name(), Args: p.arguments(), Span: p.since(t.Span)}
	case p.at(scan.Name):
		return p.variable().(ast.Expr)
	case p.got("("):
		e := p.expression()
		p.want(")")
		return e
	case p.at("lhs", "rhs", "type", "length", "el"):
		return p.enquiry()
	case p.atCategory():
		return p.testOrConstructor()
	case p.at("if", "not", "+", "-"):
		p.needsParentheses()
	case p.at("value", "label", "string", "step"):
		p.refuseReservedName()
	}
	p.unexpected("an expression")
	return nil
}

func (p *parser) integer() *ast.IntConst {
	t := p.advance()
	value, _ := strconv.ParseInt(t.text, 10, 32) // the lexer has checked it
	return &ast.IntConst{Span: t.Span, Value: int32(value)}
}

// variable = name [ "[" expression { "," expression } "]" ]
func (p *parser) variable() ast.LeftPart {
	name := p.name()
	if !p.got("[") {
		return name
	}
	subscripts := commaList(p, p.expression)
	p.want("]")
	return &ast.Element{Span: p.since(name.Span), Name: name, Subscripts: subscripts}
}

// arguments = [ "(" expression { "," expression } ")" ]
func (p *parser) arguments() []ast.Expr {
	if !p.got("(") {
		return nil
	}
	args := commaList(p, p.expression)
	p.want(")")
	return args
}

// enquiry = ( "lhs" | "rhs" | "type" | "length" | "el" expression ) "of" primary
func (p *parser) enquiry() ast.Expr {
	if next := p.peek(1).kind; !p.at("el") && next != "of" && next != scan.Name && next != "(" {
		p.refuseReservedName()
	}
	t := p.advance()
	if t.kind == "el" {
		index := p.expression()
		p.want("of")
		return &ast.ElExp{Index: index, Of: p.operand(), Span: p.since(t.Span)}
	}
	p.want("of")
	return &ast.SelectExp{Field: word[ast.Field](t), Of: p.operand(), Span: p.since(t.Span)}
}

// operand is the primary of an enquiry or a test.
func (p *parser) operand() ast.Expr {
	p.descend()
	defer p.ascend()
	return p.primary()
}

func (p *parser) atCategory() bool {
	return p.at("constant", "monadic", "dyadic", "polyadic", "rowadic")
}

// test = category primary
//
// Only a comma tells the test `dyadic (f)` from the constructor `dyadic(t, f, g)`.
func (p *parser) testOrConstructor() ast.Expr {
	t := p.advance()
	category := word[ast.Category](t)
	if !p.got("(") {
		return &ast.TestExp{Category: category, Of: p.operand(), Span: p.since(t.Span)}
	}
	first := p.expression()
	if p.got(")") {
		return &ast.TestExp{Category: category, Of: first, Span: p.since(t.Span)}
	}
	return p.constructor(t.Span, category, first)
}

// constructor = ( "constant" | "monadic" | "dyadic" ) "(" expression "," expression "," expression ")"
//
//	| ( "polyadic" | "rowadic" ) "(" expression "," name "," expression "," expression ")"
func (p *parser) constructor(start diag.Span, category ast.Category, t ast.Expr) ast.Expr {
	var counter *ast.Ident
	if category == ast.Polyadic || category == ast.Rowadic {
		p.want(",")
		counter = p.name()
	}
	p.want(",")
	left := p.expression()
	p.want(",")
	right := p.expression()
	p.want(")")
	if counter != nil {
		return &ast.RowExp{Span: p.since(start), Category: category, Type: t, Counter: counter, Length: left, Item: right}
	}
	return &ast.PairExp{Span: p.since(start), Category: category, Type: t, Left: left, Right: right}
}
