package parse

import (
	"fmt"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/internal/printable"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
)

// The tokens that start each construct. They are where recovery takes up the thread.
const (
	declarationStarts token.Set = 1<<token.Const | 1<<token.Type | 1<<token.Var | 1<<token.Procedure | 1<<token.Function
	blockStarts                 = declarationStarts | 1<<token.Begin
	keywordStatements token.Set = 1<<token.Begin | 1<<token.If | 1<<token.Case | 1<<token.While | 1<<token.Repeat | 1<<token.For
	statementStarts             = keywordStatements | 1<<token.ID
	constantStarts    token.Set = 1<<token.ID | 1<<token.Integer | 1<<token.Real | 1<<token.Char | 1<<token.String | signs
	expressionStarts            = constantStarts | 1<<token.LeftParen | 1<<token.Not
	signs             token.Set = 1<<token.Plus | 1<<token.Minus
)

// settling is how many tokens must be passed after a fault before another is believed.
const settling = 2

// complain records a syntax error, unless it comes on the heels of another. The caller may add to the result.
func (p *parser) complain(at diag.Span, code diag.Code, number fault.Number, format string, args ...any) *diag.Diagnostic {
	isEcho := p.taken < p.quietUntil
	if p.quietUntil = p.taken + settling; isEcho {
		return &p.unheard
	}
	return p.report(at, code, number, fmt.Sprintf(format, args...))
}

// found describes the current token.
func (p *parser) found() string {
	switch text := printable.Line(abridge.Word(p.tok.Text)); p.tok.Kind {
	case token.EOF:
		return "the end of the file"
	case token.ID:
		return "the name " + text
	case token.Integer, token.Real:
		return "the number " + text
	case token.Char, token.String:
		return text
	default:
		return "'" + text + "'"
	}
}

// gap returns where something is missing: at the current token or, if that starts a later line, after the last one.
func (p *parser) gap() diag.Span {
	if last := p.last.Span; last.Line > 0 && (p.tok.Span.Line > last.Line || p.at(token.EOF)) {
		return diag.Span{Line: last.Line, Col: last.EndCol, EndCol: last.EndCol + 1}
	}
	return p.tok.Span
}

// expected reports that the current token starts none of what should be here.
func (p *parser) expected(what string, number fault.Number) *diag.Diagnostic {
	at := p.tok.Span
	if p.atAny(statementStarts | declarationStarts | 1<<token.End | 1<<token.Until | 1<<token.EOF) {
		at = p.gap() // it is probably right, and belongs to what comes next
	}
	return p.complain(at, codes.UnexpectedToken, number, "expected %s, found %s", what, p.found())
}

// A want is what is known about a token that the parser insists on.
type want struct {
	number fault.Number
	slips  token.Set // what people write in its place
}

var wants = [...]want{
	token.Program:      {number: 3},
	token.RightParen:   {4, 1 << token.RightBracket},
	token.Colon:        {5, 1<<token.Assign | 1<<token.Equal},
	token.Comma:        {number: 6},
	token.Of:           {number: 8},
	token.LeftBracket:  {11, 1 << token.LeftParen},
	token.RightBracket: {12, 1 << token.RightParen},
	token.Range:        {13, 1<<token.Colon | 1<<token.To},
	token.Semicolon:    {14, 1<<token.Comma | 1<<token.Colon},
	token.Equal:        {16, 1<<token.Assign | 1<<token.Colon},
	token.Assign:       {51, 1 << token.Equal},
	token.Then:         {52, 1 << token.Do},
	token.Until:        {number: 53},
	token.Do:           {54, 1 << token.Then},
	token.To:           {55, 1 << token.Range},
	token.Begin:        {number: 56},
	token.End:          {number: 57},
}

// expect passes a token of the kind. If there is none it reports that, and the parser goes on as if there were.
// The result is the complaint, for the caller to add to.
func (p *parser) expect(kind token.Kind, where string) *diag.Diagnostic {
	switch p.respell(1 << kind); {
	case p.accept(kind):
		return &p.unheard
	case !wants[kind].slips.Has(p.tok.Kind):
		return p.missing(kind, where)
	}
	code := codes.UnexpectedToken
	if kind == token.Assign {
		code = codes.EqualsForAssign
	} else if kind == token.Equal && p.at(token.Assign) {
		code = codes.AssignForEquals
	}
	found := p.found()
	p.quietUntil++ // passing the slip is no progress
	complaint := p.complain(p.advance().Span, code, wants[kind].number, "expected '%s' %s, found %s", kind, where, found)
	p.quietUntil = p.taken + 1 // its meaning is clear, so the parser is back on track
	return complaint
}

func (p *parser) missing(kind token.Kind, where string) *diag.Diagnostic {
	code := codes.MissingToken
	switch kind {
	case token.Semicolon:
		code = codes.MissingSemicolon
	case token.RightParen, token.LeftBracket, token.RightBracket:
		code = codes.MissingBracket
	case token.End, token.Until:
		code = codes.MissingEnd
	}
	return p.complain(p.gap(), code, wants[kind].number, "expected '%s' %s, found %s", kind, where, p.found())
}

// close is expect for the token that matches an earlier one.
func (p *parser) close(kind token.Kind, opener token.Token) *diag.Diagnostic {
	if p.accept(kind) {
		return &p.unheard
	}
	complaint := p.expect(kind, fmt.Sprintf("to close the '%s'", opener.Kind))
	if opener.Span.Line != complaint.Span.Line {
		complaint.Related = []diag.Related{{Span: opener.Span, Message: "it is here"}}
	}
	return complaint
}

// name passes a name, and returns it.
func (p *parser) name(what string) token.Token {
	switch {
	case p.at(token.ID):
		p.names = append(p.names, p.tok.Text)
	case p.atKeywordAsName():
		p.complain(p.tok.Span, codes.KeywordAsName, 2, "%s is a keyword, so it cannot be a name", p.found()).Help = "choose another name"
	default:
		p.expected(what, 2)
		return p.tok
	}
	return p.advance()
}

// atKeywordAsName reports whether a keyword stands where what follows shows that a name was meant.
func (p *parser) atKeywordAsName() bool {
	const afterName token.Set = 1<<token.Comma | 1<<token.Colon | 1<<token.Equal
	const beforeName token.Set = 1<<token.Procedure | 1<<token.Function | 1<<token.Program | 1<<token.For
	return p.tok.Kind.IsKeyword() && (afterName.Has(p.ahead.Kind) || beforeName.Has(p.last.Kind) && !p.atAny(blockStarts))
}

// skipTo passes tokens up to one in the set.
func (p *parser) skipTo(stop token.Set) {
	for !p.atAny(stop | 1<<token.EOF) {
		p.advance()
		p.quietUntil = p.taken + 1
	}
}

// unfinished explains why the program's block is not followed by its point.
func (p *parser) unfinished() {
	switch {
	case p.accept(token.Semicolon) && p.at(token.EOF):
		p.complain(p.last.Span, codes.UnexpectedToken, 22, "expected '.' after the program's last 'end', found ';'")
	case p.at(token.EOF):
		p.complain(p.gap(), codes.MissingToken, 22, "expected '.' after the program's last 'end'")
	default:
		p.complain(p.gap(), codes.ExtraEnd, 22, "the program ends here with no '.', but %s follows", p.found()).Help =
			"look above for an 'end' too many, or a 'begin' too few"
	}
}

// onlyBUPT reports a construct of the bupt dialect, unless that is the one being parsed.
func (p *parser) onlyBUPT(at diag.Span, number fault.Number, message, instead string) {
	if p.dialect != ast.BUPT {
		p.report(at, codes.WrongDialect, number, message).Help = instead + "; or " + fault.BUPTAllows
	}
}

// emptyList reports whether the parenthesis that was just passed holds nothing.
func (p *parser) emptyList() bool {
	isEmpty := p.at(token.RightParen)
	if isEmpty {
		p.onlyBUPT(p.last.Span.Through(p.tok.Span), 6, "parentheses cannot be empty", "leave them out")
	}
	return isEmpty
}

// fullPascal reports, at the current token, a part of Pascal that Pascal-S lacks.
func (p *parser) fullPascal(things, instead string) {
	p.complain(p.tok.Span, codes.FullPascal, fault.None, "%s are full Pascal, and not in Pascal-S", things).Help = instead
}
