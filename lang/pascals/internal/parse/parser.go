package parse

import (
	"pcat/diag"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/tree"
)

// A parser has a method for each production. After an error the tree may have holes, and is thrown away.
type parser struct {
	lexer
	dialect string

	last, tok, ahead token.Token     // the previous token, the current one, and the one after it
	taken            int             // how many tokens have been passed
	quietUntil       int             // no error is reported before so many have; it would only echo an earlier one
	unheard          diag.Diagnostic // takes what callers add to an error that is not reported
	faultyAhead      bool            // whether ahead stands for faulty text

	isInCase bool // whether the innermost list is of arms, where a number or an else after ";" has another explanation

	names      []string       // of declarations and fields so far; they are no misspelt keywords
	indent     int32          // the column of the first token on the current one's line
	unended    []diag.Related // the first opening among this block's statements whose "end" is too far left
	endedEarly bool           // whether the "end" of the latest block is too far right

	depth   int
	tooDeep diag.List
}

func newParser(source, dialect string) *parser {
	p := &parser{lexer: newLexer(source), dialect: dialect}
	p.advance()
	p.advance()
	return p
}

// advance moves to the next token, and returns the one that it passes.
func (p *parser) advance() token.Token {
	if p.taken++; p.faultyAhead {
		p.quietUntil = p.taken + settling
	}
	before := len(p.errors)
	p.last, p.tok, p.ahead = p.tok, p.ahead, p.next()
	p.faultyAhead = len(p.errors) > before
	if p.tok.Span.Line > p.last.Span.Line {
		p.indent = p.tok.Span.Col
	}
	return p.last
}

func (p *parser) at(kind token.Kind) bool { return p.tok.Kind == kind }

func (p *parser) atAny(kinds token.Set) bool { return kinds.Has(p.tok.Kind) }

// accept passes the current token if it is of the kind, and reports whether it is.
func (p *parser) accept(kind token.Kind) bool {
	found := p.at(kind)
	if found {
		p.advance()
	}
	return found
}

// since returns the span from start to the end of the last token.
func (p *parser) since(start diag.Span) diag.Span { return start.Through(p.last.Span) }

// descend goes a level down, until ascend. Past the limit it ends the text, and so the recursion.
func (p *parser) descend() {
	if p.depth++; p.depth > tree.MaxDepth && p.tooDeep == nil {
		p.tooDeep = diag.List{tree.TooDeep(p.tok.Span)}
		p.rest, p.tok.Kind, p.ahead.Kind = "", token.EOF, token.EOF
	}
}

func (p *parser) ascend() { p.depth-- }

// program = "program" id ["(" ids ")"] ";" block "."
func (p *parser) program() *ast.Program {
	program := &ast.Program{Span: p.tok.Span, Dialect: p.dialect}
	if p.respell(1 << token.Program); p.accept(token.Program) {
		program.Name = p.name("the program's name").Text
		if opener := p.tok; p.accept(token.LeftParen) {
			if !p.emptyList() {
				program.Files = p.ids("input or output")
			}
			p.close(token.RightParen, opener)
		}
		p.expect(token.Semicolon, "after the program's heading")
	} else {
		p.missing(token.Program, "at the start").Help = "a program starts with its heading: program name;"
		p.skipTo(blockStarts)
	}
	program.Block = p.block(0)
	if !p.at(token.Period) {
		p.unfinished()
	}
	return program
}

// ids = id {"," id}
func (p *parser) ids(what string) (list []*ast.ID) {
	for {
		name := p.name(what)
		list = append(list, &ast.ID{Span: name.Span, Name: name.Text})
		switch {
		case p.accept(token.Comma):
		case p.at(token.ID) && p.tok.Span.Line == name.Span.Line && (p.ahead.Kind == token.Comma || p.ahead.Kind == token.Colon):
			p.missing(token.Comma, "between the names")
		default:
			return list
		}
	}
}
