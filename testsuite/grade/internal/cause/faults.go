package cause

import (
	"bytes"
	"context"
	"errors"
	"strings"

	"pcat/diag"
	"pcat/internal/launch"
	"pcat/interp"
	"pcat/testsuite/grade/internal/trait"
)

// findFaultClues notes what a faulty program's fault is like, and returns its line.
func (e *evidence) findFaultClues(ctx context.Context, r *run) (line int) {
	e.noteAll(r, faultKind, r.Fault.Kind.String())
	if r.Shrunk == nil {
		e.noteAll(r, faultRepair, e.repairs(r.program.Source, r.Twin.Source)...)
	}
	s := e.phase.Subject
	tree, checked, err := s.Checked(r.program.Source)
	if err == nil {
		const maxSteps = 10_000_000
		_, err = launch.Checked(ctx, s.Language, checked, interp.Options{Input: bytes.NewReader(r.program.Input), MaxSteps: maxSteps})
	}
	list, _ := errors.AsType[diag.List](err)
	if len(list.Errors()) == 0 { // an instructor's case may rule otherwise than we do
		return r.Fault.FirstLine
	}
	ours := list.Errors()[0]
	r.error = ours.Message
	said := e.generalise(ours.Message, r.program.Source)
	e.noteAll(r, faultError, append(endsOf(said), said, string(ours.Code), ours.Help)...)
	if tree != nil {
		e.noteAll(r, faultPlace, trait.Around(s, tree, ours.Span)...)
	}
	return int(ours.Span.Line)
}

// repairs describes how the tokens of a faulty program differ from its twin's, with and without their neighbours.
func (e *evidence) repairs(faulty, twin []byte) []string {
	names := func(source []byte) []string {
		list := []string{"the start"}
		for _, token := range trait.Tokens(e.phase.Subject, source) {
			list = append(list, token.Name)
		}
		return append(list, "the end")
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
