package repair

import (
	"slices"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/token"
	"pcat/sexpr/ast"
)

// Sets of tokens that repairs and their messages treat alike.
const (
	literals  token.Set = 1<<token.Integer | 1<<token.Real | 1<<token.String
	closers   token.Set = 1<<token.RParen | 1<<token.RBracket | 1<<token.RBrace | 1<<token.RArray
	openers   token.Set = 1<<token.LParen | 1<<token.LBracket | 1<<token.LBrace | 1<<token.LArray
	relations token.Set = 1<<token.Less | 1<<token.LessEqual | 1<<token.Greater | 1<<token.GreaterEqual |
		1<<token.Equal | 1<<token.NotEqual
	operators token.Set = relations | 1<<token.Plus | 1<<token.Minus | 1<<token.Star | 1<<token.Slash |
		1<<token.Div | 1<<token.Mod | 1<<token.And | 1<<token.Or
	blockOpeners      token.Set = 1<<token.If | 1<<token.While | 1<<token.For | 1<<token.Loop | 1<<token.Begin
	betweenItems      token.Set = 1<<token.Begin | 1<<token.End | 1<<token.EOF // one fits where no statement or declaration is unfinished
	statementStarters token.Set = 1<<token.If | 1<<token.While | 1<<token.For | 1<<token.Loop |
		1<<token.Read | 1<<token.Write | 1<<token.Exit | 1<<token.Return
	lineStarters token.Set = statementStarters | 1<<token.Program | 1<<token.Var | 1<<token.Type | 1<<token.Procedure |
		1<<token.Begin | 1<<token.Elsif | 1<<token.Else | 1<<token.End
)

const (
	nearby         = 4  // how many tokens before the error any edit is tried
	maxMissingEnds = 16 // how many ENDs one repair may put in
)

// proposeEdits offers the repairs that need no knowledge of people: a token put in, taken out or replaced.
func (r *recovery) proposeEdits(at int, enter func(repair)) {
	found, expected := r.token(at).Kind, r.state(at).Expected()
	offer := func(c cost, remove int, insert ...token.Kind) {
		if at < r.pos {
			c += costElsewhere
		}
		lacksAnd := remove == 0 && insert[0] == token.And // between the declarations of a group, as 1998 has them
		enter(repair{at: at, remove: remove, insert: insert, cost: c, fitsOtherEdition: lacksAnd})
	}
	isNear := r.pos-at <= nearby
	candidates := representatives(expected)
	if !isNear { // only the start of a construct can be missed for long
		candidates &= lineStarters | openers
	}
	for kind := range candidates.All() {
		offer(r.insertionCost(at, kind), 0, kind)
		if isNear && found != token.EOF && found != kind {
			offer(costReplace+r.insertionCost(at, kind)-costInsert, 1, kind)
		}
	}
	if blockOpeners.Has(found) { // taking it out may strand an END further on
		offer(costDelete+costInsert, 1)
	} else if found != token.EOF && (isNear || (lineStarters | openers).Has(found)) {
		offer(costDelete, 1)
	}
	if at == 0 {
		offer(costLineEnd, 0, token.Program, token.Is)
	}
	if r.startsLine(at) || found == token.End {
		for kind := range (expected & (closers | 1<<token.ID)).All() {
			enter(repair{at: at, insert: []token.Kind{kind, token.Semicolon}, cost: costLineEnd})
		}
	}
	r.proposeEnds(at, enter)
}

// representatives leaves out the tokens that would repair nothing that another in the set does not.
func representatives(expected token.Set) token.Set {
	expected &^= literals | token.SetOf(token.EOF, token.Not)
	if expected.Has(token.Star) {
		return expected&^operators | token.SetOf(token.Star)
	}
	return expected &^ token.SetOf(token.Plus, token.Minus)
}

func (r *recovery) insertionCost(at int, kind token.Kind) cost {
	switch {
	case kind == token.Semicolon && (r.startsLine(at) || lineStarters.Has(r.token(at).Kind)):
		return costLineEnd
	case kind == token.Loop: // it fits wherever there is an END too many
		return costExtraEnd + 1
	case kind == token.End && r.token(at).Kind == token.Semicolon && r.startsLine(at):
		return costLineEnd
	case kind == token.Dot || openers.Has(kind):
		return costDelete + 1
	case kind == token.Star || kind == token.Of:
		return costInsert + 1
	case lineStarters.Has(kind) && !r.startsLine(at):
		return costInsert + 1
	}
	return costInsert
}

// proposeEnds offers to put in or take out "END ;".
func (r *recovery) proposeEnds(at int, enter func(repair)) {
	if r.token(at).Kind == token.End && r.token(at+1).Kind == token.Semicolon {
		enter(repair{at: at, remove: 2, cost: costExtraEnd, explain: func() diag.Diagnostic { return r.extraEnd(at) }})
	}
	if r.startsLine(at) || r.pos-at <= nearby {
		for n, state := 1, r.state(at); n <= maxMissingEnds && state.Expected().Has(token.End); n++ {
			enter(repair{at: at, insert: slices.Repeat([]token.Kind{token.End, token.Semicolon}, n), cost: costMissingEnd})
			state, _ = state.Step(token.End, at)
			state, _ = state.Step(token.Semicolon, at)
		}
	}
}

// proposeComparison offers to read a second relation as any other operator.
func (r *recovery) proposeComparison(enter func(repair)) {
	if r.token(r.pos).Kind.IsRelation() && r.expected().Has(token.Star) && !r.expected().Has(token.RArray) {
		_, isJoined := r.joiner()
		enter(repair{
			at: r.pos, remove: 1, insert: []token.Kind{token.Star}, cost: costSlip,
			explain: r.chainedComparison, fitsOtherEdition: isJoined && r.edition == ast.Edition1998,
		})
	}
}

func (r *recovery) chainedComparison() diag.Diagnostic {
	d := diag.Diagnostic{
		Code: codes.ChainedComparison, Span: r.token(r.pos).Span,
		Message: "comparisons cannot be chained",
		Help:    "join them with AND, each in parentheses, as in (a < b) AND (b < c)",
	}
	if joiner, found := r.joiner(); found {
		d.Message = "comparisons joined by " + joiner.String() + " need parentheses"
		d.Help = "put each in parentheses, as in (a < b) " + joiner.String() + " (c < d)"
	}
	return d
}

// joiner returns the AND or OR between the relation at pos and the one before it, outside any brackets.
func (r *recovery) joiner() (kind token.Kind, found bool) {
	for at, depth := r.pos-1, 0; at > r.pos-maxRun; at-- {
		switch kind := r.token(at).Kind; {
		case closers.Has(kind):
			depth++
		case openers.Has(kind):
			depth--
		case depth == 0 && (kind == token.And || kind == token.Or || kind.IsRelation()):
			return kind, !kind.IsRelation()
		}
	}
	return 0, false
}
