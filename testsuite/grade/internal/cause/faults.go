package cause

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"strings"

	"pcat/check"
	"pcat/diag"
	"pcat/internal/text"
	"pcat/interp"
	"pcat/parse"
	"pcat/testsuite/grade/internal/trait"
)

// findFaultClues notes what a faulty program's fault is like, and returns its line.
func (e *evidence) findFaultClues(ctx context.Context, r *run) (line int) {
	e.noteAll(r, faultKind, r.Fault.Kind.String())
	if r.Shrunk == nil {
		e.noteAll(r, faultRepair, repairs(r.program.Source, r.Twin.Source)...)
	}
	tree, err := parse.Parse(r.program.Source, parse.Options{Edition: r.Edition})
	if err == nil {
		_, err = check.Check(tree, check.Options{Edition: r.Edition})
	}
	if err == nil {
		const maxSteps = 10_000_000
		_, err = interp.Run(ctx, tree, interp.Options{Input: bytes.NewReader(r.program.Input), MaxSteps: maxSteps})
	}
	list, _ := errors.AsType[diag.List](err)
	if len(list.Errors()) == 0 { // an instructor's case may rule otherwise than we do
		return r.Fault.FirstLine
	}
	ours := list.Errors()[0]
	r.error = ours.Message
	said := generalise(ours.Message, r.program.Source)
	e.noteAll(r, faultError, append(endsOf(said), said, string(ours.Code), ours.Help)...)
	if tree != nil {
		e.noteAll(r, faultPlace, trait.Around(tree, ours.Span)...)
	}
	return int(ours.Span.Line)
}

// repairs describes how the tokens of a faulty program differ from its twin's, with and without their neighbours.
func repairs(faulty, twin []byte) []string {
	names := func(source []byte) []string {
		tokens := trait.Tokens(string(text.Decode(source)))
		for i, token := range tokens {
			tokens[i] = trait.TokenName(token)
		}
		return slices.Concat([]string{"the start"}, tokens, []string{"the end"})
	}
	was, is := names(faulty), names(twin)
	var before, after string
	for len(was) > 0 && len(is) > 0 && was[0] == is[0] {
		before, was, is = was[0], was[1:], is[1:]
	}
	for len(was) > 0 && len(is) > 0 && was[len(was)-1] == is[len(is)-1] {
		after, was, is = was[len(was)-1], was[:len(was)-1], is[:len(is)-1]
	}
	if len(was)+len(is) == 0 {
		return nil
	}
	change := strings.Join(was, " ") + " for " + strings.Join(is, " ")
	return []string{change, change + " after " + before, change + " before " + after}
}
