package repair

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/token"
)

// The grammar misses an END only at the end of a body, far from the mistake.
// This file asks the indentation what the writer meant.

// A block is a body or a compound statement.
type block struct {
	opener   int // the position of its first keyword
	outdent  int // and of the first later line that is not indented under it, or 0
	isElseIf bool
}

// An outline pairs blocks with ENDs as their indentation suggests.
type outline struct {
	open      []block // the innermost last
	abandoned []block // those that the indentation left without an END
	flush     []block // those that were closed, but are not indented in their body, so the END may not have been theirs
	strays    []int   // the ENDs that are indented deeper than the block that they close
}

// outlineTo outlines the body that a position is in, as far as that.
func (r *recovery) outlineTo(end int) outline {
	start := end - 1
	for start > max(r.base, end-horizon) && r.token(start).Kind != token.Begin {
		start--
	}
	var o outline
	for at := start; at < end; at++ {
		t := r.token(at)
		if len(o.open) > 0 && r.startsLine(at) && t.isWritten() {
			r.followIndentation(&o, at)
		}
		switch {
		case blockOpeners.Has(t.Kind):
			isElseIf := t.Kind == token.If && r.token(at-1).Kind == token.Else && !r.startsLine(at)
			o.open = append(o.open, block{opener: at, isElseIf: isElseIf})
		case t.Kind == token.End && !t.isWritten() && len(o.abandoned) > 0: // an earlier repair
			o.abandoned = o.abandoned[1:]
		case t.Kind == token.End && len(o.open) > 0:
			r.closeBlock(&o, at)
		}
	}
	return o
}

// followIndentation takes in the first token of a line.
func (r *recovery) followIndentation(o *outline, at int) {
	kind, indent := r.token(at).Kind, r.indent(at)
	continues := token.SetOf(token.End, token.Else, token.Elsif, token.Then, token.Do).Has(kind)
	for {
		inner := &o.open[len(o.open)-1]
		depth := indent - r.indent(inner.opener)
		if inner.outdent == 0 && (depth < 0 || depth == 0 && !continues) {
			inner.outdent = at
		}
		if kind == token.End && depth > 0 {
			o.strays = append(o.strays, at)
		}
		if !continues || depth >= 0 || len(o.open) == 1 {
			return
		}
		o.abandoned, o.open = append(o.abandoned, *inner), o.open[:len(o.open)-1]
	}
}

// closeBlock takes in an END. One that is alone at its indentation is meant for a whole chain of ELSE IFs.
func (r *recovery) closeBlock(o *outline, at int) {
	isAlone := r.token(at+2).Kind != token.End || r.indent(at+2) < r.indent(at)
	for isAlone && len(o.open) > 1 && o.open[len(o.open)-1].isElseIf {
		o.abandoned, o.open = append(o.abandoned, o.open[len(o.open)-1]), o.open[:len(o.open)-1]
	}
	if closed := o.open[len(o.open)-1]; len(o.open) > 1 && r.indent(closed.opener) <= r.indent(o.open[0].opener) {
		o.flush = append(o.flush, closed)
	}
	o.open = o.open[:len(o.open)-1]
}

// suspects returns the blocks that may lack an END, the likeliest first. Where the
// indentation shows nothing, that is an ELSE IF, then the innermost block, and last the body.
func (o outline) suspects() []block {
	if len(o.open) == 0 { // the body starts beyond the horizon
		return o.abandoned
	}
	others := slices.Concat(o.open[:1], o.flush, o.open[1:])
	slices.Reverse(others)
	elseIfs := slices.DeleteFunc(slices.Clone(others), func(b block) bool { return !b.isElseIf })
	return slices.Concat(o.abandoned, elseIfs, slices.DeleteFunc(others, func(b block) bool { return b.isElseIf }))
}

// missingEnds returns the errors for so many ENDs that are missed at a position.
func (r *recovery) missingEnds(at, count int) (errors []diag.Diagnostic) {
	state, _ := r.state(at).Step(token.End, at)
	suspects := r.outlineTo(at).suspects()
	if len(suspects) == 0 || r.token(state.Opener()).Kind == token.Record {
		suspects = []block{{opener: state.Opener()}}
	}
	for _, b := range suspects[:min(count, len(suspects))] {
		errors = append(errors, r.leftOpen(b, at))
	}
	return errors
}

func (r *recovery) leftOpen(b block, missedAt int) diag.Diagnostic {
	opener := r.token(b.opener)
	if b.isElseIf {
		return diag.Diagnostic{
			Code: codes.ElseIf, Span: r.token(b.opener - 1).Span.Through(opener.Span),
			Message: "ELSE IF starts a second IF, which has no END of its own", Help: "write ELSIF",
		}
	}
	note := diag.Related{Span: r.gapBefore(missedAt), Message: "it is still open here"}
	if b.outdent != 0 && r.indent(b.outdent-1) > r.indent(b.opener) {
		note = diag.Related{Span: r.token(b.outdent).Span, Message: "by the indentation, it should be closed before this"}
	}
	return diag.Diagnostic{
		Code: codes.MissingEnd, Span: opener.Span, Message: "this " + token.Describe(opener.Token) + " has no END",
		Related: []diag.Related{note}, Help: "close it with 'END;'",
	}
}

// extraEnd is the error for an END too many, at a position or before it.
func (r *recovery) extraEnd(at int) diag.Diagnostic {
	if strays := r.outlineTo(at + 1).strays; len(strays) > 0 {
		at = strays[0]
	}
	return diag.Diagnostic{
		Code: codes.ExtraEnd, Span: r.token(at).Span, Message: "this END has nothing of its own to close",
		Help: "take it out, or add the IF, WHILE, FOR or LOOP that it belongs to",
	}
}

// firstStatement returns where the statements start in a body that lacks its BEGIN, which is missed at
// a position. Assignments before that have passed as declarations, but their names are known already.
func (r *recovery) firstStatement(at int) int {
	earliest := max(r.base, at-horizon)
	firstUse := map[string]int{}
	for i := at - 1; i >= earliest; i-- {
		firstUse[r.token(i).Text] = i
	}
	for i := at - 1; i > earliest && r.token(i).Kind != token.Var; i-- {
		if !r.startsLine(i) || r.token(i-1).Kind != token.Semicolon {
			continue
		}
		if r.token(i+1).Kind != token.Assign || firstUse[r.token(i).Text] == i || r.indent(i) != r.indent(at) {
			break
		}
		at = i
	}
	return at
}

// lineStopsShort reports whether the error starts a line, after one that could be complete. It must be
// a word that ends a block, or a name that is not indented under the statement or declaration before it.
func (r *recovery) lineStopsShort() bool {
	if !r.startsLine(r.pos) || !r.expected().Has(token.Semicolon) {
		return false
	}
	if r.token(r.pos).Kind != token.ID {
		return r.is("END|ELSE|ELSIF", r.pos)
	}
	start := r.pos
	for start > max(r.floor, r.pos-window+1) && r.state(start).Expected()&betweenItems == 0 {
		start--
	}
	return start < r.pos && r.indent(r.pos) <= r.indent(start)
}

// indent returns the width of the white space that starts the line of the token at a position.
func (r *recovery) indent(at int) int {
	if r.indents == nil {
		r.indents = []int32{0} // lines count from 1
		for line := range strings.SplitSeq(r.lexer.Source(), "\n") {
			r.indents = append(r.indents, indentation(line))
		}
	}
	return int(r.indents[r.token(at).Span.Line])
}

func indentation(line string) (width int32) {
	const tabStop = 8
	for _, c := range line {
		switch c {
		case ' ':
			width++
		case '\t':
			width += tabStop - width%tabStop
		default:
			return width
		}
	}
	return width
}
