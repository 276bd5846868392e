package parse

import (
	"slices"

	"pcat/internal/codes"
	"pcat/internal/spelling"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
)

// neverAfterName is the tokens that follow a name in no program.
const neverAfterName = expressionStarts&^(signs|1<<token.LeftParen) | keywordStatements

// respell reads the current name as the one of the keywords that it is a slip for, if there is one, and reports that.
// It is called only where a name would be an error anyway.
func (p *parser) respell(keywords token.Set) {
	const onlyAfterName token.Set = 1<<token.Assign | 1<<token.LeftBracket | 1<<token.Comma | 1<<token.Colon | 1<<token.Equal
	if !p.at(token.ID) || onlyAfterName.Has(p.ahead.Kind) {
		return
	}
	meant := spelling.Closest(p.tok.Text, func(yield func(string) bool) {
		for kind := token.And; kind.IsKeyword(); kind++ {
			if keywords.Has(kind) && !yield(kind.String()) {
				return
			}
		}
	})
	if meant == "" || slices.ContainsFunc(p.names, p.tok.Is) {
		return
	}
	kind, number := token.OfWord(meant), fault.Number(6)
	if int(kind) < len(wants) && wants[kind].number != 0 {
		number = wants[kind].number
	}
	p.complain(p.tok.Span, codes.UnexpectedToken, number, "expected a keyword, found %s", p.found()).Help = "did you mean '" + meant + "'?"
	p.tok.Kind = kind
}

// respellStart is respell for the start of a declaration or statement, where only what follows shows that a name is wrong.
func (p *parser) respellStart(keywords token.Set) {
	if neverAfterName.Has(p.ahead.Kind) {
		p.respell(keywords)
	}
}

// atElseIf reports whether the current token is another language's one word for "else if".
func (p *parser) atElseIf() bool {
	return (p.tok.Is("elseif") || p.tok.Is("elsif") || p.tok.Is("elif")) && expressionStarts.Has(p.ahead.Kind)
}
