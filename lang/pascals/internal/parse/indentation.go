package parse

import (
	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/token"
)

// An "end" too few or too many shows only where the block ends. The indentation tells where the slip probably is.

// An opening is a "begin" or a "case", with the column at which its line starts.
type opening struct {
	token.Token
	indent int32
}

// open passes a keyword that needs an "end".
func (p *parser) open() opening {
	indent := p.indent
	return opening{p.advance(), indent}
}

// end passes the "end" of an opening, and returns how much further right it is indented. That is 0 if it starts no line.
func (p *parser) end(o opening) (shift int32) {
	if p.at(token.End) && p.tok.Span.Col == p.indent {
		shift = p.indent - o.indent
	}
	if shift < 0 && p.unended == nil {
		p.unended = []diag.Related{{Span: o.Span, Message: "by the indentation, this is what lacks its 'end'"}}
	}
	if !p.accept(token.End) {
		complaint := p.close(token.End, o.Token)
		complaint.Related = append(complaint.Related, p.unended...)
	} else if p.atAny(keywordStatements) && p.ahead.Kind == token.Semicolon && p.tok.Span.Line == p.last.Span.Line {
		p.complain(p.tok.Span, codes.UnexpectedToken, 14, "'end' does not say what it ends").Help = "take out the " + p.found()
		p.advance()
	}
	return shift
}

// restOfRoutine deals with statements after a routine whose last "end" was indented as an inner one is.
func (p *parser) restOfRoutine(end diag.Span, name string, follow token.Set) {
	p.complain(end, codes.ExtraEnd, 56, "this 'end' closes %s, but statements follow", abridge.Word(name)).Help =
		"look above for a 'begin' too few, or take this 'end' out"
	p.statements(follow | 1<<token.End)
	p.accept(token.End)
	p.accept(token.Semicolon)
}
