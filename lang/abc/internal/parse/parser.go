package parse

import (
	"slices"

	"pcat/diag"
	"pcat/internal/sourcefile"
	"pcat/lang/abc/internal/scan"
	"pcat/sexpr/tree"
)

type parser struct {
	lexer
	prev, tok token
	ahead     []token
	depth     int  // of the recursion
	isTooDeep bool // whether that went past the limit, which abandons the whole program
	isQuiet   bool // whether no token has been accepted since the last error, so that another would only echo it
}

// A bailout is the panic that abandons a statement or a declaration.
type bailout struct{}

func (p *parser) peek(distance int) token {
	for len(p.ahead) < distance {
		p.ahead = append(p.ahead, p.next())
	}
	return p.ahead[distance-1]
}

// advance accepts the current token, and returns it.
func (p *parser) advance() token {
	p.prev, p.tok = p.tok, p.peek(1)
	p.ahead = slices.Delete(p.ahead, 0, 1)
	p.isQuiet = p.tok.followsFault || p.prev.followsFault
	return p.prev
}

func (p *parser) at(kinds ...scan.Kind) bool { return slices.Contains(kinds, p.tok.kind) }

func (p *parser) got(kind scan.Kind) bool {
	found := p.at(kind)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) want(kind scan.Kind) {
	if !p.got(kind) {
		p.unexpected("`" + string(kind) + "`")
	}
}

// since returns the span from start through the last token accepted.
func (p *parser) since(start diag.Span) diag.Span { return start.Through(p.prev.Span) }

// commaList = item { "," item }
func commaList[T tree.Node](p *parser, item func() T) []T {
	list := []T{item()}
	for p.got(",") {
		list = append(list, item())
	}
	return list
}

// descend and ascend go around each recursive production, so that no program can overflow the stack.
func (p *parser) descend() {
	if p.depth == tree.MaxDepth {
		p.errors, p.isTooDeep = append(p.errors, tree.TooDeep(p.tok.Span)), true
		panic(bailout{})
	}
	p.depth++
}

func (p *parser) ascend() { p.depth-- }

// report records an error, after which parsing can go on.
func (p *parser) report(at diag.Span, code diag.Code, message, help string) {
	if !p.isQuiet && len(p.errors) < sourcefile.MaxErrors {
		p.errorf(at, code, "%s", message).Help = help
	}
	p.isQuiet = true
}

// fail records an error, and abandons the statement or declaration.
func (p *parser) fail(at diag.Span, code diag.Code, message, help string) {
	p.report(at, code, message, help)
	panic(bailout{})
}

// attempt parses one item of a block. If that fails, it skips to the ";" or the "end" after the item.
func (p *parser) attempt(item func()) {
	if p.succeeds(item) {
		return
	}
	for !p.at(";", "end", eof) {
		if p.at("begin") {
			p.block() // it may have errors of its own
		} else {
			p.advance()
		}
	}
	p.isQuiet = true
}

func (p *parser) succeeds(item func()) (ok bool) {
	defer func() {
		if ok || p.isTooDeep && p.depth > 0 {
			return
		}
		if r := recover(); r != (bailout{}) {
			panic(r)
		}
	}()
	item()
	return true
}
