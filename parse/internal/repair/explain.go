package repair

import (
	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/english"
	"pcat/internal/token"
)

// explain words the error that a repair mends. Several missing ENDs are several errors.
func (r *recovery) explain(fix repair) []diag.Diagnostic {
	var d diag.Diagnostic
	switch {
	case fix.isEcho:
		return nil
	case fix.explain != nil:
		d = fix.explain()
	case fix.isGuess:
		d = r.expectation()
	case fix.remove == 0 && len(fix.insert) > 1 && fix.insert[0] == token.End:
		return r.missingEnds(fix.at, len(fix.insert)/2)
	case fix.remove == 0:
		d = r.missing(fix.at, fix.insert[0])
	case len(fix.insert) == 0:
		d = r.surplus(fix.at)
	default:
		d = r.mistaken(fix.at, fix.insert[0])
	}
	return []diag.Diagnostic{d}
}

// missing is the error for a token that should be put in at a position.
func (r *recovery) missing(at int, kind token.Kind) diag.Diagnostic {
	d := r.gap(at, kind)
	state, _ := r.state(at).Step(kind, at)
	opener := r.token(state.Opener())
	switch toClose := []diag.Related{{Span: opener.Span, Message: "to close this " + token.Describe(opener.Token)}}; {
	case kind == token.Program:
		d.Code, d.Message = codes.ProgramHeading, "a program must start with PROGRAM IS"
	case kind == token.Semicolon:
		if d.Code = codes.MissingSemicolon; r.couldLabelEnd(at) {
			d.Related = []diag.Related{{Span: d.Span, Message: "the ';' belongs here"}}
			d.Span, d.Message = r.token(at).Span, "missing ';' between END and "+token.Describe(r.token(at).Token)
		}
	case closers.Has(kind):
		d.Code, d.Related = codes.MissingBracket, toClose
	case kind == token.End:
		d.Code, d.Related = codes.MissingEnd, toClose
	case kind == token.Return: // which the grammar allows even where the checker would not
		d.Code, d.Span, d.Message = codes.UnexpectedToken, r.token(at).Span, "this starts a value, not a statement"
		d.Help = "assign it with ':=', or if it is a function's result, put RETURN before it"
	case kind == token.And:
		d.Help = "join the types or procedures of a group with AND, or repeat the keyword"
	}
	return d
}

// gap says that a token is missing. What starts a line is missed at the next token,
// and anything else just after the last one, even if the next is lines away.
func (r *recovery) gap(at int, kind token.Kind) diag.Diagnostic {
	what := "missing "
	if kind == token.ID || kind == token.Star {
		what = "expected "
	}
	what += r.describeWanted(at, kind)
	previous, next := r.token(at-1), r.token(at)
	if kind == token.Begin {
		next = r.token(r.firstStatement(at))
	}
	startsItem := previous.Kind == token.Semicolon || kind == token.ID && r.state(at).Expected()&lineStarters != 0
	if (lineStarters.Has(kind) || startsItem) && next.Kind != token.EOF {
		return diag.Diagnostic{Code: codes.MissingToken, Span: next.Span, Message: what + " before " + token.Describe(next.Token)}
	}
	return diag.Diagnostic{Code: codes.MissingToken, Span: r.gapBefore(at), Message: what + " after " + token.Describe(previous.Token)}
}

// couldLabelEnd reports whether a statement's keyword comes straight after an END, where other languages
// have a label, as in END WHILE. The fault could be either's, so the word takes the error and the END a note.
func (r *recovery) couldLabelEnd(at int) bool {
	previous, next := r.token(at-1), r.token(at)
	return previous.Kind == token.End && statementStarters.Has(next.Kind) && next.Span.Line <= previous.Span.Line+1
}

// gapBefore returns the place just after the token before a position.
func (r *recovery) gapBefore(at int) diag.Span {
	if at == 0 {
		return r.token(0).Span
	}
	previous := r.token(at - 1).Span
	return diag.Span{Line: previous.Line, Col: previous.EndCol, EndCol: previous.EndCol + 1}
}

// surplus is the error for a token that should be taken out.
func (r *recovery) surplus(at int) diag.Diagnostic {
	if t := r.token(at); (openers | closers).Has(t.Kind) {
		return diag.Diagnostic{Code: codes.UnexpectedToken, Span: t.Span, Message: "unmatched " + token.Describe(t.Token), Help: "take it out, or add its partner"}
	}
	return r.expectation()
}

// mistaken is the error for a token that should be of another kind. Many a replacement fits by
// chance, so it is named only where one keyword is put for another, or for a name.
func (r *recovery) mistaken(at int, kind token.Kind) diag.Diagnostic {
	t := r.token(at)
	switch {
	case t.Kind.IsKeyword() && kind == token.ID && (at == r.pos || r.token(at+1).Kind != token.LParen):
		return r.keywordAsName(at)
	case t.Kind.IsKeyword() && kind.IsKeyword() && kind != token.Loop && at == r.pos:
		d := r.expectation()
		_, named := r.describeExpected()
		if isStrayElsif := t.Kind == token.Elsif && kind == token.If; !named.Has(kind) && !isStrayElsif {
			d.Help = "did you mean " + kind.String() + "?"
		}
		return d
	}
	return r.expectation()
}

// expectation is the error at pos when no repair says more.
func (r *recovery) expectation() diag.Diagnostic {
	found := r.token(r.pos)
	expected, _ := r.describeExpected()
	d := diag.Diagnostic{
		Code: codes.UnexpectedToken, Span: found.Span,
		Message: "expected " + expected + ", found " + token.Describe(found.Token),
	}
	if r.pos == 0 {
		d.Help = "a program has the form PROGRAM IS declarations BEGIN statements END;"
	}
	if found.Kind == token.EOF {
		d.Span = r.gapBefore(r.pos)
	}
	return d
}

func (r *recovery) trailingText() diag.Diagnostic {
	return diag.Diagnostic{
		Code: codes.TextAfterProgram, Span: r.token(r.pos).Span,
		Message: "the program has ended, but " + token.Describe(r.token(r.pos).Token) + " follows",
		Related: []diag.Related{{Span: r.token(r.pos - 2).Span, Message: "this END closes the program"}},
	}
}

// describeExpected sums up what could come at pos. It also returns the tokens that its words name.
func (r *recovery) describeExpected() (words string, named token.Set) {
	expected := r.expected()
	switch {
	case expected.Has(token.Integer):
		return "an expression", 0
	case expected.Has(token.Write):
		return "a statement or END", token.SetOf(token.End)
	case expected.Has(token.Begin):
		return "a declaration or BEGIN", token.SetOf(token.Begin)
	case expected.Has(token.Star): // an expression could always go on
		expected &^= operators | openers | token.SetOf(token.Dot)
	case expected.Has(token.Dot): // and so could an l-value
		expected &^= token.SetOf(token.Dot, token.LBracket)
	}
	var choices []string
	for kind := range expected.All() {
		choices = append(choices, r.describeWanted(r.pos, kind))
	}
	return english.List(choices, "or"), expected
}

// describeWanted names a token that fits at a position. A name or '*' stands for all of its class.
func (r *recovery) describeWanted(at int, kind token.Kind) string {
	switch after, _ := r.state(at).Step(kind, at); {
	case kind == token.Star:
		return "an operator"
	case kind != token.ID:
		return token.Describe(token.Token{Kind: kind})
	case after.AfterTypeName() || r.token(at).Kind == token.LArray || r.token(at).Kind == token.LBrace:
		return "the name of a type"
	case r.state(at).Expected().Has(token.Integer):
		return "an expression"
	}
	return "a name"
}
